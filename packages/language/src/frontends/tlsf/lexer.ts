// What the grammar's terminals cannot say: comments nest, and the names of sections are free for signals.
import { Tlsf } from '../../generated/ast';
import { TlsfGrammar } from '../../generated/grammar';
import { keywordsIn, keywordsOf } from '../../syntax/grammar';
import { GROUP } from '../../syntax/groups';
import { escapeRegExp } from '../../text/characters';
import type { Span } from '../../text/span';

export interface Lexeme extends Span {
  /** A keyword of the grammar, the name of a terminal, or `INVALID`. */
  readonly type: string;
  readonly text: string;
}

export interface Lexed {
  readonly lexemes: readonly Lexeme[];
  readonly comments: readonly (Span & { readonly kind: 'line' | 'block' })[];
}

export const NAME = 'TLSF_NAME';
export const NUMBER = 'TLSF_NUMBER';
const STRING = 'TLSF_STRING';
export const INVALID = 'INVALID';

const UNRESERVED_INFIXES = new Set(['EQ', 'NEQ', 'LE', 'LEQ', 'GE', 'GEQ', 'ELEM']);
const OPERAND_ENDS = new Set([NAME, NUMBER, GROUP, ')', ']', '}', '|', 'true', 'false', 'otherwise', '_']);

export const endsOperand = (lexeme: Lexeme | undefined): boolean => OPERAND_ENDS.has(lexeme?.type ?? '');

interface Vocabulary {
  readonly keywords: ReadonlySet<string>;
  /** The sections that hold items, each ended by `;`. */
  readonly lists: ReadonlySet<string>;
  readonly fields: ReadonlySet<string>;
  /** Its groups are a space, a line comment, a name, a number, a string and a symbol. */
  readonly pattern: RegExp;
}

let known: Vocabulary | undefined;

/** It is worked out for the first TLSF text, so that other files start no slower. */
function vocabulary(): Vocabulary {
  if (known) return known;
  const grammar = TlsfGrammar();
  const keywords = keywordsIn(grammar).filter((keyword) => keyword !== GROUP);
  const symbols = keywords.filter((keyword) => !/^\w/.test(keyword)).sort((left, right) => right.length - left.length);
  const terminals = ['TLSF_SPACE', 'TLSF_LINE_COMMENT', NAME, NUMBER, STRING] as const;
  const groups = [...terminals.map((name) => Tlsf.Terminals[name].source), symbols.map(escapeRegExp).join('|')];
  const lists = ['TlsfParameters', 'TlsfDefinitions', 'TlsfSignals', 'TlsfFormulas'];
  return (known = {
    keywords: new Set(keywords),
    lists: new Set(lists.flatMap((rule) => keywordsOf(grammar, rule, 'keyword'))),
    fields: new Set(keywordsOf(grammar, 'TlsfField', 'key')),
    pattern: new RegExp(groups.map((group) => `(${group})`).join('|'), 'uy'),
  });
}

export const isList = (word: string): boolean => vocabulary().lists.has(word);

export const isSection = (word: string): boolean => isList(word) || ['INFO', 'GLOBAL', 'MAIN'].includes(word);

function endOfBlockComment(text: string, start: number): number | undefined {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}

function isKeywordHere(word: string, previous: Lexeme | undefined, next: Lexeme | undefined, inInfo: boolean): boolean {
  if (isSection(word)) return next?.type === '{';
  if (vocabulary().fields.has(word)) return inInfo && next?.type === ':';
  if (inInfo) return false;
  if (word === 'enum') return next?.type === NAME;
  if (word === 'FORALL' || word === 'EXISTS') return next?.type === '[';
  return !UNRESERVED_INFIXES.has(word) || endsOperand(previous);
}

function markKeywords(lexemes: Lexeme[], keywords: ReadonlySet<string>): void {
  let inInfo = false;
  lexemes.forEach((lexeme, index) => {
    const { type, text } = lexeme;
    if (type !== NAME || !keywords.has(text)) return;
    if (!isKeywordHere(text, lexemes[index - 1], lexemes[index + 1], inInfo)) return;
    lexemes[index] = { ...lexeme, type: text };
    if (isSection(text)) inInfo = text === 'INFO';
  });
}

/** An `INVALID` lexeme is one character, or the start of a comment or a string that runs to the end of the text. */
export function lex(text: string): Lexed {
  const { keywords, pattern } = vocabulary();
  const lexemes: Lexeme[] = [];
  const comments: Lexed['comments'][number][] = [];
  for (let start = 0, end; start < text.length; start = end) {
    if (text.startsWith('/*', start)) {
      const closed = endOfBlockComment(text, start);
      end = closed ?? text.length;
      if (closed) comments.push({ kind: 'block', start, end });
      else lexemes.push({ type: INVALID, text: '/*', start, end: start + 2 });
      continue;
    }
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    const found = match?.[0] ?? String.fromCodePoint(text.codePointAt(start) ?? 0);
    end = start + found.length;
    if (match?.[1]) continue;
    if (match?.[2]) {
      comments.push({ kind: 'line', start, end });
    } else {
      const type = !match ? INVALID : match[3] ? NAME : match[4] ? NUMBER : match[5] ? STRING : found;
      lexemes.push({ type, text: found, start, end });
      if (found === '"') break;
    }
  }
  markKeywords(lexemes, keywords);
  return { lexemes, comments };
}
