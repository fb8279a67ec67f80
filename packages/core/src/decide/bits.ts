// Systems of bounded variables in plain LTL, over an atom for each bit of each variable.
import { AuxiliaryAtoms } from '../formula/auxiliary';
import { allOf, always, and, next, or } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { pastAtom, withPastRestored } from '../past/atoms';
import { restricted } from '../words/lasso';
import { circuits, numberFromBits } from '../values/circuits';
import { linearise, widthOf } from '../values/linear';
import type { System } from '../values/systems';
import type { Constraint } from '../values/theory';
import type { ValuedLasso } from '../values/valued';
import { reachOf } from '../values/variables';

/** Up to so many bits at a step, the prover is done before the solver would have loaded. */
export const NARROW_WIDTH = 12;

const BITS = new AuxiliaryAtoms<string>('bit');

const bitOf = (table: FormulaTable, name: string, index: number): Formula =>
  BITS.atomFor(table, `${index} of ${name}`, name);

const afterSteps = (steps: number, formula: Formula): Formula =>
  Array.from({ length: steps }).reduce<Formula>((inner) => next(inner), formula);

const beforeSteps = (steps: number, formula: Written): Written =>
  Array.from({ length: steps }).reduce<Written>((inner) => formula.table.make('Y', [inner]), formula);

/** Formulas under which each atom has the truth that the bits give it. With `isTotal`, all must be defined too. */
export function definitionsInBits(table: FormulaTable, { constraints, domainOf }: System, isTotal: boolean): Formula[] {
  const arithmetic = circuits(table, (name, step, index) => afterSteps(step, bitOf(table, name, index)));
  return constraints.flatMap(({ atom, comparison }) => {
    const { back } = reachOf(comparison);
    return Array.from({ length: back + 1 }, (_, step) => {
      const { holds, defined } = linearise(arithmetic, comparison, step, domainOf);
      const own = afterSteps(step, table.literal(atom));
      const agrees = allOf(table, [or(negate(own), holds), or(own, negate(holds))]);
      const definition = isTotal ? and(defined, agrees) : or(negate(defined), agrees);
      return step === back ? always(definition) : definition;
    });
  });
}

/** A comparison as a formula over the bits of its own step and of those around it, if it is always defined. */
export function inBits(table: FormulaTable, { comparison }: Constraint, { domainOf }: System): Written | undefined {
  let meaning: Formula | undefined;
  for (let own = reachOf(comparison).back; own >= 0; own--) {
    const arithmetic = circuits(table, (name, step, index) => {
      const bit = bitOf(table, name, index);
      return step < own ? pastAtom(beforeSteps(own - step, bit)) : afterSteps(step - own, bit);
    });
    const { holds, defined } = linearise(arithmetic, comparison, own, domainOf);
    if (defined !== table.true) return undefined;
    const isLater = meaning && pastAtom(beforeSteps(own + 1, table.true));
    meaning = meaning && isLater ? or(and(isLater, meaning), and(negate(isLater), holds)) : holds;
  }
  return withPastRestored(meaning!);
}

/** The same word, with values in place of the bits of some systems. */
export function withBitsRead(table: FormulaTable, word: ValuedLasso, systems: readonly System[]): ValuedLasso {
  if (systems.length === 0) return word;
  const values = new Map(word.values);
  for (const unknown of systems.flatMap(({ unknowns }) => unknowns)) {
    const bits = Array.from({ length: widthOf(unknown) }, (_, index) => bitOf(table, unknown.name, index).name);
    const truths = word.letters.map((letter) => bits.map((bit) => letter.includes(bit)));
    values.set(
      unknown.name,
      truths.map((code) => numberFromBits(code, unknown)),
    );
  }
  return { ...restricted(word, (atom) => !values.has(BITS.meaningOf(table, atom) ?? '')), values };
}
