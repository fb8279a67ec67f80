import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { not } from '../diagrams/dynamic-bdd';
import { opponentOf, type Arena, type Player, type Sides } from './arena';
import type { TreeNode } from './zielonka-tree';

/** How a player wins from some states. A state plays by the first layer that has it. */
export type SymbolicStrategy = readonly Layer[];

export type Layer =
  /** Any of `moves` will do. The `best` of them reach a goal at once. */
  | { readonly states: BddNode; readonly moves: BddNode; readonly best: BddNode; readonly turns?: undefined }
  /** Follow each strategy in turn, until a move is in its `goal`. */
  | { readonly states: BddNode; readonly turns: readonly Turn[] };

export interface Turn {
  readonly goal: BddNode;
  readonly strategy: SymbolicStrategy;
}

/** A part of the arena, as one player sees it. A move that is neither `won` nor `open` is lost at once. */
interface Subgame {
  readonly states: BddNode;
  readonly won: BddNode;
  /** Moves after which play goes on. They lead to `states`. */
  readonly open: BddNode;
}

export interface Solution {
  readonly winner: Player;
  /** The winner's, if it was asked for. */
  readonly strategy: SymbolicStrategy;
}

export interface SolveOptions {
  /** Moves that the controller must not make. */
  readonly forbidden?: BddNode;
  /** Instead of the arena's. */
  readonly sides?: Sides;
}

interface Search extends SolveOptions {
  readonly withStrategy?: boolean;
  /** Stop as soon as the start is decided. */
  readonly stopsEarly?: boolean;
  /** The nodes this far from the root count as leaves. That can only help the player whose nodes they are. */
  readonly depth: number;
}

/** A subgame, solved from the side of its node's player. */
interface Split {
  readonly region: BddNode;
  /** That player's strategy in the region, and the opponent's outside it. */
  readonly own: SymbolicStrategy;
  readonly other: SymbolicStrategy;
}

export function strategyDiagrams(strategy: SymbolicStrategy): BddNode[] {
  return strategy.flatMap((layer) => [
    layer.states,
    ...(layer.turns
      ? layer.turns.flatMap((turn) => [turn.goal, ...strategyDiagrams(turn.strategy)])
      : [layer.moves, layer.best]),
  ]);
}

const playerOf = (node: TreeNode): Player => (node.accepts ? 'controller' : 'environment');

const playerAt = (tree: TreeNode, depth: number): Player =>
  depth % 2 === 0 ? playerOf(tree) : opponentOf(playerOf(tree));

/**
 * Who wins from the start. The cost grows steeply with the depth of the tree, and most games are won without its finer
 * points, such as that an assumption fails in the limit. So the search goes one level deeper at a time.
 */
export function solve(arena: Arena, tree: TreeNode, options: SolveOptions & { withStrategy?: boolean } = {}): Solution {
  for (let depth = 1; ; depth++) {
    const { region, own, other, wasCut } = search(arena, tree, { ...options, depth, stopsEarly: true });
    const winner = playerAt(tree, arena.holdsAtStart(region) ? 0 : 1);
    if (!wasCut || winner !== playerAt(tree, depth))
      return { winner, strategy: winner === playerOf(tree) ? own : other };
  }
}

/** All the states from which a player wins. `roughly`, only those where the top of the tree shows it. */
export function winningRegion(
  arena: Arena,
  tree: TreeNode,
  player: Player,
  options: SolveOptions & { roughly?: boolean } = {},
): BddNode {
  const isAtRoot = player === playerOf(tree);
  const depth = !options.roughly ? Infinity : isAtRoot ? 1 : 2;
  const { region } = search(arena, tree, { ...options, depth });
  return isAtRoot ? region : not(region);
}

/** Zielonka's algorithm, along the tree of the acceptance condition and on sets of states. */
function search(arena: Arena, tree: TreeNode, options: Search): Split & { readonly wasCut: boolean } {
  const { bdd, colours } = arena;
  const { forbidden = FALSE, withStrategy = false, stopsEarly = false, sides = arena.sides } = options;
  let wasCut = false;

  function solveAt(node: TreeNode, game: Subgame, depth: number): Split {
    const player = playerOf(node);
    const other: Layer[] = [];
    const turns: Turn[] = [];
    let region = game.states;
    let open = game.open;
    let goal = FALSE;
    const own = (): SymbolicStrategy => [
      turns.length > 0 ? { states: region, turns } : { states: region, moves: bdd.or(game.won, open), best: game.won },
    ];
    const held = (): BddNode[] => [
      game.states,
      game.won,
      game.open,
      region,
      open,
      goal,
      ...strategyDiagrams([...other, { states: region, turns }]),
    ];
    const isOver = (): boolean => region === FALSE || (stopsEarly && depth === 0 && !arena.holdsAtStart(region));

    /** Takes away the opponent's attractor to all that lies outside the region. */
    function closeRegion(): void {
      while (!isOver()) {
        arena.tidy();
        const staying = region === game.states ? TRUE : arena.movesInto(region, { mayTidy: true });
        const kept = arena.narrowed(region, arena.forces(sides, player, game.won, game.open, staying));
        if (kept === region) {
          open = bdd.and(game.open, staying);
          return;
        }
        if (withStrategy) {
          const moves = not(bdd.or(game.won, bdd.and(game.open, staying)));
          other.push({ states: bdd.and(region, not(kept)), moves, best: not(bdd.or(game.won, game.open)) });
        }
        region = kept;
      }
    }

    return arena.holding(held, () => {
      closeRegion();
      const children = depth < options.depth ? node.children() : [];
      wasCut ||= depth === options.depth && region !== FALSE && node.children().length > 0;
      for (let at = 0, unchanged = 0; unchanged < children.length && !isOver(); at = (at + 1) % children.length) {
        goal = children[at].without.reduce((union, colour) => bdd.or(union, colours[colour]), FALSE);
        const rest = { states: region, won: not(bdd.or(game.won, open)), open: bdd.and(open, not(goal)) };
        const inner = solveAt(children[at].node, rest, depth + 1);
        if (inner.region === FALSE) {
          unchanged++;
          if (withStrategy) turns[at] = { goal, strategy: inner.other };
        } else {
          unchanged = 0;
          if (withStrategy) other.push(...inner.own);
          region = arena.narrowed(region, not(inner.region));
          closeRegion();
        }
      }
      return { region, own: withStrategy ? own() : [], other };
    });
  }

  const whole = { states: TRUE, won: playerOf(tree) === 'controller' ? FALSE : forbidden, open: not(forbidden) };
  const split = solveAt(tree, whole, 0);
  return { ...split, wasCut };
}
