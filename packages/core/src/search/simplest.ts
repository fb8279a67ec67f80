import type { Formula } from '../formula/formula';
import { isNoHigher } from '../normal/traits';
import { Minimiser } from './minimise';
import { Search } from './search';

/** The smallest equivalent formula that a bounded search finds among those in no higher class. */
export function simplestForm(formula: Formula): Formula {
  const search = new Search(formula);
  const minimiser = new Minimiser(search, (f) => (isNoHigher(f, formula) ? f.size : Infinity), search.target);
  search.budget.attempt(300000, () => {
    minimiser.descend(search.target);
    minimiser.explore(() => true);
  });
  return minimiser.best.size < formula.size ? minimiser.best : formula;
}
