// The timeline on traces from files.
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { unpack } from '#core/formula/pack';
import { FormulaTable } from '#core/formula/table';
import { readTraces } from '#language/analysis/traces/read';
import { checkTrace } from '#language/analysis/traces/verdicts';
import { outlineOf } from '#language/features/timeline/outline';
import { OpenDocument } from '#language/server/document';
import { runHere } from '../../../language/test/analysis/traces/support';
import { describeVerdict, statementRows } from '../../src/timeline/model/rows';
import { Timeline } from '../../src/timeline/model/timeline';
import { failureBeyond } from '../../src/timeline/model/violations';

async function open(text, file) {
  const outline = outlineOf(new OpenDocument(TextDocument.create('file:///test.ltl', 'ltl', 1, text), {}, false));
  const timeline = new Timeline(readTraces(file, outline)[0], true, outline);
  if (timeline.question) {
    const { formulas, vocabulary, trace } = JSON.parse(JSON.stringify(timeline.question));
    const table = new FormulaTable();
    timeline.receive(
      await checkTrace(
        formulas.map((each) => unpack(table, each)),
        vocabulary,
        trace,
        runHere,
      ),
    );
  }
  return timeline;
}

const verdictsOf = (timeline) =>
  timeline.entries.map((entry) => `${entry.label}: ${describeVerdict(timeline, timeline.verdictOf(entry))}`);

/** The last subformula of the unfolded statement, with `#` where it holds. */
const lastRowOf = (timeline) =>
  [...statementRows(timeline).findLast(({ kind }) => kind === 'part').truths].map((truth) => '.?#'[truth]).join('');

const state = (number, ...lines) => [`-> State: 1.${number} <-`, ...lines.map((line) => `  ${line}`)].join('\n');

const UNITS = `MODULE main
VAR q : boolean; i : unit(q); j : unit(i.q);
LTLSPEC NAME outer := G q
MODULE unit(p)
VAR q : boolean; n : 0..3;
LTLSPEC NAME own := G(q & n < 2)
LTLSPEC NAME given := G p`;

const FIRST = state(1, 'q = TRUE', 'i.q = TRUE', 'j.q = TRUE', 'i.n = 0', 'j.n = 1');

test.each([
  [`${FIRST}\n${state(2, 'i.q = FALSE')}`, 'open, with nothing pending', 'violated at row 1'],
  [`${FIRST}\n-- Loop starts here\n${state(2, 'i.q = FALSE')}\n${state(3)}`, 'satisfied', 'violated'],
])('a property in a NuSMV module is shown for each instance', async (file, good, bad) => {
  expect(verdictsOf(await open(UNITS, file))).toEqual([
    `outer: ${good}`,
    `own in i: ${bad}`,
    `own in j: ${good}`,
    `given in i: ${good}`,
    `given in j: ${bad}`,
  ]);
});

test.each([
  ['G next(x) > x', 'x\n1\n2\n2', '#.?', 'violated at row 4'],
  ['G x >= prev(x)', '{"prefix":[],"loop":[[],[]],"values":{"x":[1,2]}}', '##.#', 'violated'],
])('%s on %j', async (text, file, row, verdict) => {
  const timeline = await open(`p = ${text}`, file);
  expect([lastRowOf(timeline), ...verdictsOf(timeline)]).toEqual([row, `p: ${verdict}`]);
});

test("a move's value is unknown in the last state of a finite trace", async () => {
  const model = 'MODULE main\nIVAR key : boolean;\nVAR s : boolean;\nLTLSPEC NAME p := G key';
  const file = `${state(1, 's = FALSE')}\n-> Input: 1.2 <-\n  key = TRUE\n${state(2, 's = TRUE')}`;
  const timeline = await open(model, file);
  expect(verdictsOf(timeline)).toEqual(['p: open, with nothing pending']);
  expect(lastRowOf(timeline)).toBe('#?');
});

test('the next violation is the start of the next stretch in which any statement fails', async () => {
  const timeline = await open(
    'p = G(a -> X b)\nq = G n < 5\nG F a',
    'a,b,n\n0,0,0\n1,0,0\n1,0,0\n0,0,0\n0,0,7\n1,0,0\n0,0,0',
  );
  const beyond = (position, direction) => {
    const failure = failureBeyond(timeline, position, direction, 7);
    return `${failure.entry.label} ${failure.position}`;
  };
  expect([0, 1, 4, 5].map((position) => beyond(position, 1))).toEqual(['p 1', 'q 4', 'p 5', 'p 1']);
  expect([1, 4, 6].map((position) => beyond(position, -1))).toEqual(['p 5', 'p 1', 'p 5']);
});

test('a waveform is sampled, and its signals are known by their last names', async () => {
  const dump =
    '$timescale 1ms $end $scope module top $end $var wire 1 ! a $end $var wire 4 # n $end $scope module u $end $var wire 1 ! a $end ' +
    '$upscope $end $upscope $end $enddefinitions $end\n#0 0! bx #\n#10 1! b11 #\n#2500 b1001 #';
  const timeline = await open('period: 1ms\np = G(a -> n < 9)', dump);
  expect(verdictsOf(timeline)).toEqual(['p: violated at row 2,500']);
  expect(timeline.signals.map(({ column, isBoolean, extent }) => [column.name, isBoolean, extent])).toEqual([
    ['top.a', true, undefined],
    ['top.n', false, [3, 9]],
    ['top.u.a', true, undefined],
  ]);
});
