import { termsOf } from '../../model/locate';
import type { Specification, Term } from '../../model/specification';
import { quoted, shown } from '../../text/wording';
import { lineOf } from '../doubts';

/** A rewrite is proved for one value of each parameter, and the file must stay right for all. */
export function dependenceOnParameter(specification: Specification, roots: readonly Term[]): string | undefined {
  const parametric = specification.tlsf?.parametric;
  if (!parametric?.size) return undefined;
  const term = roots.flatMap(termsOf).find((each) => parametric.has(each));
  if (!term) return undefined;
  const place = `${quoted(specification.text, term.tokens[0])} on line ${lineOf(specification, term)}`;
  return `${place} depends on the parameter ${shown(parametric.get(term) ?? '')}, and the result would fit only its present value`;
}
