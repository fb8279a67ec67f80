// Random sequences of what users do to a file, with all views open. `SEED=7` draws another.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import '#support/seed';
import { cellEdit } from '../../packages/extension/src/timeline/model/edits';
import { Timeline } from '../../packages/extension/src/timeline/model/timeline';
import { CAPABILITIES } from '../protocol/client.mjs';
import { sharedClient } from '../protocol/session';
import { LAPTOP, openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const settings = { 'editor.quickSuggestions': { other: false }, 'files.hotExit': 'onExitAndWindowClose' };
const vscode = await openVsCode({ viewport: LAPTOP, settings });
const { page } = vscode;
const timeline = new TimelinePage(vscode);

/** A server of its own, which sees each text for the first time. */
const server = await sharedClient({
  capabilities: { ...CAPABILITIES, experimental: { ltlCommands: ['ltl.showStrategy'] } },
});

const FIRST = [
  'const delay = 1',
  'inputs: req',
  'outputs: ack',
  'quick = G(req -> X[delay] ack)',
  'brief = G(ack -> X !ack)',
  'expect soon = G(req -> F[0..2] ack)',
];

/** What the test knows. `lines` are those of the editor, or of the disk while the file is closed. */
const file = { folder: 'specs', name: 'spec.ltl', lines: FIRST, saved: FIRST, isOpen: true };
const textOf = (lines) => `${lines.join('\n')}\n`;
const pathOf = () => `${file.folder}/${file.name}`;

async function focus() {
  if (file.isOpen) await vscode.showTab(file.name);
  else await vscode.open(pathOf());
  file.isOpen = true;
  await page.locator('.monaco-editor.focused').waitFor();
}

/** Deletes and types at the end of a line, key by key. */
async function retype(line: number, deleted: number, typed: string) {
  await focus();
  await vscode.press('Control+Home', ...Array(line).fill('ArrowDown'), 'End', ...Array(deleted).fill('Backspace'));
  await vscode.type(typed);
  const old = file.lines[line];
  file.lines = file.lines.with(line, old.slice(0, old.length - deleted) + typed);
}

const toggle = (line: number, ending: string) =>
  file.lines[line].endsWith(ending) ? retype(line, ending.length, '') : retype(line, 0, ending);
const otherDelay = (lines) => String((Number(lines[0].at(-1)) % 3) + 1);

async function close() {
  if (file.isOpen) await vscode.close(file.name);
  Object.assign(file, { isOpen: false, lines: file.saved });
}

async function rename(what: 'file' | 'folder', change: object) {
  await focus();
  await vscode.rename(what, Object.values(change)[0]);
  Object.assign(file, change);
  await page.locator(`.editor-instance > .monaco-editor[data-uri$="${pathOf()}"]`).waitFor();
  await vscode.command('Testing: Focus on Test Explorer View');
}

async function saveOrRevert(command: string, change: () => object) {
  await focus();
  await (command === 'save' ? vscode.press('Control+S') : vscode.command(command));
  await page.locator('.tab.dirty').waitFor({ state: 'detached' });
  Object.assign(file, change());
}

const STEPS = {
  constant: () => retype(0, 1, otherDelay(file.lines)),
  property: () => toggle(4, ' | true'),
  async 'half a formula'() {
    await toggle(3, ' &');
    await expectFreshViews('half a formula');
    await toggle(3, ' &');
  },
  save: () => saveOrRevert('save', () => ({ saved: file.lines })),
  revert: () => saveOrRevert('File: Revert File', () => ({ lines: file.saved })),
  close,
  async 'change on disk'() {
    // VS Code leaves an editor with unsaved changes as it is.
    if (await page.locator('.tab.dirty').count()) await close();
    file.lines = file.saved = file.saved.with(0, `const delay = ${otherDelay(file.saved)}`);
    vscode.write(pathOf(), textOf(file.saved));
  },
  'rename the file': () => rename('file', { name: `x${file.name}` }),
  'rename the folder': () => rename('folder', { folder: `${file.folder}x` }),
  async reload() {
    await STEPS.save();
    await vscode.reload();
    await vscode.command('Testing: Focus on Test Explorer View');
  },
};

let scenario;
const testRows = page.locator('.test-explorer .monaco-list-row');

/** What views would show that were opened only now. The timeline has the first example, with `req` at step 0. */
async function freshViews() {
  const opened = server.open(textOf(file.lines));
  const { uri } = opened;
  const outline = await server.request('ltl/timelineOutline', { uri });
  const model = new Timeline({ ...scenario, about: [] }, false, outline);
  const req = model.sheet.trace.columns.find(({ name }) => name === 'req');
  model.history.edit(cellEdit(model.history.current, req, 0, !req.values[0]));
  model.update();
  const verdicts = model.entries.map((entry) => `${entry.label} ${model.verdictOf(entry).standing}`);

  const subject = await server.request('ltl/viewSubject', { uri });
  const picture = subject.formula && (await server.request('ltl/picture', { ...subject, kind: 'drw' }));
  const { items } = await server.request('ltl/runExpectations', { uri });
  const lens = async () => (await opened.request('textDocument/codeLens'))[0].command.title;
  await vi.waitUntil(async () => !(await lens()).endsWith('…'), { timeout: 20_000 });
  const isFirst = textOf(file.lines) === textOf(FIRST);
  return {
    timeline: [
      isFirst ? 'Examples for the whole file' : 'A behaviour from an earlier version',
      file.name,
      ...verdicts.sort(),
    ],
    automaton: picture ? [file.name, picture.counts] : 'out of date',
    tests: [
      pathOf(),
      ...items.map(({ label, outcome }) => `${label} ${outcome.status.replace('broken', 'not checked')}`),
    ],
    lens: file.isOpen ? [await lens()] : [],
  };
}

async function shownViews() {
  const entries = await timeline.locate('[data-freshness=current] .entry');
  const verdicts = await entries.evaluateAll((rows) =>
    rows.map((row) => `${row.querySelector('.name').textContent} ${row.querySelector('.verdict').classList[1]}`),
  );
  const [problem] = await timeline.texts('#problem:visible', '#canvas');
  for (const twisty of await testRows.locator('.monaco-tl-twistie.collapsed').all())
    await twisty.click({ timeout: 2000 });
  return {
    timeline: [...(await timeline.texts('#heading, #specification')), ...verdicts.sort()],
    automaton: problem
      ? 'out of date'
      : await timeline.texts('[data-freshness=current] :is(#file, #counts)', '#canvas'),
    tests: (await testRows.locator('.label').allTextContents()).map((text) => text.replace(/^soon/, 'soon ')),
    lens: (await vscode.texts(page.locator('.codelens-decoration a:visible'))).filter((title) => /ealis/.test(title)),
  };
}

async function expectFreshViews(message: string) {
  const fresh = await freshViews();
  await expect.poll(shownViews, { message }).toEqual(fresh);
}

test(
  'after each step, every view equals a fresh one or says that it is out of date',
  { timeout: 280_000 },
  async () => {
    vscode.write('notes.txt', 'This keeps the first column open.');
    // Their expectations would be in the Testing view too.
    for (const example of ['lift.ltl', 'tank.ltl']) vscode.write(example, 'G true');
    await vscode.openAny('notes.txt');
    await vscode.open(pathOf(), textOf(FIRST));
    await vscode.clickLens('Examples');
    [scenario] = (await server.request('ltl/examples', { uri: server.open(textOf(FIRST)).uri })).scenarios;
    await timeline.shows('.signal .code').toContain('req');
    await timeline.click('req', 0);
    await vscode.showTab(file.name);
    await vscode.clickLens('Automaton');
    await timeline.frameWith('#canvas svg');
    await vscode.showTab('Automaton');
    await vscode.command('View: Move Editor into Group Below');
    // The timeline draws only the rows in sight.
    await page.setViewportSize({ ...LAPTOP, height: 1500 });
    await vscode.command('Testing: Focus on Test Explorer View');
    await expectFreshViews('at first');

    // Each kind of step comes once at least.
    const kinds = [...Object.keys(STEPS), 'constant', 'constant', 'property', 'close'];
    const [steps] = fc.sample(fc.shuffledSubarray(kinds, { minLength: kinds.length }), 1);
    for (const [index, step] of steps.entries()) {
      await STEPS[step]();
      await expectFreshViews(`after ${steps.slice(0, index + 1).join(', ')}`);
    }
    await vscode.screenshot('never-stale');
  },
);
