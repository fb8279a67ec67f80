import { parseStatement } from '../grammar/parser';
import type { Head } from './heads';
import type { Mutable } from './items';
import { shown, syntaxError } from './problem';
import type { Lexeme } from './source';
import type { Problem, Role, Statement } from './specification';
import type { Scanned } from './statements';
import { parseTerms, type Tree } from './terms';

/** A statement while it is read. */
export interface Entry {
  readonly statement: Mutable<Statement>;
  readonly head: Head;
  readonly body: readonly Lexeme[];
  /** Undefined for a declaration and after a syntax error. */
  readonly tree: Tree | undefined;
}

function symbolOf({ kind, text }: Lexeme, { list }: Head): string {
  if (kind === 'keyword') return list ? 'l' : 'k';
  if (kind === 'name') return 'n';
  if (kind === 'atom') return 'a';
  return text === ':' || text === ':=' ? '=' : text;
}

/** Checks what stands around the formula, or the list of atoms. */
function wrapperError({ head, body, tail }: Scanned): Problem | undefined {
  const symbols = (tokens: Lexeme[]): string => tokens.map((token) => symbolOf(token, head)).join('');
  const first = head.tokens[0];
  if (head.wrapper?.name === 'macro' && !head.name)
    return syntaxError(first, `Expected a name after ${shown(first.text)}.`);
  // A list can be very long, and one atom stands for a well-formed run of them.
  const inside = head.list
    ? symbols(body)
        .replace(/a,?(?=a)/g, '')
        .slice(0, 3)
    : 'a';
  if (typeof parseStatement(symbols(head.tokens) + inside + symbols(tail)) !== 'number') return undefined;
  if (!head.list)
    return syntaxError(head.tokens[head.tokens.length - 1], 'This `{` is never closed: a `}` is missing.');
  const comma = body.find((token, index) => token.text === ',' && !(body[index - 1]?.atom && body[index + 1]?.atom));
  return syntaxError(comma ?? first, 'Expected an atom on each side of `,`.');
}

/** An unsupported operator says most about why the rest does not fit. */
function faultIn(body: readonly Lexeme[]): Problem | undefined {
  const faulty = body.find(({ fault }) => fault?.problem.code === 'unsupported') ?? body.find(({ fault }) => fault);
  return faulty?.fault?.problem;
}

/** A property with a name becomes a definition once something uses it. */
function roleOf({ list, assumed, wrapper }: Head): Role {
  if (list) return 'declaration';
  if (assumed) return 'assumption';
  return wrapper?.name === 'macro' ? 'definition' : 'property';
}

export function parse(scanned: Scanned, unit: number, code: string): Entry {
  const { head, body, tail } = scanned;
  const tokens = head.tokens.length + tail.length === 0 ? body : head.tokens.concat(body, tail);
  const bodyStart = body[0]?.start ?? head.tokens[head.tokens.length - 1].end;
  const parsed =
    faultIn(body) ?? wrapperError(scanned) ?? (head.list ? undefined : parseTerms(body, head.tokens.at(-1), code));
  const failed = parsed && 'message' in parsed;
  const statement: Entry['statement'] = {
    start: tokens[0].start,
    end: tokens[tokens.length - 1].end,
    role: roleOf(head),
    name: undefined,
    body: { start: bodyStart, end: body.at(-1)?.end ?? bodyStart },
    tokens,
    term: undefined,
    error: failed ? parsed : undefined,
    unit,
  };
  return { statement, head, body, tree: failed ? undefined : parsed };
}
