import { classLabel } from '#core/formula/hierarchy';
import type { Specification, Statement, Term } from '../../model/specification';
import type { Diagnostic } from '../../text/diagnostic';
import { describeCause } from '../../writing/cause';
import { termsAboveDelta2 } from '../../writing/part';

export const ABOVE_DELTA2 = 'above-delta2';

const MOST_RELATED = 10;

/** The class is the property's, as in its inlay hint. Under a negation, the part's own is the dual one. */
function describe(property: Term, part: Term): string {
  const label = classLabel(property.formula);
  const subject = label === classLabel(part.formula) ? 'Above' : 'The whole property is above';
  return `${subject} Δ₂ (${label}), because of ${describeCause(part.formula)}.`;
}

/** The parts of a property's own text that lift it above Δ₂. One may be the name of a definition. */
export function partsResponsible({ term, role }: Statement): Term[] {
  return term && role !== 'definition' ? termsAboveDelta2([term], () => false) : [];
}

/** One finding for each property above Δ₂, on the first part responsible. It links the others. */
export function findingsAboveDelta2({ properties }: Specification): Diagnostic[] {
  return properties.flatMap((property) => {
    const [part, ...others] = partsResponsible(property);
    if (!part || !property.term) return [];
    return {
      start: part.start,
      end: part.end,
      code: ABOVE_DELTA2,
      severity: 'information',
      message: describe(property.term, part),
      fixes: [],
      related: others.slice(0, MOST_RELATED).map((term) => ({
        start: term.start,
        end: term.end,
        message: `Also because of ${describeCause(term.formula)}.`,
      })),
    };
  });
}
