import { diagnostic, syntaxError, type Diagnostic } from '../../../text/diagnostic';
import { shown } from '../../../text/wording';
import { SURELY_LTL } from './atoms';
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

/** What the C preprocessor would act on and we skip, with a warning wherever that may change the reading. */
export function skipDirectives(code: string): { skipped: Span[]; problems: Diagnostic[] } {
  const skipped: Span[] = [];
  const problems: Diagnostic[] = [];
  const warn = (span: Span, message: string): number =>
    problems.push(diagnostic('warning', 'not-followed', span, message));
  const conditions: Span[] = [];

  for (const { 0: whole, 1: indent, 2: keyword, 3: rest, index } of code.matchAll(DIRECTIVE_LINE)) {
    const line = { start: index + indent.length, end: index + whole.trimEnd().length };
    if (keyword.startsWith('#if')) {
      conditions.push(line);
    } else if (conditions.length > 0) {
      const condition = keyword === '#endif' ? conditions.pop() : undefined;
      if (!condition || conditions.length > 0) continue;
      skipped.push({ start: condition.start, end: line.end });
      warn(condition, 'Everything from here to `#endif` is skipped. Names defined there count as atoms.');
    } else if (keyword !== '#define') {
      skipped.push(line);
      if (keyword === '#include') warn(line, '`#include` is not followed. Names defined there count as atoms.');
      else if (keyword === '#undef') warn(line, '`#undef` is skipped: a name keeps its meaning in the whole file.');
      else if (/^#e(l|nd)/.test(keyword)) problems.push(syntaxError(line, `${shown(keyword)} has no \`#if\`.`));
    } else if (/^\s+\w+\(/.test(rest)) {
      skipped.push(line);
      warn(line, 'A macro with parameters is not expanded. Each of its uses counts as an atom.');
    } else if (isConstantMacro(rest)) {
      skipped.push(line);
    }
  }
  if (conditions.length > 0) {
    skipped.push({ start: conditions[0].start, end: code.length });
    problems.push(syntaxError(conditions[0], 'This `#if` is never closed: `#endif` is missing.'));
  }
  return { skipped, problems };
}
