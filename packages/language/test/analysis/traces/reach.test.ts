import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FormulaTable } from '#core/formula/table';
import { TraceChecker } from '#language/analysis/traces/verdicts';
import { runHere } from './support';

const pick = (...values) => fc.noBias(fc.constantFrom(...values));

const LEAVES = [
  { kind: 'name', name: 'x' },
  { kind: 'name', name: 'y' },
  { kind: 'number', text: '1' },
];

function term(depth) {
  if (depth === 0) return pick(...LEAVES);
  const inner = term(depth - 1);
  return fc.oneof(
    term(0),
    fc.record({ kind: pick('next', 'prev', 'next', 'prev', 'abs'), operand: inner }),
    fc.record({ kind: pick('prev'), operand: inner, first: inner }),
    fc.record({ kind: pick('min', 'max'), operands: fc.tuple(inner, inner) }),
    fc.record({ kind: pick('conditional'), condition: inner, ifTrue: inner, ifFalse: inner }),
    fc.record({ kind: pick('arithmetic'), op: pick('-'), left: inner, right: inner }),
  );
}

/** On an endless word. */
function valueOf(term, rowAt, step) {
  const at = (inner, other = step) => valueOf(inner, rowAt, other);
  return {
    name: () => rowAt(step)[term.name],
    number: () => Number(term.text),
    next: () => at(term.operand, step + 1),
    prev: () => (step > 0 ? at(term.operand, step - 1) : at(term.first ?? term.operand)),
    abs: () => Math.abs(at(term.operand)),
    min: () => Math.min(...term.operands.map((each) => at(each))),
    max: () => Math.max(...term.operands.map((each) => at(each))),
    conditional: () => at(at(term.condition) ? term.ifTrue : term.ifFalse),
    arithmetic: () => at(term.left) - at(term.right),
    relation: () => (term.op === '=' ? at(term.left) === at(term.right) : at(term.left) <= at(term.right)),
  }[term.kind]();
}

const relation = fc.record({ kind: pick('relation'), op: pick('=', '<='), left: term(3), right: term(2) });
const rows = fc.array(fc.record({ x: pick(-1, 0, 2), y: pick(0, 1) }), { minLength: 1, maxLength: 7 });

const traceOf = (steps, loop) => ({
  length: steps.length,
  loop,
  columns: ['x', 'y'].map((name) => ({ name, values: steps.map((step) => String(step[name])) })),
});

/** The results of `it` at each of the first positions. */
async function resultsOf(comparison, pieces, positions) {
  const table = new FormulaTable();
  const formulas = [table.literal('it')];
  while (formulas.length < positions) formulas.push(table.make('X', [formulas.at(-1)]));
  const vocabulary = { comparisons: [['it', comparison]], domains: [], numbers: 'real' };
  const checker = new TraceChecker(formulas, vocabulary, runHere, 'cli');
  for (const piece of pieces) await checker.add(piece);
  return checker.results();
}

const verdictOf = (holds) => (holds ? 'satisfied' : 'violated');

test('on a lasso, prev and next go round the loop', async () => {
  const property = fc.asyncProperty(relation, rows, fc.nat(), async (comparison, steps, number) => {
    const loop = number % steps.length;
    const rowAt = (step) => steps[step < loop ? step : loop + ((step - loop) % (steps.length - loop))];
    const results = await resultsOf(comparison, [traceOf(steps, loop)], 16);
    expect(results).toEqual(results.map((_, step) => ({ verdict: verdictOf(valueOf(comparison, rowAt, step)) })));
  });
  await fc.assert(property, { numRuns: 200 });
});

test('on a log, no later row changes a verdict, wherever the pieces end', async () => {
  const property = fc.asyncProperty(relation, rows, async (comparison, steps) => {
    const results = await resultsOf(comparison, [traceOf(steps)], steps.length);
    const pieces = steps.map((step) => traceOf([step]));
    expect(await resultsOf(comparison, pieces, steps.length)).toEqual(results);
    results.forEach(({ verdict, step }, position) => {
      if (verdict === 'open') return expect(position).toBeGreaterThanOrEqual(steps.length - 3);
      const seen = steps.slice(0, step + 1);
      for (const later of [
        { x: -5, y: 0 },
        { x: 9, y: 3 },
      ]) {
        expect(verdict).toBe(verdictOf(valueOf(comparison, (row) => seen[row] ?? later, position)));
      }
    });
  });
  await fc.assert(property, { numRuns: 200 });
});
