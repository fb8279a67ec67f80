import { allOf, rebuild } from '../formula/build';
import { isLiteral, type Formula } from '../formula/formula';
import { fold, subformulas } from '../formula/traverse';
import { simplify } from '../normal/simplify';
import { isComputed, signalsIn } from './derived';

export interface Fixed {
  readonly formula: Formula;
  /** The atoms that are gone, with the value that their owner keeps them at. */
  readonly constants: ReadonlyMap<string, boolean>;
}

/** Simplifies, and fixes each atom that occurs with one polarity: its owner loses nothing by always choosing one value. */
export function withPureAtomsFixed(root: Formula, outputs: ReadonlySet<string>): Fixed {
  const { table } = root;
  const constants = new Map<string, boolean>();
  for (let formula = simplify(root); ;) {
    const literals = subformulas(formula).filter(isLiteral);
    table.budget.spend(literals.length);
    const remembered = new Set(
      signalsIn(
        allOf(
          table,
          literals.filter(({ name }) => isComputed(table, name)),
        ),
      ),
    );
    const present = new Set(literals);
    const pure = literals.filter(
      ({ name, op }) =>
        !isComputed(table, name) && !remembered.has(name) && !present.has(table.literal(name, op !== 'atom')),
    );
    if (pure.length === 0) return { formula, constants };
    const values = new Map<Formula, Formula>();
    for (const literal of pure) {
      const holds = outputs.has(literal.name);
      constants.set(literal.name, holds === (literal.op === 'atom'));
      values.set(literal, holds ? table.true : table.false);
    }
    formula = simplify(fold(formula, rebuild, values));
  }
}
