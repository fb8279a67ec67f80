// V8 aborts the whole process at its heap limit, so a text that would not fit is refused before it is read.
import { diagnostic, type Diagnostic } from '../text/diagnostic';

/** In bytes, as measured on files of one kind of token each, and rounded up. `bench/heap.mjs` checks them. */
const COST = { statement: 900, operator: 750, other: 260, character: 60 };

const MOST_PER_CHARACTER = COST.statement + COST.operator + COST.character;

/** What may end a statement, or be an operator with a formula of its own. A chain of `&` or `|` is one formula. */
const TOKEN =
  /(;|[\r\n]\s*)|([FGXUWRMVYZOHST!~^]|[-=]>|<>|\[\]|\b(?:not|next|always|eventually|until)\b|[^\0-\x7F])|\w+|\S/g;

/** What reading takes at its peak. `code` is the text without what is skipped. */
function footprintOf(code: string): number {
  let bytes = code.length * COST.character;
  for (const [, end, operator] of code.matchAll(TOKEN))
    bytes += COST[end ? 'statement' : operator ? 'operator' : 'other'];
  return bytes;
}

/** Why a text is not read within `bytes`, if it is not. Without `code`, only its length counts. */
export function beyondHeap(text: string, code: string | undefined, bytes = Infinity): Diagnostic | undefined {
  if (text.length * MOST_PER_CHARACTER <= bytes) return undefined;
  if ((code === undefined ? text.length * COST.character : footprintOf(code)) <= bytes) return undefined;
  const message =
    'This file needs more memory than the JavaScript heap has. Split it, or raise the limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES.';
  return diagnostic('error', 'limit', { start: 0, end: 0 }, message);
}
