import { STEPS } from '../allowances';
import { FALSE, TRUE, type Bdd, type BddNode } from '../diagrams/bdd';
import { cofactor, substitution, supportOf } from '../diagrams/substitute';
import { addTo } from '../graphs/numbering';
import type { Component, Monitor, Product } from '../reduction/product';
import { monitorOf } from './monitor';
import { skeletonCondition, type Skeleton } from './skeleton';
import { BreakpointAutomata, type BreakpointAutomaton } from './breakpoint-automata';

/** n parts that are followed at once can need 2ⁿ edges a state. Past some 2,000 edges, a group's parts take turns. */
const MAX_AT_ONCE = 11;

/** One product of the parts' automata, with the formula's Boolean shape as its acceptance. */
export function productOf(skeleton: Skeleton): Product {
  const { obligations, moves, sink, componentOf, samples } = skeleton;
  const { bdd, branching } = obligations;
  const automata = new BreakpointAutomata(skeleton);

  function componentAt(states: readonly number[], index: number): Component {
    const sample = samples[index];
    if (sample === undefined) return { states, monitor: undefined, alternatives: [] };
    const condition = skeletonCondition(obligations, sample);
    if (condition <= TRUE) return { states, monitor: monitorOf(skeleton, index, [], condition), alternatives: [] };

    const build = (groups: readonly (readonly number[])[], single: (part: number) => BreakpointAutomaton): Monitor => {
      const markOf = (part: number): BddNode => bdd.variable(groups.findIndex((group) => group.includes(part)));
      const chosen = groups.map((group) => (group.length > 1 ? automata.roundRobin(group) : single(group[0])));
      return monitorOf(skeleton, index, chosen, substitution(bdd, markOf)(condition));
    };
    const breakpoint = (part: number): BreakpointAutomaton => automata.breakpoint(part);
    const parts = supportOf(bdd, condition);
    const groups = groupsOf(bdd, condition, parts);
    const atOnce = groups.flatMap(apart);
    // Rabin pairs can tell for free which of several parts holds, but not that all of them fail.
    const isWantedToHold = ([part]: readonly number[]): boolean =>
      bdd.implies(cofactor(bdd, condition, part, TRUE), condition);
    const mixed = groups.flatMap((group) => (isWantedToHold(group) ? apart(group) : [group]));
    const groupings = [atOnce, mixed, groups].filter((each, at, all) => each.length !== all[at - 1]?.length);
    const builders = groupings.map((grouping) => () => build(grouping, breakpoint));
    const windowUpTo = (reach: 'bounded' | 'unbounded') => (part: number) =>
      ['bounded', reach].includes(automata.lookAhead(part)) ? automata.window(part) : breakpoint(part);
    const windows = (['bounded', 'unbounded'] as const)
      .filter((reach) => parts.some((part) => automata.lookAhead(part) === reach))
      .map((reach) => () => build(atOnce, windowUpTo(reach)));
    for (const [at, builder] of builders.slice(0, -1).entries()) {
      const monitor = bdd.budget.attempt(STEPS.monitor + STEPS.monitorPerState * states.length, builder);
      if (monitor) return { states, monitor, alternatives: [...builders.slice(at + 1), ...windows] };
    }
    return { states, monitor: builders[builders.length - 1](), alternatives: windows };
  }

  return { branching, moves, sink, componentOf, components: skeleton.components.map(componentAt) };
}

const apart = (group: number[]): number[][] => (group.length > MAX_AT_ONCE ? [group] : group.map((part) => [part]));

/** Groups the parts for which the condition only asks whether all of them fail. */
function groupsOf(bdd: Bdd, condition: BddNode, parts: readonly number[]): number[][] {
  const groups = new Map<BddNode, number[]>();
  for (const part of parts) {
    // Two parts go together exactly if the condition is the same once either of them holds.
    const onceItHolds = cofactor(bdd, condition, part, FALSE);
    addTo(groups, onceItHolds, part);
  }
  return [...groups.values()];
}
