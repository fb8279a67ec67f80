// The tutorial's arbiter, typed key by key.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const vscode = await openVsCode();
const { page } = vscode;
const timeline = new TimelinePage(vscode);

const typeSlowly = (text) => page.keyboard.type(text, { delay: 50 });
const lenses = () => vscode.texts(page.locator('.codelens-decoration a'));

test('the arbiter is not realisable, and the timeline shows why', async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await vscode.open(
    'grants.ltl',
    'inputs: r1, r2\noutputs: g1, g2\n\nserve1 = G(r1 -> X g1)\nserve2 = G(r2 -> X g2)\n',
  );
  await expect.poll(lenses).toContain('Realisable');
  await vscode.press('Control+End');
  await typeSlowly('mutex = G !(g1 & g2)');
  await expect.poll(lenses).toContain('Not realisable');
  await vscode.hover('mutex = ‸G');
  await expect
    .poll(() => vscode.hoverText())
    .toContain('No controller can meet this property together with `serve1` and `serve2`');
  await vscode.screenshot('realisability-warning');
  await vscode.press('Escape');

  await vscode.clickLens('Not realisable');
  await timeline.verdicts().toMatchObject({ serve1: 'satisfied', serve2: 'satisfied', mutex: 'violated' });
  await vscode.illustrate('realisability', { height: 420 });
  await vscode.screenshot('realisability-play');
});

test('an assumption mends it, and the controller opens', async () => {
  await page.locator('.tab', { hasText: 'grants.ltl' }).first().click();
  await vscode.press('Control+End', 'Enter');
  await typeSlowly('assume G !(r1 & r2)');
  await expect.poll(lenses).toContain('Realisable');
  await vscode.clickLens('Realisable');
  const view = await timeline.frameWith('#canvas svg');
  await expect.poll(() => view.locator('#counts').textContent()).toMatch(/^2 states/);
  await vscode.screenshot('realisability-controller');
});

const note = () => expect.poll(async () => (await timeline.texts('#note')).join());

async function opened(name, text, lens) {
  await vscode.closeAll();
  await vscode.open(name, text);
  await expect.poll(lenses).toContain(lens);
  await vscode.clickLens(lens);
}

test('a play marks its dead end, and the environment answers the user', async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const text =
    'inputs: req, r\noutputs: grant, g\n\nrests = G(grant -> X !grant)\nserves = G(req -> grant)\nforesees = G(g <-> X r)\n';
  await opened('clash.ltl', text, 'Not realisable');
  await note().toMatch(/At step 1 it has no move left: .*rests.* forbids .*grant.*; .*serves.* forbids .*!grant/);
  await timeline.shows('.signal .code').toEqual(['req', 'grant']);
  await timeline.shows('.number.dead-end').toEqual(['1']);
  await vscode.screenshot('play-dead-end');

  await timeline.press('Conflict 2');
  await timeline.click('g', 0);
  await note().toBe('You set the outputs, and the environment answers by its strategy.');
  await timeline.verdicts().toEqual({ foresees: 'violated' });
  await timeline.click('r', 1);
  await timeline
    .shows('#reading')
    .toEqual([expect.stringContaining('r is false. This is part of the violation. The environment sets this.')]);
  await vscode.screenshot('play-answered');
});

test("the lift's controller reads in values, answers the user, and its play is saved by name", async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await opened('lift.ltl', readFileSync('examples/lift.ltl', 'utf8'), 'Realisable');
  const view = await timeline.frameWith('#canvas svg');
  await expect.poll(() => view.locator('#canvas svg').textContent()).toMatch(/motor = off,\s+door = /);
  await vscode.screenshot('lift-controller');

  await vscode.clickLens('Play against it');
  await note().toBe('Change an input, and the controller answers.');
  await timeline.click('call3', 1);
  await note().toBe('You set the inputs, and the controller answers.');
  await vscode.screenshot('lift-play');
  await timeline.press('allow');
  await expect.poll(() => page.locator('.view-lines').first().textContent()).toMatch(/allow.scenario1.=/);
  await vscode.screenshot('lift-allow');
});

test("TLSF's enumerations are values, its semantics is named, and it is offered no expectation", async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const file = (semantics) => `INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: ${semantics} TARGET: Moore }
GLOBAL { DEFINITIONS { enum level = LOW: 00 MID: 01 HIGH: 10; } }
MAIN {
  INPUTS { level i; } OUTPUTS { level o; }
  ASSERT { i == HIGH <-> o == MID; }
}`;
  await opened('moore.tlsf', file('Moore'), 'Not realisable');
  await note().toContain('Moore semantics is the reason');
  await timeline.shows('.signal .code').toEqual(['i', 'o']);
  await timeline.click('o', 0);
  await timeline.shows('#reading').toEqual([expect.stringMatching(/o is (MID|HIGH)/)]);
  expect(await (await timeline.locate('#allow')).isVisible()).toBe(false);
  await vscode.screenshot('tlsf-play');

  await opened('mealy.tlsf', file('Mealy'), 'Realisable');
  await timeline.shows('#remark', '#canvas svg').toEqual([expect.stringContaining('is a Mealy machine')]);
  await timeline.shows('#canvas svg', '#canvas svg').toEqual([expect.stringContaining('i = HIGH / o = MID')]);
  await vscode.screenshot('tlsf-controller');
});
