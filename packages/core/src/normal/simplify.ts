// Syntactic simplification. The rules are written for ∧, G, W and R; those for ∨, F, U and M come through negation.
import { allOf, always, anyOf, build, eventually, next, or, rebuild } from '../formula/build';
import { isA, isMu, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { excludes, implies } from './implication';
import { simplifyConjunction } from './simplify-conjunction';
import { asUntil, isEventual, isLimit, isNoHigher, isUniversal } from './traits';

/**
 * An equivalent formula that is in every class that `formula` is in. It is usually smaller, but a limit formula is
 * moved out of a temporal operator even where that costs a node.
 */
export function simplify(formula: Formula): Formula {
  if (formula.args.length === 0) return formula;
  const memo = formula.table.memo<Formula>(simplify);
  let result = memo.get(formula);
  if (!result) {
    formula.table.budget.spend();
    result = formula.op === 'or' || isMu(formula) ? negate(simplify(negate(formula))) : simplifyFromBelow(formula);
    memo.set(formula, result).set(result, result);
  }
  return result;
}

function simplifyFromBelow(formula: Formula): Formula {
  const { op, args } = formula;
  const isNestedChain = op === 'and' && args.some((arg) => arg.op === op);
  const folded = rebuild(formula, (isNestedChain ? operandsOf(formula, op) : args).map(simplify));
  if (folded !== formula) return simplify(folded);
  if (op === 'and') return simplifyConjunction(formula, simplify);
  const rewritten = rewriteTemporal(formula);
  return rewritten && isNoHigher(rewritten, formula) ? rewritten : formula;
}

const isNext = ({ op, bounded }: Formula): boolean => op === 'X' && !bounded;

function rewriteTemporal(formula: Formula): Formula | undefined {
  const { op, args, table } = formula;
  const [left, right] = args;
  switch (op) {
    case 'X':
      return args.length === 1 ? rewriteDelay(formula) : undefined;
    case 'G':
      return rewriteAlways(left);
    case 'W':
    case 'R': {
      if (isNext(left) && isNext(right)) return simplify(next(build(table, op, [left.args[0], right.args[0]])));
      const rewritten = op === 'W' ? rewriteWeakUntil(left, right) : rewriteRelease(left, right);
      return rewritten && simplify(rewritten);
    }
    case 'true':
    case 'false':
    case 'atom':
    case 'notAtom':
    case 'and':
    case 'or':
    case 'F':
    case 'U':
    case 'M':
      return undefined;
  }
}

/** `wrap(x ∘ L)` ≡ `wrap(x) ∘ L`, for a junction ∘ and its limit formulas L. */
function liftLimits(body: Formula, wrap: (body: Formula) => Formula): Formula | undefined {
  const { op, args, table } = body;
  if (!isA(op, 'junction') || !args.some(isLimit)) return undefined;
  const rest = args.filter((arg) => !isLimit(arg));
  return simplify(build(table, op, [wrap(build(table, op, rest)), ...args.filter(isLimit)]));
}

/** An `X`, or a bounded `X`, `F` or `G`. */
function rewriteDelay(delay: Formula): Formula | undefined {
  const { bounded, args } = delay;
  const [body] = args;
  const absorbs = bounded?.from === 0 && (bounded.op === 'F' ? isEventual(body) : isUniversal(body));
  return absorbs || isLimit(body) ? body : liftLimits(body, (rest) => rebuild(delay, [rest]));
}

/** G over such an operator. They commute, unless it is a bounded `F`. */
function rewriteAlwaysDelayed(delay: Formula): Formula | undefined {
  const [body] = delay.args;
  if (delay.bounded?.op !== 'F') return simplify(rebuild(delay, [always(body)]));
  return isEventual(body) ? simplify(always(body)) : undefined;
}

/** G body. */
function rewriteAlways(body: Formula): Formula | undefined {
  const { op, args, table } = body;
  if (isUniversal(body)) return body;
  switch (op) {
    case 'and':
      return simplify(allOf(table, args.map(always)));
    case 'or':
      return liftLimits(body, always);
    case 'X':
      return args.length === 1 ? rewriteAlwaysDelayed(body) : undefined;
    case 'R':
      return simplify(always(args[1]));
    case 'W':
      return simplify(always(or(args[0], args[1])));
    case 'M':
      return simplify(allOf(table, [always(args[1]), recurs(args[0])]));
    case 'U':
      // Splitting repeats the goal, which pays only if it lowers the class.
      return args[1].sigma > 1 && isUniversal(args[1])
        ? simplify(allOf(table, [always(or(args[0], args[1])), eventually(args[1])]))
        : undefined;
    case 'F':
      return rewriteRecurrence(args[0]);
    case 'true':
    case 'false':
    case 'atom':
    case 'notAtom':
    case 'G':
      return undefined;
  }
}

const recurs = (body: Formula): Formula => always(eventually(body));

/** G F body. */
function rewriteRecurrence(body: Formula): Formula | undefined {
  const { op, args, table } = body;
  if (isA(op, 'greatest') && isA(op, 'binary')) {
    const { hold, goal } = asUntil(body)!;
    return simplify(or(recurs(goal), eventually(always(hold))));
  }
  if (!isA(op, 'junction')) return undefined;
  // Above Δ₂, the normal forms of the halves add up where that of the whole would multiply.
  if (op === 'or' && body.sigma > 1) return simplify(anyOf(table, args.map(recurs)));
  // In the limit, an operand that is eventual or universal no longer changes.
  const settles = (arg: Formula): boolean => isEventual(arg) || isUniversal(arg);
  if (!args.some(settles)) return undefined;
  const rest = args.filter((arg) => !settles(arg));
  const parts = [build(table, op, rest), ...args.filter(settles)];
  return simplify(build(table, op, parts.map(recurs)));
}

function rewriteWeakUntil(hold: Formula, goal: Formula): Formula | undefined {
  const { table } = hold;
  if (implies(hold, goal)) return goal;
  if (implies(negate(goal), hold)) return table.true;
  if (isUniversal(hold)) return or(hold, goal);
  if (isEventual(goal)) return anyOf(table, [always(hold), goal]);
  const inner = asUntil(goal);
  if (inner && !inner.strong && implies(hold, inner.hold)) return goal;
  if (hold.op === 'W' && hold.args[1] === goal) return or(hold, goal);
  return undefined;
}

function rewriteRelease(trigger: Formula, hold: Formula): Formula | undefined {
  if (isUniversal(hold) || implies(hold, trigger)) return hold;
  if (excludes(trigger, hold)) return always(hold);
  if (isA(hold.op, 'release') && implies(hold.args[0], trigger)) return hold;
  return undefined;
}
