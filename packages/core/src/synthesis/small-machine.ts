import { STEPS } from '../allowances';
import { rebuild } from '../formula/build';
import { isLiteral, type Formula } from '../formula/formula';
import { fold, subformulas } from '../formula/traverse';
import { simplify } from '../normal/simplify';
import { Arena, owns, type Player, type GameRules } from './arena';
import { isComputed } from './derived';
import { extractMachine } from './extract';
import type { Alphabet, MealyMachine } from './machine';
import { withStatesMerged } from './merge-states';
import { solve } from './zielonka';

/** A harder formula that the player still wins, in which some of the opponent's atoms always count against it. */
function blinded(root: Formula, player: Player, rules: GameRules): Formula {
  const { table } = root;
  const against = player === 'controller' ? table.false : table.true;
  let best = root;
  function tryWithout(atoms: readonly string[]): boolean {
    const literals = atoms.flatMap((atom) => [table.literal(atom), table.literal(atom, false)]);
    const harder = simplify(fold(best, rebuild, new Map(literals.map((literal) => [literal, against]))));
    const arena = new Arena([harder], rules);
    if (solve(arena, arena.trees[0]).winner === player) best = harder;
    return best === harder;
  }
  const names = new Set(
    subformulas(root)
      .filter(isLiteral)
      .map(({ name }) => name),
  );
  const seen = [...names].filter((atom) => !isComputed(table, atom) && !owns(rules, player, atom));
  table.budget.attempt(STEPS.smallerMachine, () => {
    if (seen.length > 0 && !tryWithout(seen) && seen.length > 1) for (const atom of seen) tryWithout([atom]);
  });
  return best;
}

/** A small machine for a formula that the player wins. One that looks at fewer atoms mostly has less to remember. */
export function smallMachine(formula: Formula, player: Player, rules: GameRules, alphabet: Alphabet): MealyMachine {
  function machineFor(objective: Formula): MealyMachine {
    const arena = new Arena([objective], rules);
    const [tree] = arena.trees;
    return withStatesMerged(
      alphabet,
      extractMachine(arena, tree, solve(arena, tree, { withStrategy: true }), alphabet),
    );
  }
  const harder = blinded(formula, player, rules);
  const machine = machineFor(harder);
  if (harder === formula || machine.length === 1) return machine;
  const sighted = formula.table.budget.attempt(STEPS.smallerMachine, () => machineFor(formula));
  return sighted && sighted.length < machine.length ? sighted : machine;
}
