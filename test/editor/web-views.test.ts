import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const vscode = await openVsCode({ host: 'web' });

test('the web extension draws an automaton too', async () => {
  await vscode.open('response.ltl', 'G(request -> F grant)\n');
  await vscode.command('LTL: Show Automaton');
  await expect.poll(() => vscode.texts(vscode.webview.locator('#counts'))).toEqual(['2 states, 4 edges, 1 Rabin pair']);
  expect(await vscode.webview.locator('.edge text').allTextContents()).toContain('request & !grant');
});

test('its timeline follows a click, on a lasso and on a log', async () => {
  const timeline = new TimelinePage(vscode);
  await vscode.command('LTL: Show Examples');
  await timeline.verdicts().toEqual({ 'line 1': 'satisfied' });
  await timeline.click('grant', 0);
  await timeline.verdicts().toEqual({ 'line 1': 'violated' });
  await timeline.press('No loop');
  await timeline.verdicts().toEqual({ 'line 1': 'open, waiting since row 0 for grant' });
});
