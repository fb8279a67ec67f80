import type { Lasso } from '../words/lasso';
import { stepAt } from '../words/truth-table';
import { testOf, type Value } from './evaluate';
import { unknownsOf, valueOfUnknown } from './linear';
import { upTo } from './steps';
import { reachOfAll, systemsOf, type System } from './systems';
import { printValue, type Cluster, type Theory } from './theory';
import { atomsIn, doubtfulGroups } from './unmodelled';
import type { ValuedLasso } from './valued';

/** A word with real values for its variables, as plain data. */
export interface Witness extends Lasso {
  /** One value a letter, for each variable or term. */
  readonly rows: readonly (readonly [name: string, values: readonly (boolean | string)[]])[];
  /** The rows that tell whether an atom holds. Any other atom is a row of its own. */
  readonly rowsByAtom: readonly (readonly [atom: string, rows: readonly string[]])[];
  /** Atoms that may be related in further ways, which could make the word impossible. */
  readonly unmodelled: readonly string[];
  /** Some of them would be modelled if the host had the solver. */
  readonly lacksSolver?: boolean;
}

/** Evaluates a system's comparisons on the word's values. Gives whether all have a value, which is then the word's. */
function isConfirmed({ constraints, domainOf }: System, { letters, loop, values }: ValuedLasso): boolean {
  const shape = { length: letters.length, loop };
  const valuation = (name: string, step: number): Value | undefined => {
    const number = values?.get(name)?.[stepAt(shape, step)];
    return number && valueOfUnknown(domainOf(name), number);
  };
  // `prev` tells the loop's first turn from the later ones.
  const steps = upTo(letters.length + reachOfAll(constraints).back);
  const verdicts = constraints.map(({ atom, comparison }) => {
    if (unknownsOf(comparison, domainOf).some(({ term }) => term)) return false;
    const test = testOf(comparison, domainOf);
    const truths = steps.map((step) => test(valuation, step));
    if (truths.some((truth, step) => truth === !letters[stepAt(shape, step)].includes(atom)))
      throw new Error('internal error: the values of an example failed their check');
    return !truths.includes(undefined);
  });
  return verdicts.every(Boolean);
}

/** For a word that meets the theory's invariants. Where it has no values of its own, the clusters give them. */
export function witnessOf(word: ValuedLasso, theory: Theory): Witness {
  const { letters, loop, values } = word;
  const systems = values
    ? systemsOf(theory).filter(({ unknowns }) => unknowns.every(({ name }) => values.has(name)))
    : [];
  const valued = new Set(systems.flatMap(({ clusters }) => clusters));
  const clusters = theory.clusters.filter((cluster) => !valued.has(cluster));
  const merged = systems.map((system): Cluster => {
    const rows = system.unknowns.map(({ name }) => ({ name, isBoolean: system.domainOf(name)?.kind === 'boolean' }));
    return { constraints: system.constraints, rows, cells: [], isExact: isConfirmed(system, word) };
  });
  const ofClusters = clusters.flatMap(({ constraints, rows }) => {
    const names = rows.map(({ name }) => name);
    return names.length === 0
      ? []
      : constraints.map(({ atom, variables }) => [atom, names.length > 1 ? variables : names] as const);
  });
  return {
    letters,
    loop,
    rows: [
      ...theory.valuesAlong(letters, clusters),
      ...systems.flatMap(({ unknowns, domainOf }) =>
        unknowns.map(({ name }) => {
          const domain = domainOf(name);
          const row = values!
            .get(name)!
            .map((each) => printValue(valueOfUnknown(domain, each), domain?.kind === 'boolean'));
          return [name, row] as const;
        }),
      ),
    ],
    rowsByAtom: [
      ...ofClusters,
      ...systems.flatMap(({ constraints, domainOf }) =>
        constraints.map(
          ({ atom, comparison }) => [atom, unknownsOf(comparison, domainOf).map(({ name }) => name)] as const,
        ),
      ),
    ],
    unmodelled: doubtfulGroups([...clusters, ...merged]).flatMap(atomsIn),
  };
}
