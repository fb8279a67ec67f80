import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';

const vscode = await openVsCode({ settings: { 'files.associations': { '*.pml': 'c' } } });

const PROMELA = `#define LOCKED 2
byte flags;  bool moving, called;
active proctype door() {
  do
  ::   flags = flags ^ LOCKED
  od
}
ltl rests { <> (called && [] ((flags & LOCKED) || <> moving)) }
ltl never_moves { [] !moving }
ltl moves { <> moving }
`;

const NUSMV = `MODULE main
VAR   level : 0..3;   pump : boolean;
ASSIGN next(pump) := level > 1;
LTLSPEC NAME drains := G (level = 3 -> F !pump)
LTLSPEC F (pump & G (level < 2 | F !pump))
CTLSPEC AG EF pump
`;

/** A model has no dialect in the status bar, which `open` would wait for. */
async function openModel(name, text) {
  vscode.write(name, text);
  await vscode.press('Control+1', 'Control+P');
  await vscode.pick(name, path.join(vscode.folder, name));
  await expect.poll(() => vscode.inlayHints()).toContain('Σ₃');
}

const squiggles = () => vscode.page.locator('.squiggly-error, .squiggly-warning').count();

test('a Promela model is the first file to be opened, and keeps its language', async () => {
  await openModel('door.pml', PROMELA);
  expect(await vscode.page.locator('#status\\.editor\\.mode').innerText()).toMatch(/^\s*C\s*$/);
  await vscode.hover('‸[] !moving');
  await expect.poll(() => vscode.hoverText()).toContain('Π₁');
  await vscode.screenshot('model-promela-hover');
  expect(await squiggles()).toBe(0);
});

test('the quick fix changes only the property', async () => {
  await vscode.click('‸called &&');
  await vscode.codeAction('Normalise to Δ₂');
  await expect.poll(() => vscode.inlayHints()).not.toContain('Σ₃');
  const text = await vscode.text();
  expect(text).toContain('(flags & LOCKED)');
  expect(text.slice(0, text.indexOf('ltl'))).toBe(PROMELA.slice(0, PROMELA.indexOf('ltl')));
  await vscode.screenshot('model-promela-fixed');
});

test('a NuSMV model has the view and the export, and no formatter', async () => {
  await openModel('pump.smv', NUSMV);
  expect(await squiggles()).toBe(0);
  await vscode.click('‸drains');
  await vscode.press('Control+Shift+I');
  await vscode.page.getByText("There is no formatter for 'plaintext' files").first().waitFor();
  await vscode.press('Escape');
  await vscode.command('LTL: Show Automaton');
  await vscode.webview.locator('svg .node').first().waitFor();
  await vscode.screenshot('model-nusmv-view');
  await vscode.click('‸drains');
  await vscode.command('LTL: Export DRW');
  await vscode.pick('drains as HOA');
  await expect.poll(() => vscode.text()).toMatch(/^HOA: v1/);
  await vscode.closeAll();
});

test("F2 renames a model's label", async () => {
  await openModel('label.pml', PROMELA);
  await vscode.click('‸never_moves');
  await vscode.press('F2');
  await vscode.page.locator('.rename-input:focus').waitFor();
  await vscode.page.keyboard.type('stays');
  await vscode.press('Enter');
  await expect.poll(() => vscode.text()).toBe(PROMELA.replace('never_moves', 'stays'));
  await vscode.closeAll();
});

test('a project of FRET opens as a new file', async () => {
  const requirements = ['pump', 'valve'].map((name) => ({
    reqid: `${name}-1`,
    fulltext: `The ${name} shall eventually satisfy on`,
    semantics: { component_name: name, ftInfAUExpanded: '(F on)' },
  }));
  vscode.write('project.json', JSON.stringify({ requirements }));
  await vscode.openAny('project.json');
  await vscode.command('LTL: Convert a FRET Project');
  await vscode.pick('valve');
  await expect.poll(() => vscode.inlayHints()).toContain('Σ₁');
  await vscode.page.getByText('Converted, but the project does not say').first().waitFor();
  await vscode.screenshot('fret-converted');
  expect(await vscode.text()).toContain('valve-1: F on');
  await vscode.closeAll();
});

test('the choices for a list of `spin -F` go into the settings', async () => {
  const list = '[] a\n<> a\n';
  const files = () => JSON.parse(readFileSync(path.join(vscode.folder, '.vscode/settings.json'), 'utf8'))['ltl.files'];
  await vscode.open('list.ltl', list);
  await vscode.page.locator('.statusbar-item', { hasText: 'Dialect: Plain' }).click();
  await vscode.pick('Spin');
  await expect.poll(() => vscode.statusBar()).toContain('Dialect: Spin');
  await vscode.editor.locator('.squiggly-info').waitFor();
  await vscode.click('<> ‸a');
  await vscode.codeAction("Ignore 'redundant' in this file");
  await expect.poll(files).toEqual({ 'list.ltl': { dialect: 'spin', ignore: ['redundant'] } });
  await expect.poll(() => vscode.editor.locator('.squiggly-info').count()).toBe(0);
  expect(await vscode.text()).toBe(list);
});
