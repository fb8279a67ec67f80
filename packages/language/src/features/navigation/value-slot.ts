// The places inside a comparison, a bound or a declaration. They are told from the line, which is seldom whole yet.
import { statementAt } from '../../model/locate';
import type { Specification, Statement } from '../../model/specification';
import { lineStart } from '../../text/lines';
import type { Span } from '../../text/span';
import { anyKeyword, FUNCTIONS, KEYWORDS } from '../../frontends/ltl/keywords';

export type ValueSlot = { readonly typed: Span } &
  /** After `light =`, or in `light in {…}`. */
  (
    | { readonly kind: 'equal'; readonly variable: string }
    /** After `floor <`, an arithmetic operator or `then`, and in a function's brackets. */
    | { readonly kind: 'number' }
    /** In a bound, a range or a constant's value. */
    | { readonly kind: 'constant' }
    /** After a number, in a bound or the period. */
    | { readonly kind: 'unit' }
    /** After the `in` of a declaration. */
    | { readonly kind: 'type' }
  );

/** No comparison that is being typed starts further back, and the patterns stay quick on a very long line. */
const LOOK_BACK = 200;

const WORD = /[\p{L}\p{N}_]*$/u;
const NAME = String.raw`([\p{L}_][\p{L}\p{N}_.[\]]*)`;
const AFTER_EQUALS = new RegExp(String.raw`${NAME}\s*(?:==?|!=|≠|\s${KEYWORDS.in}\s*\{[^{}]*)\s*$`, 'u');
const AFTER_ORDER = new RegExp(String.raw`${NAME}\s*(?:[<>]=?|[≤≥])\s*$`, 'u');
const AFTER_ARITHMETIC = new RegExp(
  String.raw`(?:[\p{L}\p{N}_)\]]\s*[-+*/%]|\)\s*(?:[<>=!]=|[<>=≤≥≠])|\b${anyKeyword('then', 'else')}\s|\?|\?[^?:]*:)\s*$`,
  'u',
);
const IN_FUNCTION = new RegExp(
  String.raw`\b(?:${FUNCTIONS.filter((name) => name !== 'next').join('|')})\((?:[^()]*,)?\s*$`,
);
const AFTER_NUMBER = /(?<![\p{L}\d_])\d+ ?(\p{L}*)$/u;
const AFTER_DEFINED = new RegExp(
  String.raw`(?:^|;)\s*(?:${anyKeyword('assumption', 'expect', 'allow')}\s+)?${NAME}\s*=\s*$`,
  'u',
);
const AFTER_IN = new RegExp(String.raw`\s${KEYWORDS.in}\s+$`);
const IN_BOUND = /(?<![\p{Ll}\p{N}_])[XFGURYZOHST]\[[^\]]*$/u;

export const isPeriod = ({ role, tokens }: Statement): boolean =>
  role === 'declaration' &&
  tokens.some(({ kind, text }) => kind === 'keyword' && text.toLowerCase() === KEYWORDS.period);

export function valueSlotAt(specification: Specification, offset: number): ValueSlot | undefined {
  const { text, variables, dialect } = specification;
  const line = text.slice(Math.max(lineStart(text, offset), offset - LOOK_BACK), offset);
  const typed = { start: offset - (WORD.exec(line)?.[0].length ?? 0), end: offset };
  const before = line.slice(0, line.length - (typed.end - typed.start));
  if (line.split('"').length % 2 === 0) return undefined;

  const statement = statementAt(specification, typed.start - (before.length - before.trimEnd().length));
  const unit = AFTER_NUMBER.exec(line)?.[1];
  const takesUnit = (statement && isPeriod(statement)) || (specification.period !== undefined && IN_BOUND.test(before));
  if (unit !== undefined && takesUnit) return { typed: { start: offset - unit.length, end: offset }, kind: 'unit' };
  if (statement?.role === 'declaration') {
    if (AFTER_IN.test(before)) return { typed, kind: 'type' };
    return /\.\.\s*$/.test(before) ? { typed, kind: 'constant' } : undefined;
  }
  if (IN_BOUND.test(before) || (statement?.role === 'constant' && before.includes('=')))
    return { typed, kind: 'constant' };
  const calculates = !dialect.bitValues && (AFTER_ARITHMETIC.test(before) || IN_FUNCTION.test(before));
  if (AFTER_ORDER.test(before) || calculates) return { typed, kind: 'number' };
  const variable = AFTER_EQUALS.exec(before)?.[1];
  if (variable === undefined || dialect.bitValues === 'required') return undefined;
  return AFTER_DEFINED.test(before) && !variables.has(variable) ? undefined : { typed, kind: 'equal', variable };
}
