// Where atoms are related in ways that a theory does not know, so that a behaviour that it allows may be impossible.
import { independentGroups } from '../graphs/components';
import type { Cluster, Constraint, Theory } from './theory';

const identifiersIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];

/** The names in the brackets of `rq[i]` or `len(queue)`. */
const argumentsOf = (name: string): string[] => identifiersIn(/[[(].*[\])]/.exec(name)?.[0] ?? '');

const arrayOf = (name: string): string | undefined => /^[^[(]+\[/.exec(name)?.[0];

const isUpperCase = (name: string): boolean => name === name.toUpperCase();

/** In `a == IDLE` and `b == IDLE`, the shared name ties nothing together unless more is said about it. */
function comparedValue({ comparison }: Constraint): string | undefined {
  if (comparison.kind !== 'relation' || (comparison.op !== '=' && comparison.op !== '!=')) return undefined;
  const { left, right } = comparison;
  if (right.kind !== 'name') return undefined;
  const isReversed = left.kind === 'name' && isUpperCase(left.name) && !isUpperCase(right.name);
  return isReversed ? left.name : right.name;
}

/** Sets of clusters whose atoms count as more independent than they may be. */
export function doubtfulGroups(clusters: readonly Cluster[]): Cluster[][] {
  const subjectsOf = ({ constraints, rows }: Cluster): string[] =>
    constraints.flatMap((each) => each.variables.filter((name) => rows.length > 0 || name !== comparedValue(each)));
  const subjects = new Set(clusters.flatMap(subjectsOf));
  // `rq[i]` may be any element of `rq`.
  const indexed = new Set([...subjects].filter((name) => argumentsOf(name).length > 0).map(arrayOf));
  // An element can have any value, whichever it is, unless another of its array is spoken of.
  const elements = new Map<string | undefined, number>();
  for (const name of subjects) elements.set(arrayOf(name), (elements.get(arrayOf(name)) ?? 0) + 1);
  const isOnlyElement = (name: string): boolean => arrayOf(name) !== undefined && elements.get(arrayOf(name)) === 1;

  function dependenciesOf({ constraints }: Cluster): string[] {
    const names = constraints.flatMap(({ variables }) => variables).filter((name) => subjects.has(name));
    const arrays = names.flatMap((name) => (indexed.has(arrayOf(name)) ? (arrayOf(name) ?? []) : []));
    return [...names, ...names.filter((name) => !isOnlyElement(name)).flatMap(argumentsOf), ...arrays];
  }

  return independentGroups(clusters, dependenciesOf).filter((group) => group.length > 1 || !group[0].isExact);
}

export const atomsIn = (clusters: readonly Cluster[]): string[] =>
  clusters.flatMap(({ constraints }) => constraints.map(({ atom }) => atom));

/** The same as sets of atoms, for one who assumes only the theory's invariants. */
export const unmodelledAtoms = ({ clusters }: Theory): string[][] => doubtfulGroups(clusters).map(atomsIn);
