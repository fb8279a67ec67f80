import { STEPS } from '../allowances';
import type { Formula } from '../formula/formula';
import type { Player, GameRules } from './arena';
import { Decomposition } from './decompose';
import { arenaFor } from './numbers/value-arena';
import { withPureAtomsFixed, type Fixed } from './pure-atoms';
import { solve } from './zielonka';

/** Who wins, and by winning what: games without a common output for the controller, and one for the environment. */
export interface GameVerdict {
  readonly winner: Player;
  readonly games: readonly Fixed[];
}

function solveWhole(formula: Formula, rules: GameRules): GameVerdict {
  const fixed = withPureAtomsFixed(formula, rules.outputs);
  const arena = arenaFor([fixed.formula], rules);
  return { winner: solve(arena, arena.trees[0]).winner, games: [fixed] };
}

function smallDefeat(formula: Formula, rules: GameRules): GameVerdict | undefined {
  for (const candidate of new Decomposition(formula, rules.outputs).neighbourhoods()) {
    const verdict = formula.table.budget.attempt(STEPS.defeatCandidate, () => solveWhole(candidate, rules));
    if (verdict?.winner === 'environment') return verdict;
  }
  return undefined;
}

function solvePart(formula: Formula, rules: GameRules): GameVerdict {
  const { budget } = formula.table;
  return (
    budget.attempt(STEPS.wholeGame, () => solveWhole(formula, rules)) ??
    budget.attempt(STEPS.smallDefeat, () => smallDefeat(formula, rules)) ??
    solveWhole(formula, rules)
  );
}

/** Solves the game for a formula, which may have past atoms, in parts where it can. */
export function verdictOn(formula: Formula, rules: GameRules): GameVerdict {
  const games: Fixed[] = [];
  for (const { alone, inContext } of new Decomposition(formula, rules.outputs).parts()) {
    const verdict = solvePart(alone, rules);
    if (verdict.winner === 'controller') {
      games.push(...verdict.games);
    } else {
      const helped = inContext === alone ? verdict : solvePart(inContext, rules);
      return helped.winner === 'environment' ? helped : solvePart(formula, rules);
    }
  }
  return { winner: 'controller', games };
}
