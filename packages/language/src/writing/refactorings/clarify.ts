// "Add clarifying brackets": those that we would write ourselves, so that no reader or tool needs a precedence table.
import { termsOf, isImplicit } from '../../model/locate';
import type { Specification, Term } from '../../model/specification';
import { needsBrackets } from '../brackets';
import { guard, type Rewrite } from '../guard';
import { obstacleIn } from '../obstacles';
import type { Part } from '../part';
import { phraseOfTerm } from '../phrase';
import { styleOf } from '../style';
import { bracketEdits } from '../../text/span';

/** The operands in a part whose extent depends on how tightly the operators bind. */
export function unclearTerms(specification: Specification, part: Part): Term[] {
  const style = styleOf(specification);
  return part.terms
    .flatMap((root) => [...termsOf(root)])
    .filter((term) => {
      const { parent } = term;
      if (!parent?.op || isImplicit(parent) || term.outer.start < term.start) return false;
      return needsBrackets(phraseOfTerm(term), { op: parent.op, followed: term.end < parent.end }, style);
    });
}

export function addBrackets(specification: Specification, part: Part): Rewrite {
  const refusal = obstacleIn(specification, [part]);
  return refusal ? { refusal } : guard(specification, bracketEdits(unclearTerms(specification, part)));
}
