import { diagnostic, syntaxError, type Diagnostic } from '../../../text/diagnostic';
import { shown } from '../../../text/wording';
import { SURELY_LTL } from './atoms';
import { conditionHolds } from './branches';
import type { Span } from '../../../text/span';

/** Those besides `#define`, which is a wrapper. */
export const DIRECTIVES = ['include', 'if', 'ifdef', 'ifndef', 'elif', 'else', 'endif', 'undef', 'error', 'pragma'].map(
  (name) => `#${name}`,
);

const DIRECTIVE_LINE = /^([ \t]*)(#\w+)(.*)/gm;

/** Joins each line that ends in `\` to the next, and keeps every offset. */
export const joinLines = (code: string): string =>
  code.replace(/\\[ \t]*(?:\r\n?|\n)/g, (end) => ' '.repeat(end.length));

/** A bare flag, or a number such as `#define N (SIZE + 1)`. It is used in comparisons. */
function isConstantMacro(afterKeyword: string): boolean {
  const name = /^\s+\w+/.exec(afterKeyword)?.[0];
  const body = afterKeyword.slice(name?.length).trim().replace(/<<|>>/g, '*');
  const isArithmetic = !/[^-+*/%()\w\s]/.test(body) && /[-+*/%]|\b\d/.test(body) && !SURELY_LTL.test(body);
  return name !== undefined && (body === '' || (isArithmetic && !/^[01]$/.test(body.replace(/[()\s]/g, ''))));
}

/** What makes a macro a statement or a piece of Promela, and what pastes tokens together. */
const NO_FORMULA = /[#;{}"]|[^=!<>]=(?!=)|\+\+|--|\s:|:\s|(?<!\w)\?|\?(?!\??\[)|\w!(?!=)|\.\.\./;
const FORMULA = /[<>@?!]|==|&&|\|\|/;

/**
 * Whether a macro with parameters is read as a definition, given the text after its name. It must be a formula, and no
 * parameter a member, a label or the name of another macro.
 */
export function isExpandable(afterName: string): boolean {
  const [, list, body] = /^\((\s*[A-Za-z_]\w*(?:\s*,\s*[A-Za-z_]\w*)*\s*)\)([^]*)/.exec(afterName) ?? [];
  if (!list || NO_FORMULA.test(body) || !(FORMULA.test(body.replace(/<<|>>/g, '')) || SURELY_LTL.test(body)))
    return false;
  const parameter = `(?:${list
    .trim()
    .split(/\s*,\s*/)
    .join('|')})`;
  return !new RegExp(String.raw`[.@:]\s*${parameter}\b|\b${parameter}\s*\(`).test(body);
}

/** An `#if` whose `#endif` has not come yet. */
interface Conditional {
  readonly first: Span;
  /** The directive that starts the current branch. */
  line: Span;
  state: 'taken' | 'waiting' | 'done' | 'unknown';
}

export interface Directives {
  readonly skipped: Span[];
  readonly problems: Diagnostic[];
  /** The branches that are read, although a flag could change that. */
  readonly taken: Span[];
}

class Preprocessor implements Directives {
  readonly skipped: Span[] = [];
  readonly problems: Diagnostic[] = [];
  readonly taken: Span[] = [];
  private readonly macros = new Map<string, string>();
  private readonly open: Conditional[] = [];
  /** How many `#if`s are open inside a branch that is skipped. */
  private hidden = 0;

  constructor(private readonly code: string) {
    for (const { 0: whole, 1: indent, 2: keyword, 3: rest, index } of code.matchAll(DIRECTIVE_LINE)) {
      this.follow(keyword, rest, { start: index + indent.length, end: index + whole.trimEnd().length });
    }
    if (this.open.length === 0) return;
    const [{ first }] = this.open;
    this.skipped.push({ start: first.start, end: code.length });
    this.problems.push(syntaxError(first, 'This `#if` is never closed: `#endif` is missing.'));
  }

  private follow(keyword: string, rest: string, line: Span): void {
    const current = this.open.at(-1);
    const isRead = !current || current.state === 'taken';
    const [opens, closes] = [keyword.startsWith('#if'), /^#e(?:l|nd)/.test(keyword)];
    if (!isRead && (opens || !closes || this.hidden > 0)) {
      this.hidden += Number(opens) - Number(keyword === '#endif');
    } else if (opens) {
      this.skipped.push(line);
      this.open.push({ first: line, line, state: this.stateAt(keyword, rest) });
    } else if (closes && current) {
      this.skipped.push(line);
      this.endBranch(current, line);
      if (keyword === '#endif') this.open.pop();
      else if (current.state === 'taken') current.state = 'done';
      else if (current.state === 'waiting') current.state = this.stateAt(keyword, rest);
      current.line = line;
    } else if (keyword === '#define') {
      this.define(rest, line);
    } else {
      this.skipped.push(line);
      if (keyword === '#undef') this.macros.delete(rest.trim());
      if (keyword === '#include') this.warn(line, '`#include` is not followed. Names defined there count as atoms.');
      else if (keyword === '#undef')
        this.warn(line, '`#undef` is skipped: a name keeps its meaning in the whole file.');
      else if (closes) this.problems.push(syntaxError(line, `${shown(keyword)} has no \`#if\`.`));
    }
  }

  private stateAt(keyword: string, condition: string): Conditional['state'] {
    const holds = conditionHolds(keyword, condition, this.macros);
    return holds === undefined ? 'unknown' : holds ? 'taken' : 'waiting';
  }

  private endBranch({ line, state }: Conditional, next: Span): void {
    const inside = this.code.slice(line.end, next.start);
    if (state === 'taken') this.taken.push({ start: line.end, end: next.start });
    if (state === 'taken' || inside.trim() === '') return;
    this.skipped.push({ start: line.end + inside.search(/\S/), end: line.end + inside.trimEnd().length });
    const why = state === 'unknown' ? 'we cannot tell whether Spin takes it' : 'Spin does not take it without flags';
    this.warn(line, `This branch is skipped, because ${why}. Names defined only there count as atoms.`);
  }

  private define(afterKeyword: string, line: Span): void {
    const [, name, afterName] = /^\s+(\w+)(.*)/.exec(afterKeyword) ?? [];
    if (name) this.macros.set(name, afterName);
    const hasParameters = name && afterName.startsWith('(');
    if (hasParameters ? isExpandable(afterName) : !isConstantMacro(afterKeyword)) return;
    this.skipped.push(line);
    if (hasParameters)
      this.warn(line, 'This macro is no formula, and is not expanded. Each of its uses counts as an atom.');
  }

  private warn(span: Span, message: string): void {
    this.problems.push(diagnostic('warning', 'not-followed', span, message));
  }
}

/** What the C preprocessor would act on and we skip, with a warning wherever that may change the reading. */
export const skipDirectives = (code: string): Directives => new Preprocessor(code);
