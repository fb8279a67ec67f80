import fc from 'fast-check';
import { printFormula } from '#core/formula/print';
import { fold } from '#core/formula/traverse';
import { ATOMS, writtenFormula } from './arbitraries';

export const BOUNDED = {
  X: { op: 'X' },
  F: { op: 'F' },
  G: { op: 'G' },
  U: { op: 'U' },
  R: { op: 'R' },
  Y: { op: 'X', step: 'Y' },
  Z: { op: 'X', step: 'Z' },
  O: { op: 'F', step: 'Y' },
  H: { op: 'G', step: 'Z' },
  S: { op: 'U', step: 'Y' },
  T: { op: 'R', step: 'Z' },
};

/** A formula in which most operators that can have a bound have one, as a single node. Half of them are under a `G`. */
export function boundedFormula(size, operators, longest = 4) {
  const end = fc.noBias(fc.integer({ min: 0, max: longest }));
  const bound = fc.option(fc.tuple(fc.oneof(fc.constant(0), end), end), { freq: 4 });
  const bounds = fc.array(bound, { minLength: size, maxLength: size });
  return fc.tuple(writtenFormula(size, ATOMS, operators), bounds, fc.boolean()).map(([plain, choices, always]) => {
    const { table } = plain;
    const body = fold(plain, (formula, args) => {
      const [operator, choice] = [BOUNDED[formula.op], choices[formula.id % size]];
      if (!operator || !choice) return table.remake(formula, args);
      const to = Math.max(...choice);
      return table.bounded({ ...operator, from: operator.op === 'X' ? to : Math.min(...choice), to }, args);
    });
    const formula = always ? table.make('G', [body]) : body;
    return Object.defineProperty(formula, fc.toStringMethod, {
      configurable: true,
      value: () => printFormula(formula),
    });
  });
}
