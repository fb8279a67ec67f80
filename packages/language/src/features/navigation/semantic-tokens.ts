import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import type { Span } from '../../text/span';
import type { Specification, Token } from '../../model/specification';
import type { Dialect } from '../../model/dialect';
import { isTemporal } from '../../frontends/ltl/spellings';
import type { OpenDocument } from '../../server/document';
import { propertyAround } from '../../model/locate';
import { builtInsIn } from './built-ins';
import { KEYWORDS } from '../../frontends/ltl/keywords';

const TYPES = [
  'keyword',
  'operator',
  'variable',
  'function',
  'number',
  'macro',
  'comment',
  'enumMember',
  'parameter',
] as const;
const MODIFIERS = ['declaration'] as const;

export const LEGEND: SemanticTokensLegend = { tokenTypes: [...TYPES], tokenModifiers: [...MODIFIERS] };

type Type = (typeof TYPES)[number];

interface Coloured extends Span {
  readonly type: Type;
  readonly declaration?: boolean;
}

const TYPE_OF: Partial<Record<Token['kind'], Type>> = {
  prefix: 'operator',
  infix: 'operator',
  atom: 'variable',
  name: 'function',
  constant: 'number',
  keyword: 'macro',
};

/** The words that are no atoms, though they may stand inside one, by their start. */
function specialWords({ statements, variables, constants, identifiers }: Specification): Map<number, Coloured> {
  const words = new Map<number, Coloured>();
  const colour = (spans: readonly Span[], type: Type): void => {
    for (const { start, end } of spans) words.set(start, { start, end, type });
  };
  const values = [...variables.values()].flatMap(({ domain }) => (domain.kind === 'enumeration' ? domain.values : []));
  for (const value of new Set(values)) colour(identifiers.get(value) ?? [], 'enumMember');
  for (const name of constants.keys()) colour(identifiers.get(name) ?? [], 'number');
  for (const { role, name, parameters = [] } of statements) {
    if (role === 'definition' && name) colour(name.uses, 'function');
    if (role === 'constant' && name) colour([name, ...name.uses], 'number');
    for (const parameter of parameters) colour([parameter, ...parameter.uses], 'parameter');
  }
  return words;
}

/** Words, numbers and operators. An index or a member is part of its word. */
const PIECE = /"[^"]*"|(\d[\d.]*[eE][-+]\d+\w*|\d[\w.]*)|[\p{L}_][\p{L}\p{N}\p{M}_.@$#]*|([-+*/%<>=!&|^~≠≤≥?]+)/gu;

/** A comparison, an indexed name, a number or a bounded operator. A string is whole, and so is Spot's literal `p=1`. */
function hasPieces({ kind, text, bound }: Token, { bitValues }: Dialect): boolean {
  if (/^["'“„‘]|\/[*/]/.test(text) || (bitValues && /^\w+\s*=\s*[01]$/.test(text))) return false;
  return bound !== undefined || (kind === 'atom' && /[\s=<>≠≤≥[(?+*/]|^[-\d]/.test(text));
}

function piecesOf(
  specification: Specification,
  token: Token,
  type: Type,
  words: ReadonlyMap<number, Coloured>,
): Coloured[] {
  const { text, start } = token;
  if (token.bound) {
    const inner = [...text.matchAll(/[\p{L}_][\p{L}\p{N}_]*/gu)].flatMap(({ index }) => words.get(start + index) ?? []);
    const starts = [start, ...inner.map(({ end }) => end)];
    return [...inner, ...starts.map((from, index) => ({ start: from, end: inner[index]?.start ?? token.end, type }))];
  }
  const builtIns = new Set(builtInsIn(specification, token).map((word) => word.start));
  return [...text.matchAll(PIECE)].map(({ 0: piece, 1: number, 2: operator, index }) => {
    const isOperator = operator || [KEYWORDS.in, 'union', 'mod'].includes(piece);
    const own = number ? 'number' : isOperator ? 'operator' : builtIns.has(start + index) ? 'keyword' : type;
    return words.get(start + index) ?? { start: start + index, end: start + index + piece.length, type: own };
  });
}

function colouredSpans(specification: Specification): Coloured[] {
  const { tokens, comments, statements, atoms, dialect } = specification;
  const words = specialWords(specification);
  const declared = new Set<number | undefined>();
  for (const { name } of statements) declared.add(name?.start);
  for (const { declaration } of atoms.values()) declared.add(declaration?.start);

  const spans = comments.map(({ start, end }): Coloured => ({ start, end, type: 'comment' }));
  for (const token of tokens) {
    const { kind, op, start, end } = token;
    const type = isTemporal(op) ? 'keyword' : TYPE_OF[kind];
    if (!type) continue;
    const pieces = hasPieces(token, dialect)
      ? piecesOf(specification, token, type, words)
      : [{ start, end, type: words.get(start)?.type ?? type }];
    for (const piece of pieces) spans.push({ ...piece, declaration: declared.has(piece.start) });
  }
  return spans.sort((left, right) => left.start - right.start);
}

/** Colours the text as it is read, which a TextMate grammar cannot: `GFa` and `FULL` depend on the rest of the file. */
export function semanticTokens(document: OpenDocument, within?: Span): SemanticTokens {
  const { specification } = document;
  const isOurs = (span: Span): boolean => !specification.isModel || propertyAround(specification, span) !== undefined;
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const { start, end, type, declaration } of colouredSpans(specification).filter(isOurs)) {
    if (within && (end <= within.start || within.end <= start)) continue;
    // Not every client takes a token that runs over a line end.
    for (const piece of document.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const position = document.positionAt(start + piece.index);
      const lines = position.line - previous.line;
      const characters = lines === 0 ? position.character - previous.character : position.character;
      data.push(lines, characters, piece[0].length, TYPES.indexOf(type), declaration ? 1 : 0);
      previous = position;
    }
  }
  return { data };
}
