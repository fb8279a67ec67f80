import { Refusal } from '../budget';
import { dualOfBounded } from './bounded';
import { DUAL, isLiteral, type Formula, type PastFormula, type Written } from './formula';
import { fold } from './traverse';

/** ¬φ in negation normal form. It keeps the shape, so negating twice gives the same object. */
export function negate(root: Formula): Formula;
export function negate(root: PastFormula): PastFormula;
export function negate(root: PastFormula): PastFormula {
  const { table } = root;
  const memo = table.memo<PastFormula>(negate);
  return memo.get(root) ?? fold(root, dualOf, memo);
}

function dualOf(formula: PastFormula, args: PastFormula[]): PastFormula {
  const { table, op, name, bounded } = formula;
  let dual: PastFormula;
  if (isLiteral(formula)) dual = table.literal(name, op === 'notAtom');
  else dual = bounded ? table.bounded(dualOfBounded(bounded), args) : table.make(DUAL[op], args);
  table.memo<PastFormula>(negate).set(dual, formula);
  return dual;
}

/** Pushes negations onto the atoms and spells out `->`, `<->` and `xor`. Nothing is folded, so the class stays. */
export function toPastNnf(root: Written): PastFormula {
  const { table } = root;
  const iff = (left: PastFormula, right: PastFormula): PastFormula =>
    table.make('or', [table.make('and', [left, right]), table.make('and', [negate(left), negate(right)])]);
  const step = (formula: Written, args: PastFormula[]): PastFormula => {
    switch (formula.op) {
      case 'not':
        return negate(args[0]);
      case 'implies':
        return table.make('or', [negate(args[0]), args[1]]);
      case 'iff':
        return iff(args[0], args[1]);
      case 'xor':
        return iff(args[0], negate(args[1]));
      case 'true':
      case 'false':
      case 'atom':
      case 'notAtom':
        return formula as Formula;
      case 'and':
      case 'or':
      case 'X':
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M':
      case 'Y':
      case 'Z':
      case 'O':
      case 'H':
      case 'S':
      case 'T':
        return formula.bounded ? table.bounded(formula.bounded, args) : table.make(formula.op, args);
    }
  };
  return fold(root, step, table.memo<PastFormula>(toPastNnf));
}

/** The same for the paper's constructions, which know no past: the stage `past` has the ways to take it out first. */
export function toNnf(root: Written): Formula {
  if (root.hasPast) throw new Refusal('past operators are not supported here');
  return toPastNnf(root) as Formula;
}
