// The places inside a comparison, a bound or a declaration. They are told from the line, which is seldom whole yet.
import { statementAt } from '../../model/locate';
import type { Specification } from '../../model/specification';
import { lineStart } from '../../text/lines';
import type { Span } from '../../text/span';
import { KEYWORDS, anyKeyword } from '../../frontends/ltl/keywords';

export type ValueSlot = { readonly typed: Span } &
  /** After `light =`, or in `light in {…}`. */
  (
    | { readonly kind: 'equal'; readonly variable: string }
    /** After `floor <`. */
    | { readonly kind: 'number' }
    /** In a bound, a range or a constant's value. */
    | { readonly kind: 'constant' }
    /** After the `in` of a declaration. */
    | { readonly kind: 'type' }
  );

/** No comparison that is being typed starts further back, and the patterns stay quick on a very long line. */
const LOOK_BACK = 200;

const WORD = /[\p{L}\p{N}_]*$/u;
const NAME = String.raw`([\p{L}_][\p{L}\p{N}_.[\]]*)`;
const AFTER_EQUALS = new RegExp(String.raw`${NAME}\s*(?:==?|!=|≠|\s${KEYWORDS.in}\s*\{[^{}]*)\s*$`, 'u');
const AFTER_ORDER = new RegExp(String.raw`${NAME}\s*(?:[<>]=?|[≤≥])\s*$`, 'u');
const AFTER_DEFINED = new RegExp(
  String.raw`(?:^|;)\s*(?:${anyKeyword('assumption', 'expect', 'allow')}\s+)?${NAME}\s*=\s*$`,
  'u',
);
const AFTER_IN = new RegExp(String.raw`\s${KEYWORDS.in}\s+$`);
const IN_BOUND = /(?<![\p{Ll}\p{N}_])[XFGURYZOHST]\[[^\]]*$/u;

export function valueSlotAt(specification: Specification, offset: number): ValueSlot | undefined {
  const { text, variables, dialect } = specification;
  const line = text.slice(Math.max(lineStart(text, offset), offset - LOOK_BACK), offset);
  const typed = { start: offset - (WORD.exec(line)?.[0].length ?? 0), end: offset };
  const before = line.slice(0, line.length - (typed.end - typed.start));
  if (line.split('"').length % 2 === 0) return undefined;

  const statement = statementAt(specification, typed.start - (before.length - before.trimEnd().length));
  if (statement?.role === 'declaration') {
    if (AFTER_IN.test(before)) return { typed, kind: 'type' };
    return /\.\.\s*$/.test(before) ? { typed, kind: 'constant' } : undefined;
  }
  if (IN_BOUND.test(before) || (statement?.role === 'constant' && before.includes('=')))
    return { typed, kind: 'constant' };
  if (AFTER_ORDER.test(before)) return { typed, kind: 'number' };
  const variable = AFTER_EQUALS.exec(before)?.[1];
  if (variable === undefined || dialect.bitValues === 'required') return undefined;
  return AFTER_DEFINED.test(before) && !variables.has(variable) ? undefined : { typed, kind: 'equal', variable };
}
