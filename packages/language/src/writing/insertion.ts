// The text that takes a part's place, fitted to what stands around it.
import { spansWithin, textOf, type Span } from '../text/span';
import type { Specification, Statement } from '../model/specification';
import { needsBrackets } from './brackets';
import { bracketed, remark, row, type Layout } from './layout/layout';
import type { Part } from './part';
import type { Phrase } from './phrase';
import { layoutOfPhrase } from './print';
import { type Style } from './style';
import { isMacro } from '../model/locate';

function needsBracketsAt(part: Part, statement: Statement, phrase: Phrase, style: Style): boolean {
  const [term] = part.terms;
  if (term.outer.start < part.start) return false;
  if (term.parent?.op)
    return needsBrackets(phrase, { op: term.parent.op, followed: part.end < statement.body.end }, style);
  if (phrase.op === 'name') return style.bracketsName(phrase.definition.name?.text ?? '');
  // A macro is pasted beside any operator, and a comparison alone would be no formula to `spin -f`.
  if (phrase.op === 'atom') return style.atom(phrase.name)[isMacro(statement) ? 'comparison' : 'bracketed'];
  return isMacro(statement) && phrase.operands.length > 0;
}

/** The phrase with the brackets that it needs in the part's place, after the comments that stood in the part. */
export function layoutInPlaceOf(
  { text, comments }: Specification,
  part: Part,
  statement: Statement,
  phrase: Phrase,
  style: Style,
): Layout {
  const layout = layoutOfPhrase(phrase, style);
  const kept = spansWithin(comments, part).map((comment) => remark(textOf(text, comment), 'before'));
  return row([...kept, needsBracketsAt(part, statement, phrase, style) ? bracketed(layout) : layout]);
}

const WORD_CHARACTER = /[\p{L}\p{N}_]/u;

/** Whether two characters could become one token if they touched. `!!` is one in Spin, and `a-` in NuSMV. */
const wouldJoin = (left = '', right = ''): boolean =>
  (WORD_CHARACTER.test(left) && (WORD_CHARACTER.test(right) || right === '-')) || left + right === '!!';

/** Adds the spaces that keep `inserted` from running into its neighbours, as into the `G` of `GFa`. */
export function keptApart(text: string, { start, end }: Span, inserted: string): string {
  const before = wouldJoin(text[start - 1], inserted[0]) ? ' ' : '';
  const after = wouldJoin(inserted.at(-1), text[end]) ? ' ' : '';
  return before + inserted + after;
}
