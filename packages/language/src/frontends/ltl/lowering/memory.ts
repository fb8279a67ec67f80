// Parsing is most of the cost of reading, and an edit leaves most statements as they were.
import type { Dialect } from '../../../model/dialect';
import type { Span } from '../../../text/span';
import { allShifted, type Lexeme } from '../lexer/lexeme';
import { endOf, type Scanned } from '../lexer/statements';
import type { Memory } from '../../../model/options';
import { draftOf, popped, type Draft } from './draft';
import { parseStatement, type Parsed } from './parse';
import type { GrammarSymbol } from '../keywords';

/** A statement that was parsed, without any reference to the rest of its file. */
interface Remembered {
  readonly dialect: Dialect;
  readonly start: number;
  /** The same text can have other tokens once the rest of the file has changed. */
  readonly symbols: readonly GrammarSymbol[];
  /** The tokens after parsing, if that has joined some. */
  readonly joined: readonly Lexeme[] | undefined;
  /** Each after its operands, and with the places of its tokens. */
  readonly terms: readonly { readonly tokens: number[]; readonly arity: number; readonly outer: Span }[];
}

function remember(scanned: readonly Lexeme[], { body, terms }: Parsed, dialect: Dialect): Remembered {
  const places = new Map(body.map((token, place) => [token, place]));
  return {
    dialect,
    start: scanned[0].start,
    symbols: scanned.map(({ symbol }) => symbol),
    joined: body === scanned ? undefined : allShifted(body, 0),
    terms: terms.map(({ tokens, operands, outer }) => ({
      tokens: tokens.map((token) => places.get(token) as number),
      arity: operands.length,
      outer,
    })),
  };
}

function recall({ start, joined, terms }: Remembered, scanned: readonly Lexeme[]): Parsed {
  const shift = scanned[0].start - start;
  const body = joined ? allShifted(joined, shift) : scanned;
  const pending: Draft[] = [];
  const drafts = new Array<Draft>(terms.length);
  for (let index = 0; index < terms.length; index++) {
    const { tokens, arity, outer } = terms[index];
    const own = new Array<Lexeme>(tokens.length);
    for (let place = 0; place < tokens.length; place++) own[place] = body[tokens[place]];
    const draft = draftOf(own, popped(pending, arity));
    if (outer.start + shift < draft.start) draft.outer = { start: outer.start + shift, end: outer.end + shift };
    pending.push(draft);
    drafts[index] = draft;
  }
  return { body, terms: drafts };
}

const hasSymbols = (body: readonly Lexeme[], symbols: readonly GrammarSymbol[]): boolean =>
  body.length === symbols.length && body.every(({ symbol, fault }, index) => symbol === symbols[index] && !fault);

/** Parses a statement unless `earlier` has it, and notes it in `memory`. */
export function recallOrParse(
  statement: Scanned,
  code: string,
  dialect: Dialect,
  earlier: Memory['parsed'],
  memory: Map<string, object>,
): Parsed {
  const { head, body } = statement;
  if (body.length === 0) return parseStatement(statement, code, dialect);
  const text = code.slice((head.tokens[0] ?? body[0]).start, endOf(statement));
  const known = earlier.get(text) as Remembered | undefined;
  if (known?.dialect === dialect && hasSymbols(body, known.symbols)) {
    memory.set(text, known);
    return recall(known, body);
  }
  const parsed = parseStatement(statement, code, dialect);
  if (parsed.error) return parsed;
  const remembered = remember(body, parsed, dialect);
  memory.set(text, remembered);
  return recall(remembered, body);
}
