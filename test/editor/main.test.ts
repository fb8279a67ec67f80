import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { testMainJob } from './harness/main-job';
import { openVsCode } from './harness/session';

const NO_CHECKS = { 'ltl.checks.enabled': false };
const HOPELESS = 'late = G(a -> X[40] b)\n';

const vscode = await openVsCode();

testMainJob(vscode, (name, size) => vscode.illustrate(name, size));

test('a code lens exports the whole file as DOT, which can be saved', async () => {
  await vscode.clickLens('Export DRW');
  await vscode.pick('The whole file as DOT');
  await expect.poll(() => vscode.text()).toMatch(/^digraph/);
  const saved = path.join(vscode.folder, 'arbiter.dot');
  await vscode.press('Control+S');
  await expect.poll(() => readFileSync(saved, 'utf8')).toMatch(/^digraph/);
  await vscode.page.locator('.tab.active', { hasText: 'arbiter.dot' }).waitFor();
  await vscode.command('View: Close Editor');
});

test('the monitor opens as a header that is named after its source', async () => {
  await vscode.open('lift.ltl', 'G(call -> F[0..5000] open)\n');
  await vscode.command('LTL: Export Monitor');
  await expect.poll(() => vscode.text()).toContain('static lift_monitor monitor;');
  await vscode.page.locator('.tab.active', { hasText: 'lift.h' }).waitFor();
  await vscode.command('View: Revert and Close Editor');
});

test('a hopeless export shows progress, leaves hover working, and can be cancelled', async () => {
  vscode.configure({ ...NO_CHECKS, 'ltl.limits.seconds': 100 });
  await vscode.open('hopeless.ltl', HOPELESS);
  await vscode.clickLens('Export DRW');
  await vscode.pick('The whole file as HOA');
  await expect.poll(() => vscode.notifications()).toEqual(['Building the Rabin automaton…']);
  await vscode.hover('G(a');
  await expect.poll(() => vscode.hoverText()).toContain('Π₁ · safety');
  await vscode.page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => vscode.notifications()).toEqual([]);
});

test('settings apply without a restart, and a limit says how to raise it', async () => {
  vscode.configure({ ...NO_CHECKS, 'ltl.limits.seconds': 1, 'ltl.inlayHints.enabled': false });
  await expect.poll(() => vscode.inlayHints()).toEqual([]);
  await vscode.clickLens('Export DRW');
  await vscode.pick('The whole file as HOA');
  await expect
    .poll(() => vscode.notifications())
    .toEqual([expect.stringMatching(/time limit of 1 s.*ltl\.limits\.seconds/)]);
  expect(await vscode.text()).toBe(HOPELESS);
  vscode.configure(NO_CHECKS);
  await vscode.command('Notifications: Clear All Notifications');
});

test('the status bar shows the dialect, and choosing another writes it into the file', async () => {
  await vscode.open('model.ltl', 'LTLSPEC G (a -> F b)\n');
  await expect.poll(() => vscode.statusBar()).toContain('Dialect: NuSMV');
  await vscode.press('Control+/');
  await expect.poll(() => vscode.text()).toBe('-- LTLSPEC G (a -> F b)\n');
  await vscode.open('glued.ltl', 'G Fdone\n');
  await expect.poll(() => vscode.inlayHints()).toEqual(['Π₁']);
  await vscode.page.locator('.statusbar-item', { hasText: 'Dialect: Plain' }).click();
  await vscode.pick('Spot');
  await expect.poll(() => vscode.text()).toBe('/* dialect: spot */ G Fdone\n');
  await expect.poll(() => vscode.statusBar()).toContain('Dialect: Spot');
  await expect.poll(() => vscode.inlayHints()).toEqual(['Π₂']);
});

test('an untitled file has the commands and the diagnostics', async () => {
  await vscode.command('File: New Untitled Text File');
  await vscode.command('Change Language Mode');
  await vscode.pick('LTL', 'ltl');
  await vscode.type('F G F a ');
  await expect.poll(() => vscode.inlayHints()).toEqual(['Σ₃']);
  await vscode.command('LTL: Normalise the File to Δ₂');
  await expect.poll(() => vscode.text()).toBe('G F a ');
  await vscode.press('End');
  await vscode.type('& ');
  await expect.poll(() => vscode.problems()).toContainEqual('Expected a formula after `&`. ltl syntax [Ln 1, Col 7]');
});

test.each([
  ['normalize', 'LTL: Normalise to Δ₂'],
  ['delta', 'LTL: Normalise the File to Δ₂'],
  ['rabin', 'LTL: Export DRW'],
  ['rabin', 'LTL: Show Automaton'],
])('under "%s" the palette finds "%s"', async (word, title) => {
  await vscode.press('Control+1', 'F1');
  await vscode.pickInput.fill(`>${word}`);
  await expect.poll(() => vscode.texts(vscode.pickRows)).toContainEqual(expect.stringContaining(title));
});

test.runIf(process.env.LTL_PACKAGED)("the extension's page shows its pictures, and its links lead on", async () => {
  await vscode.closeAll();
  await vscode.press('Control+Shift+X');
  await vscode.page.locator('.extension-list-item', { hasText: 'LTL Lens' }).first().click();
  await vscode.webview.locator('img').first().waitFor();
  const widths = () => vscode.webview.locator('img').evaluateAll((images) => images.map((image) => image.naturalWidth));
  await expect.poll(widths).not.toContain(0);
  await vscode.screenshot('readme');

  await vscode.webview.getByRole('link', { name: 'tutorial' }).first().click();
  const heading = vscode.webview.getByRole('heading', { name: 'Tutorial' });
  await expect
    .poll(() => heading.evaluate((element) => Math.abs(element.getBoundingClientRect().top)))
    .toBeLessThan(100);
  await vscode.screenshot('readme-tutorial');
});
