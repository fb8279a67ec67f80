import { lastFrom } from '../../../text/span';
import type { Head } from '../lexer/heads';
import type { Lexeme } from '../lexer/lexeme';
import type { Scanned } from '../lexer/statements';
import type { Statement } from '../../../model/specification';
import type { Draft, Mutable } from './draft';
import type { Parsed } from './parse';

/** A statement while it is read. */
export interface Entry {
  readonly statement: Mutable<Statement>;
  readonly head: Head;
  readonly body: readonly Lexeme[];
  /** Each after its operands. There are none after a syntax error. */
  readonly terms: readonly Draft[];
}

/** `units` has the offset of each mark that starts a unit. */
export function entryOf({ head, tail }: Scanned, { body, terms, error }: Parsed, units: readonly number[]): Entry {
  const tokens = head.tokens.length + tail.length === 0 ? body : head.tokens.concat(body, tail);
  const [{ start }, { end }] = [tokens[0], tokens[tokens.length - 1]];
  const bodyStart = body[0]?.start ?? head.tokens[head.tokens.length - 1].end;
  const isQuantity = head.role !== 'constant' && terms.at(-1)?.tokens[0].atom?.form === 'value';
  const statement: Entry['statement'] = {
    start,
    end,
    role: isQuantity ? 'definition' : head.role,
    isQuantity,
    name: undefined,
    body: { start: bodyStart, end: body.at(-1)?.end ?? bodyStart },
    tokens,
    term: undefined,
    error,
    unit: lastFrom(units, start, (offset) => offset) + 1,
  };
  return { statement, head, body, terms };
}
