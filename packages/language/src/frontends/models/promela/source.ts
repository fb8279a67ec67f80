// A Promela text as the C preprocessor divides it. Which branch of an `#if` counts is not known, so all are kept.
import { isWord, nesting, afterBrackets, tokenise, type ModelToken } from '../tokens';
import type { Span } from '../../../text/span';

/** One `#define`. */
export interface Macro extends Span {
  readonly name: ModelToken;
  /** Undefined if it has no brackets for any. */
  readonly parameters: readonly string[] | undefined;
  readonly body: readonly ModelToken[];
  /** Where the branch of the `#if` around it ends. */
  readonly branch: { readonly end: number };
}

export interface Source {
  /** A directive is one token. */
  readonly tokens: readonly ModelToken[];
  /** Without the directives, and without what lies under `#if 0`. */
  readonly code: readonly ModelToken[];
  /** The indices in `code` of the tokens outside all brackets. */
  readonly topLevel: readonly number[];
  readonly macros: ReadonlyMap<string, readonly Macro[]>;
  /** The names of `#undef`. */
  readonly undefinedNames: ReadonlySet<string>;
  /** The keywords of the directives that occur, without `#`. */
  readonly directives: ReadonlySet<string>;
}

const COMMENT = /\/\*[^]*?(?:\*\/|(?![^]))|\/\/[^\r\n]*|\\[ \t]*(?:\r\n?|\n)/.source;
const STRING = /"(?:[^"\\\r\n]|\\.){0,9999}"?|'(?:[^'\\\r\n]|\\.)'/.source;
const PLAIN = /\w+|\[\]|<>|<?->|&&|\|\||\/\\|\\\/|<<|>>|[=!<>]=|\S/.source;
const DIRECTIVE = `#(?:${COMMENT}|${STRING}|[^\\r\\n/\\\\"']+|[^\\r\\n]){0,9999}`;
const TOKEN = new RegExp(`(${COMMENT})|${DIRECTIVE}|${STRING}|${PLAIN}`, 'g');
const TOKEN_IN_DIRECTIVE = new RegExp(`(${COMMENT})|${STRING}|${PLAIN}`, 'g');

/** These stand only at the top level, so a bracket that is not yet closed does not hide them. */
const UNIT_WORDS = ['active', 'proctype', 'init', 'never', 'typedef', 'ltl'];

interface Branch {
  end: number;
  /** The depth of brackets at the `#if`, from which each branch starts. */
  readonly depth: number;
  readonly isDead: boolean;
}

function macroOf(tokens: readonly ModelToken[], branch: Branch): Macro {
  const [hash, , name, next] = tokens;
  const hasParameters = next?.text === '(' && next.start === name.end;
  const first = hasParameters ? afterBrackets(tokens, 3) : 3;
  const parameters = hasParameters
    ? tokens
        .slice(3, first)
        .filter(isWord)
        .map(({ text }) => text)
    : undefined;
  const body = tokens.slice(first);
  return { start: hash.start, end: tokens[tokens.length - 1].end, name, parameters, body, branch };
}

export function promelaSource(text: string): Source {
  const tokens = tokenise(text, TOKEN, { start: 0, end: text.length });
  const code: ModelToken[] = [];
  const topLevel: number[] = [];
  const macros = new Map<string, Macro[]>();
  const undefinedNames = new Set<string>();
  const directives = new Set<string>();
  const branches: Branch[] = [{ end: text.length, depth: 0, isDead: false }];
  const current = (): Branch => branches[branches.length - 1];
  let depth = 0;

  function follow(directive: ModelToken): void {
    const parts = tokenise(text, TOKEN_IN_DIRECTIVE, directive);
    const [, keyword = '', argument] = parts.map((part) => part.text);
    directives.add(keyword);
    const closed = /^(?:else|elif|endif)$/.test(keyword) && branches.length > 1 ? branches.pop() : undefined;
    if (closed) closed.end = directive.start;
    if (closed && keyword !== 'endif') depth = closed.depth;
    if (/^if(?:n?def)?$/.test(keyword) || (closed && keyword !== 'endif')) {
      branches.push({ end: text.length, depth, isDead: current().isDead || (argument === '0' && parts.length === 3) });
    }
    if (current().isDead || !isWord(parts[2])) return;
    if (keyword === 'undef') undefinedNames.add(argument);
    if (keyword !== 'define') return;
    if (!macros.has(argument)) macros.set(argument, []);
    macros.get(argument)?.push(macroOf(parts, current()));
  }

  for (const token of tokens) {
    if (token.text.startsWith('#')) {
      follow(token);
    } else if (!current().isDead) {
      if (UNIT_WORDS.includes(token.text)) depth = 0;
      if (depth === 0) topLevel.push(code.length);
      depth = Math.max(0, depth + nesting(token));
      code.push(token);
    }
  }
  return { tokens, code, topLevel, macros, undefinedNames, directives };
}
