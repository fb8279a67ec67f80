import { exactClasses } from '../decide/exact-class';
import type { Formula } from '../formula/formula';
import { isInClass, SYNTAX_OF, type LanguageClass } from '../formula/hierarchy';
import { normalForms, searchDelta2 } from './best';
import { excessOver } from './cost';
import { Minimiser } from './minimise';
import { Search } from './search';

export interface Lowest {
  /** Equivalent, and in Δ₂ at least. */
  readonly result: Formula;
  /** The smallest classes that hold the language. */
  readonly classes: LanguageClass[];
  /** Whether the syntax of `result` shows one of them. */
  readonly reached: boolean;
}

const PENALTIES = [3, 8, 20];
const STEPS_PER_ROUND = 1000000;

/** Looks for an equivalent formula whose syntax shows its exact class. */
export function lowestForm(formula: Formula): Lowest {
  const classes = exactClasses(formula);
  const shows = (candidate: Formula): boolean => classes.some((name) => isInClass(candidate, SYNTAX_OF[name]));
  if (shows(formula)) return { result: formula, classes, reached: true };
  const search = new Search(formula);
  const { budget } = search;
  const delta2 = searchDelta2(search);
  const excess = excessOver(SYNTAX_OF[classes[0]]);
  let best = delta2;
  for (const penalty of PENALTIES) {
    if (shows(best)) break;
    const minimiser = new Minimiser(search, (candidate) => candidate.size + penalty * excess(candidate), best);
    budget.attempt(STEPS_PER_ROUND, () => {
      for (const start of new Set([best, delta2, search.target, ...normalForms(search, [search.target]).slice(0, 3)]))
        minimiser.descend(start);
      minimiser.explore(() => true);
    });
    best = minimiser.best;
  }
  return { result: shows(best) ? best : delta2, classes, reached: shows(best) };
}
