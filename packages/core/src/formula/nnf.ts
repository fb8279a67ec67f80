import { DUAL, isLiteral, type Formula, type Written } from './formula';
import { fold } from './traverse';

/** ¬φ in negation normal form. It keeps the shape, so negating twice gives the same object. */
export function negate(root: Formula): Formula {
  const { table } = root;
  const memo = table.memo<Formula>(negate);
  return memo.get(root) ?? fold(root, dualOf, memo);
}

function dualOf(formula: Formula, args: Formula[]): Formula {
  const { table, op, name } = formula;
  const dual = isLiteral(formula) ? table.literal(name, op === 'notAtom') : table.make(DUAL[op], args);
  table.memo<Formula>(negate).set(dual, formula);
  return dual;
}

/** Pushes negations onto the atoms and spells out `->`, `<->` and `xor`. Nothing is folded, so the class stays. */
export function toNnf(root: Written): Formula {
  const { table } = root;
  const iff = (left: Formula, right: Formula): Formula =>
    table.make('or', [table.make('and', [left, right]), table.make('and', [negate(left), negate(right)])]);
  const step = (formula: Written, args: Formula[]): Formula => {
    switch (formula.op) {
      case 'not':
        return negate(args[0]);
      case 'implies':
        return table.make('or', [negate(args[0]), args[1]]);
      case 'iff':
        return iff(args[0], args[1]);
      case 'xor':
        return iff(args[0], negate(args[1]));
      default:
        return args.length === 0 ? (formula as Formula) : table.make(formula.op, args);
    }
  };
  return fold(root, step, table.memo<Formula>(toNnf));
}
