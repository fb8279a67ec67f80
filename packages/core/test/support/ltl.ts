// Formulas for the tests of `core`, which must not depend on the product's parser.
import { toNnf } from '#core/formula/nnf';
import { FormulaTable } from '#core/formula/table';
import { BOUNDED } from './bounds';

const BINARY = {
  '->': ['implies', 1],
  '<->': ['iff', 1],
  '|': ['or', 2],
  xor: ['xor', 3],
  '&': ['and', 4],
  U: ['U', 5],
  W: ['W', 5],
  R: ['R', 5],
  M: ['M', 5],
  S: ['S', 5],
  T: ['T', 5],
};
const PREFIX = { '!': 'not', X: 'X', F: 'F', G: 'G', Y: 'Y', Z: 'Z', O: 'O', H: 'H' };
const CONSTANT = { 0: 'false', 1: 'true', false: 'false', true: 'true' };

/** Reads the syntax of JSON output, where prefix operators may also be glued: `GFa`. */
export function written(text, table = new FormulaTable()) {
  const tokens = text.match(/\[[\d.]+\]|<?->|"(?:[^"\\]|\\.)*"|[a-z_]\w*|\S/g).reverse();

  /** Takes the bound after an operator, if it has one. */
  function maker(op) {
    if (!tokens.at(-1)?.startsWith('[')) return (args) => table.make(op, args);
    const [from, to = from] = tokens.pop().match(/\d+/g).map(Number);
    return (args) => table.bounded({ ...BOUNDED[op], from, to }, args);
  }

  function operand() {
    const token = tokens.pop();
    if (token in PREFIX) return maker(PREFIX[token])([operand()]);
    if (token in CONSTANT) return table[CONSTANT[token]];
    if (token !== '(') return table.literal(token.replace(/^"|"$/g, '').replace(/\\(.)/g, '$1'));
    const inner = chain(1);
    if (tokens.pop() !== ')') throw new Error(`missing ) in ${text}`);
    return inner;
  }

  function chain(weakest) {
    let left = operand();
    while (BINARY[tokens.at(-1)]?.[1] >= weakest) {
      const [op, strength] = BINARY[tokens.pop()];
      left = maker(op)([left, chain(strength === 1 || strength === 5 ? strength : strength + 1)]);
    }
    return left;
  }

  const formula = chain(1);
  if (tokens.length > 0) throw new Error(`unexpected ${tokens.at(-1)} in ${text}`);
  return formula;
}

/** The same, in negation normal form. */
export const ltl = (text, table = new FormulaTable()) => toNnf(written(text, table));
