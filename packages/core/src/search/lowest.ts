import { exactClasses } from '../decide/exact-class';
import type { Formula } from '../formula/formula';
import { isInClass, SYNTAX_OF, type LanguageClass } from '../formula/hierarchy';
import { canonical } from '../normal/canonical';
import { assumePersistent, assumeRecurring, type Guess } from '../normal/substitutions';
import { normalForms, searchDelta2 } from './best';
import { sizeWithPenalty } from './cost';
import { minimise, usualEffort, type Effort } from './minimise';
import { Search } from './search';

export interface Lowest {
  /** Equivalent, and in Δ₂ at least. */
  readonly result: Formula;
  /** The smallest classes that hold the language. */
  readonly classes: LanguageClass[];
  /** Whether the syntax of `result` shows one of them. */
  readonly reached: boolean;
}

/** One round of search each. A low penalty finds short formulas, and a high one gets further. */
const PENALTIES = [3, 8, 20];

const STEPS_PER_ROUND = 1_000_000;

const EXTREME_GUESSES: readonly Guess[] = [{ has: () => true }, { has: () => false }];

/** The formula weakened and strengthened into Π₁ and into Σ₁. A formula of a lower class is often made of their parts. */
const firstLevelVersions = (formula: Formula): Formula[] =>
  EXTREME_GUESSES.flatMap((guess) => [assumeRecurring(formula, guess), assumePersistent(formula, guess)]).map(
    canonical,
  );

/** Looks for an equivalent formula whose syntax shows its exact class. One that shows it already is left alone. */
export function lowestForm(formula: Formula): Lowest {
  const classes = exactClasses(formula);
  const showsClass = (candidate: Formula): boolean => classes.some((name) => isInClass(candidate, SYNTAX_OF[name]));
  if (showsClass(formula)) return { result: formula, classes, reached: true };

  const search = new Search(formula);
  const delta2 = searchDelta2(search);
  if (showsClass(delta2)) return { result: delta2, classes, reached: true };

  const versions = [delta2, search.target].flatMap(firstLevelVersions);
  for (const version of versions) search.borrowFrom(version);
  const direct = versions.find(
    (version) => showsClass(version) && search.isPlausible(version) && search.proves(version),
  );
  const starts = [delta2, search.target, ...normalForms(search, search.target)];
  const effort: Effort = (best) => (showsClass(best) ? usualEffort(best) : STEPS_PER_ROUND);
  let closest = direct ?? delta2;
  for (const penalty of PENALTIES) {
    closest = minimise(search, [closest, ...starts], sizeWithPenalty(SYNTAX_OF[classes[0]], penalty), effort);
    if (showsClass(closest)) return { result: closest, classes, reached: true };
  }
  return { result: delta2, classes, reached: false };
}
