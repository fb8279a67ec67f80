// What a machine makes of its opponent's behaviour.
import { FALSE, TRUE, type Bdd, type BddNode } from '../diagrams/bdd';
import { folded, type Steps } from '../words/folded';
import type { Shape } from '../words/truth-table';

/** A Mealy machine that starts in state 0. */
export interface Responder {
  readonly bdd: Bdd;
  readonly atoms: readonly string[];
  readonly edges: readonly (readonly { readonly label: BddNode; readonly to: number }[])[];
  readonly controllable?: readonly string[];
}

/** The atoms that the machine sets, with the step of the opponent's behaviour that they answer. */
export interface Answer {
  readonly step: number;
  readonly own: readonly string[];
}

/** It is longer than the opponent's behaviour where the machine does not answer each turn of the loop alike. */
export function answersTo(
  { bdd, atoms, edges, controllable }: Responder,
  { length, loop }: Shape,
  holds: (atom: string, step: number) => boolean,
): Steps<Answer> {
  const owned = new Set(controllable);
  function moveAt(state: number, step: number): { own: string[]; to: number } {
    const failed = new Set([FALSE]);
    function ownIn(node: BddNode): string[] | undefined {
      if (node === TRUE) return [];
      if (failed.has(node)) return undefined;
      failed.add(node);
      const atom = atoms[bdd.top(node)];
      if (!owned.has(atom)) return ownIn(holds(atom, step) ? bdd.high(node) : bdd.low(node));
      return ownIn(bdd.low(node)) ?? ownIn(bdd.high(node))?.concat(atom);
    }
    for (const { label, to } of edges[state]) {
      const own = ownIn(label);
      if (own) return { own: own.sort(), to };
    }
    throw new Error('internal error: a strategy has no answer');
  }

  const steps: Answer[] = [];
  const seen = new Map<string, number>();
  let [state, step] = [0, 0];
  while (step < length && !seen.has(`${state} ${step}`)) {
    bdd.budget.spend();
    const { own, to } = moveAt(state, step);
    seen.set(`${state} ${step}`, steps.push({ step, own }) - 1);
    [state, step] = [to, step + 1 < length ? step + 1 : (loop ?? length)];
  }
  return folded({ steps, loop: seen.get(`${state} ${step}`) }, (answer) => JSON.stringify(answer));
}
