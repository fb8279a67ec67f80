import { allOf, always, and, eventually, or, rebuild } from '../formula/build';
import { isA, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { fold, subformulas } from '../formula/traverse';
import { simplify } from '../normal/simplify';

/** Once it holds, it holds at every later step. */
const isLasting = ({ op, args }: Formula): boolean => op === 'G' || (isA(op, 'pointwise') && args.every(isLasting));

/**
 * From some step on, `G p` holds always or never, and so does its negation `F !p`. So `F G φ` splits into the two cases,
 * and the parts that remain need no memory of their own for `G p`.
 */
function splitLimit(body: Formula): Formula {
  const { table } = body;
  const found = subformulas(body).find(({ op }) => isA(op, 'modal'));
  if (!found) return eventually(always(body));
  table.budget.spend(body.size);
  const inner = found.op === 'G' ? found : negate(found);
  const given = (value: Formula): Formula => {
    const step = (each: Formula, args: Formula[]): Formula =>
      each === inner ? value : each === negate(inner) ? negate(value) : rebuild(each, args);
    return withSplitLimits(simplify(eventually(always(fold(body, step)))));
  };
  const holds = eventually(inner);
  return or(and(holds, given(table.true)), and(negate(holds), given(table.false)));
}

/** `F` of something lasting is a conjunction of limits: `F(G p & X G q)` is `F G p & F G q`. */
function splitEventually(lasting: Formula): Formula {
  const { op, args, table } = lasting;
  return op === 'G' ? splitLimit(args[0]) : allOf(table, args.map(splitEventually));
}

/** An equivalent formula with no `F` or `G` inside any `F G φ` or `G F φ`. */
export function withSplitLimits(formula: Formula): Formula {
  const { op, args, table } = formula;
  if (formula.delta <= 1) return formula;
  const memo = table.memo<Formula>(withSplitLimits);
  let result = memo.get(formula);
  if (result) return result;
  if (op === 'F' && isLasting(args[0])) result = splitEventually(args[0]);
  else if (op === 'G' && isLasting(negate(args[0]))) result = negate(splitEventually(negate(args[0])));
  else result = rebuild(formula, args.map(withSplitLimits));
  memo.set(formula, result);
  return result;
}
