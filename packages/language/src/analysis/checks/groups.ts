import type { Written, WrittenOperator } from '#core/formula/formula';
import { pack, type Packed } from '#core/formula/pack';
import { independentGroups } from '#core/graphs/components';
import type { Signature } from '#core/values/theory';
import { variablesOf } from '#core/values/variables';
import type { Specification, Statement, Term } from '../../model/specification';
import { signatureOfAtoms } from '../signature';

/** A property or an assumption that could be read. */
export interface Requirement {
  readonly statement: Statement;
  readonly term: Term;
  readonly formula: Packed<WrittenOperator>;
  readonly signature: Signature;
  readonly assumed: boolean;
}

/** Requirements that are meant to hold together and are connected by atoms or variables. Those of `unit` are under review. */
export interface RequirementGroup {
  readonly unit: number;
  readonly members: readonly Requirement[];
}

export function requirementOf(specification: Specification, statement: Statement, term: Term): Requirement {
  const formula = pack(term.formula);
  const signature = signatureOfAtoms(specification, atomsOf(formula));
  return { statement, term, formula, signature, assumed: statement.role === 'assumption' };
}

export const requirementsOf = (specification: Specification): Requirement[] =>
  specification.properties.flatMap((each) => (each.term ? requirementOf(specification, each, each.term) : []));

const atomsOf = (formula: Requirement['formula']): string[] =>
  formula.flatMap(([, args]) => (typeof args === 'string' ? [args] : []));

/** Through these, one requirement can constrain another. */
export function atomsAndVariablesOf({ formula, signature }: Requirement): string[] {
  const domains = new Map(signature.domains);
  const variables = signature.comparisons.flatMap(([, each]) => variablesOf(each, (name) => domains.get(name)));
  return [...atomsOf(formula), ...variables];
}

/** Whether the properties of one unit are promised wherever those of another are: it assumes nothing more. */
function appliesIn({ properties }: Specification, one: number, another: number): boolean {
  const assumptionsOf = (wanted: number): (Written | undefined)[] =>
    properties.filter(({ unit, role }) => unit === wanted && role === 'assumption').map(({ term }) => term?.formula);
  const granted = assumptionsOf(another);
  return assumptionsOf(one).every((formula) => formula && granted.includes(formula));
}

/** A unit is joined only by earlier ones, so that two never justify the removal of each other's properties. */
export function groupsOf(specification: Specification, requirements: readonly Requirement[]): RequirementGroup[] {
  if (specification.separate) return requirements.map((each) => ({ unit: each.statement.unit, members: [each] }));
  const units = [...new Set(requirements.map(({ statement }) => statement.unit))];
  return units.flatMap((unit) => {
    const joining = units.filter((earlier) => earlier < unit && appliesIn(specification, earlier, unit));
    const inForce = requirements.filter(
      ({ statement, assumed }) => statement.unit === unit || (!assumed && joining.includes(statement.unit)),
    );
    return independentGroups(inForce, atomsAndVariablesOf)
      .filter((members) => members.some(({ statement }) => statement.unit === unit))
      .map((members) => ({ unit, members }));
  });
}
