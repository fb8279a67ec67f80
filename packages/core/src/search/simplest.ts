import type { Formula } from '../formula/formula';
import { isNoHigher } from '../normal/traits';
import { sizeIf } from './cost';
import { minimise, usualEffort } from './minimise';
import { Search } from './search';

/** The smallest equivalent formula that a bounded search finds among those in no higher class. */
export function simplestForm(formula: Formula): Formula {
  const search = new Search(formula);
  const cost = sizeIf((candidate) => isNoHigher(candidate, formula));
  const simplest = minimise(search, [search.target, search.original], cost, usualEffort);
  return simplest.size < formula.size ? simplest : formula;
}
