import { conjunction, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import type { FormulaTable } from '../formula/table';
import type { Lasso } from '../words/lasso';
import { symbolicTableau, type SymbolicTableau } from './symbolic-tableau';
import type { TableauState, Satisfiability } from './tableau';

/** Undefined if the formulas need too many variables. The diagrams do not tell which of them a proof needs. */
export function decideSymbolically(table: FormulaTable, formulas: TableauState): Satisfiability | undefined {
  const tableau = symbolicTableau(table, formulas);
  if (!tableau) return undefined;
  const fairness = tableau.fairness.length > 0 ? tableau.fairness : [TRUE];
  const live = liveStates(tableau, fairness);
  return live === FALSE ? { core: formulas } : { model: lassoWithin(tableau, fairness, live) };
}

function reachable({ bdd, initial, relation }: SymbolicTableau): BddNode {
  let reached = initial;
  for (let frontier = initial; frontier !== FALSE;) {
    frontier = bdd.minus(relation.image(frontier), reached);
    reached = bdd.or(reached, frontier);
  }
  return reached;
}

/** Entry i has the states `within` that reach `goal` in at most i steps. It ends early once it has `wanted`. */
function ringsAround({ bdd, relation }: SymbolicTableau, goal: BddNode, within: BddNode, wanted = FALSE): BddNode[] {
  const rings = [goal];
  for (let ring = goal; bdd.and(ring, wanted) === FALSE; rings.push(ring)) {
    const wider = bdd.or(ring, bdd.and(within, relation.preimage(ring)));
    if (wider === ring) break;
    ring = wider;
  }
  return rings;
}

/** The states with an infinite path within `states`. It saves a search for each step of a long path that ends. */
function withoutDeadEnds({ bdd, relation }: SymbolicTableau, states: BddNode): BddNode {
  for (let kept = states; ;) {
    const fewer = bdd.and(kept, relation.preimage(kept));
    if (fewer === kept) return kept;
    kept = fewer;
  }
}

/** The reachable states from which a fair path starts, by the algorithm of Emerson and Lei. */
function liveStates(tableau: SymbolicTableau, fairness: readonly BddNode[]): BddNode {
  const { bdd, initial, relation } = tableau;
  let live = reachable(tableau);
  for (let before = FALSE; live !== before;) {
    before = live;
    for (const condition of fairness) {
      const rings = ringsAround(tableau, bdd.and(live, relation.preimage(live, condition)), live);
      live = withoutDeadEnds(tableau, rings[rings.length - 1]);
      if (bdd.and(live, initial) === FALSE) return FALSE;
    }
  }
  return live;
}

/** Meets each condition in turn and tries to return. If it cannot, it is in a later component, and begins again. */
function lassoWithin(tableau: SymbolicTableau, fairness: readonly BddNode[], live: BddNode): Lasso {
  const { bdd, initial, relation } = tableau;
  const path = [oneOf(tableau, bdd.and(initial, live))];
  const here = (): BddNode => path[path.length - 1].state;
  const stepInto = (states: BddNode, condition = TRUE): void => {
    path.push(oneOf(tableau, bdd.and(relation.image(here(), condition), states)));
  };
  const goTo = (goal: BddNode): boolean => {
    const rings = ringsAround(tableau, goal, live, here());
    if (!bdd.implies(here(), rings[rings.length - 1])) return false;
    for (const ring of rings.toReversed().slice(1)) stepInto(ring);
    return true;
  };

  for (;;) {
    const loop = path.length - 1;
    for (const condition of fairness) {
      goTo(bdd.and(live, relation.preimage(live, condition)));
      stepInto(live, condition);
    }
    if (goTo(path[loop].state)) return { letters: path.slice(0, -1).map(({ letter }) => letter), loop };
  }
}

/** One of the states, in which the earlier variables are false wherever they can be. */
function oneOf({ bdd, variables, atoms }: SymbolicTableau, states: BddNode): { state: BddNode; letter: string[] } {
  const held = new Set<number>();
  for (let node = states; node > TRUE;) {
    const mustHold = bdd.low(node) === FALSE;
    if (mustHold) held.add(bdd.top(node));
    node = mustHold ? bdd.high(node) : bdd.low(node);
  }
  const literals = variables.map((variable) => bdd.variable(variable, held.has(variable)));
  const letter = [...atoms].filter(([, variable]) => held.has(variable)).map(([atom]) => atom);
  return { state: conjunction(bdd, literals), letter };
}
