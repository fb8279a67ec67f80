import type { DeterministicAutomaton } from '../deterministic/automaton';
import { and } from '../formula/build';
import type { Written } from '../formula/formula';
import { simplify } from '../normal/simplify';
import { orderedAtoms } from '../translation/atom-order';
import { Arena, owns, type Player } from './arena';
import { cooperationIn } from './cooperation';
import { signalsIn } from './derived';
import { extractMachine } from './extract';
import { assuming, objectiveOf, type Game } from './game';
import { Alphabet, determined, IDLE, inParallel, withConstants, withoutImpossible, type MealyMachine } from './machine';
import { withStatesMerged } from './merge-states';
import { smallMachine } from './small-machine';
import { verdictOn } from './verdict';
import { solve } from './zielonka';

/** With this few atoms every order is cheap, and that of the declarations reads best. */
const FEW_ATOMS = 12;

export const isRealisable = (game: Game): boolean => verdictOn(objectiveOf(game), game).winner === 'controller';

function alphabetOf(game: Game, player: Player): Alphabet {
  const { atoms, formula } = game;
  const known = new Set(atoms);
  const used = atoms.length > FEW_ATOMS ? orderedAtoms(objectiveOf(game)).filter((atom) => known.has(atom)) : [];
  return new Alphabet(formula.table.budget, [...new Set([...used, ...atoms])], (atom) => owns(game, player, atom));
}

function asAutomaton({ invariants }: Game, alphabet: Alphabet, machine: MealyMachine): DeterministicAutomaton {
  const { bdd, atoms, own } = alphabet;
  const possible = alphabet.answered(alphabet.labelOf(and(invariants.controller, invariants.environment)));
  const small = determined(alphabet, withoutImpossible(alphabet, machine, possible));
  const edges = small.map((moves) => moves.map((move) => ({ ...move, marks: [] })));
  const controllable = own.map((variable) => atoms[variable]);
  return { bdd, atoms, edges, acceptance: { kind: 'all' }, stateBased: false, controllable };
}

function strategyFor(game: Game, player: Player): DeterministicAutomaton | undefined {
  const { winner, games } = verdictOn(objectiveOf(game), game);
  if (winner !== player) return undefined;
  const alphabet = alphabetOf(game, player);
  const [first = IDLE, ...others] = games.map(({ formula }) => smallMachine(formula, player, game, alphabet));
  const whole = others.reduce((left, right) => withStatesMerged(alphabet, inParallel(alphabet, left, right)), first);
  const constants = games.flatMap((each) => [...each.constants]).filter(([atom]) => owns(game, player, atom));
  return asAutomaton(game, alphabet, withConstants(alphabet, whole, constants));
}

/**
 * A small Mealy machine that wins the game, if there is one. Given the formula's `assumption`, it is one that never
 * makes that false, if there is such a one.
 */
export function controllerFor(game: Game, assumption?: Written): DeterministicAutomaton | undefined {
  const isSteered = (formula: Written): boolean => signalsIn(formula).some((atom) => game.outputs.has(atom));
  if (assumption && (isSteered(assumption) || isSteered(game.invariants.environment))) {
    const cooperation = cooperationIn(objectiveOf(game), assuming(game, assumption), game);
    const alphabet = alphabetOf(game, 'controller');
    if (cooperation.kind === 'possible')
      return asAutomaton(game, alphabet, withStatesMerged(alphabet, cooperation.machine(alphabet)));
  }
  return strategyFor(game, 'controller');
}

/** A controller that is not small but sets an output only where it must, so that its plays show cause and effect. */
export function sparingControllerFor(game: Game): DeterministicAutomaton | undefined {
  const arena = new Arena([simplify(objectiveOf(game))], game);
  const [tree] = arena.trees;
  const solution = solve(arena, tree, { withStrategy: true });
  if (solution.winner !== 'controller') return undefined;
  const alphabet = alphabetOf(game, 'controller');
  return asAutomaton(game, alphabet, extractMachine(arena, tree, solution, alphabet));
}

/** A small machine that sets the inputs so that the formula fails, whatever the outputs are, if there is one. */
export const counterStrategyFor = (game: Game): DeterministicAutomaton | undefined => strategyFor(game, 'environment');
