import { statementAt } from '../../model/locate';
import type { Bound } from '../../model/bounds';
import type { Specification, Term } from '../../model/specification';
import { withCommas } from '../../text/wording';
import { quote } from './quote';
import { matchShape, type Match, type Placeholder } from './shape';
import { LONG_CHAINS, TEMPLATES } from './templates';

/** Which step a formula speaks of: the first, as a whole property does, or whichever one the text around it gets to. */
export type Viewpoint = 'first step' | 'now';

/** The verb of a clause about `!x`, said of `x`. */
const NEGATED: Readonly<Record<string, string>> = { holds: 'is false', held: 'was false' };

function clause(quoted: (term: Term) => string, term: Term, verb: string | undefined): string {
  if (!verb) return quoted(term);
  const negated = matchShape({ op: 'not', operands: ['a'] }, term)?.terms.a;
  return negated ? `${quoted(negated)} ${NEGATED[verb]}` : `${quoted(term)} ${verb}`;
}

function steps({ from, to }: Bound): string {
  if (from < to) return `${withCommas(from)} to ${withCommas(to)} steps`;
  return `exactly ${withCommas(to)} step${to === 1 ? '' : 's'}`;
}

const seenFrom = (viewpoint: Viewpoint, sentence: string): string =>
  sentence.replace(/\[(.*?)\|(.*?)\]/g, viewpoint === 'first step' ? '$1' : '$2');

function filledIn(quoted: (term: Term) => string, sentence: string, { terms, bound }: Match): string {
  return sentence.replace(/\{(\w+)(?: (\w+))?\}/g, (gap, name: Placeholder | 'steps', verb?: string) => {
    if (name === 'steps') return bound ? steps(bound) : gap;
    return terms[name] ? clause(quoted, terms[name], verb) : gap;
  });
}

/**
 * What a term says, as Markdown in lower case and without a full stop. Undefined for an atom, a name or a constant. If
 * the term is read as part of a `call`, that call's arguments stand for its parameters.
 */
export function inEnglish(
  specification: Specification,
  term: Term,
  viewpoint: Viewpoint,
  call?: Term,
): string | undefined {
  // There a bound may be a parameter, and its numbers are not the real ones.
  const isSchematic = statementAt(specification, term.start)?.isSchematic;
  for (const [shape, sentence] of TEMPLATES) {
    const match = matchShape(shape, term);
    if (!match || (match.bound && isSchematic)) continue;
    return filledIn((part) => quote(specification, part, call), seenFrom(viewpoint, sentence), match);
  }
  if ((term.op !== 'and' && term.op !== 'or') || term.operands.length < 2) return undefined;
  return seenFrom(viewpoint, LONG_CHAINS[term.op]).replace('{count}', withCommas(term.operands.length));
}
