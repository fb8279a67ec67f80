import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const vscode = await openVsCode({ settings: { 'ltl.codeLens.enabled': false, 'editor.scrollBeyondLastLine': false } });

const problems = async () => (await vscode.problems()).join('\n');
const timeline = new TimelinePage(vscode);

test('each planted mistake is reported', async () => {
  await vscode.open('mistakes.ltl');
  // The list draws only the rows in sight.
  await problems();
  await vscode.command('View: Toggle Maximized Panel');
  await expect.poll(problems).toContain('This property follows from line 6, `serve1` and `transfer`.');
  expect(await problems()).toContain('The trigger `grant1 & grant2` never holds: it is ruled out by `mutex`.');
  expect(await problems()).toContain('cannot hold together with `starts`, `stays_on` and `self_test`.');
  expect(await problems()).toContain('`G F green` and `F G !green` cannot hold together.');
  expect(await problems()).toContain('Every behaviour satisfies this property');
  expect(await problems()).toContain('No controller can meet this property together with `starts`');
  await vscode.screenshot('checks-problems');
  await vscode.command('View: Toggle Maximized Panel');
  await vscode.command('View: Toggle Panel Visibility');
});

test('a conflict links its members', async () => {
  await vscode.click('‸shutdown');
  await vscode.press('F8');
  const peek = async () => (await vscode.texts(vscode.page.locator('.marker-widget'))).join();
  await expect.poll(peek).toContain('mistakes.ltl(16, 13): `stays_on` is part of the conflict');
  await vscode.illustrate('checks', { height: 640 });
  await vscode.press('Escape');
});

test('the quick fix removes the redundant property', async () => {
  await vscode.click('G F ‸busy');
  await vscode.codeAction('Remove the redundant property', () => vscode.screenshot('checks-fix'));
  await expect.poll(() => vscode.text()).not.toContain('progress');
});

test('examples and a comparison open in the timeline', async () => {
  await vscode.click('‸transfer');
  await vscode.command('LTL: Show Examples');
  await timeline.verdicts().toMatchObject({ transfer: 'satisfied' });
  await timeline.press('Violates it');
  await timeline.verdicts().toMatchObject({ transfer: 'violated' });
  await vscode.screenshot('examples');

  await vscode.press('Control+1');
  await vscode.command('LTL: Compare');
  await vscode.screenshot('compare-pick');
  await vscode.pick('mutex');
  await timeline.shows('#tabs button').toEqual(['Only transfer holds', 'Only mutex holds']);
  await vscode.screenshot('compare');

  await vscode.command('LTL: Compare');
  await vscode.page.getByPlaceholder('type a formula').waitFor();
  await vscode.type('transfer & mutex');
  await vscode.press('Enter');
  await timeline.shows('#heading').toEqual([expect.stringContaining('Weaker')]);
  await timeline.verdicts().toMatchObject({ transfer: 'satisfied', typed: 'violated' });
});
