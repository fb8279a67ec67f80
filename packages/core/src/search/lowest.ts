import { STEPS } from '../allowances';
import { exactClasses } from '../decide/exact-class';
import type { Formula } from '../formula/formula';
import { isInClass, SYNTAX_OF, type LanguageClass, type SyntacticClass } from '../formula/hierarchy';
import { canonical } from '../normal/operand-order';
import { assumePersistent, assumeRecurring, type Guess } from '../normal/substitutions';
import { formsByMethod, searchDelta2 } from './best';
import { PLAIN, sizeIf, sizeWithPenalty } from './cost';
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

const EXTREME_GUESSES: readonly Guess[] = [{ has: () => true }, { has: () => false }];

/** The formula weakened and strengthened into Π₁ and into Σ₁. */
function firstLevelVersions(formula: Formula): Formula[] {
  const versions = EXTREME_GUESSES.flatMap((guess) => [
    assumeRecurring(formula, guess),
    assumePersistent(formula, guess),
  ]);
  return versions.map(canonical);
}

/** Looks for an equivalent formula whose syntax shows its exact class. One that shows it already is left alone. */
export function lowestForm(formula: Formula, notation = PLAIN, classes = exactClasses(formula)): Lowest {
  const showsClass = (candidate: Formula): boolean => classes.some((name) => isInClass(candidate, SYNTAX_OF[name]));
  if (showsClass(formula)) return { result: formula, classes, reached: true };
  const search = new Search(formula, notation);
  const delta2 = searchDelta2(search);
  const found = showsClass(delta2) ? delta2 : searchClass(search, delta2, SYNTAX_OF[classes[0]]);
  return { result: found ?? (formula.delta <= 2 ? formula : delta2), classes, reached: found !== undefined };
}

function searchClass(search: Search, delta2: Formula, goal: SyntacticClass): Formula | undefined {
  const isInGoal = (candidate: Formula): boolean => isInClass(candidate, goal);
  // One of these may be the answer, and if not, the answer is often made of their parts.
  const versions = [delta2, search.target].flatMap(firstLevelVersions);
  for (const version of versions) search.borrowFrom(version);
  const direct = versions.find((version) => isInGoal(version) && search.isPlausible(version) && search.proves(version));
  if (direct) return minimise(search, [direct], sizeIf(search.notation, isInGoal), usualEffort);

  const starts = [delta2, search.target, ...formsByMethod(search, search.target)];
  const effort: Effort = (best) => (isInGoal(best) ? usualEffort(best) : STEPS.lowestRound);
  let closest = delta2;
  for (const penalty of PENALTIES) {
    closest = minimise(search, [closest, ...starts], sizeWithPenalty(search.notation, goal, penalty), effort);
    if (isInGoal(closest)) return closest;
  }
  return undefined;
}
