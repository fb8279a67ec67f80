import { isJunction, isMu, type Formula } from '../formula/formula';
import { isInClass, type SyntacticClass } from '../formula/hierarchy';

/** How the results of a search will be written, which decides what is short and what may be taken apart. */
export interface Notation {
  /** In operators and atoms. */
  readonly sizeOf: (formula: Formula) => number;
  /** Plain LTL to test a formula by. Equivalent formulas have equivalent models. */
  readonly model: (formula: Formula) => Formula;
  /**
   * Only where the converse may fail: plain LTL with further atoms, which has the formula itself as one case. So two
   * formulas with equivalent generalisations are equivalent.
   */
  readonly generalisation?: (formula: Formula) => Formula;
  /** What an atom abbreviates, if that is known. Replacements may use its parts. */
  readonly meanings: ReadonlyMap<string, Formula>;
}

/** Negation normal form, node by node. */
export const PLAIN: Notation = { sizeOf: ({ size }) => size, model: (formula) => formula, meanings: new Map() };

/** What a search minimises. It is the size for a formula that is acceptable, and more for any other. */
export type Cost = (formula: Formula) => number;

/** Never steps outside what is acceptable. */
export const sizeIf =
  ({ sizeOf }: Notation, isAcceptable: (formula: Formula) => boolean): Cost =>
  (formula) =>
    isAcceptable(formula) ? sizeOf(formula) : Infinity;

/** Leads towards a class: each operator that stands in the way costs as much as `penalty` nodes. */
export function sizeWithPenalty({ sizeOf }: Notation, goal: SyntacticClass, penalty: number): Cost {
  const excess = excessOver(goal);
  return (formula) => sizeOf(formula) + penalty * excess(formula);
}

/** How many temporal operators, at least, stand where the class allows none of their kind. 0 inside the class. */
function excessOver(goal: SyntacticClass): (formula: Formula) => number {
  const memo = new Map<string, number>();
  const excess = (formula: Formula, kind: SyntacticClass['kind'], level: number): number => {
    if (isInClass(formula, { kind, level })) return 0;
    const key = `${formula.id} ${kind} ${level}`;
    let count = memo.get(key);
    if (count === undefined) memo.set(key, (count = countAt(formula, kind, level)));
    return count;
  };
  const countAt = (formula: Formula, kind: SyntacticClass['kind'], level: number): number => {
    formula.table.budget.spend(4);
    const below = (): number => formula.args.reduce((sum, arg) => sum + excess(arg, kind, level), 0);
    if (isJunction(formula)) return below();
    if (level === 0) return 1 + below();
    if (kind === 'Delta') return Math.min(excess(formula, 'Sigma', level), excess(formula, 'Pi', level));
    if (formula.op === 'X' || isMu(formula) === (kind === 'Sigma')) return below();
    return Math.min(1 + below(), excess(formula, kind === 'Sigma' ? 'Pi' : 'Sigma', level - 1));
  };
  return (formula) => excess(formula, goal.kind, goal.level);
}

/** Operators that fewer people read with ease count for more. */
const STRANGENESS: Partial<Record<Formula['op'], number>> = { M: 4, R: 3, W: 2, U: 2 };

/** How much of a formula is new to someone who wrote the `familiar` subformulas. */
export function noveltyAmong(familiar: ReadonlySet<Formula>): (formula: Formula) => number {
  const memo = new Map<Formula, number>();
  const operators = new Set([...familiar].map(({ op }) => op));
  return function novelty(formula): number {
    if (familiar.has(formula)) return 0;
    let count = memo.get(formula);
    if (count === undefined) {
      count = operators.has(formula.op) ? 1 : (STRANGENESS[formula.op] ?? 1);
      for (const arg of formula.args) count += novelty(arg);
      memo.set(formula, count);
    }
    return count;
  };
}
