import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '#core/budget';
import { Bdd, FALSE, TRUE } from '#core/diagrams/bdd';
import { MarkedGraph } from '#core/reduction/cycles';

const state = fc.integer({ min: 0, max: 2 });
const edges = fc.array(fc.tuple(state, state, fc.integer({ min: 0, max: 7 })), { minLength: 1, maxLength: 7 });
/** Bit m says whether the set of marks m is accepted. */
const truthTable = fc.noBias(fc.integer({ min: 0, max: 255 }));

function isCycle(chosen) {
  const reach = (forward) => {
    const reached = new Set([chosen[0][0]]);
    for (const at of reached) for (const edge of chosen) if (edge[1 - forward] === at) reached.add(edge[forward]);
    return reached;
  };
  return [0, 1].map(reach).every((reached) => chosen.every(([from, to]) => reached.has(from) && reached.has(to)));
}

test('the cycles found satisfy the condition, and cover every cycle that does', () => {
  const check = (list, accepted) => {
    const bdd = new Bdd(new Budget());
    const graph = new MarkedGraph(bdd);
    for (const edge of list) graph.addEdge(...edge);
    const condition = (mark, marks) =>
      mark === 3
        ? [FALSE, TRUE][(accepted >> marks) & 1]
        : bdd.node(mark, condition(mark + 1, marks), condition(mark + 1, marks | (1 << mark)));
    const satisfies = (cycle) => {
      const chosen = cycle.map((edge) => list[edge]);
      return isCycle(chosen) && Boolean((accepted >> chosen.reduce((all, edge) => all | edge[2], 0)) & 1);
    };
    const found = graph.cyclesWhere(graph.edges(), condition(0, 0));
    expect(found.filter((cycle) => !satisfies(cycle))).toEqual([]);
    for (let subset = 1; subset < 2 ** list.length; subset++) {
      const cycle = graph.edges().filter((edge) => (subset >> edge) & 1);
      if (satisfies(cycle)) expect(found.some((cover) => cycle.every((edge) => cover.includes(edge)))).toBe(true);
    }
  };
  fc.assert(fc.property(edges, truthTable, check), { numRuns: 400 });
});
