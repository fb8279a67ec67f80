import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { DEFAULT_LIMITS } from '#core/budget';
import { FormulaTable } from '#core/formula/table';
import { conflictOf } from '#language/analysis/realisability/conflicts';
import { controllerScenario, playScenario } from '#language/analysis/realisability/findings';
import { Realiser } from '#language/analysis/realisability/realiser';
import { outlineOf } from '#language/features/timeline/outline';
import { realiseJobs } from '#language/jobs/realise';
import { OpenDocument } from '#language/server/document';
import { holds } from '#support/oracle';
import { editsOf, nextValue } from '../../src/timeline/model/signals';
import { Timeline } from '../../src/timeline/model/timeline';

const run = async (kind, input) => ({
  status: 'done',
  value: await realiseJobs[kind](input, new FormulaTable()),
  ms: 0,
});

async function playOf(text) {
  const document = new OpenDocument(TextDocument.create('file:///test.ltl', 'ltl', 1, text), {}, false);
  const { specification } = document;
  const realiser = Realiser.of(specification, run, DEFAULT_LIMITS);
  const conflict = (await realiser.isRealisable()).value
    ? undefined
    : await conflictOf(realiser, await realiser.core());
  const scenario = conflict
    ? playScenario(specification, realiser, conflict, conflict.play.value)
    : controllerScenario(specification, realiser, (await realiser.controllerPlay()).value);
  return { formula: specification.formula, open: (work) => new Timeline(scenario, false, outlineOf(document), work) };
}

function lassoOf({ word: { length, truths }, sheet }) {
  const letters = Array.from({ length }, (_, step) => truths.flatMap(([atom, row]) => (row[step] === '1' ? atom : [])));
  return { letters, loop: sheet.trace.loop };
}

function click(timeline, signal, step) {
  timeline.edit(editsOf(timeline.history.current, signal, step, nextValue(signal, signal.column.values[step])));
}

const VALUES = 'inputs: r, n in 0..3\noutputs: g, mode in {low, high, off}\n';
const ENUMERATED = `INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: Moore TARGET: Moore }
GLOBAL { DEFINITIONS { enum level = LOW: 00 MID: 01 HIGH: 1*; } }
MAIN { INPUTS { level i; } OUTPUTS { level o; } ASSERT { i == HIGH <-> o == MID; } }`;

test.each([
  [`${VALUES}G(g <-> X r)`, false],
  [`${VALUES}assume G F(r & n = 0)\nG(mode = high <-> X X n > 1)`, false],
  [`${VALUES}F G r <-> G F g`, false],
  [ENUMERATED, false],
  [`${VALUES}G(n > 1 <-> X mode = high)\nG(r -> F(g & mode != off))\nG(g -> X !g)`, true],
])('whatever the user does in a play of %j, that it holds stays %s', async (text, isMet) => {
  const { formula, open } = await playOf(text);
  const check = (moves) => {
    const timeline = open();
    for (const [kind, at, row] of moves) {
      const step = at % timeline.history.current.length;
      const own = timeline.signals.filter((signal) => !timeline.isAnswer(signal));
      if (kind === 'click') click(timeline, own[row % own.length], step);
      else if (kind !== 'undo') timeline.edit([{ kind, step }]);
      else timeline.history.undo();
      timeline.update();
      expect(holds(formula, lassoOf(timeline))).toBe(isMet);
    }
    expect(lassoOf(open(JSON.parse(JSON.stringify(timeline.work))))).toEqual(lassoOf(timeline));
  };
  const kinds = fc.constantFrom('click', 'click', 'repeat', 'remove', 'loop', 'undo');
  fc.assert(fc.property(fc.array(fc.tuple(kinds, fc.nat(), fc.nat()), { maxLength: 8 }), check), { numRuns: 30 });
});

test('a play of an earlier text is edited freely, and is answered again if that text comes back', async () => {
  const { formula, open } = await playOf(`${VALUES}G(g <-> X r)`);
  const timeline = open();
  const names = () => timeline.signals.map(({ column }) => column.name);
  expect([timeline.deadEnd, names()]).toEqual([1, ['r', 'g']]);
  expect(timeline.shown.columns.map(({ name }) => name)).toEqual(['r', 'g']);
  timeline.setCurrent(false);
  expect([timeline.deadEnd, names()]).toEqual([undefined, ['r', 'g', 'n', 'mode']]);
  click(timeline, timeline.signals[0], 1);
  expect(holds(formula, lassoOf(timeline))).toBe(true);
  timeline.setCurrent(true);
  expect(holds(formula, lassoOf(timeline))).toBe(false);
});
