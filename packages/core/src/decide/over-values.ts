// For questions about a language as a whole, letters that no values give must not exist, rather than be forbidden.
import { STEPS } from '../allowances';
import { AuxiliaryAtoms } from '../formula/auxiliary';
import { and, or } from '../formula/build';
import { isLiteral, type Formula, type Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { fold } from '../formula/traverse';
import { inBits, NARROW_WIDTH } from './bits';
import { conjunction, solverOf } from '../values/smt';
import { Steps } from '../values/steps';
import { reachOfAll, systemsOf, type System } from '../values/systems';
import type { Cluster, Constraint, Theory } from '../values/theory';
import { atomsIn, doubtfulGroups } from '../values/unmodelled';

const BITS = new AuxiliaryAtoms<undefined>('bit');

/** The truth of each of some comparisons. */
type Pattern = readonly boolean[];

type Meanings = (readonly [atom: string, meaning: Written])[];

/** Each atom as a formula over new ones, whose every letter picks a pattern, and which can pick any. */
function overPatterns(table: FormulaTable, constraints: readonly Constraint[], all: readonly Pattern[]): Meanings {
  function truthAmong(patterns: readonly Pattern[], atom: number, depth: number): Formula {
    const truth = patterns[0][atom];
    if (patterns.every((truths) => truths[atom] === truth)) return truth ? table.true : table.false;
    const bit = BITS.atomFor(table, `${depth} for ${constraints[0].atom}`, undefined);
    const half = patterns.length >> 1;
    const [low, high] = [patterns.slice(0, half), patterns.slice(half)].map((part) =>
      truthAmong(part, atom, depth + 1),
    );
    return or(and(negate(bit), low), and(bit, high));
  }
  if (all.length === 2 ** constraints.length) return [];
  return constraints.map(({ atom }, index) => [atom, truthAmong(all, index, 0)]);
}

/** All the patterns of a system that reads one step, unless a comparison may be undefined. */
function patternsOf(steps: Steps): Pattern[] | undefined {
  const meanings = steps.constraints.map(({ comparison }) => steps.meaningOf(comparison, 0));
  if (meanings.some(({ defined }) => defined !== 'true')) return undefined;
  const [facts, wanted] = [steps.factsFor(1), meanings.map(({ holds }) => holds)];
  for (const patterns: Pattern[] = []; ;) {
    const pattern = steps.smt.solve(facts, [], wanted).values?.map(({ n }) => n !== 0n);
    if (!pattern) return patterns.sort();
    patterns.push(pattern);
    facts.push(`(not ${conjunction(wanted.map((holds, index) => `(= ${pattern[index]} ${holds})`))})`);
  }
}

function meaningsIn(table: FormulaTable, system: System, acrossSteps: boolean): Meanings | undefined {
  const { constraints, width } = system;
  const { back, ahead } = reachOfAll(constraints);
  if (width <= NARROW_WIDTH && (acrossSteps || back + ahead === 0)) {
    const meanings = constraints.map((constraint) => [constraint.atom, inBits(table, constraint, system)] as const);
    return meanings.every(([, meaning]) => meaning) ? (meanings as Meanings) : undefined;
  }
  const smt = back + ahead === 0 && solverOf(table);
  const patterns = smt && table.budget.attempt(STEPS.searchValues, () => patternsOf(new Steps(smt, [system])));
  return patterns ? overPatterns(table, constraints, patterns) : undefined;
}

/**
 * The same formula over new atoms, whose words are just those that values give, but for the `unmodelled` comparisons.
 * Those across steps are among them unless `acrossSteps`, which may put a future operator inside a past one.
 */
export function overValues(
  root: Written,
  theory: Theory,
  acrossSteps: boolean,
): { formula: Written; unmodelled: string[] } {
  const { table } = root;
  const meanings = new Map<string, Written>();
  const open = new Set(theory.clusters);
  const merged: Cluster[] = [];
  for (const system of systemsOf(theory).filter(({ isOnlyForValues }) => !isOnlyForValues)) {
    const own = meaningsIn(table, system, acrossSteps);
    if (!own) continue;
    for (const [atom, meaning] of own) meanings.set(atom, meaning);
    for (const cluster of system.clusters) open.delete(cluster);
    const isExact = system.unknowns.every(({ term }) => !term);
    merged.push({
      constraints: system.constraints,
      rows: system.clusters.flatMap(({ rows }) => rows),
      cells: [],
      isExact,
    });
  }
  for (const { constraints, cells } of open) {
    const patterns = cells.map(({ truths }) => truths);
    for (const [atom, meaning] of overPatterns(table, constraints, patterns)) meanings.set(atom, meaning);
  }
  const step = (formula: Written, args: Written[]): Written => {
    if (!isLiteral(formula)) return table.make(formula.op, args);
    const meaning = meanings.get(formula.name);
    if (!meaning) return formula;
    return formula.op === 'atom' ? meaning : table.make('not', [meaning]);
  };
  const unmodelled = doubtfulGroups([...open, ...merged]).flatMap(atomsIn);
  return { formula: meanings.size > 0 ? fold(root, step) : root, unmodelled };
}
