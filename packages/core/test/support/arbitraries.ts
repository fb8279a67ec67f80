import fc from 'fast-check';
import { toNnf } from '#core/formula/nnf';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';

export const ATOMS = ['a', 'b', 'c'];

const UNARY = ['not', 'X', 'F', 'G', 'F', 'G'];
const BINARY = ['and', 'or', 'and', 'or', 'U', 'W', 'R', 'M', 'U', 'implies', 'iff', 'xor'];

function tree(size, atoms) {
  if (size <= 1) return fc.noBias(fc.constantFrom(...atoms, ...atoms, ...atoms, ...atoms, true, false));
  const unary = fc.tuple(
    fc.noBias(fc.constantFrom(...UNARY)),
    fc.constant(size - 1).chain((rest) => tree(rest, atoms)),
  );
  if (size === 2) return unary;
  const binary = fc
    .noBias(fc.integer({ min: 1, max: size - 2 }))
    .chain((left) => fc.tuple(fc.noBias(fc.constantFrom(...BINARY)), tree(left, atoms), tree(size - 1 - left, atoms)));
  return fc.oneof(unary, binary);
}

function intern(table, node) {
  if (typeof node === 'boolean') return table[String(node)];
  if (typeof node === 'string') return table.literal(node);
  const [op, ...args] = node;
  return table.make(
    op,
    args.map((arg) => intern(table, arg)),
  );
}

/** Makes a failing case print as text. */
const shown = (formula) =>
  Object.defineProperty(formula, fc.toStringMethod, { configurable: true, value: () => printFormula(formula) });

/** `count` written formulas of one fresh table, each of up to `size` nodes. */
export function writtenFormulas(count, size = 12, atoms = ATOMS) {
  const one = fc.noBias(fc.integer({ min: Math.ceil(size / 3), max: size })).chain((nodes) => tree(nodes, atoms));
  return fc.array(one, { minLength: count, maxLength: count }).map((trees) => {
    const table = new FormulaTable();
    return trees.map((node) => shown(intern(table, node)));
  });
}

export const writtenFormula = (size = 12, atoms = ATOMS) => writtenFormulas(1, size, atoms).map(([formula]) => formula);

/** A formula in negation normal form. */
export const formula = (size = 12, atoms = ATOMS) =>
  writtenFormula(size, atoms).map((written) => shown(toNnf(written)));

export function lasso(atoms = ATOMS) {
  const letter = fc.noBias(fc.subarray(atoms));
  return fc
    .tuple(fc.array(letter, { maxLength: 4 }), fc.array(letter, { minLength: 1, maxLength: 4 }))
    .map(([prefix, cycle]) => ({ letters: [...prefix, ...cycle], loop: prefix.length }));
}

/** A fixed sample of lassos, to try on every formula of a property. */
export const sampleLassos = (count = 60, atoms = ATOMS) => fc.sample(lasso(atoms), { numRuns: count, seed: 7 });
