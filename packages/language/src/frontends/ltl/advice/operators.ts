// Operators that we read in every dialect, but that the file's own tool refuses.
import { diagnostic, replacement, type Diagnostic } from '../../../text/diagnostic';
import { shown } from '../../../text/wording';
import type { Lexeme } from '../lexer/lexeme';
import type { ReadFile } from '../warnings/reading';

function refusal({ dialect }: ReadFile, token: Lexeme): Diagnostic[] {
  const { title, toolSpellings, alsoAccepts, onValuesOnly } = dialect;
  const { op, text, start, ends } = token;
  if (!op || !alsoAccepts) return [];
  const spelling = ends ? text.slice(0, text.lastIndexOf('[')).trimEnd() : text;
  const accepted = toolSpellings[op] ?? [];
  const advice = (message: string, ...fixes: Diagnostic['fixes']): Diagnostic[] => [
    diagnostic('information', 'foreign-operator', token, message, fixes),
  ];
  if (ends && !alsoAccepts.bound?.test(text)) {
    const form = alsoAccepts.bound ? ' It takes one only as in `F[2,4]`, after `F`, `G`, `O` and `H`.' : '';
    return advice(`${title} does not read the bound of ${shown(text)}.${form}`);
  }
  if (accepted.includes(spelling) || alsoAccepts.spellings.includes(spelling)) return [];
  const where = onValuesOnly?.includes(spelling) ? ' as an operator on formulas' : '';
  const message = `${title} does not read ${shown(spelling)}${where}.`;
  if (accepted.length === 0) return advice(message);
  const fix = replacement(`Write ${accepted[0]}`, { start, end: start + spelling.length }, accepted[0]);
  return advice(`${message} It has ${shown(accepted[0])}.`, ...(fitsIn(token, accepted[0]) ? [fix] : []));
}

/** A word in the place of a symbol could run into its neighbours. */
const fitsIn = ({ text }: Lexeme, spelling: string): boolean => /^\w/.test(text) || !/^\w/.test(spelling);

/** A formula without a wrapper may be meant for another program. */
export const foreignOperators = (reading: ReadFile): Diagnostic[] =>
  reading.entries.flatMap(({ head, body }) => (head.wrapper ? body.flatMap((token) => refusal(reading, token)) : []));
