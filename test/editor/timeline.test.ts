import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const SPECIFICATION = `inputs: request, cancel
outputs: grant, door in {open, shut}

response = G(request -> F(grant | cancel))
interlock = G(grant -> door = shut)
brief = G(grant -> X !grant)

expect asked = G(grant -> O request)
`;

const SETTINGS = { 'ltl.codeLens.enabled': false, 'editor.wordWrap': 'on' };

const vscode = await openVsCode({ settings: SETTINGS });
const timeline = new TimelinePage(vscode);
const automaton = (selector) => timeline.shows(selector, '#canvas');
const problems = async () =>
  (await vscode.page.locator('.statusbar-item[id="status.problems"]').innerText()).match(/\d+/g);

/** A key that is pressed in a view takes a moment to move the focus, and would swallow the next. */
async function focusText() {
  await vscode.page.locator('.tab', { hasText: 'door.ltl' }).click();
  await vscode.page.locator('.monaco-editor.focused').waitFor();
}

async function checkTrace(name, content) {
  if (content !== undefined) vscode.write(name, content);
  await focusText();
  await vscode.command('LTL: Check a Trace');
  // The dialog sets its own path once it has listed the folder.
  await vscode.pickRows.filter({ hasText: 'arbiter.ltl' }).first().waitFor();
  const check = vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'Check' });
  const isTaken = async () => {
    if (!(await check.isVisible())) return true;
    await vscode.pickInput.fill(path.join(vscode.folder, name));
    await check.click({ timeout: 2000 }).catch(() => {});
    return false;
  };
  await expect.poll(isTaken, { interval: 1000 }).toBe(true);
}

test('a counterexample opens from its warning, is mended by clicking, and is saved as an expectation', async () => {
  await vscode.open('door.ltl', SPECIFICATION);
  await vscode.click('‸asked');
  await vscode.codeAction('Open in the timeline');
  await timeline.verdicts().toMatchObject({ asked: 'violated', response: 'satisfied', interlock: 'satisfied' });
  await timeline.shows('.signal:has(.cause) .code').toEqual(['request', 'grant']);
  await timeline
    .shows('.part .code')
    .toEqual(['G(grant -> O request)', 'grant -> O request', 'grant', 'O request', 'request']);
  await vscode.screenshot('timeline-counterexample');

  await timeline.click('request', 0);
  await timeline.shows('#summary').toEqual(['4 satisfied']);
  await timeline.shows('.cause').toEqual([]);
  await timeline.press('allow');
  await expect.poll(() => vscode.page.locator('.view-lines').first().innerText()).toMatch(/allow\s.*request/);
  await timeline.shows('#summary').toEqual(['5 satisfied']);
  await expect.poll(problems).toEqual(['0', '1']);
  await vscode.screenshot('timeline-mended');
});

test('a click on a subformula selects it, and verdicts follow the text', async () => {
  await (await timeline.locate('.part .code', { hasText: /^O request$/ })).click();
  await vscode.page.locator('.selected-text').first().waitFor();
  await focusText();
  await vscode.type('H !request');
  await expect.poll(() => vscode.text()).toContain('G(grant -> H !request)');
  await timeline.verdicts().toMatchObject({ asked: 'violated' });
  await vscode.command('File: Revert File');
  await timeline.shows('#summary').toEqual(['4 satisfied']);
});

const LOG = `request,cancel,grant,door
0,0,0,open
1,0,0,open
0,0,0,shut
0,0,1,shut
0,0,0,shut
1,0,0,open
0,0,1,open
0,0,0,shut
1,0,0,shut
0,0,0,shut
`;

test('a log is checked, and edited from the keyboard', async () => {
  await checkTrace('run.csv', LOG);
  await timeline
    .verdicts()
    .toMatchObject({ interlock: 'violated at row 8', response: expect.stringMatching(/^open, waiting since row 10/) });
  await timeline.shows('#reading').toEqual(['At row 8 (step 6), door is open. This is part of the violation.']);
  await vscode.screenshot('timeline-log');

  await (await timeline.locate('#rows')).focus();
  await vscode.press('Space');
  await timeline.verdicts().toMatchObject({ interlock: 'open, with nothing pending' });
  await vscode.press('Control+Z', 'End', '-', 'l');
  await timeline.shows('#shape').toEqual(['9 steps, then again from step 8 · edited']);
  await timeline.verdicts().toMatchObject({ interlock: 'violated', response: 'violated' });
  await vscode.press('+');
  await timeline.shows('#shape').toEqual(['10 steps, then again from step 8 · edited']);
  expect(await vscode.page.locator('.tab.dirty').count()).toBe(0);
});

test('the loop is dragged, and the behaviour is saved as a file that opens again', async () => {
  const { y } = await (await timeline.locate('#scale')).boundingBox();
  await vscode.press('Home');
  await vscode.page.mouse.move((await timeline.cell('grant', 2)).x, y + 8);
  await vscode.page.mouse.down();
  await vscode.page.mouse.move((await timeline.cell('grant', 4)).x, y + 8, { steps: 3 });
  await vscode.page.mouse.up();
  await timeline.verdicts().toMatchObject({ response: 'satisfied' });

  await timeline.press('file');
  await expect.poll(() => vscode.pickInput.inputValue()).toContain('door-behaviour.json');
  await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect
    .poll(() => JSON.parse(readFileSync(path.join(vscode.folder, 'door-behaviour.json'), 'utf8')).loop.length)
    .toBe(6);
  await checkTrace('door-behaviour.json');
  await timeline.shows('#shape').toEqual(['10 steps, then again from step 4']);
});

test('it takes its colours from the theme', async () => {
  const steps = { prefix: [[], ['request'], ['grant'], ['request']], loop: [[], ['grant']] };
  await checkTrace(
    'late.json',
    JSON.stringify({ ...steps, values: { door: ['open', 'open', 'shut', 'shut', 'open', 'open'] } }),
  );
  await timeline.shows('#heading').toEqual([expect.stringContaining('late.json')]);
  const ink = async () =>
    (await timeline.locate('.signal text')).first().evaluate((text) => getComputedStyle(text).fill);
  for (const [theme, colour] of [
    ['Light Modern', 'rgb(59, 59, 59)'],
    ['High Contrast', 'rgb(255, 255, 255)'],
    ['Dark Modern', 'rgb(204, 204, 204)'],
  ]) {
    vscode.configure({ ...SETTINGS, 'workbench.colorTheme': `Default ${theme}` });
    await expect.poll(ink).toBe(colour);
    await vscode.screenshot(`timeline-${theme.replace(' ', '-')}`);
  }
  await vscode.illustrate('timeline');
});

test('the automaton view marks the state at the chosen step', async () => {
  await focusText();
  await vscode.click('‸response');
  await vscode.command('LTL: Show Automaton');
  await automaton('#hint').toEqual(['At step 5: state 1.']);
  await vscode.showTab('Timeline');
  await (await timeline.locate('#step')).fill('3');
  await vscode.showTab('Automaton');
  await automaton('#state-0.current').toEqual(['0']);
  await vscode.screenshot('timeline-automaton');
});

const NUSMV = `-- specification G (grant -> X !grant)  is false
-- as demonstrated by the following execution sequence
Trace Type: Counterexample
  -- Loop starts here
  -> State: 1.1 <-
    grant = TRUE
  -> State: 1.2 <-
-- specification F grant  is false
-- as demonstrated by the following execution sequence
Trace Type: Counterexample
  -- Loop starts here
  -> State: 2.1 <-
    grant = FALSE
  -> State: 2.2 <-
`;

test('one of several counterexamples is chosen, and what it lacks is named', async () => {
  await checkTrace('nusmv.txt', NUSMV);
  await vscode.pick('2. Counterexample to F grant');
  await timeline
    .verdicts()
    .toMatchObject({ brief: 'satisfied', response: expect.stringContaining('no column request') });
});

test('a log of 100,000 rows opens at its violation, and names stay text', async () => {
  const row = (_, step) =>
    `${step % 5 === 0 ? 1 : 0},0,${step % 5 === 1 ? 1 : 0},${step === 73_211 ? 'open' : 'shut'},<b>${step}`;
  await checkTrace(
    'long.csv',
    ['request,cancel,grant,door,<img src=x>', ...Array.from({ length: 100_000 }, row)].join('\n'),
  );
  await timeline.verdicts().toMatchObject({ interlock: 'violated at row 73,213' });
  await timeline.shows('.number.chosen').toEqual(['73213']);
  await timeline.shows('.signal .code').toContain('<img src=x>');
  await timeline.shows('img, b').toEqual([]);
  await vscode.showTab('Automaton');
  await automaton('#hint').toEqual(['At row 73,213: state 1.']);
  await vscode.showTab('Timeline');
  await vscode.screenshot('timeline-long');
  await timeline.click('door', 73_213);
  await timeline.verdicts().toMatchObject({ interlock: 'open, with nothing pending' });
});
