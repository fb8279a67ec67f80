// From an automaton that reads past subformulas as atoms to one over the real atoms, with their `PastAutomaton` beside it.
import type { DeterministicAutomaton, Edge } from '../deterministic/automaton';
import { FALSE, type BddNode } from '../diagrams/bdd';
import { Branching } from '../diagrams/branching';
import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { atomsOf } from '../formula/traverse';
import { components } from '../graphs/components';
import { append, Numbering } from '../graphs/numbering';
import { isPastAtom, pastBehind } from '../past/atoms';
import { PastAutomaton } from '../past/history';
import type { Marks } from '../reduction/marks';
import type { Component, Monitor, Product } from '../reduction/product';
import { settle } from './monitor';

/** A state of the first automaton, and one of the history. */
type Paired = readonly [own: number, past: number];

/** The same order with the real atoms behind each past atom in its place, and then the past atoms. */
export function realAtomsFirst({ table }: Formula, atoms: readonly string[]): string[] {
  const real = atoms.flatMap((atom) => atomsOf(pastBehind(table.literal(atom)) ?? table.literal(atom)));
  return [...new Set(real), ...atoms.filter((atom) => isPastAtom(table, atom))];
}

/** The variables that some diagrams test. */
function testedBy(branching: Branching, diagrams: readonly BddNode[]): number[] {
  const { bdd } = branching;
  const nodes = new Set(diagrams);
  for (const node of nodes) if (!branching.isOutcome(node)) nodes.add(bdd.low(node)).add(bdd.high(node));
  bdd.budget.spend(nodes.size);
  return [...new Set([...nodes].filter((node) => !branching.isOutcome(node)).map((node) => bdd.top(node)))];
}

/** For each component, the latches that matter there or later. Forgetting the others saves many equivalent states. */
function relevantLatches(
  { branching, moves, components, componentOf }: Product,
  history: PastAutomaton,
): Set<string>[] {
  const relevant: Set<string>[] = [];
  for (const { states, monitor } of components) {
    const own = states.map((state) => moves[state]);
    const latches = history.latchesBehind(testedBy(branching, [...own, ...(monitor?.moves ?? [])]));
    const successors = new Set(own.flatMap((move) => branching.values(move)).map((to) => componentOf[to]));
    for (const successor of successors) for (const latch of relevant[successor] ?? []) latches.add(latch);
    relevant.push(latches);
  }
  return relevant;
}

/** A product of the same language whose moves test no past atom. */
export function productWithHistory(table: FormulaTable, product: Product, atoms: readonly string[]): Product {
  const { branching } = product;
  const { bdd } = branching;
  const history = new PastAutomaton(table, branching, atoms);
  const relevant = relevantLatches(product, history);
  const states = new Numbering<Paired, string>(String);
  const stateOf = (own: number, past: number): number =>
    states.numberOf([own, history.keeping(past, relevant[product.componentOf[own]])]);

  /** Returns a function that joins the outcomes of a move with the history's next state. */
  function besideHistory(join: (outcome: number, past: number) => number): (move: BddNode, past: number) => BddNode {
    const joined = branching.joiner((past, leaf) => join(bdd.valueOf(leaf), past));
    return (move, past) => joined(history.moves(past), history.resolve(past, move));
  }

  stateOf(0, 0);
  const sink = stateOf(product.sink, 0);
  const skeletonMove = besideHistory(stateOf);
  const moves: BddNode[] = [];
  for (const [own, past] of states.items) moves.push(skeletonMove(product.moves[own], past));
  const found = components(moves.length, (state) => branching.values(moves[state]));
  const componentOf = moves.map(() => 0);
  found.forEach((members, index) => members.forEach((state) => (componentOf[state] = index)));

  function monitorIn(component: number, inner: Monitor): Monitor {
    // Each is a state of `inner`, and the new skeleton's state that it follows.
    const watching = new Numbering<readonly [own: number, followed: number], string>(String);
    const edges: { to: number; marks: Marks }[] = [];
    const monitorMove = besideHistory((edge, past) => {
      if (edge < 0) return ~stateOf(~edge, past);
      const { to, marks } = inner.edges[edge];
      const followed = stateOf(inner.follows[to], past);
      if (componentOf[followed] !== component) return ~followed;
      return append(edges, { to: watching.numberOf([to, followed]), marks });
    });
    const [first] = found[component];
    watching.numberOf([inner.follows.indexOf(states.items[first][0]), first]);
    const own: BddNode[] = [];
    for (const [state, followed] of watching.items)
      own.push(monitorMove(inner.moves[state], states.items[followed][1]));
    const follows = watching.items.map(([, followed]) => followed);
    return settle(branching, { follows, moves: own, edges, condition: inner.condition });
  }

  function componentAt(members: readonly number[], index: number): Component {
    const { monitor } = product.components[product.componentOf[states.items[members[0]][0]]];
    const hasCycle = branching.values(moves[members[0]]).some((to) => componentOf[to] === index);
    return { states: members, monitor: hasCycle && monitor ? monitorIn(index, monitor) : undefined, alternatives: [] };
  }

  return { branching, moves, sink, componentOf, components: found.map(componentAt) };
}

/** The same for a finished automaton, whose past atoms come last. */
export function automatonWithHistory(table: FormulaTable, automaton: DeterministicAutomaton): DeterministicAutomaton {
  const { bdd, atoms, acceptance, stateBased } = automaton;
  const branching = new Branching(bdd, atoms.length);
  const history = new PastAutomaton(table, branching, atoms);
  const states = new Numbering<Paired, string>(String);
  states.numberOf([0, 0]);
  const edges: Edge[][] = [];
  for (const [own, past] of states.items) {
    const steps = [...branching.labels(history.moves(past))];
    const split = ({ label, to, marks }: Edge): Edge[] =>
      steps.flatMap(([next, step]) => {
        const both = bdd.and(history.resolve(past, label), step);
        return both === FALSE ? [] : { label: both, to: states.numberOf([to, bdd.valueOf(next)]), marks };
      });
    edges.push(automaton.edges[own].flatMap(split));
  }
  return { bdd, atoms: atoms.filter((atom) => !isPastAtom(table, atom)), edges, acceptance, stateBased };
}
