import { renameSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { LAPTOP, openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const vscode = await openVsCode({ settings: { 'ltl.codeLens.enabled': false }, viewport: LAPTOP });
const { page } = vscode;
const timeline = new TimelinePage(vscode);

const rows = page.locator('.test-explorer .monaco-list-row');
const shows = (pattern: RegExp) =>
  expect.poll(() => rows.allTextContents()).toContainEqual(expect.stringMatching(pattern));
const having = (icon: string) =>
  expect.poll(async () => (await rows.filter({ has: page.locator(icon) }).allTextContents()).join());
const [FAILED, PASSED, ERRORED] = ['failed', 'passed', 'error'].map((state) => `.codicon-testing-${state}-icon`);
const unfold = (file: string) => rows.filter({ hasText: file }).locator('.monaco-tl-twistie.collapsed').click();

test('expectations are listed as tests, also those of unopened files, and a run fails the unmet ones', async () => {
  vscode.write('more/other.ltl', 'G !alarm\n4. expect quiet = G !bell\n');
  vscode.write('loud.ltl', 'G a\nEXPECT a\n');
  vscode.write('none.ltl', '/*\nexpect a\n*/\nG a\n');
  await vscode.open('server.ltl', 'G(req -> F ack)\n\nexpect no_spurious = G(ack -> O req)\nallow F(req & !ack)\n');
  await expect.poll(async () => (await vscode.problems()).join()).toContain('allows a behaviour that violates this');
  await vscode.command('View: Toggle Panel Visibility');
  await vscode.command('Testing: Focus on Test Explorer View');
  await shows(/loud\.ltl/);
  for (const file of ['server.ltl', 'other.ltl']) await unfold(file);
  await shows(/no_spurious.*unmet/);
  await vscode.command('Test: Run All Tests');
  await having(FAILED).toMatch(/quiet.*no_spurious/);
  expect((await rows.allTextContents()).join()).not.toContain('none.ltl');
  await vscode.screenshot('expectations');
});

test('a failure shows its counterexample in columns, and opens it in the timeline while its file is closed', async () => {
  await rows.filter({ hasText: 'quiet' }).click();
  await vscode.command('Test: Peek Output');
  const message = page.locator('.test-output-peek-message-container:visible', { hasText: 'bell' }).first();
  await expect.poll(() => vscode.texts(message.locator('tr'))).toContainEqual(expect.stringMatching(/^bell[ 01]* 1/));
  await vscode.screenshot('expectations-failure');
  await vscode.close('other.ltl');
  await vscode.command('Test Results: Focus on Test Results View');
  await page.locator('.test-output-peek-tree .monaco-list-row', { hasText: 'quiet' }).first().click();
  await page.getByText('Show in the timeline').locator('visible=true').first().click();
  await timeline.verdicts().toMatchObject({ quiet: 'violated' });
  await vscode.screenshot('expectations-timeline');
  await vscode.command('View: Toggle Panel Visibility');
});

test('the timeline writes into its own file, and the icons of the last run fade', async () => {
  await having('.retired').toBe('');
  await timeline.press('expect not');
  await page.locator('.tab.dirty', { hasText: 'other.ltl' }).waitFor();
  await having('.retired').toMatch(/^more\/other\.ltl,quiet[^,]*$/);
  await vscode.close('other.ltl');
  expect(await page.locator('.tab.dirty').count()).toBe(0);
});

test('a continuous run follows the typing, through an error and back to green', async () => {
  await vscode.command('Test: Start Continuous Run');
  await vscode.open('server.ltl');
  await vscode.press('Escape', 'Control+Home', 'ArrowDown');
  await vscode.type('!ack W');
  await having(ERRORED).toContain('no_spurious');
  await vscode.type(' req');
  await shows(/no_spurious.*(?<!un)met/);
  await having(PASSED).toContain('no_spurious');
  await vscode.screenshot('expectations-met');
});

test('a pass that comes from a conflict says so', async () => {
  await vscode.type('; false');
  await shows(/no_spurious.*met vacuously: conflict/);
  await vscode.screenshot('expectations-vacuous');
});

test("outcomes are those of the file after Don't Save, a change on disk and a renamed folder", async () => {
  await vscode.close('server.ltl');
  await shows(/no_spurious.*unmet/);
  await having(FAILED).toContain('no_spurious');
  vscode.write('more/other.ltl', 'G !bell\nexpect quiet = G !bell\n');
  await having(PASSED).toContain('quiet');
  await timeline.shows('#heading').toEqual(['A behaviour from an earlier version']);
  renameSync(path.join(vscode.folder, 'more'), path.join(vscode.folder, 'less'));
  await shows(/less\/other\.ltl/);
  await expect.poll(async () => (await rows.allTextContents()).join()).not.toContain('more/');
  await vscode.command('Test: Stop Continuous Run');
});

test('advice has a fix', async () => {
  await vscode.open('slip.ltl', 'G req -> F grant\n');
  await vscode.click('G ‸req');
  await vscode.codeAction('Change to G(req -> F grant)', () => vscode.screenshot('advice'));
  await expect.poll(() => vscode.text()).toContain('G(req -> F grant)');
});
