import { TRUE, type BddNode } from '../diagrams/bdd';
import { tabulate, type Table } from './cells';
import { fewerPairs } from './fewer-pairs';
import { firstEdges } from './machine';
import type { Component, Monitor, Product } from './product';
import { smallMachine, type RabinMachine } from './smallest';

/** One strongly connected component of the final automaton. */
export interface Solution {
  readonly pairs: number;
  readonly states: readonly SolvedState[];
}

export interface SolvedState {
  /** The skeleton state, a leader, whose language this state has. */
  readonly leader: number;
  /** A leaf that is an index into `edges`, or `~s` for a move out of the component to skeleton state `s`. */
  readonly moves: BddNode;
  readonly edges: readonly { readonly to: number; readonly marks: readonly number[] }[];
}

const TABLE_STEPS = 200_000;
const TABLE_STEPS_A_STATE = 2_000;
const ALTERNATIVE_STEPS = 30_000;

/** Gives Rabin acceptance to a component that holds leaders. */
export function solve(
  product: Product,
  component: Component,
  leaders: readonly number[],
  stateBased: boolean,
): Solution {
  const { monitor } = component;
  if (!monitor || monitor.condition <= TRUE) return solveWeak(product, component, leaders);
  const { branching } = product;
  const { budget } = branching.bdd;

  const candidateOf = (source: Monitor): Candidate => {
    const languages = source.follows.map((state) => leaders[state]);
    const steps = TABLE_STEPS + TABLE_STEPS_A_STATE * languages.length;
    const shared = budget.attempt(steps, () => tabulate(branching, source, languages));
    // States of one language can cut the letters into too many cells together. Then each keeps its own.
    const table = shared ?? tabulate(branching, source, [...languages.keys()]);
    const leaderOf = (residual: number): number => (shared ? residual : languages[residual]);
    return { table, leaderOf, ...smallMachine(table.judge, stateBased) };
  };

  const before = budget.steps;
  let best = candidateOf(monitor);
  const allowance = ALTERNATIVE_STEPS + 2 * (budget.steps - before);
  const languages = component.states.filter((state) => leaders[state] === state).length;
  for (const build of component.alternatives) {
    if (best.machine.next.length <= languages + 1) break;
    const other = budget.attempt(allowance, () => {
      const alternative = build();
      return alternative && candidateOf(alternative);
    });
    if (other && other.machine.next.length < best.machine.next.length) best = other;
  }
  return markEdges(best, stateBased);
}

interface Candidate extends RabinMachine {
  readonly table: Table;
  readonly leaderOf: (residual: number) => number;
}

function markEdges({ machine, overlay, pairs: unmerged, table, leaderOf }: Candidate, stateBased: boolean): Solution {
  const pairs = fewerPairs(overlay, unmerged);
  const first = firstEdges(machine);
  const marksAt = (place: number): number[] => {
    const marks: number[] = [];
    pairs.forEach(({ within, good }, pair) => within[place] === good[place] && marks.push(2 * pair + good[place]));
    return marks;
  };
  const states = machine.next.map((row, state) => ({
    leader: leaderOf(machine.residual[state]),
    moves: table.cells.get(machine.residual[state]) as BddNode,
    edges: row.map((to, cell) => ({ to, marks: marksAt(stateBased ? state : first[state] + cell) })),
  }));
  return { pairs: pairs.length, states };
}

/** All runs that stay have one verdict, so the leaders alone suffice. */
function solveWeak(
  { branching, moves, componentOf }: Product,
  { states, monitor }: Component,
  leaders: readonly number[],
): Solution {
  const kept = states.filter((state) => leaders[state] === state);
  const positions = new Map(kept.map((leader, position) => [leader, position]));
  const accepts = monitor?.condition === TRUE;
  const edges = kept.map((_, to) => ({ to, marks: accepts ? [1] : [] }));
  const rename = branching.renamer((to) =>
    componentOf[to] === componentOf[states[0]] ? (positions.get(leaders[to]) as number) : ~to,
  );
  return { pairs: Number(accepts), states: kept.map((leader) => ({ leader, moves: rename(moves[leader]), edges })) };
}
