// The paper's four substitutions. F x counts as true U x, and G x as x W false. Results are simplified as they are built.
import { always, or, rebuild, strongRelease, until } from '../formula/build';
import { isA, isConstant, isNu, type Formula, type Operator } from '../formula/formula';
import { negate } from '../formula/nnf';
import { simplify } from './simplify';
import { asUntil } from './traits';

/**
 * The paper's M or N. A set will do. A substitution asks only about subformulas that can still change its result,
 * which lets `choices.ts` decide them on demand.
 */
export interface Guess {
  has(subformula: Formula): boolean;
}

type Substitution = (formula: Formula) => Formula;

/** Applies `step` once to each distinct subformula that it descends to. */
function memoised(step: (formula: Formula, descend: Substitution) => Formula): Substitution {
  const memo = new Map<Formula, Formula>();
  return function descend(formula) {
    let result = memo.get(formula);
    if (!result) {
      formula.table.budget.spend();
      memo.set(formula, (result = simplify(step(formula, descend))));
    }
    return result;
  };
}

/** The constant that, as the first operand, decides the whole. */
const ABSORBING: Partial<Record<Operator, Operator>> = { and: 'false', M: 'false', or: 'true', W: 'true' };

/** The homomorphic case. It skips the operands that a constant has made irrelevant. */
function mapOperands(formula: Formula, substitute: Substitution): Formula {
  const { op, args } = formula;
  if (isA(op, 'needsRight')) {
    const right = substitute(args[1]);
    return isConstant(right) ? right : rebuild(formula, [substitute(args[0]), right]);
  }
  const absorbing = ABSORBING[op];
  const mapped: Formula[] = [];
  for (const arg of args) {
    const result = substitute(arg);
    if (result.op === absorbing) return result;
    mapped.push(result);
  }
  return rebuild(formula, mapped);
}

function toPi1(recurring: Guess): Substitution {
  return memoised((formula, descend) => {
    const { op, args, table } = formula;
    if (formula.pi <= 1) return formula;
    switch (op) {
      case 'F':
        return recurring.has(formula) ? table.true : table.false;
      case 'U':
        return recurring.has(formula) ? mapOperands(table.make('W', args), descend) : table.false;
      case 'M':
        return recurring.has(formula) ? mapOperands(table.make('R', args), descend) : table.false;
      case 'true':
      case 'false':
      case 'atom':
      case 'notAtom':
      case 'and':
      case 'or':
      case 'X':
      case 'G':
      case 'W':
      case 'R':
        return mapOperands(formula, descend);
    }
  });
}

/** φ[M]^Π1 (Def. 10): an until that recurs for ever loses its deadline; any other never holds. */
export const assumeRecurring = (formula: Formula, recurring: Guess): Formula => toPi1(recurring)(formula);

/** A G, W or R as a U or M, which may also end where `escape` holds. */
export function withDeadline({ op, args }: Formula, escape: Formula, substitute: Substitution): Formula {
  const waitFor = (goal: Formula): Formula => (isConstant(goal) ? goal : until(substitute(args[0]), goal));
  switch (op) {
    case 'G':
      return waitFor(escape);
    case 'W':
      return waitFor(or(substitute(args[1]), escape));
    case 'R':
      return strongRelease(or(substitute(args[0]), escape), substitute(args[1]));
    case 'true':
    case 'false':
    case 'atom':
    case 'notAtom':
    case 'and':
    case 'or':
    case 'X':
    case 'F':
    case 'U':
    case 'M':
      throw new Error('internal error: only a weak operator gets a deadline');
  }
}

/**
 * φ[M]^Σ2 (Def. 22): to wait for ever is to wait until φ[M]^Π1 holds for ever. Unlike the paper, it leaves alone what
 * is in Σ₂ already.
 */
export function flattenToSigma2(root: Formula, recurring: Guess): Formula {
  const inTheLimit = toPi1(recurring);
  return memoised((formula, descend) => {
    if (formula.sigma <= 2) return formula;
    if (!isNu(formula)) return mapOperands(formula, descend);
    return withDeadline(formula, simplify(always(inTheLimit(asUntil(formula)!.hold))), descend);
  })(root);
}

/** ¬ψ holds infinitely often exactly if ψ does not hold almost always. */
const negated = (persistent: Guess): Guess => ({ has: (subformula) => !persistent.has(negate(subformula)) });

/** φ[N]^Σ1 (Def. 12): a weak until that holds almost always is true; any other must reach its goal. */
export const assumePersistent = (formula: Formula, persistent: Guess): Formula =>
  negate(assumeRecurring(negate(formula), negated(persistent)));

/** φ[N]^Π2 (Def. 26), the dual of `flattenToSigma2`. */
export const flattenToPi2 = (formula: Formula, persistent: Guess): Formula =>
  negate(flattenToSigma2(negate(formula), negated(persistent)));
