// What comparisons mean. Each stays an atom, and a condition on every step says which of them can hold together.
import type { Budget } from '../budget';
import { always } from '../formula/build';
import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { independentGroups } from '../graphs/components';
import { cellsOf, conditionOf, type ValueCell } from './cells';
import type { Value } from './evaluate';
import type { Comparison, Domain } from './expression';
import { printNumber, ZERO } from './numbers';
import { thresholdsOf } from './samples';
import { restate, showBoolean } from './terms';
import { isUninterpreted, partsOf, variablesOf, type DomainOf } from './variables';

/** What the atoms of some formulas say about values, as plain data. An entry may be repeated. */
export interface Signature {
  /** By atom. An atom that is a variable's bare name has none. */
  readonly comparisons: readonly (readonly [atom: string, Comparison])[];
  readonly domains: readonly (readonly [variable: string, Domain])[];
}

export const joinSignatures = (signatures: readonly Signature[]): Signature => ({
  comparisons: [...new Map(signatures.flatMap(({ comparisons }) => comparisons))],
  domains: [...new Map(signatures.flatMap(({ domains }) => domains))],
});

/** An atom with what it says. */
export interface Constraint {
  readonly atom: string;
  readonly comparison: Comparison;
  readonly variables: readonly string[];
}

/** Atoms that are modelled together, and apart from all others. */
export interface Cluster {
  readonly constraints: readonly Constraint[];
  /** What the cells give values to: variables, or one term such as `x+y`. None for the order of two terms. */
  readonly rows: readonly { readonly name: string; readonly isBoolean: boolean }[];
  readonly cells: readonly ValueCell[];
  /** Otherwise some of the cells may be impossible. No possible one is ever missing. */
  readonly isExact: boolean;
}

/** As in C, a variable on its own holds unless it is zero. */
const isNonZero = (name: string): Comparison => ({
  kind: 'relation',
  op: '!=',
  left: { kind: 'name', name },
  right: { kind: 'number', text: '0' },
});

function constraintsOf(signature: Signature, atoms: readonly string[], domainOf: DomainOf): Constraint[] {
  const comparisons = new Map(signature.comparisons);
  const constraint = (atom: string, comparison: Comparison): Constraint => ({
    atom,
    comparison,
    variables: variablesOf(comparison, domainOf),
  });
  const distinct = [...new Set(atoms)];
  const compared = distinct.flatMap((atom) => (comparisons.has(atom) ? constraint(atom, comparisons.get(atom)!) : []));
  const variables = new Set(compared.flatMap((each) => each.variables));
  const isVariable = (atom: string): boolean =>
    variables.has(atom) || (domainOf(atom)?.kind ?? 'boolean') !== 'boolean';
  const bare = distinct.filter((atom) => !comparisons.has(atom) && isVariable(atom));
  return [...compared, ...bare.map((atom) => constraint(atom, isNonZero(atom)))];
}

/** Declared variables are tried out together where that is cheap, else one by one. What is left goes by its terms. */
function clustersOf(all: readonly Constraint[], domainOf: DomainOf, budget: Budget): Cluster[] {
  const clusters: Cluster[] = [];
  const modelled = new Set<Constraint>();

  function tryOut(constraints: readonly Constraint[]): Cluster | undefined {
    const variables = [...new Set(constraints.flatMap((each) => each.variables))];
    const cells = cellsOf(
      constraints.map(({ comparison }) => comparison),
      variables,
      domainOf,
      budget,
    );
    const rows = variables.map((name) => ({ name, isBoolean: domainOf(name)?.kind === 'boolean' }));
    return cells && { constraints, rows, cells, isExact: true };
  }

  const isDeclared = ({ comparison, variables }: Constraint): boolean =>
    variables.every(domainOf) && !partsOf(comparison).some(isUninterpreted);
  const isUnary = (constraint: Constraint): boolean => constraint.variables.length === 1 && !!tryOut([constraint]);
  const isThreshold = (constraint: Constraint): boolean =>
    isUnary(constraint) && !!thresholdsOf(constraint.comparison, domainOf);
  for (const isEligible of [(): boolean => true, isUnary, isThreshold]) {
    const open = all.filter((each) => !modelled.has(each) && isDeclared(each) && isEligible(each));
    for (const cluster of independentGroups(open, ({ variables }) => variables).flatMap((each) => tryOut(each) ?? [])) {
      clusters.push(cluster);
      for (const constraint of cluster.constraints) modelled.add(constraint);
    }
  }

  const rest = all.filter((each) => !modelled.has(each));
  const restated = rest.map((constraint) => ({ constraint, ...restate(constraint.comparison, domainOf) }));
  for (const members of independentGroups(restated, ({ unknown }) => [unknown])) {
    const [{ unknown, isTerm, domain, isFree }] = members;
    const comparisons = members.map(({ comparison }) => comparison);
    const isBare = members.every(({ constraint }) => constraint.atom === unknown);
    const isBoolean = isTerm && (isBare || showBoolean(comparisons));
    const cells = cellsOf(
      comparisons,
      [unknown],
      () => (isBoolean ? { kind: 'boolean' } : domain),
      budget,
    ) as ValueCell[];
    const constraints = members.map(({ constraint }) => constraint);
    clusters.push({ constraints, rows: isTerm ? [{ name: unknown, isBoolean }] : [], cells, isExact: isFree });
  }
  return clusters;
}

export function printValue(value: Value, isBoolean: boolean): boolean | string {
  if (typeof value === 'string') return value;
  return isBoolean ? !value.equals(ZERO) : printNumber(value);
}

/** What some atoms mean at one step. It allows every letter that real values can give, so "no word exists" is always true. */
export class Theory {
  readonly clusters: readonly Cluster[];
  readonly domainOf: DomainOf;

  constructor(
    private readonly table: FormulaTable,
    signature: Signature,
    atoms: readonly string[],
  ) {
    const domains = new Map(signature.domains);
    const domainOf: DomainOf = (name) => domains.get(name);
    this.domainOf = domainOf;
    this.clusters = clustersOf(constraintsOf(signature, atoms, domainOf), domainOf, table.budget);
  }

  /** What a cluster asks of one step. */
  conditionOf({ constraints, cells }: Cluster): Formula {
    return conditionOf(
      this.table,
      constraints.map(({ atom }) => atom),
      cells,
    );
  }

  /** The formulas `G …` that every behaviour meets. */
  invariants(): Formula[] {
    return this.clusters.map((cluster) => always(this.conditionOf(cluster))).filter(({ op }) => op !== 'true');
  }

  /** For each row, its value in each of some letters that meet the conditions. A number is given as exact text. */
  valuesAlong(
    letters: readonly (readonly string[])[],
    clusters = this.clusters,
  ): [row: string, values: (boolean | string)[]][] {
    return clusters.flatMap(({ constraints, rows, cells }) => {
      const chosen = letters.map((letter) => {
        const wanted = constraints.map(({ atom }) => letter.includes(atom));
        const cell = cells.find(({ truths }) => truths.every((truth, index) => truth === wanted[index]));
        if (!cell) throw new Error('internal error: no values give a step of an example');
        return cell.values;
      });
      return rows.map(({ name, isBoolean }, index): [string, (boolean | string)[]] => [
        name,
        chosen.map(({ [index]: value }) => printValue(value, isBoolean)),
      ]);
    });
  }
}
