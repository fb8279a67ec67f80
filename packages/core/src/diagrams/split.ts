import { FALSE, TRUE, type Bdd, type BddNode } from './bdd';

/**
 * Follows several diagrams at once through the variables before `cut`, and names what each assignment of those leaves
 * of them. It returns the assignments of each outcome, and never visits them one by one.
 */
export function splitAt<Outcome>(
  bdd: Bdd,
  cut: number,
  diagrams: readonly BddNode[],
  outcomeOf: (rests: readonly BddNode[]) => Outcome | undefined,
): Map<Outcome, BddNode> {
  const known = new Map<string, Map<Outcome, BddNode>>();

  function descend(nodes: readonly BddNode[]): Map<Outcome, BddNode> {
    const key = nodes.join();
    const cached = known.get(key);
    if (cached) return cached;
    const labels = new Map<Outcome, BddNode>();
    const top = nodes.reduce((least, node) => Math.min(least, bdd.top(node)), cut);
    if (top === cut) {
      const outcome = outcomeOf(nodes);
      if (outcome !== undefined) labels.set(outcome, TRUE);
    } else {
      const low = descend(nodes.map((node) => (bdd.top(node) === top ? bdd.low(node) : node)));
      const high = descend(nodes.map((node) => (bdd.top(node) === top ? bdd.high(node) : node)));
      for (const [outcome, label] of low) labels.set(outcome, bdd.node(top, label, high.get(outcome) ?? FALSE));
      for (const [outcome, label] of high) if (!low.has(outcome)) labels.set(outcome, bdd.node(top, FALSE, label));
    }
    bdd.budget.spend(nodes.length + labels.size);
    known.set(key, labels);
    return labels;
  }

  return descend(diagrams);
}
