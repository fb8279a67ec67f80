import type { Formula, Written } from '../formula/formula';
import { minimalSet } from '../minimal-set';
import { cooperationIn } from './cooperation';
import { Decomposition } from './decompose';
import { signalsIn } from './derived';
import { assuming, objectiveOf, type Game } from './game';

/** Why a controller that meets the formula does so for a poor reason. */
export interface FalseAssumptions {
  /** Otherwise some behaviour meets them, but every controller that wins makes them false on some input. */
  readonly areContradictory: boolean;
  /** Positions among the assumptions. */
  readonly suspects: readonly number[];
}

/** For a game that the controller wins. Undefined if it can win without making the formula's assumptions false. */
export function falseAssumptions(game: Game, assumptions: readonly Written[]): FalseAssumptions | undefined {
  const { table } = game.formula;
  const objective = objectiveOf(game);
  const all = [...assumptions.keys()];
  const outputsOf = assumptions.map((assumption) => signalsIn(assumption).filter((atom) => game.outputs.has(atom)));
  const canSpare = (formula: Formula, spared: readonly number[]): boolean => {
    const assumption = table.make('and', [table.true, table.true, ...spared.map((at) => assumptions[at])]);
    return cooperationIn(formula, assuming(game, assumption), game).kind === 'possible';
  };

  if (!canSpare(table.true, all)) {
    return { areContradictory: true, suspects: minimalSet(all, ({ subset }) => !canSpare(table.true, subset)) };
  }

  /** Those of the assumptions that a controller for the formula must break, if it must. */
  function broken(formula: Formula, spared: readonly number[]): FalseAssumptions | undefined {
    // No controller can break what speaks of inputs alone.
    const steered = spared.filter((at) => outputsOf[at].length > 0);
    if (steered.length === 0 || canSpare(formula, spared)) return undefined;
    const alone = steered.filter((at) => steered.length === 1 || !canSpare(formula, [at]));
    return { areContradictory: false, suspects: alone.length > 0 ? alone : steered };
  }

  const parts = new Decomposition(objective, game.outputs).parts();
  if (parts.length === 1) return broken(objective, all);
  for (const { alone, inContext, outputs } of parts) {
    const own = all.filter((at) => outputsOf[at].every((output) => outputs.has(output)));
    if (broken(alone, own)) return broken(inContext, own) ?? broken(objective, all);
  }
  return undefined;
}
