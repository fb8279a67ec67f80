// The views on a laptop's screen, and what becomes of them when their files change.
import { readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { LAPTOP, openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const vscode = await openVsCode({ viewport: LAPTOP });
const { page } = vscode;
const timeline = new TimelinePage(vscode);
const automaton = (selector) => timeline.shows(selector, '#canvas');
const lenses = () => vscode.texts(page.locator('.codelens-decoration a'));

async function edit(file, ...keys) {
  await vscode.showTab(file);
  await page.locator('.monaco-editor.focused').waitFor();
  await vscode.press(...keys);
}

test('the automaton follows a constant, and only a current one is saved', async () => {
  await vscode.open('delay.ltl', 'const delay = 1\nquick = G(req -> X[delay] ack)\n');
  await vscode.click('‸quick');
  await vscode.command('LTL: Show Automaton');
  await automaton('#label, #file, #counts').toEqual(['quick', 'delay.ltl', expect.stringMatching(/^2 states/)]);
  await vscode.press('Control+Home', 'End', 'Backspace');
  await automaton('#problem').toEqual([expect.stringMatching(/^Out of date\. Fix the error[^`]*$/)]);
  await automaton('.actions button:enabled').toEqual([]);
  await vscode.screenshot('views-outdated-automaton');
  await vscode.type('2');
  await automaton('#label, #file, #counts').toEqual(['quick', 'delay.ltl', expect.stringMatching(/^4 states/)]);
  await (await timeline.frameWith('#canvas')).getByRole('button', { name: 'HOA', exact: true }).click();
  await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => readFileSync(path.join(vscode.folder, 'delay-quick.hoa'), 'utf8')).toContain('States: 4');
});

async function expectWholePicture() {
  const view = await timeline.frameWith('#canvas');
  const [picture, canvas] = await Promise.all(
    ['#canvas svg', '#canvas'].map((part) => view.locator(part).boundingBox()),
  );
  expect(picture.x).toBeGreaterThanOrEqual(canvas.x);
  expect(picture.x + picture.width).toBeLessThanOrEqual(canvas.x + canvas.width);
}

test('a wide automaton of few states opens whole', async () => {
  await vscode.open(
    'chain.ltl',
    'button_is_pressed & X(door_is_closing & X(motor_is_running & X(lamp_is_lit & X G idle)))\n',
  );
  await automaton('#file, #counts').toEqual(['chain.ltl', expect.stringMatching(/^5 states/)]);
  await expectWholePicture();
  await vscode.screenshot('views-wide');
});

const GRANTS =
  'inputs: r1, r2\noutputs: g1, g2\n\nserve1 = G(r1 -> X g1)\nserve2 = G(r2 -> X g2)\nmutex = G !(g1 & g2)\n';

test('a play shares the column, quotes without backticks, and loses its heading once the file is mended', async () => {
  await vscode.open('grants.ltl', GRANTS);
  await vscode.clickLens('Not realisable');
  await timeline.shows('#heading').toEqual(['How the environment wins']);
  await timeline.shows('#note .quoted').toContain('mutex');
  await timeline.shows('#note').toEqual([expect.not.stringContaining('`')]);
  expect(await page.locator('.editor-group-container').count()).toBe(2);
  await vscode.screenshot('views-play');

  await edit('grants.ltl', 'Control+End');
  await vscode.type('assume G !(r1 & r2)');
  await timeline.shows('#heading').toEqual(['A behaviour from an earlier version']);
  await timeline.shows('[data-freshness=current] .formula').toContain('G !(r1 & r2)');
  await timeline.verdicts().toMatchObject({ 'line 7': 'violated' });
  await vscode.screenshot('views-play-mended');
});

test('a small controller opens whole, names its file, and follows it', async () => {
  await vscode.clickLens(/^Realisable/);
  await automaton('#label, #file, #counts').toEqual(['controller', 'grants.ltl', expect.stringMatching(/^2 states/)]);
  await expectWholePicture();
  await vscode.screenshot('views-controller');
  await vscode.command('File: Revert File');
  await automaton('#problem').toEqual(['Out of date. The file is not realisable now, so it has no controller.']);
  await expect.poll(lenses).toContain('Not realisable');
  await vscode.showTab('Timeline');
  await timeline.shows('#heading').toEqual(['How the environment wins']);
});

test('a double click on "allow" adds one line, and no complaint', async () => {
  await (await timeline.locate('#allow')).dblclick();
  await timeline.shows('.entry .tag').toContain('allow');
  await edit('grants.ltl', 'Control+End');
  await vscode.type('/* note */');
  await expect.poll(() => vscode.text()).toMatch(/\n\/\* note \*\/$/);
  expect((await vscode.text()).match(/allow/g)).toHaveLength(1);
  expect(await vscode.notifications()).toEqual([]);
});

const stamp = (row) => `2026-03-01T12:00:${(row / 40).toFixed(3).padStart(6, '0')}Z`;
const logOf = (clash) =>
  ['time,r1,r2,g1,g2', ...Array.from({ length: 300 }, (_, row) => `${stamp(row)},0,0,1,${Number(row === clash)}`)].join(
    '\n',
  );

test("a log without the file's columns is not saved as an expectation", async () => {
  await vscode.closeAll();
  await vscode.open('grants.ltl');
  vscode.write('other.csv', 'speed\n1\n2\n');
  await vscode.openAny('other.csv');
  await vscode.command('LTL: Check a Trace');
  await timeline.press('allow');
  await expect
    .poll(() => vscode.notifications())
    .toContainEqual(expect.stringContaining('no column that this file reads'));
  await vscode.screenshot('views-log-refused');
  await vscode.command('Notifications: Clear All Notifications');
});

test('a log is checked from its own editor, with whole time stamps and the rows of a spreadsheet', async () => {
  await vscode.closeAll();
  await vscode.open('grants.ltl');
  vscode.write('run.csv', logOf(205));
  await vscode.openAny('run.csv');
  await vscode.command('LTL: Check a Trace');
  await timeline.verdicts().toMatchObject({ mutex: 'violated at row 207' });
  await timeline.shows('.number.chosen').toEqual(['207']);
  await timeline.shows('.signal text').toContain('…12:00:05.125Z');
  await vscode.screenshot('views-log');
});

test('a log and its edits outlast a reload, and it says when its file changes', async () => {
  await timeline.click('g2', 207);
  await timeline.verdicts().toMatchObject({ mutex: 'open, with nothing pending' });
  await vscode.reload();
  await timeline.shows('#shape').toEqual(['300 rows, no loop · edited']);
  await timeline.verdicts().toMatchObject({ mutex: 'open, with nothing pending' });
  vscode.write('run.csv', logOf(100));
  await timeline.shows('#why').toEqual(['Out of date. run.csv has changed.']);
  await vscode.screenshot('views-log-changed');
  await timeline.press('Read it again');
  await timeline.verdicts().toMatchObject({ mutex: 'violated at row 102' });
});

test('the timeline says so while its file is gone', async () => {
  await vscode.close('grants.ltl');
  const [here, away] = ['grants.ltl', 'grants.old'].map((name) => path.join(vscode.folder, name));
  renameSync(here, away);
  await timeline.shows('#why').toEqual(['Out of date. grants.ltl is no longer there.']);
  await timeline.shows('.actions button:enabled').toEqual(['file']);
  await vscode.screenshot('views-gone');
  renameSync(away, here);
  await timeline.shows('#outdated:visible').toEqual([]);
});

test('the timeline follows an untitled file when it is saved', async () => {
  await vscode.closeAll();
  await vscode.command('LTL: Open a Sample File');
  await vscode.clickLens('Examples');
  await timeline.shows('#specification').toEqual(['Untitled-1']);
  await edit('Untitled-1', 'Control+S');
  await vscode.pickRows.filter({ hasText: 'arbiter.ltl' }).first().waitFor();
  await vscode.pickInput.fill(path.join(vscode.folder, 'kept.ltl'));
  await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await timeline.shows('[data-freshness=current] #specification').toEqual(['kept.ltl']);
});

test('an explanation says when it is out of date', async () => {
  await vscode.closeAll();
  await vscode.open('steps.ltl', 'F(a & G(b | F c))');
  await vscode.command('LTL: Explain Normalisation');
  await timeline.frameWith('li code');
  await edit('steps.ltl', 'End');
  await vscode.type(' & d');
  await timeline.shows('#outdated', 'li code').toEqual([expect.stringMatching(/^Out of date: steps\.ltl/)]);
});

test("TLSF's invariants have their brackets, and its comments close once", async () => {
  await vscode.closeAll();
  await vscode.open('arbiter.tlsf');
  await vscode.clickLens('Examples');
  await timeline.shows('.entry .formula').toContain('G(exclusive(grant))');
  await vscode.screenshot('views-tlsf');
  await edit('arbiter.tlsf', 'Control+Home', 'Enter', 'ArrowUp');
  await vscode.type('/* note */');
  await expect.poll(() => vscode.text()).toMatch(/^\/\* note \*\/\nINFO/);
});

test("the lift's controller is drawn, and its verdict does not stay above a changed text", async () => {
  await vscode.closeAll();
  await vscode.open('lift.ltl');
  await vscode.clickLens(/^Realisable/);
  await automaton('#label, #file, #counts').toEqual(['controller', 'lift.ltl', expect.stringContaining('states')]);
  await vscode.screenshot('views-lift');
  await edit('lift.ltl', 'Control+Home', 'End', 'Enter');
  await vscode.type('G(call0 -> X[60] alarm) & G(alarm <-> X[61] call3)');
  await expect.poll(lenses).toContain('Checking realisability…');
  await automaton('#updating:visible, #problem:visible').toHaveLength(1);
  await vscode.screenshot('views-at-work');
});

test('a hidden automaton view follows a rename across a reload', async () => {
  await vscode.closeAll();
  await vscode.open('stove.ltl', 'G(hot -> F off)\n');
  await vscode.clickLens('Automaton');
  await automaton('#file').toEqual(['stove.ltl']);
  await vscode.clickLens('Examples');
  await timeline.shows('#specification').toEqual(['stove.ltl']);
  await vscode.showTab('stove.ltl');
  await vscode.rename('file', 'oven.ltl');
  await timeline.shows('#specification').toEqual(['oven.ltl']);
  await vscode.reload();
  await vscode.showTab('Automaton');
  await automaton('#file, #counts').toEqual(['oven.ltl', expect.stringMatching(/^2 states/)]);
});
