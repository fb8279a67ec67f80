// Comparisons whose values a game follows. To a formula's automata each stays one atom, which the arena computes.
import { AuxiliaryAtoms } from '../formula/auxiliary';
import { isConstant, isLiteral, type Formula, type Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { atomsOf, fold } from '../formula/traverse';
import { isPastAtom, withPastRestored } from '../past/atoms';
import type { Extent } from '../values/linear';
import type { Constraints } from './numbers/constraints';

/** A variable of a game. */
export interface Unknown {
  readonly name: string;
  readonly extent: Extent;
  readonly isOutput: boolean;
}

/** A linear formula about some unknowns, now and up to `memory` steps ago. */
export interface Test {
  readonly formula: Formula;
  readonly constraints: Constraints;
  readonly unknowns: readonly Unknown[];
  readonly memory: number;
  /** The comparison that it comes from. */
  readonly source: string;
}

const DERIVED = new AuxiliaryAtoms<Formula>('derived');
const TESTS = new AuxiliaryAtoms<Test>('test');

/** The atom for a formula without temporal operators, over signals, past atoms and tests. */
export const derivedAtom = (definition: Formula): Formula =>
  isConstant(definition) ? definition : DERIVED.atomFor(definition.table, definition.id, definition);

export const definitionOf = ({ table, name }: Written): Formula | undefined => DERIVED.meaningOf(table, name);

/** It may stand only in the definition of a derived atom. */
export const testAtom = (table: FormulaTable, test: Test): Formula => TESTS.atomFor(table, test.formula.id, test);

export const testBehind = (table: FormulaTable, name: string): Test | undefined => TESTS.meaningOf(table, name);

/** Whether an atom follows from others, so that no player sets it. */
export const isComputed = (table: FormulaTable, name: string): boolean =>
  isPastAtom(table, name) || DERIVED.meaningOf(table, name) !== undefined;

/** The formula over signals and tests alone. */
export function spelledOut(root: Written): Written {
  const { table } = root;
  const restored = withPastRestored(root);
  if (!DERIVED.occurIn(table)) return restored;
  const step = (formula: Written, args: Written[]): Written => {
    if (!isLiteral(formula)) return table.make(formula.op, args);
    const definition = definitionOf(formula);
    return definition ? withPastRestored(formula.op === 'atom' ? definition : negate(definition)) : formula;
  };
  return fold(restored, step, table.memo<Written>(spelledOut));
}

export const testsIn = (formula: Written): Test[] =>
  TESTS.occurIn(formula.table)
    ? atomsOf(spelledOut(formula)).flatMap((atom) => testBehind(formula.table, atom) ?? [])
    : [];

/** The inputs and outputs that a formula reads, at once or through a computed atom. */
export const signalsIn = (formula: Written): string[] =>
  atomsOf(spelledOut(formula)).flatMap(
    (atom) => testBehind(formula.table, atom)?.unknowns.map(({ name }) => name) ?? atom,
  );
