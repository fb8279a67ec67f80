// The comments that choose a dialect or switch a finding off, written so that the file's own tool still reads it.
import type { DialectName, Dialect } from '../model/dialect';
import { dialectEdit } from '../frontends/ltl/choose-dialect';
import type { Specification, Statement } from '../model/specification';
import { lineBreakOf, lineStart } from '../text/lines';
import type { Edit } from '../text/span';
import { isForSpinF, isListOfFormulas } from '../frontends/ltl/tools';
import { DIALECTS } from '../frontends/ltl/dialects';

/** Spot takes a block comment on a formula's line, and `spin -F` takes none. A file that has others needs no care. */
function commentsAccepted(specification: Specification, { listReader, toolless }: Dialect): 'any' | 'block' | 'none' {
  const { statements, comments } = specification;
  const isUntouchedList =
    statements.length > 0 && isListOfFormulas(specification) && comments.every(({ kind }) => kind === 'block');
  if (!isUntouchedList || !listReader) return 'any';
  const suitsSpin = toolless && statements.every((statement) => isForSpinF(specification, statement));
  return (listReader === 'spin -f' || suitsSpin) && comments.length === 0 ? 'none' : 'block';
}

/** Makes the first line name a dialect. Undefined if no comment can. */
export function dialectComment(specification: Specification, name: DialectName): Edit | undefined {
  const accepted = commentsAccepted(specification, DIALECTS[name]);
  return accepted === 'none' ? undefined : dialectEdit(specification, name, accepted === 'block');
}

/** Switches `code` off for a statement, or without one for the file. Undefined if no comment can. */
export function ignoreComment(specification: Specification, code: string, statement?: Statement): Edit | undefined {
  const { text, dialect, properties, statements } = specification;
  const accepted = commentsAccepted(specification, dialect);
  if (accepted === 'none') return undefined;
  const { start, end } = statement ?? properties[0] ?? statements[0];
  const directive = `${statement ? 'ignore' : 'ignore-file'}: ${code}`;
  if (accepted === 'block') return { start: end, end, text: ` /* ${directive} */` };
  const lineBreak = lineBreakOf(text);
  const before = text.slice(lineStart(text, start), start);
  const comment = `${dialect.lineComments[0]} ${directive}${lineBreak}`;
  return { start, end: start, text: before.trim() === '' ? comment + before : lineBreak + comment };
}
