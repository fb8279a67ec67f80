// A controller can meet "assumptions → properties" by making an assumption false. One that cooperates never does: for as
// long as the environment has not broken the assumptions itself, the play can still go on in a way that meets them.
import { TRUE, type BddNode } from '../diagrams/bdd';
import { not } from '../diagrams/dynamic-bdd';
import { and } from '../formula/build';
import type { Formula } from '../formula/formula';
import { simplify } from '../normal/simplify';
import type { GameRules } from './arena';
import { extractMachine } from './extract';
import type { Alphabet, MealyMachine } from './machine';
import { arenaFor } from './numbers/value-arena';
import { solve, winningRegion } from './zielonka';

export type Cooperation =
  /** No behaviour meets the assumption. */
  | { readonly kind: 'contradictory' }
  /** Every controller that wins makes the assumption false on some input. */
  | { readonly kind: 'impossible' }
  /** `machine` writes out a controller that takes no step after which the assumption could not hold. */
  | { readonly kind: 'possible'; machine(alphabet: Alphabet): MealyMachine };

/** Shrinks, in turns, the states where the controller wins and those from which a play among them meets everything. */
export function cooperationIn(formula: Formula, assumption: Formula, rules: GameRules): Cooperation {
  const arena = arenaFor([formula, assumption, and(assumption, formula)].map(simplify), rules);
  const { bdd, sides } = arena;
  const [objective, assumedTree, everything] = arena.trees;
  const together = { sides: arena.alone('controller') };

  const satisfiable = winningRegion(arena, assumedTree, 'controller', together);
  if (!arena.holdsAtStart(satisfiable)) return { kind: 'contradictory' };
  // The player who moves second is to blame for a step that rules the assumption out, if another answer would not have.
  const keeping = arena.movesInto(satisfiable);
  const blamed = rules.moore
    ? bdd.or(keeping, bdd.and(satisfiable, not(arena.exists(sides.owned.environment, keeping))))
    : arena.exists(sides.owned.controller, keeping);

  let winning = TRUE;
  let forbidden = TRUE;
  const held = (): BddNode[] => [blamed, winning, forbidden];
  const machine = (alphabet: Alphabet): MealyMachine =>
    arena.holding(held, () => {
      const solution = solve(arena, objective, { forbidden, withStrategy: true });
      return extractMachine(arena, objective, solution, alphabet, blamed);
    });
  return arena.holding(held, (): Cooperation => {
    for (;;) {
      const hopeful = winningRegion(arena, everything, 'controller', {
        ...together,
        forbidden: not(arena.movesInto(winning)),
      });
      forbidden = bdd.and(blamed, not(arena.movesInto(hopeful)));
      const region = winningRegion(arena, objective, 'controller', { forbidden });
      if (!arena.holdsAtStart(region)) return { kind: 'impossible' };
      if (region === winning) return { kind: 'possible', machine };
      winning = region;
    }
  });
}
