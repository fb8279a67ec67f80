// What a hover says, as Markdown.
import { inEnglish } from '../../analysis/english/english';
import type { Specification, Term } from '../../model/specification';
import { classHeading, describeClass } from './describe';
import type { Hovered } from './hovered';
import { describeRole, quoteComment, quoteSource } from './identity';
import { describeAtom } from './values';

function reading(specification: Specification, term: Term, { viewpoint, call }: Hovered): string | undefined {
  const words = inEnglish(specification, term, viewpoint, call);
  return words && `${words[0].toUpperCase()}${words.slice(1)}${words.includes('\n') ? '' : '.'}`;
}

/** `causeIsShown` says that the editor adds the diagnostic which names the nesting above Δ₂. */
export function paragraphsOn(
  specification: Specification,
  hovered: Hovered,
  causeIsShown: boolean,
): (string | undefined)[] {
  const { formula, term, statement, atom } = hovered;
  if (hovered.isParameter) return ['A **parameter**: each call puts its argument here.'];
  if (atom) {
    const domain = specification.variables.get(atom.name)?.domain;
    const isFormula = !domain || domain.kind === 'boolean' || term !== undefined;
    return [isFormula ? classHeading(formula) : undefined, ...describeAtom(specification, atom)];
  }
  return [
    statement?.name && quoteSource(specification, statement),
    statement && quoteComment(specification, statement),
    statement && describeRole(specification, statement),
    causeIsShown ? classHeading(formula) : describeClass(formula),
    term && reading(specification, term, hovered),
  ];
}
