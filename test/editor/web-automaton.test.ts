import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';

const vscode = await openVsCode({ host: 'web' });

test('the web extension draws an automaton too', async () => {
  await vscode.open('response.ltl', 'G(request -> F grant)\n');
  await vscode.command('LTL: Show Automaton');
  await expect.poll(() => vscode.texts(vscode.webview.locator('#counts'))).toEqual(['2 states, 4 edges, 1 Rabin pair']);
  expect(await vscode.webview.locator('.edge text').allTextContents()).toContain('request & !grant');
});
