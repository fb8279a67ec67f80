import { isA, type Formula, type Operator } from '../formula/formula';
import { atomsOf, fold } from '../formula/traverse';

/** With this few atoms no order takes more than about a thousand nodes, and that of the text reads best. */
const FEW_ATOMS = 10;

/**
 * The atoms in an order that keeps decision diagrams small: a clause's new atoms go right after those that it shares
 * with earlier clauses. In the order of the text, n clauses `ai <-> bi` after one on all the ai would take 2ⁿ nodes.
 */
export function orderedAtoms(root: Formula): string[] {
  const atoms = atomsOf(root);
  if (atoms.length <= FEW_ATOMS) return atoms;
  const order: string[] = [];
  for (const clause of clausesOf(root)) {
    const own = new Set(atomsOf(clause));
    root.table.budget.spend(1 + (order.length >> 5));
    const last = order.findLastIndex((atom) => own.has(atom));
    for (const atom of order) own.delete(atom);
    order.splice(last < 0 ? order.length : last + 1, 0, ...own);
  }
  return order;
}

const DISTRIBUTES_OVER: Partial<Record<Operator, 'and' | 'or'>> = { F: 'or', G: 'and' };

/** The largest subformulas that are no conjunction and have no `F` or `G`, left to right. */
function clausesOf(root: Formula): Formula[] {
  const isGlobal = new Map<Formula, boolean>();
  fold(root, ({ op }, args: boolean[]) => isA(op, 'modal') || args.includes(true), isGlobal);
  const clauses: Formula[] = [];
  const seen = new Set<Formula>();
  const visit = (formula: Formula, joint: 'and' | 'or'): void => {
    if (seen.has(formula)) return;
    seen.add(formula);
    const { op, args } = formula;
    if (op !== joint && !isGlobal.get(formula)) clauses.push(formula);
    else for (const arg of args) visit(arg, DISTRIBUTES_OVER[op] ?? joint);
  };
  visit(root, 'and');
  return clauses;
}
