import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';
import { checkTrace } from '#language/analysis/traces/verdicts';
import { outlineOf } from '#language/features/timeline/outline';
import { traceJobs } from '#language/jobs/traces';
import { OpenDocument } from '#language/server/document';
import { ANY_NESTING, ATOMS, lasso, writtenFormulas } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { cellEdit } from '../../src/timeline/model/edits';
import { describeVerdict, positionsNeeded, signalRows, statementRows } from '../../src/timeline/model/rows';
import { nextValue } from '../../src/timeline/model/signals';
import { Timeline } from '../../src/timeline/model/timeline';

const outline = (text, formulas = undefined) =>
  outlineOf(new OpenDocument(TextDocument.create('file:///test.ltl', 'ltl', 1, text), {}, false), formulas);

/** A column is given as `'0 1 1'` for an atom, or as a list of values. */
function open(text, columns, { loop = 0, isRecorded = false, ...scenario } = {}) {
  const cells = (values) => (Array.isArray(values) ? values : values.split(' ').map((bit) => bit === '1'));
  const all = Object.entries(columns).map(([name, values]) => ({ name, values: cells(values) }));
  const trace = { length: all[0].values.length, loop: loop ?? undefined, columns: all };
  return new Timeline({ title: 'Test', trace, ...scenario }, isRecorded, outline(text, scenario.formulas));
}

const standings = (timeline) => timeline.entries.map((entry) => timeline.verdictOf(entry).standing);
const columnOf = (timeline, name) => timeline.sheet.trace.columns.find((column) => column.name === name);

function edit(timeline, change) {
  timeline.history.edit(change(timeline.history.current));
  timeline.update();
}

const set = (timeline, name, step, cell) =>
  edit(timeline, (trace) => cellEdit(trace, columnOf(timeline, name), step, cell));

/** Each subformula's row as text: `#` where it holds, and `X` or `x` where its holding or failing is a cause. */
const picture = (timeline) =>
  statementRows(timeline)
    .filter(({ kind }) => kind === 'part')
    .map(({ part, truths, blamed }) => {
      const cells = [...truths].map((truth, at) => (blamed?.[at] ? 'x?X' : '.?#')[truth]);
      return `${cells.join('')} ${part.text}`;
    });

test('after any edits the verdicts are those of the oracle', () => {
  const edits = fc.array(fc.tuple(fc.nat(5), fc.nat(), fc.constantFrom(...ATOMS)), { maxLength: 8 });
  const check = (formulas, word, steps) => {
    const column = (atom) => word.letters.map((letter) => letter.includes(atom));
    const text = `atoms: a, b, c\n${formulas.map((formula) => printFormula(formula)).join('\n')}`;
    const timeline = open(text, { a: column('a'), b: column('b') }, { loop: word.loop });
    for (const [kind, number, atom] of steps) {
      const step = number % timeline.sheet.trace.length;
      if (kind < 3) edit(timeline, () => ({ kind: ['repeat', 'remove', 'loop'][kind], step }));
      else set(timeline, atom, step, !columnOf(timeline, atom).values[step]);

      const { length, loop } = timeline.sheet.trace;
      const letters = Array.from({ length }, (_, at) => ATOMS.filter((each) => columnOf(timeline, each).values[at]));
      expect(standings(timeline)).toEqual(
        formulas.map((each) => (holds(each, { letters, loop }) ? 'satisfied' : 'violated')),
      );
    }
  };
  fc.assert(fc.property(writtenFormulas(3, 8, ATOMS, ANY_NESTING), lasso(), edits, check), { numRuns: 60 });
});

test('a violated statement unfolds into its names and subformulas, with the causes', () => {
  const timeline = open('F a\nbusy = b | c\nG(a -> F[0..1] busy)', { a: '1 1 0', b: '1 0 0', c: '0 0 0' }, { loop: 2 });
  expect(picture(timeline)).toEqual([
    'x.# G(a -> F[0..1] busy)',
    '#x# a -> F[0..1] busy',
    '#X. a',
    '#x. F[0..1] busy',
    '#xx busy',
    '#xx b | c',
    '#xx b',
    '.xx c',
  ]);
  expect(signalRows(timeline).map(({ blamed }) => blamed.join(''))).toEqual(['010', '011', '011']);
});

test('a call unfolds into what it stands for', () => {
  const timeline = open('inputs: n in 0..3\nsoon(p) = F p\nsoon(n > 1)', { n: ['0', '2'] });
  expect(picture(timeline)).toEqual(['## soon(n > 1)', '.# n>1']);
});

test('the later turns of a loop are shown as long as the past tells them apart', () => {
  const timeline = open('G !Y Y a', { a: '1' });
  expect(positionsNeeded(timeline, statementRows(timeline))).toBe(3);
});

test('the statements that a scenario is about come first, with its own formulas', () => {
  const formulas = [{ label: 'fixed', text: 'G(p -> other)' }];
  const timeline = open('G b\np = a\nq = F p', { a: '1' }, { about: [4], formulas });
  expect(timeline.entries.map(({ label }) => label)).toEqual(['p', 'fixed', 'line 1', 'q']);
  expect(standings(timeline)).toEqual(['satisfied', 'violated', 'violated', 'satisfied']);
});

test('an edit of the text keeps the folds, and a broken statement leaves the others alone', () => {
  const timeline = open('p = G a\nq = F a', { a: '0 1' });
  timeline.follow(outline('r = a U\n;p = G F a\nq = F a'));
  expect(standings(timeline)).toEqual(['error', 'satisfied', 'satisfied']);
  expect(timeline.unfolded.label).toBe('p');
});

test.each([
  ['inputs: n in 2..5, mode in {on, off}\nG(n = 2 & mode = on & !b)', { n: '2', mode: 'on', b: false }],
  ['G(x < 3 & !(x > 1))', { x: '0' }],
  ['G(mode != SAFE & !(mode == SAFE))', { 'mode!=SAFE': true, 'mode==SAFE': false }],
])('an example gets possible rows for the rest of %j', (text, added) => {
  const timeline = open(`${text}\na`, { a: '1' });
  const rows = Object.fromEntries(timeline.sheet.trace.columns.map(({ name, values }) => [name, values[0]]));
  expect(rows).toEqual({ a: true, ...added });
  expect(standings(timeline)).toEqual(['satisfied', 'satisfied']);
});

test('an example may give a row to a term, or to a comparison', () => {
  expect(standings(open('x + y > 2\nx + y > 7', { 'x+y': ['3'] }))).toEqual(['satisfied', 'violated']);
  expect(standings(open('x < y\ny > x\nx >= y', { 'x<y': '1' }))).toEqual(['satisfied', 'satisfied', 'violated']);
});

test('what a file lacks is an error, and is not made up', () => {
  const timeline = open('G a\nG b', { a: '1' }, { isRecorded: true });
  expect(timeline.verdictOf(timeline.entries[1]).result.error).toContain('no column `b`');
});

test('a click goes through the values of a small type, and leaves others to be typed', () => {
  const timeline = open('inputs: n in 1..2, t in real, m in {on, off}\nn = 1 & t > 0 & m = on', { n: ['2'] });
  expect(timeline.signals.map((signal) => nextValue(signal, signal.column.values[0]))).toEqual(['1', undefined, 'off']);
});

test("a short log gets the server's verdicts without asking for them", async () => {
  const run = async (kind, input) => ({ status: 'done', value: traceJobs[kind](input, new FormulaTable()) });
  await fc.assert(
    fc.asyncProperty(writtenFormulas(1, 8, ATOMS, ANY_NESTING), lasso(), async ([formula], { letters }) => {
      const columns = Object.fromEntries(ATOMS.map((atom) => [atom, letters.map((letter) => letter.includes(atom))]));
      const timeline = open(printFormula(formula), columns, { loop: null });
      const [entry] = timeline.entries;
      const { vocabulary, trace } = timeline.sheet;
      fc.pre(timeline.question === undefined);
      expect([timeline.verdictOf(entry).result]).toEqual(
        await checkTrace([entry.part.formula], vocabulary, trace, run),
      );
    }),
  );
});

test('on a long log only the statements that an edit concerns are checked again, and the causes are those of its verdict', () => {
  const rest = (bit) => ` ${bit}`.repeat(3000);
  const columns = { a: `1 1 0${rest(1)}`, b: `1 0 1${rest(1)}`, c: `0 0 0${rest(0)}` };
  const timeline = open('G a & G b\nF c', columns, { loop: null });
  expect(standings(timeline)).toEqual(['checking', 'checking']);
  timeline.receive([
    { verdict: 'violated', step: 1 },
    { verdict: 'open', rows: 3003, waiting: [] },
  ]);
  expect(signalRows(timeline).map(({ blamed }) => blamed?.join(''))).toEqual([
    undefined,
    '01'.padEnd(3003, '0'),
    undefined,
  ]);

  set(timeline, 'c', 0, true);
  expect(timeline.question.formulas).toHaveLength(1);
  expect(timeline.entries.map((entry) => timeline.verdictOf(entry).isCurrent)).toEqual([true, false]);
  timeline.history.undo();
  timeline.update();
  expect(timeline.question).toBeUndefined();
});

test('the verdicts on a lasso that is too large to tabulate are left to the server', () => {
  const timeline = open('G(a -> Y[200] a)', { a: Array(10_000).fill(true) });
  expect(timeline.question).toMatchObject({ trace: { length: 10_000, loop: 0 } });
  timeline.receive([{ verdict: 'violated' }]);
  expect(statementRows(timeline)).toMatchObject([
    { verdict: { standing: 'violated' } },
    { text: 'Too large to show step by step.' },
  ]);
});

test('the edits of a gesture are undone together, and outlast the page', () => {
  const timeline = open('G(a -> b)', { a: '0 0 0' });
  set(timeline, 'b', 1, true);
  timeline.history.edit({ kind: 'repeat', step: 1 });
  timeline.history.edit({ kind: 'loop', step: 2 }, true);
  const work = JSON.parse(JSON.stringify(timeline.work));
  const { history } = new Timeline(timeline.scenario, false, outline('G(a -> b)'), work);
  const edited = { length: 4, loop: 2, columns: [{ name: 'a' }, { name: 'b', values: [false, true, true, false] }] };
  expect(history.current).toMatchObject(edited);
  history.undo();
  expect(history.current).toMatchObject({ length: 3, loop: 0, columns: [{}, { values: [false, true, false] }] });
  history.redo();
  expect(history.current).toMatchObject(edited);
});

test("a table's rows are numbered as in its file", () => {
  const trace = {
    length: 3,
    lines: [2, 3, 5],
    layout: { delimiter: ',', headerLine: 1 },
    columns: [{ name: 'a', values: ['0', '0', '1'] }],
  };
  const timeline = new Timeline({ title: 'Log', trace }, true, outline('G !a\nG(a -> X[2] a)'));
  expect(timeline.entries.map((entry) => describeVerdict(timeline, timeline.verdictOf(entry)))).toEqual([
    'violated at row 5',
    'open, waiting since row 5 for `a` in row 7',
  ]);
  expect([0, 2, 3, 4, 5].map((number) => timeline.positionOf(number))).toEqual([0, 0, 1, 2, 2]);
});

test('an invariant of TLSF stands in brackets under its G', () => {
  const info = 'INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }';
  const timeline = open(`${info} MAIN { INPUTS { r; } OUTPUTS { g; } ASSERT { r -> g; } }`, { r: '1', g: '1' });
  expect(picture(timeline).slice(0, 2)).toEqual(['# G(r -> g)', '# r -> g']);
});
