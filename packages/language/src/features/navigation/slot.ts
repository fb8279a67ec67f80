import type { CompletionItemKind } from 'vscode-languageserver';
import { hasLineBreak } from '../../text/characters';
import type { Wrapper } from '../../model/dialect';
import { statementAt, isMacro } from '../../model/locate';
import type { Comment, Specification, Statement, Token } from '../../model/specification';
import type { Span } from '../../text/span';
import { isPeriod, valueSlotAt, type ValueSlot } from './value-slot';

/** What the syntax allows at a place. A `formula` is all of a statement's, and an `operand` only a part. */
export type Expected = 'statement' | 'formula' | 'operand' | 'infix' | 'declared-atom';

/** The place where a completion goes. */
export interface Slot {
  /** What is already typed of it, up to the cursor. */
  readonly typed: Span;
  /** Empty in a comment, and where the user must think of a new name. */
  readonly expected: readonly Expected[];
  /** The statement that is being written there, if it has begun. */
  readonly statement: Statement | undefined;
  /** Set where a value or a type is due, and so nothing that is `expected` in a formula. */
  readonly value?: ValueSlot;
}

/** Something to write into a slot. */
export interface Suggestion {
  readonly label: string;
  readonly kind: CompletionItemKind;
  /** A few words beside the label. */
  readonly description: string;
  readonly markdown?: string;
  /** The words that find it. The file's own atoms and names have none but their label. */
  readonly search?: string;
  /** What it inserts, if not the label. */
  readonly text?: string;
  /** The same with placeholders, for a client that knows them. */
  readonly snippet?: string;
}

const START: readonly Expected[] = ['statement', 'formula'];

export function slotAt(specification: Specification, offset: number): Slot {
  const { text, tokens, comments } = specification;
  const last = tokens.findLast(({ start }) => start < offset);
  const typing = last && (offset < last.end || (offset === last.end && isWord(last))) ? last : undefined;
  const typed = { start: typing?.start ?? offset, end: offset };
  const isInModel = specification.isModel && !isInProperty(specification, offset);
  const isOutside = isInModel || comments.some((comment) => isInside(comment, offset, text));
  const value = isOutside ? undefined : valueSlotAt(specification, offset);
  if (value) return { typed: value.typed, expected: [], statement: undefined, value };
  if (isOutside || (typing && isOpaque(typing))) return { typed, expected: [], statement: undefined };

  const previous = tokens.findLast(({ end }) => end <= typed.start);
  const before = previous && statementAt(specification, previous.start);
  const expected = before ? expectedAfter(specification, before, previous, typed.start) : START;
  const statement = expected.includes('statement') ? statementAt(specification, offset) : before;
  const isFollowed = statement !== undefined && (typing?.end ?? offset) < statement.body.end;
  return { typed, expected: expected.map((kind) => (isFollowed && kind === 'formula' ? 'operand' : kind)), statement };
}

/** A property that is still being written ends at its last token, or at the line of the cursor behind that. */
function isInProperty({ text, properties }: Specification, offset: number): boolean {
  const property = properties.findLast(({ start }) => start < offset);
  if (!property) return false;
  const isClosed = /^[;}]$/.test(text[property.end - 1]);
  return offset < property.end || (!isClosed && /^[ \t]*$/.test(text.slice(property.end, offset)));
}

const isWord = ({ kind, text }: Token): boolean =>
  kind === 'atom' || kind === 'invalid' || /[\p{L}\p{N}_]$/u.test(text);

/** Inside quotes, a comparison or an index, the text is not ours. */
const isOpaque = ({ text }: Token): boolean => /["'\s([=<>]/.test(text);

function isInside({ kind, start, end }: Comment, offset: number, text: string): boolean {
  const closed = kind === 'block' && text.endsWith('*/', end);
  return start < offset && (closed ? offset < end : offset <= end);
}

function expectedAfter(
  { text, dialect }: Specification,
  statement: Statement,
  previous: Token,
  offset: number,
): readonly Expected[] {
  const newLine = hasLineBreak(text.slice(previous.end, offset));
  if (previous.text === ';' || previous.text === '}') return START;
  if (statement.role === 'declaration') {
    if (isPeriod(statement)) return newLine ? START : [];
    if (previous.text === ',' || previous.text === ':')
      return isBracketOpen(statement, previous) ? [] : ['declared-atom'];
    return newLine && previous.kind !== 'punctuation' ? START : [];
  }
  if (statement.role === 'constant' || statement.isQuantity) return newLine ? START : [];
  if (statement.parameters && offset < statement.body.start && !/^(:?=|:)$/.test(previous.text)) return [];
  if (previous.start === statement.name?.start) return isMacro(statement) ? ['formula'] : [];
  if (dialect.wrappers?.some((wrapper) => isBeforeName(wrapper, previous))) return [];
  switch (previous.kind) {
    case 'keyword':
    case 'punctuation':
      return ['formula'];
    case 'atom':
    case 'name':
    case 'constant':
    case 'close':
      return newLine && !dialect.needsSemicolons && !isBracketOpen(statement, previous)
        ? [...START, 'infix']
        : ['infix'];
    default:
      return ['operand'];
  }
}

const isBeforeName = ({ keyword, name, nameKeyword }: Wrapper, { text }: Token): boolean =>
  name !== undefined && text === (nameKeyword ?? keyword);

function isBracketOpen({ tokens }: Statement, after: Token): boolean {
  let depth = 0;
  for (const { kind, text, start } of tokens) {
    if (start > after.start) break;
    if (kind === 'open' || text === '{') depth++;
    else if (kind === 'close' || text === '}') depth--;
  }
  return depth > 0;
}
