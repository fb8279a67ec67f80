import type { DeterministicAutomaton, Edge } from '../deterministic/automaton';
import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { diagramFolder } from '../diagrams/substitute';
import type { Lasso } from '../words/lasso';

/** One letter of a label, in which an atom holds only if it must, given the earlier ones. */
export function sparsestLetter({ bdd, atoms }: DeterministicAutomaton, label: BddNode): string[] {
  const letter: string[] = [];
  for (let node = label; node !== TRUE; node = bdd.low(node) === FALSE ? bdd.high(node) : bdd.low(node))
    if (bdd.low(node) === FALSE) letter.push(atoms[bdd.top(node)]);
  return letter;
}

/** The same word in at least so many letters. */
export function withLength({ letters, loop }: Lasso, length: number): Lasso {
  const longer = [...letters];
  let start = loop;
  while (longer.length < length) longer.push(longer[start++]);
  return { letters: longer, loop: start };
}

/** The one behaviour of a controller against a strategy of the environment. At least one of them must go first. */
export function playOf(controller: DeterministicAutomaton, environment: DeterministicAutomaton): Lasso {
  const { bdd, atoms } = controller;
  const variables = environment.atoms.map((atom) => bdd.variable(atoms.indexOf(atom)));
  const translated = diagramFolder<BddNode>(environment.bdd, Number, (variable, low, high) =>
    bdd.ite(variables[variable], high, low),
  );

  function step(own: readonly Edge[], other: readonly Edge[]): { letter: string[]; to: number[] } {
    for (const one of own) {
      for (const two of other) {
        const common = bdd.and(one.label, translated(two.label));
        if (common !== FALSE) return { letter: sparsestLetter(controller, common), to: [one.to, two.to] };
      }
    }
    throw new Error('internal error: two strategies have no common step');
  }

  const letters: string[][] = [];
  const positions = new Map<string, number>();
  let states = [0, 0];
  while (!positions.has(String(states))) {
    bdd.budget.spend();
    const { letter, to } = step(controller.edges[states[0]], environment.edges[states[1]]);
    positions.set(String(states), letters.push(letter) - 1);
    states = to;
  }
  return { letters, loop: positions.get(String(states)) as number };
}
