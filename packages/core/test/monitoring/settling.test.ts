import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutBounds } from '#core/formula/bounded';
import { FormulaTable } from '#core/formula/table';
import { Settling, settlingRow } from '#core/monitoring/settling';
import { NO, TruthTable, UNKNOWN, YES } from '#core/words/truth-table';
import { holds } from '#support/oracle';

const table = new FormulaTable();
const pick = (...values) => fc.noBias(fc.constantFrom(...values));

const STEPS = {
  X: [undefined, 'Y', 'Z'],
  F: [undefined, 'Y'],
  U: [undefined, 'Y'],
  G: [undefined, 'Z'],
  R: [undefined, 'Z'],
};

function formulas(depth) {
  if (depth === 0) return pick(table.literal('a'), table.literal('b'), table.literal('a', false));
  const inner = formulas(depth - 1);
  const plain = fc.tuple(pick(...'not X F G Y Z O H and or implies iff xor U W R M S T'.split(' ')), inner, inner);
  const bounded = fc.tuple(pick(...'XFGUR'), pick(0, 1, 2), pick(0, 1, 3), pick(0, 1, 2), inner, inner);
  return fc.oneof(
    formulas(0),
    plain.map(([op, ...args]) => table.make(op, /^(not|[XFGYZOH])$/.test(op) ? [args[0]] : args)),
    bounded.map(([op, from, width, kind, ...args]) => {
      const operator = { op, from, to: from + (op === 'X' ? 0 : width), step: STEPS[op][kind] };
      return table.bounded(operator, 'UR'.includes(op) ? args : [args[0]]);
    }),
  );
}

const letters = fc.array(fc.subarray(['a', 'b']), { minLength: 1, maxLength: 12, size: 'max' });

const truthsOf = (log, atom) => Uint8Array.from(log, (letter) => Number(letter.includes(atom)));

/** With the log read `size` rows at a time. */
function settlementsOf(formula, log, size, isFinished) {
  const settling = new Settling([formula], () => 0);
  const all = [];
  for (let end = size; all.length < log.length || end - size < log.length; end += size) {
    const { position } = settling;
    const held = log.slice(position, end);
    const rows = { length: held.length, truths: new Map(['a', 'b'].map((atom) => [atom, truthsOf(held, atom)])) };
    const ending = end >= log.length ? { isFinished } : undefined;
    const [values] = settling.advance(rows, ending);
    all.push(...values.subarray(0, ending ? Infinity : settling.position - position));
  }
  return all;
}

test('a position is settled in the first row that the truth table shows it, and stays so on every continuation', () => {
  const property = fc.property(formulas(3), letters, pick(1, 2, 5, 20), letters, (formula, log, size, loop) => {
    const expanded = withoutBounds(formula);
    const truthAt = (position, length) =>
      new TruthTable({ length }, 0, (atom) => truthsOf(log.slice(0, length), atom).map((bit) => (bit ? YES : NO))).of(
        expanded,
      )[position];
    let shifted = expanded;
    settlementsOf(formula, log, size, false).forEach((value, position) => {
      const row = Math.max(position, settlingRow(value));
      expect(truthAt(position, log.length)).toBe(value === 0 ? UNKNOWN : value > 0 ? YES : NO);
      if (value !== 0) {
        expect(holds(shifted, { letters: [...log.slice(0, row + 1), ...loop], loop: row + 1 })).toBe(value > 0);
        if (row > position) expect(truthAt(position, row)).toBe(UNKNOWN);
      }
      shifted = table.make('X', [shifted]);
    });
  });
  fc.assert(property, { numRuns: 600 });
});

/** LTL on finite traces, from its definition. */
function holdsFinitely({ op, args, name, bounded }, log, at) {
  const [x, y] = [args[0], args.at(-1)].map((arg) => (position) => holdsFinitely(arg, log, position));
  const not = (test) => (position) => !test(position);
  const always = () => true;
  const direction = 'YZOHST'.includes(op) ? -1 : 1;
  const { from, to } = bounded ?? ('XYZ'.includes(op) ? { from: 1, to: 1 } : { from: 0, to: Infinity });
  function until(hold, goal) {
    for (let distance = 0, position = at; distance <= to && log[position]; distance++, position += direction) {
      if (distance >= from && goal(position)) return true;
      if (!hold(position)) return false;
    }
    return false;
  }
  const kind = bounded && bounded.op !== 'X' ? bounded.op : op;
  if (['X', 'Y', 'F', 'O'].includes(kind)) return until(always, y);
  if (['Z', 'G', 'H'].includes(kind)) return !until(always, not(y));
  if (['U', 'S'].includes(kind)) return until(x, y);
  if (['R', 'T'].includes(kind)) return !until(not(x), not(y));
  return {
    atom: () => log[at].includes(name),
    notAtom: () => !log[at].includes(name),
    not: () => !x(at),
    and: () => x(at) && y(at),
    or: () => x(at) || y(at),
    implies: () => !x(at) || y(at),
    iff: () => x(at) === y(at),
    xor: () => x(at) !== y(at),
    W: () => until(x, y) || !until(always, not(x)),
    M: () => until(y, (position) => x(position) && y(position)),
  }[op]();
}

test('on a finished run, every position has its truth on the finite trace', () => {
  const property = fc.property(formulas(3), letters, pick(1, 2, 5, 20), (formula, log, size) => {
    const expected = log.map((_, position) => (holdsFinitely(formula, log, position) ? 1 : -1));
    expect(settlementsOf(formula, log, size, true).map(Math.sign)).toEqual(expected);
  });
  fc.assert(property, { numRuns: 1500 });
});
