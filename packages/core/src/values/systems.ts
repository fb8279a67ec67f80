// Comparisons that are related in more ways than their clusters know: through arithmetic, or across steps.
import { independentGroups } from '../graphs/components';
import type { Expression } from './expression';
import { unknownsOf, widthOf, type Unknown } from './linear';
import type { Cluster, Constraint, Theory } from './theory';
import { doubtfulGroups } from './unmodelled';
import { operandsOf, reachOf, type DomainOf } from './variables';

/** Clusters that share unknowns with each other, and with no other system. */
export interface System {
  readonly clusters: readonly Cluster[];
  readonly constraints: readonly Constraint[];
  readonly unknowns: readonly Unknown[];
  /** With the undeclared variables that are truth values. Any other undeclared one is real. */
  readonly domainOf: DomainOf;
  /** How many bits hold the unknowns at one step. */
  readonly width: number;
  /** Its one cluster says all, but has no value for each variable, as with `x + y > 3`. */
  readonly isOnlyForValues: boolean;
}

/** `word` is what only a name is equated with, and so may be a value of an undeclared enumeration. */
type Use = 'number' | 'truth' | 'word';

function useBeside(other: Expression): Use {
  if (other.kind === 'next' || other.kind === 'prev') return useBeside(other.operand);
  if (other.kind === 'conditional') return useBeside(other.ifTrue);
  if (other.kind === 'name' || other.kind === 'opaque') return 'word';
  return ['truth', 'not', 'logic', 'relation', 'membership'].includes(other.kind) ? 'truth' : 'number';
}

function useOfOperand(part: Expression, index: number, own: Use): Use {
  if (part.kind === 'next' || part.kind === 'prev') return own;
  if (part.kind === 'conditional') return index === 0 ? 'truth' : own;
  if (part.kind === 'not' || part.kind === 'logic') return 'truth';
  const isEquation = part.kind === 'membership' || (part.kind === 'relation' && (part.op === '=' || part.op === '!='));
  return isEquation ? useBeside(operandsOf(part)[index === 0 ? 1 : 0] ?? part) : 'number';
}

/** What each name is used as. One that is read at another step is a variable, and so no word. */
function usesIn(constraints: readonly Constraint[]): Map<string, Use> {
  const uses = new Map<string, Use>();
  const [shifted, equated] = [new Set<string>(), new Set<string>()];
  const pending = constraints.map(({ atom, comparison, variables }): [Expression, Use] =>
    atom === variables[0] ? [comparison.left, 'truth'] : [comparison, 'truth'],
  );
  for (const [part, use] of pending) {
    if (part.kind === 'name' && use !== 'word' && uses.get(part.name) !== 'number') uses.set(part.name, use);
    if (part.kind === 'name' && use === 'word') equated.add(part.name);
    if ((part.kind === 'next' || part.kind === 'prev') && part.operand.kind === 'name') shifted.add(part.operand.name);
    operandsOf(part).forEach((operand, index) => pending.push([operand, useOfOperand(part, index, use)]));
  }
  for (const name of shifted) if (!uses.has(name)) uses.set(name, 'number');
  // A condition may be any number, which shows once it is equated with another variable.
  for (const name of equated) if (uses.has(name)) uses.set(name, 'number');
  return uses;
}

const constraintsIn = (clusters: readonly Cluster[]): Constraint[] => clusters.flatMap((each) => each.constraints);

/** How many steps before and after its own any of them may read. */
export function reachOfAll(constraints: readonly Constraint[]): { back: number; ahead: number } {
  const reaches = constraints.map(({ comparison }) => reachOf(comparison));
  const most = (way: 'back' | 'ahead'): number => reaches.reduce((far, reach) => Math.max(far, reach[way]), 0);
  return { back: most('back'), ahead: most('ahead') };
}

export function systemsOf(theory: Theory): System[] {
  const doubtful = new Set(doubtfulGroups(theory.clusters).flat());
  const lacksValues = ({ constraints: [{ variables }], rows }: Cluster): boolean =>
    variables.some((name) => theory.domainOf(name) && !rows.some((row) => row.name === name));
  const candidates = theory.clusters.filter((cluster) => doubtful.has(cluster) || lacksValues(cluster));
  const uses = usesIn(constraintsIn(candidates));
  const domainOf: DomainOf = (name) =>
    theory.domainOf(name) ?? (uses.get(name) === 'truth' ? { kind: 'boolean' } : undefined);

  const readable = candidates
    .map((cluster) => ({
      cluster,
      unknowns: cluster.constraints.flatMap((each) => unknownsOf(each.comparison, domainOf)),
    }))
    .filter(({ unknowns }) => unknowns.every(({ name, term }) => term ?? domainOf(name) ?? uses.has(name)));
  return independentGroups(readable, ({ unknowns }) => unknowns.map(({ name }) => name)).flatMap((group) => {
    const clusters = group.map(({ cluster }) => cluster);
    const unknowns = [...new Map(group.flatMap((each) => each.unknowns).map((each) => [each.name, each])).values()];
    const isAlone = clusters.length === 1;
    const hasRow = ({ name }: Unknown): boolean => clusters[0].rows.some((row) => row.name === name);
    // To compare two unknowns about which nothing is known, the order of the two terms will do.
    const areSides = ({ comparison }: Constraint): boolean =>
      operandsOf(comparison).every((side) => side.kind === 'opaque' || side.kind === 'name');
    const isPlain = unknowns.every(hasRow) || (!clusters[0].isExact && clusters[0].constraints.every(areSides));
    if (isAlone && isPlain) return [];
    const width = unknowns.reduce((sum, unknown) => sum + widthOf(unknown), 0);
    const isOnlyForValues = isAlone && clusters[0].isExact;
    return { clusters, constraints: constraintsIn(clusters), unknowns, domainOf, width, isOnlyForValues };
  });
}
