import type { Span } from '../../text/span';
import type { Term, Tlsf } from '../../model/specification';
import type { Instance } from './evaluator';
import type { Declaration } from './names';
import type { Expression, Word } from './syntax';

const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;

/** The name under a cursor, or else the one that ends at it. */
export function nameAt({ declarations }: Tlsf, offset: number): [Word, Declaration] | undefined {
  for (const [name, declaration] of declarations) {
    if (holds(name, offset) || name.end === offset) return [name, declaration];
  }
  return undefined;
}

/** The smallest expression around a character that was expanded, counting its brackets. */
export function instanceAt({ instances }: Tlsf, offset: number): [Expression, Instance] | undefined {
  const lengthOf = ({ outer }: Expression): number => outer.end - outer.start;
  let found: [Expression, Instance] | undefined;
  for (const [expression, instance] of instances) {
    if (holds(expression.outer, offset) && (!found || lengthOf(expression) <= lengthOf(found[0]))) {
      found = [expression, instance];
    }
  }
  return found;
}

/** Whether a term is the `G` that `ASSERT` and `REQUIRE` add, which is not in the text. */
export const isAddedBySection = ({ op, tokens }: Term): boolean => op === 'G' && tokens[0].text === '';
