// Identities for the commonest requirement, G(trigger → response). They separate what must hold meanwhile from what
// must come at last, and so repeat less of a formula than the general methods do.
import { allOf, always, and, anyOf, eventually, or, rebuild, until } from '../formula/build';
import { isA, isJunction, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { implies } from './implication';
import { simplify } from './simplify';
import { isEventual, isLimit, isUniversal, promiseOf, twin } from './traits';

/** G(idle ∨ (meanwhile ∧ atLast)), where `atLast` is eventual, and `idle` is the negated trigger. */
interface Response {
  readonly idle: Formula;
  /** `meanwhile ∧ atLast`, as it was written. */
  readonly response: Formula;
  readonly meanwhile: Formula;
  readonly atLast: Formula;
}

/** `X`, `X[n]` and `G[a..b]` distribute over ∧. */
const isDelay = ({ op, bounded }: Formula): boolean => op === 'X' && (!bounded || isA(bounded.op, 'distributive'));

const without = (conjunction: Formula, isDropped: (conjunct: Formula) => boolean): Formula =>
  rebuild(
    conjunction,
    conjunction.args.filter((conjunct) => !isDropped(conjunct)),
  );

/** Two formulas whose conjunction is this one, the second eventual: `a U b` is `(a W b) ∧ F b`. */
function separate(formula: Formula): [meanwhile: Formula, atLast: Formula] {
  const { op, args, table } = formula;
  table.budget.spend();
  if (formula.pi <= 1) return [formula, table.true];
  if (isEventual(formula)) return [table.true, formula];
  if (op === 'U' && args[1].op === 'and' && args[1].args.some(isLimit)) {
    const limits = args[1].args.filter(isLimit);
    return separate(allOf(table, [until(args[0], without(args[1], isLimit)), ...limits]));
  }
  if (isA(op, 'least') && isA(op, 'binary')) return [twin(formula), eventually(promiseOf(formula))];
  if (op !== 'and' && !isDelay(formula)) return [formula, table.true];
  const pairs = args.map(separate);
  return [
    rebuild(
      formula,
      pairs.map(([meanwhile]) => meanwhile),
    ),
    rebuild(
      formula,
      pairs.map(([, atLast]) => atLast),
    ),
  ];
}

function asResponse({ op, args, table }: Formula): Response | undefined {
  if (op !== 'G') return undefined;
  const disjuncts = args[0].op === 'or' ? args[0].args : args;
  const response = anyOf(
    table,
    disjuncts.filter(({ pi }) => pi > 1),
  );
  const [meanwhile, atLast] = separate(response);
  return atLast.op === 'true'
    ? undefined
    : {
        idle: anyOf(
          table,
          disjuncts.filter(({ pi }) => pi <= 1),
        ),
        response,
        meanwhile,
        atLast,
      };
}

/** `F(b ∧ u)`, perhaps delayed, without its universal operands u. Any other formula stays. */
function withoutLasting(promise: Formula): Formula {
  const { op, args, bounded } = promise;
  if (op === 'and' || (op === 'X' && (!bounded || bounded.op === 'X')))
    return rebuild(promise, args.map(withoutLasting));
  return op === 'F' && args[0].op === 'and' ? eventually(without(args[0], isUniversal)) : promise;
}

/**
 * A response as `G(t → lighter) ∧ once`, given that t holds at some step. A limit formula is needed only once, and so
 * is F(b ∧ u) for a universal u: any later t needs only its b.
 */
function lighten(atLast: Formula): [lighter: Formula, once: Formula] {
  const { table } = atLast;
  const promises = operandsOf(simplify(atLast), 'and');
  const isOnce = (promise: Formula): boolean => promise.pi > 2 || isLimit(promise);
  const lighter = promises.filter((promise) => !isLimit(promise));
  return [allOf(table, lighter.map(withoutLasting)), allOf(table, promises.filter(isOnce))];
}

/** G(t → m ∧ e). */
function everywhere({ idle, response, meanwhile, atLast }: Response): Formula {
  const [lighter, once] = lighten(atLast);
  // A response that G c settles, as it does `a U G c`, is needed only until then.
  const lasting = lighter.op === 'true' && once.op === 'F' ? once.args[0] : undefined;
  if (lasting && isUniversal(lasting) && response.sigma <= 2 && implies(lasting, response)) {
    return or(always(idle), until(or(idle, response), lasting));
  }
  return or(always(idle), and(always(or(idle, and(meanwhile, lighter))), once));
}

/**
 * F(p ∧ G(t → m ∧ e)): either t never holds after some p, or it does. Then e holds there and hence at every earlier
 * step, so G(t → e) holds from the very start.
 */
function afterStart(conjuncts: readonly Formula[]): Formula | undefined {
  // F distributes over a choice, as in `F(p & (G F fair -> G(…)))`.
  const choice = conjuncts.findIndex(({ op, sigma }) => op === 'or' && sigma > 2);
  if (choice >= 0) {
    const { table, args } = conjuncts[choice];
    const cases = args.map((arg) => allOf(table, conjuncts.with(choice, arg)));
    return anyOf(
      table,
      cases.map((each) => afterStart(operandsOf(each, 'and')) ?? eventually(each)),
    );
  }
  const rule = conjuncts.find((conjunct) => conjunct.sigma > 2 && asResponse(conjunct));
  const response = rule && asResponse(rule);
  if (!response) return undefined;
  const { idle, meanwhile, atLast } = response;
  const start = allOf(
    idle.table,
    conjuncts.filter((conjunct) => conjunct !== rule),
  );
  const from = (rest: Formula): Formula => eventually(and(start, rest));
  const [lighter, once] = lighten(atLast);
  if (lighter.op === 'true' && once.sigma <= 2) return from(everywhere(response));
  return or(
    from(always(idle)),
    allOf(idle.table, [from(always(or(idle, meanwhile))), always(or(idle, lighter)), once]),
  );
}

function separateAtRoot(formula: Formula): Formula | undefined {
  const { op, args } = formula;
  if (op === 'F') return afterStart(args[0].op === 'and' ? args[0].args : args);
  if (op === 'U' && isUniversal(args[0])) {
    const hold = separateAtRoot(args[0]) ?? args[0];
    return hold.sigma <= 2 ? until(hold, args[1]) : and(or(hold, args[1]), eventually(args[1]));
  }
  const response = asResponse(formula);
  return response && everywhere(response);
}

/** An equivalent formula, in which these identities or their duals are applied once. It need not be in Δ₂ yet. */
export function separateResponses(root: Formula): Formula {
  const memo = new Map<Formula, Formula>();
  function visit(formula: Formula): Formula {
    if (formula.delta <= 2) return formula;
    let result = memo.get(formula);
    if (result) return result;
    formula.table.budget.spend();
    result = isJunction(formula) ? undefined : separateAtRoot(formula);
    const dual = result || isJunction(formula) ? undefined : separateAtRoot(negate(formula));
    result ??= dual ? negate(dual) : rebuild(formula, formula.args.map(visit));
    memo.set(formula, result);
    return result;
  }
  return visit(root);
}
