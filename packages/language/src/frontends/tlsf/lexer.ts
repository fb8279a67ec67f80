// What the grammar's terminals cannot say: comments nest, and the names of sections are free for signals.
import { GrammarUtils, AstUtils, GrammarAST } from 'langium';
import { TlsfGrammar } from '../../generated/grammar';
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
export const STRING = 'TLSF_STRING';
export const GROUP = 'TLSF_GROUP';
export const INVALID = 'INVALID';

/** The sections that hold items, each ended by `;`. */
export const LISTS: ReadonlySet<string> = new Set(
  `PARAMETERS DEFINITIONS INPUTS OUTPUTS INITIALLY PRESET REQUIRE ASSERT ASSUME GUARANTEE
   REQUIREMENTS INVARIANTS ASSUMPTIONS GUARANTEES`.split(/\s+/),
);

export const isSection = (word: string): boolean => LISTS.has(word) || ['INFO', 'GLOBAL', 'MAIN'].includes(word);

const FIELDS = new Set(['TITLE', 'DESCRIPTION', 'SEMANTICS', 'TARGET', 'TAGS']);
const UNRESERVED_INFIXES = new Set(['EQ', 'NEQ', 'LE', 'LEQ', 'GE', 'GEQ', 'ELEM']);
const OPERAND_ENDS = new Set([NAME, NUMBER, GROUP, ')', ']', '}', '|', 'true', 'false', 'otherwise', '_']);

export const endsOperand = (lexeme: Lexeme | undefined): boolean => OPERAND_ENDS.has(lexeme?.type ?? '');

interface Vocabulary {
  readonly keywords: ReadonlySet<string>;
  /** Its groups are a space, a line comment, a name, a number, a string and a symbol. */
  readonly pattern: RegExp;
}

let vocabulary: Vocabulary | undefined;

function vocabularyOfGrammar(): Vocabulary {
  const grammar = TlsfGrammar();
  const keywords = AstUtils.streamAllContents(grammar)
    .filter(GrammarAST.isKeyword)
    .map(({ value }) => value)
    .toSet();
  const terminals = grammar.rules.filter(GrammarAST.isTerminalRule);
  const terminal = (name: string): string =>
    GrammarUtils.terminalRegex(terminals.filter((rule) => rule.name === name)[0]).source;
  const symbols = [...keywords]
    .filter((keyword) => !/^\w/.test(keyword))
    .sort((left, right) => right.length - left.length)
    .map((symbol) => symbol.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'));
  const groups = [...['TLSF_SPACE', 'TLSF_LINE_COMMENT', NAME, NUMBER, STRING].map(terminal), symbols.join('|')];
  return { keywords, pattern: new RegExp(groups.map((group) => `(${group})`).join('|'), 'uy') };
}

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
  if (FIELDS.has(word)) return inInfo && next?.type === ':';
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
  const { keywords, pattern } = (vocabulary ??= vocabularyOfGrammar());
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
