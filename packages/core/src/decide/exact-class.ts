import { STEPS } from '../allowances';
import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import type { Written } from '../formula/formula';
import type { LanguageClass } from '../formula/hierarchy';
import { futureInPastRefusal, refuseFutureInPast } from '../past/obstacles';
import { graphOf, type Product } from '../reduction/product';
import { unreduced } from '../translation/best';
import { overValues } from './over-values';
import { reachOfAll } from '../values/systems';
import type { Theory } from '../values/theory';

const TASK = 'the search for the exact class';

/** The smallest classes that hold the formula's language, read off the cycles of a deterministic automaton. */
export function exactClasses(formula: Written): LanguageClass[] {
  refuseFutureInPast(formula, TASK);
  const { product } = unreduced(formula);
  const { bdd } = product.branching;
  const recurrence = !nests(product, (accepting) => bdd.not(accepting));
  const persistence = !nests(product, (accepting) => accepting);
  if (!recurrence || !persistence) return [recurrence ? 'recurrence' : persistence ? 'persistence' : 'reactivity'];
  const classes: LanguageClass[] = [];
  if (!leadsOn(product, FALSE, TRUE)) classes.push('safety');
  if (!leadsOn(product, TRUE, FALSE)) classes.push('guarantee');
  return classes.length > 0 ? classes : ['obligation'];
}

export interface Exact {
  /** The smallest classes that hold a formula's language. */
  readonly classes: LanguageClass[];
  /** Atoms whose relations are not known, and could put the language in a lower class. */
  readonly unmodelled: readonly string[];
}

/** The same for a language of values. */
export function exactClassesOfValues(root: Written, theory: Theory): Exact {
  refuseFutureInPast(root, TASK);
  function over(acrossSteps: boolean): Exact | undefined {
    const { formula, unmodelled } = overValues(root, theory, acrossSteps);
    if (futureInPastRefusal(formula, TASK)) return undefined;
    const classes = exactClasses(formula);
    const isLowest = classes.includes('safety') && classes.includes('guarantee');
    return { classes, unmodelled: isLowest ? [] : unmodelled };
  }
  const { back, ahead } = reachOfAll(theory.clusters.flatMap(({ constraints }) => constraints));
  const inBits = back + ahead > 0 ? root.table.budget.attempt(STEPS.classInBits, () => over(true)) : undefined;
  return inBits ?? over(false)!;
}

/** Whether a cycle with the verdict that `outerOf` picks contains one with the other verdict. */
function nests({ branching, components }: Product, outerOf: (accepting: BddNode) => BddNode): boolean {
  return components.some(({ monitor }) => {
    if (!monitor || monitor.condition <= TRUE) return false;
    const graph = graphOf(branching, monitor);
    const outer = outerOf(monitor.condition);
    return graph.cyclesWhere(graph.edges(), outer).some((cycle) => graph.findCycle(cycle, branching.bdd.not(outer)));
  });
}

/** In a weak automaton, whether a cycle with the verdict `first` leads on to one with the verdict `then`. */
function leadsOn({ branching, moves, components, componentOf }: Product, first: BddNode, then: BddNode): boolean {
  const reaches: boolean[] = [];
  return components.some(({ states, monitor }) => {
    const below = states.some((state) => branching.values(moves[state]).some((to) => reaches[componentOf[to]]));
    reaches.push(below || monitor?.condition === then);
    return below && monitor?.condition === first;
  });
}
