import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { not } from '../diagrams/dynamic-bdd';
import { forAll } from '../diagrams/substitute';
import { opponentOf, type Arena } from './arena';
import { influentialUpdates } from './influence';
import { ANYWHERE, type Alphabet, type MealyMachine, type MachineMove } from './machine';
import { strategyDiagrams, winningRegion, type Solution, type SymbolicStrategy } from './zielonka';
import type { TreeNode } from './zielonka-tree';

/** A state of the arena, with the strategy's memory: whose turn it is at each depth. */
interface Position {
  /** By variable. */
  readonly latches: Uint8Array;
  readonly turns: readonly number[];
}

/** The positions with one memory, as a binary tree over the latches. */
interface Trie {
  readonly branches: (Trie | undefined)[];
  state?: number;
}

/** Letters after which the memory is `turns`. */
interface Outcome {
  readonly label: BddNode;
  readonly turns: readonly number[];
}

/**
 * Writes the winner's strategy out, state by state. Where it has the choice, it goes to a state that it already has,
 * and otherwise to one with few latches set, which mostly means few obligations. A move in `unfinished` never counts
 * as the one that decides the game.
 */
export function extractMachine(
  arena: Arena,
  tree: TreeNode,
  solution: Solution,
  alphabet: Alphabet,
  unfinished = FALSE,
): MealyMachine {
  const { bdd, answered } = alphabet;
  const { winner, strategy } = solution;
  const latches = [...arena.next.keys()].filter((variable) => arena.next[variable] !== undefined);
  const region = arena.holding(
    () => strategyDiagrams(strategy),
    () => winningRegion(arena, tree, winner, { sides: arena.alone(opponentOf(winner)), roughly: true }),
  );
  /** The moves after which the opponent could not even win by setting all the atoms. */
  const decisive = arena.bdd.and(arena.movesInto(region), not(unfinished));

  const updatesAt = influentialUpdates(arena);
  const positions: Position[] = [];
  const tries = new Map<string, Trie>();

  function stateOf(position: Position): number {
    const key = String(position.turns);
    let node: Trie = tries.get(key) ?? { branches: [] };
    tries.set(key, node);
    for (const latch of latches) node = node.branches[position.latches[latch]] ??= { branches: [] };
    return (node.state ??= positions.push(position) - 1);
  }

  /** The letters that the strategy allows, split by what they do to its memory. The best come first. */
  function outcomesOf(
    layers: SymbolicStrategy,
    turns: readonly number[],
    read: (node: BddNode) => BddNode,
  ): Outcome[][] {
    bdd.budget.spend(layers.length);
    const layer = layers.find(({ states }) => read(states) === TRUE);
    if (!layer) throw new Error('internal error: a strategy left its winning region');
    if (!layer.turns) return [layer.best, layer.moves].map((moves) => [{ label: read(moves), turns: [] }]);
    const count = layer.turns.length;
    const turn = (turns[0] ?? 0) % count;
    const goalAfter = (steps: number): BddNode => read(layer.turns[(turn + steps) % count].goal);
    return outcomesOf(layer.turns[turn].strategy, turns.slice(1), read).map((inner) =>
      inner.flatMap((outcome) => {
        // A letter can reach several goals in a row.
        const outcomes = [{ label: bdd.minus(outcome.label, goalAfter(0)), turns: trimmed([turn, ...outcome.turns]) }];
        for (let steps = 1, label = bdd.and(outcome.label, goalAfter(0)); label !== FALSE; steps++) {
          const further = steps < count ? bdd.and(label, goalAfter(steps)) : FALSE;
          outcomes.push({ label: bdd.minus(label, further), turns: trimmed([(turn + steps) % count]) });
          label = further;
        }
        return outcomes.filter(({ label }) => label !== FALSE).reverse();
      }),
    );
  }

  /** One choice of the player's atoms that is among the letters whatever the opponent does, if there is one. */
  function commitmentTo(letters: BddNode, relevant: readonly BddNode[]): BddNode {
    const own = new Set(alphabet.own);
    const safe = forAll(bdd, letters, (variable) => !own.has(variable));
    let choice = safe;
    for (const variable of alphabet.own) {
      const [off, on] = [false, true].map((value) => bdd.variable(variable, value));
      if (choice !== FALSE) choice = bdd.and(choice, bdd.and(choice, off) === FALSE ? on : off);
    }
    if (choice === FALSE) return FALSE;
    // Any other choice with the same consequences will do as well.
    return relevant.reduce((alike, label) => {
      const consequence = answered(bdd.and(choice, label));
      return bdd.and(
        alike,
        forAll(bdd, bdd.ite(label, consequence, bdd.not(consequence)), (variable) => !own.has(variable)),
      );
    }, safe);
  }

  function movesFrom(position: Position): MachineMove[] {
    const read = arena.readerAt(position.latches, bdd, (atom) => alphabet.literal(atom));
    const updates = updatesAt(position.latches);
    const next = latches.map((latch) => read(updates[latch] as BddNode));
    const [best, all] = outcomesOf(strategy, position.turns, read);
    const union = (outcomes: readonly Outcome[]): BddNode =>
      outcomes.reduce((sum, { label }) => bdd.or(sum, label), FALSE);
    const winning = bdd.and(read(decisive), union(all));
    /** The letters whose opponent's half has no move yet. */
    let open = TRUE;
    if (winner === arena.sides.first) {
      open = commitmentTo(winning, []);
      const relevant = [winning, ...next, ...[...best, ...all].map(({ label }) => label)];
      for (const outcomes of [best, all]) if (open === FALSE) open = commitmentTo(union(outcomes), relevant);
    }

    const moves: MachineMove[] = [];
    function add(letters: BddNode, to: number): void {
      const label = bdd.and(letters, open);
      if (label === FALSE) return;
      moves.push({ label, to });
      open = bdd.minus(open, answered(label));
    }

    function goToKnown(node: Trie | undefined, depth: number, letters: BddNode): void {
      bdd.budget.spend();
      const label = node ? bdd.and(letters, open) : FALSE;
      if (!node || label === FALSE) return;
      if (depth === latches.length) return add(label, node.state as number);
      goToKnown(node.branches[0], depth + 1, bdd.minus(label, next[depth]));
      goToKnown(node.branches[1], depth + 1, bdd.and(label, next[depth]));
    }

    function goToNew({ label, turns }: Outcome): void {
      for (let letters = bdd.and(label, open); letters !== FALSE; letters = bdd.and(label, open)) {
        const values = new Uint8Array(arena.next.length);
        bdd.budget.spend(latches.length);
        latches.forEach((latch, at) => {
          const unset = bdd.minus(letters, next[at]);
          if (unset === FALSE) values[latch] = 1;
          else letters = unset;
        });
        add(letters, stateOf({ latches: values, turns }));
      }
    }

    add(winning, ANYWHERE);
    for (const outcomes of [best, all]) {
      for (const { label, turns } of outcomes) goToKnown(tries.get(String(turns)), 0, label);
      outcomes.forEach(goToNew);
    }
    return moves;
  }

  const machine: MachineMove[][] = [];
  stateOf({ latches: new Uint8Array(arena.next.length), turns: [] });
  for (const position of positions) machine.push(movesFrom(position));
  return machine;
}

/** A missing turn counts as 0, so that one memory has one spelling. */
const trimmed = (turns: readonly number[]): number[] => turns.slice(0, turns.findLastIndex(Boolean) + 1);
