// One statement's way from its tokens, through Langium's parser, to its terms.
import type { Dialect } from '../../../model/dialect';
import { matchEnd } from '../../../text/characters';
import { diagnostic, syntaxError, type Diagnostic } from '../../../text/diagnostic';
import { foreignValue, ON_ONE_LINE, SURELY_LTL } from '../lexer/atoms';
import { spansWithin } from '../../../text/span';
import { isFunction } from '../lexer/conditionals';
import { lexeme, precedesValue, type Lexeme } from '../lexer/lexeme';
import { isValueAt, type Scanned } from '../lexer/statements';
import { TOO_DEEP } from '../../../model/limits';
import { operandsFirst, type Draft } from './draft';
import { brokenBound, explainMisfit, unmatchedBracket } from './syntax-errors';
import { TermLowering } from './terms';
import { cutIntoGroups } from '../../../syntax/groups';
import { KEYWORDS } from '../keywords';
import { LTL_CUTTING, parseSymbols, symbolOf } from '../parser';
import { Fault, attempt } from '../../../syntax/fault';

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
  const [{ assumption }, sign] = [KEYWORDS, head.tokens.at(-1)];
  if (head.name?.text === assumption && sign?.text === ':') {
    return syntaxError(
      sign,
      `\`${assumption}\` takes no colon: write \`${assumption} G F a\`, once for each assumption.`,
    );
  }
  return unmatchedBracket(body);
}

/** A formula's one term, or a term for each atom of a list. */
function rootsOf(statement: Scanned, code: string, dialect: Dialect): Draft[] | Diagnostic {
  const { head, body, tail } = statement;
  const error = lexicalError(statement);
  if (error) return error;
  const tooDeep = (): Diagnostic =>
    diagnostic('error', 'limit', { start: body[0].start, end: body[body.length - 1].end }, TOO_DEEP);
  const cut = cutIntoGroups(body, LTL_CUTTING);
  if ('tooLong' in cut) return tooDeep();

  // The `;` between statements is no part of either.
  const whole = head.tokens.concat(cut.tokens, tail.at(-1)?.symbol === ';' ? tail.slice(0, -1) : tail);
  const lowering = new TermLowering(code, body, dialect);
  let roots: Draft[] | Fault = [];
  for (const tokens of [...cut.groups, whole]) {
    const parsed = parseSymbols(tokens.map(symbolOf));
    if (!parsed) return tooDeep();
    if (parsed.misfit !== undefined) {
      return explainMisfit(statement, tokens[parsed.misfit]?.start ?? tokens[tokens.length - 1].end, code);
    }
    roots = attempt(() => lowering.roots(parsed.tree, tokens));
    if (tokens !== whole) lowering.groups.set(tokens[0].start, roots);
  }
  return roots instanceof Fault ? roots.error : roots;
}

/** In tokens. */
const LONGEST_FOREIGN = 2000;

/** Where the brackets or the `case` that start at `index` end, if they may be in the model's language. */
function foreignEnd(
  body: readonly Lexeme[],
  index: number,
  code: string,
  { likeC, toolless }: Dialect,
): number | undefined {
  const { start, symbol } = body[index];
  if (symbol === KEYWORDS.case && likeC) {
    let depth = 0;
    const isLast = ({ symbol }: Lexeme): boolean =>
      (depth += Number(symbol === KEYWORDS.case) - Number(symbol === KEYWORDS.esac)) === 0;
    return body.slice(index, index + LONGEST_FOREIGN).find(isLast)?.end;
  }
  if (symbol !== '(' || (index > 0 && isFunction(body[index - 1]))) return undefined;
  const end = matchEnd(ON_ONE_LINE, code, start);
  const inside = spansWithin(body, { start, end });
  if (inside.at(-1)?.end !== end || (toolless && inside.some(({ kind }) => kind === 'keyword'))) return undefined;
  const isCompared = [body[index - 1], body[index + inside.length]].some((next) => next && precedesValue(next));
  const isConditional = likeC && /^\([^()?]+\?[^()]+\)$/.test(code.slice(start, end));
  return isCompared || isConditional ? end : undefined;
}

/** A value that we cannot parse may be in the model's language, as in `(up ? {1, 2} : 0) == n`. Each becomes one token. */
function withForeignValues(body: readonly Lexeme[], code: string, dialect: Dialect): Lexeme[] {
  const tokens: Lexeme[] = [];
  for (const [index, token] of body.entries()) {
    if (token.start < (tokens.at(-1)?.end ?? 0)) continue;
    const text = code.slice(token.start, foreignEnd(body, index, code, dialect) ?? token.start);
    const isForeign = text !== '' && !text.includes('\\') && !SURELY_LTL.test(text);
    tokens.push(isForeign ? foreignValue(code, token.start, token.start + text.length) : token);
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
    body = withForeignValues(body, code, dialect);
    if (body.length < statement.body.length) roots = rootsOf({ ...statement, body }, code, dialect);
    if (!Array.isArray(roots)) return { body: unjoined(statement, code), terms: [], error };
  }
  const terms = operandsFirst(roots);
  return { body: joined(body, terms, terms[0]?.tokens[0].atom?.form === 'value'), terms };
}
