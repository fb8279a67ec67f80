import { SPELLINGS } from '../spellings';
import type { Spelt } from '../../../model/dialect';

/** Words that other notations use for our operators. */
const OTHER_NAMES = new Map([
  ['globally', 'G'],
  ['henceforth', 'G'],
  ['finally', 'F'],
  ['future', 'F'],
  ['unless', 'W'],
  ['releases', 'R'],
  ['imp', '->'],
  ['biimp', '<->'],
  ['xnor', '<->'],
  ['sometime', 'F'],
  ['sometimes', 'F'],
  ['yesterday', 'Y'],
  ['prev', 'Y'],
]);

/** The operator that an atom such as `u` or `globally` was probably meant to be. */
export function intendedOperator(word: string): { op: Spelt; spelling: string } | undefined {
  const lower = word.toLowerCase();
  const spelling = OTHER_NAMES.get(lower) ?? (word.length === 1 ? word.toUpperCase() : lower);
  const op = (Object.keys(SPELLINGS) as Spelt[]).find((known) => SPELLINGS[known].includes(spelling));
  return op && spelling !== word ? { op, spelling } : undefined;
}
