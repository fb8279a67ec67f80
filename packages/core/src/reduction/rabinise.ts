import { STEPS } from '../allowances';
import { TRUE, type BddNode } from '../diagrams/bdd';
import { tabulate, type Table } from './cells';
import { fewerPairs } from './fewer-pairs';
import { firstEdges } from './transition-system';
import type { Component, Monitor, Product } from './product';
import { smallRabinSystem, type RabinSystem } from './smallest';

/** One strongly connected component of the final automaton. */
export interface RabinComponent {
  readonly pairs: number;
  readonly states: readonly RabinState[];
}

export interface RabinState {
  /** The skeleton state, a representative, whose language this state has. */
  readonly representative: number;
  /** A leaf that is an index into `edges`, or `~s` for a move out of the component to skeleton state `s`. */
  readonly moves: BddNode;
  readonly edges: readonly { readonly to: number; readonly marks: readonly number[] }[];
}

/** Gives Rabin acceptance to a component that holds representatives. */
export function rabinise(
  product: Product,
  component: Component,
  representatives: readonly number[],
  stateBased: boolean,
): RabinComponent {
  const { monitor } = component;
  if (!monitor || monitor.condition <= TRUE) return rabiniseWeak(product, component, representatives);
  const { branching } = product;
  const { budget } = branching.bdd;

  const candidateOf = (source: Monitor): Candidate => {
    const languages = source.follows.map((state) => representatives[state]);
    const steps = STEPS.cells + STEPS.cellsPerState * languages.length;
    const shared = budget.attempt(steps, () => tabulate(branching, source, languages));
    // States of one language can cut the letters into too many cells together. Then each keeps its own.
    const table = shared ?? tabulate(branching, source, [...languages.keys()]);
    const representativeOf = (residual: number): number => (shared ? residual : languages[residual]);
    return { table, representativeOf, ...smallRabinSystem(table.reference, stateBased) };
  };

  const before = budget.steps;
  let best = candidateOf(monitor);
  const allowance = STEPS.otherMonitor + 2 * (budget.steps - before);
  const languages = component.states.filter((state) => representatives[state] === state).length;
  for (const build of component.alternatives) {
    if (best.system.next.length <= languages + 1) break;
    const other = budget.attempt(allowance, () => candidateOf(build()));
    if (other && other.system.next.length < best.system.next.length) best = other;
  }
  return markEdges(best, stateBased);
}

interface Candidate extends RabinSystem {
  readonly table: Table;
  readonly representativeOf: (residual: number) => number;
}

function markEdges(
  { system, overlay, pairs: unmerged, table, representativeOf }: Candidate,
  stateBased: boolean,
): RabinComponent {
  const pairs = fewerPairs(overlay, unmerged);
  const first = firstEdges(system);
  const marksAt = (place: number): number[] => {
    const marks: number[] = [];
    pairs.forEach(({ within, good }, pair) => {
      if (good[place] === 1) marks.push(2 * pair + 1);
      else if (within[place] === 0) marks.push(2 * pair);
    });
    return marks;
  };
  const states = system.next.map((row, state) => ({
    representative: representativeOf(system.residual[state]),
    moves: table.cells.get(system.residual[state]) as BddNode,
    edges: row.map((to, cell) => ({ to, marks: marksAt(stateBased ? state : first[state] + cell) })),
  }));
  return { pairs: pairs.length, states };
}

/** All runs that stay have one verdict, so the representatives alone suffice. */
function rabiniseWeak(
  { branching, moves, componentOf }: Product,
  { states, monitor }: Component,
  representatives: readonly number[],
): RabinComponent {
  const kept = states.filter((state) => representatives[state] === state);
  const positions = new Map(kept.map((representative, position) => [representative, position]));
  const accepts = monitor?.condition === TRUE;
  const edges = kept.map((_, to) => ({ to, marks: accepts ? [1] : [] }));
  const rename = branching.renamer((to) =>
    componentOf[to] === componentOf[states[0]] ? (positions.get(representatives[to]) as number) : ~to,
  );
  return {
    pairs: Number(accepts),
    states: kept.map((representative) => ({ representative, moves: rename(moves[representative]), edges })),
  };
}
