// One statement's way from its tokens, through Langium's parser, to its terms.
import type { Dialect } from '../../../model/dialect';
import type { Statement } from '../../../generated/ast';
import { parse } from '../../../syntax/parser';
import { matchEnd } from '../../../text/characters';
import { diagnostic, syntaxError, type Diagnostic } from '../../../text/diagnostic';
import { ON_ONE_LINE, TEMPORAL } from '../lexer/atoms';
import { cutIntoGroups } from '../lexer/groups';
import { lexeme, precedesValue, type Lexeme } from '../lexer/lexeme';
import { isValueAt, type Scanned } from '../lexer/statements';
import { TOO_DEEP } from '../../../model/limits';
import { operandsFirst, type Draft } from './draft';
import { attempt, brokenBound, describeMisfit, unmatchedBracket, Unreadable } from './syntax-errors';
import { TermLowering } from './terms';

/** What a statement's formula, or its list of atoms, was parsed to. */
export interface Parsed {
  /** An atom is one token here, and so is an operator with its bound. */
  readonly body: readonly Lexeme[];
  /** Each after its operands. There are none after an error. */
  readonly terms: readonly Draft[];
  readonly error?: Diagnostic;
}

/** What is wrong before any parsing. An unsupported operator says most about why the rest does not fit. */
function lexicalError({ head, body }: Scanned): Diagnostic | undefined {
  const faulty = body.find(({ fault }) => fault?.code === 'unsupported') ?? body.find(({ fault }) => fault);
  if (faulty?.fault?.code === 'unsupported') return faulty.fault;
  if (faulty) return brokenBound(body, body.indexOf(faulty)) ?? faulty.fault;
  if (head.name?.text === 'assume' && head.tokens.at(-1)?.text === ':') {
    return syntaxError(
      head.tokens[head.tokens.length - 1],
      '`assume` takes no colon: write `assume G F a`, once for each assumption.',
    );
  }
  return unmatchedBracket(body);
}

/** A formula's one term, or a term for each atom of a list. */
function rootsOf(statement: Scanned, code: string, dialect: Dialect): Draft[] | Diagnostic {
  const { head, body, tail } = statement;
  const error = lexicalError(statement);
  if (error) return error;
  const cut = cutIntoGroups(body, code);
  if (!cut) return diagnostic('error', 'limit', { start: body[0].start, end: body[body.length - 1].end }, TOO_DEEP);

  const lowering = new TermLowering(code, body, dialect);
  const lower = (tree: Statement): Draft[] | Unreadable => attempt(() => lowering.roots(tree));
  for (const { token, members } of cut.groups) {
    const tree = parse(members, code);
    if (typeof tree === 'number') return describeMisfit(statement, tree, code);
    lowering.groups.set(token.start, lower(tree));
  }
  // The `;` between statements is no part of either.
  const closing = tail.at(-1)?.symbol === ';' ? tail.slice(0, -1) : tail;
  const tree = parse(head.tokens.concat(cut.body, closing), code);
  if (typeof tree === 'number') return describeMisfit(statement, tree, code);
  const roots = lower(tree);
  return roots instanceof Unreadable ? roots.error : roots;
}

/** A compared value in brackets may be in the model's language, as in `(up ? 1 : 0) == n`. Each becomes one token. */
function withForeignValues(body: readonly Lexeme[], code: string): Lexeme[] {
  const tokens: Lexeme[] = [];
  for (let index = 0; index < body.length; index++) {
    const { start, symbol } = body[index];
    const end = symbol === '(' ? matchEnd(ON_ONE_LINE, code, start) : start;
    let last = index;
    while (body[last + 1]?.end <= end) last++;
    const isCompared = [body[index - 1], body[last + 1]].some((next) => next && precedesValue(next));
    const isForeign =
      body[last].end === end &&
      isCompared &&
      !code.slice(start, end).includes('\\') &&
      !TEMPORAL.test(code.slice(start, end));
    tokens.push(isForeign ? lexeme(code, 'atom', 'ID', start, end) : body[index]);
    if (isForeign) index = last;
  }
  return tokens;
}

const isTokenOfTerm = ({ kind, symbol }: Lexeme): boolean =>
  kind !== 'punctuation' && kind !== 'keyword' && symbol !== 'NUMBER' && !symbol.startsWith('bit');

/** The tokens of a body, with those of its terms in place of the ones that they were made from. */
function joined(body: readonly Lexeme[], terms: readonly Draft[], isValue: boolean): readonly Lexeme[] {
  if (!isValue && body.every(isTokenOfTerm)) return body;
  const own = new Map(terms.flatMap(({ tokens }) => tokens.map((token) => [token.start, token])));
  const tokens: Lexeme[] = [];
  for (const token of body) {
    if (token.text !== '' && token.start >= (tokens.at(-1)?.end ?? 0)) tokens.push(own.get(token.start) ?? token);
  }
  return tokens;
}

/** In a broken statement, what is compared with something is no atom by itself. */
function unjoined({ body }: Scanned, code: string): Lexeme[] {
  const isPart = (index: number): boolean => body[index].kind === 'atom' && isValueAt(body, index);
  return body
    .map((token, index) => (isPart(index) ? lexeme(code, 'atom', 'ID', token.start, token.end) : token))
    .filter(({ text }) => text !== '');
}

export function parseStatement(statement: Scanned, code: string, dialect: Dialect): Parsed {
  let { body } = statement;
  let roots = rootsOf(statement, code, dialect);
  if (!Array.isArray(roots)) {
    const error = roots;
    body = withForeignValues(body, code);
    if (body.length < statement.body.length) roots = rootsOf({ ...statement, body }, code, dialect);
    if (!Array.isArray(roots)) return { body: unjoined(statement, code), terms: [], error };
  }
  const terms = operandsFirst(roots);
  return { body: joined(body, terms, statement.head.keyword === 'const'), terms };
}
