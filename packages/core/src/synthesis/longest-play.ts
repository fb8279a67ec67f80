// The play of a controller that holds out against the environment's strategy for as long as any can.
import { STEPS } from '../allowances';
import type { DeterministicAutomaton } from '../deterministic/automaton';
import { conjunction, diagramsFor, disjunction, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { diagramFolder, exists } from '../diagrams/substitute';
import type { Written } from '../formula/formula';
import { minimalSet } from '../minimal-set';
import { simplify } from '../normal/simplify';
import { folded } from '../words/folded';
import type { Lasso } from '../words/lasso';
import { Arena } from './arena';
import { assuming, type Game } from './game';
import { playOf, sparsestLetter, withLength } from './play';
import { sparingControllerFor } from './realise';
import { winningRegion } from './zielonka';

/** A step at which every choice of outputs leaves some property no way to hold. */
export interface DeadEnd {
  readonly step: number;
  /** Together they cover all choices. `outputs` is a label of the environment's machine. */
  readonly forbidden: readonly { readonly property: number; readonly outputs: BddNode }[];
}

/** Without a dead end, the controller can put the loss off for ever. */
export interface LongestPlay extends Lasso {
  readonly deadEnd?: DeadEnd;
}

/** The state of the environment's machine, and the arena's latches. */
interface Position {
  readonly state: number;
  readonly latches: Uint8Array;
}

const keyOf = ({ state, latches }: Position): string => `${state} ${latches.join('')}`;

/** With the environment's strategy fixed, the game has one player. A move keeps a property if that can still hold. */
class Solitaire {
  private readonly arena: Arena;
  /** For each property, the moves that keep it. */
  private readonly keeping: BddNode[] = [];
  private readonly edges: readonly (readonly { label: BddNode; to: number }[])[];
  private readonly variables: ReadonlyMap<string, number>;
  /** `layers[k][q]` are the latches with which all properties can be kept for k steps from the machine's state q. */
  private readonly layers: BddNode[][];
  private readonly start: Position;
  /** For how many steps all properties can be kept. */
  private readonly longest: number;

  constructor(
    private readonly game: Game,
    properties: readonly Written[],
    private readonly machine: DeterministicAutomaton,
  ) {
    const arena = (this.arena = new Arena(
      properties.map((each) => simplify(assuming(game, each))),
      game,
    ));
    const sides = arena.alone('controller');
    arena.holding(
      () => this.keeping,
      () => {
        for (const tree of arena.trees)
          this.keeping.push(arena.movesInto(winningRegion(arena, tree, 'controller', { sides })));
      },
    );
    this.variables = new Map(machine.atoms.map((atom, variable) => [atom, variable]));
    const possible = diagramsFor(machine.bdd, (atom, positive) => this.literal(atom, positive))(
      game.invariants.controller,
    );
    this.edges = machine.edges.map((own) =>
      own.map(({ label, to }) => ({ label: machine.bdd.and(label, possible), to })),
    );
    this.start = { state: 0, latches: new Uint8Array(arena.next.length) };
    this.layers = [this.edges.map(() => TRUE)];
    this.longest = this.addLayers();
  }

  /** One play that lasts longest. It sets an output only where it must, and afterwards keeps what it still can. */
  play(): Lasso {
    const { arena, layers, longest } = this;
    const { bdd } = this.machine;
    const letters: string[][] = [];
    const seen = new Map<string, number>();
    let position = this.start;
    while (!seen.has(keyOf(position))) {
      const left = longest - letters.length;
      if (left <= 0 || left === Infinity) seen.set(keyOf(position), letters.length);
      const read = this.readerAt(position);
      const layer = layers[Math.max(0, Math.min(left - 1, layers.length - 1))];
      const moves = this.edges[position.state].map(({ label, to }) => bdd.and(label, read(arena.movesInto(layer[to]))));
      let choices = disjunction(bdd, moves);
      for (const kept of this.keeping.map(read).reverse())
        if (bdd.and(choices, kept) !== FALSE) choices = bdd.and(choices, kept);
      letters.push(sparsestLetter(this.machine, choices));
      position = this.after(position, letters[letters.length - 1]).position;
    }
    return { letters, loop: seen.get(keyOf(position)) as number };
  }

  /** Undefined if the play gives a property up sooner than it must. */
  judged(play: Lasso): LongestPlay | undefined {
    const seen = new Set<string>();
    let position = this.start;
    for (let step = 0, at = 0; !seen.has(`${at} ${keyOf(position)}`); step++) {
      if (step === this.longest)
        return { ...withLength(play, step + 1), deadEnd: { step, forbidden: this.forbiddenAt(position) } };
      seen.add(`${at} ${keyOf(position)}`);
      const next = this.after(position, play.letters[at]);
      if (!next.keepsAll) return undefined;
      [position, at] = [next.position, at + 1 < play.letters.length ? at + 1 : play.loop];
    }
    return play;
  }

  private addLayers(): number {
    const { arena, layers, machine } = this;
    const { bdd } = arena;
    const wires = new Map(arena.atoms.map((atom, variable) => [atom, variable]));
    const inArena = diagramFolder<BddNode>(machine.bdd, Number, (variable, low, high) => {
      const wire = wires.get(machine.atoms[variable]);
      return wire === undefined ? bdd.or(low, high) : bdd.ite(bdd.variable(wire), high, low);
    });
    const keepingAll = this.keeping.reduce((all, each) => bdd.and(all, each), TRUE);
    const moves = this.edges.map((own) =>
      own.map(({ label, to }) => ({ kept: bdd.and(inArena(label), keepingAll), to })),
    );
    const atoms = arena.alone('controller').owned.controller;
    for (;;) {
      const last = layers[layers.length - 1];
      const layer = moves.map((own) =>
        own.reduce((sum, { kept, to }) => bdd.or(sum, bdd.exists(atoms, kept, arena.movesInto(last[to]))), FALSE),
      );
      bdd.budget.spend(layer.length);
      if (!arena.holdsAtStart(layer[0])) return layers.length - 1;
      if (layer.every((states, state) => states === last[state])) return Infinity;
      layers.push(layer);
    }
  }

  private forbiddenAt(position: Position): DeadEnd['forbidden'] {
    const { bdd, atoms } = this.machine;
    const read = this.readerAt(position);
    const outputsOf = (label: BddNode): BddNode =>
      exists(bdd, label, (variable) => !this.game.outputs.has(atoms[variable]));
    const moves = disjunction(
      bdd,
      this.edges[position.state].map(({ label }) => label),
    );
    const all = this.keeping.map((kept, property) => ({ property, outputs: outputsOf(bdd.minus(moves, read(kept))) }));
    return minimalSet(all, ({ subset }) =>
      bdd.implies(
        outputsOf(moves),
        disjunction(
          bdd,
          subset.map(({ outputs }) => outputs),
        ),
      ),
    );
  }

  private after(from: Position, letter: readonly string[]): { position: Position; keepsAll: boolean } {
    const { bdd, atoms } = this.machine;
    const read = this.readerAt(from);
    const cube = conjunction(
      bdd,
      atoms.map((atom) => this.literal(atom, letter.includes(atom))),
    );
    const allows = (label: BddNode): boolean => bdd.implies(cube, label);
    const edge = this.edges[from.state].find(({ label }) => allows(label));
    if (!edge) throw new Error('internal error: a play leaves the strategy');
    const latches = Uint8Array.from(this.arena.next, (next) => Number(next !== undefined && allows(read(next))));
    return { position: { state: edge.to, latches }, keepsAll: this.keeping.map(read).every(allows) };
  }

  private literal(atom: string, positive = true): BddNode {
    return this.machine.bdd.variable(this.variables.get(atom) as number, positive);
  }

  private readerAt({ latches }: Position): (node: BddNode) => BddNode {
    return this.arena.readerAt(latches, this.machine.bdd, (atom) => this.literal(atom));
  }
}

/**
 * `environment` wins the game, which is about these `properties` under the `assumption`. Of the longest plays, one that
 * meets all properties but one is preferred, if it is soon found.
 */
export function longestPlay(
  game: Game,
  assumption: Written,
  properties: readonly Written[],
  environment: DeterministicAutomaton,
): LongestPlay {
  const { table } = assumption;
  const solitaire = new Solitaire(game, properties, environment);
  function judged({ letters, loop }: Lasso): LongestPlay | undefined {
    const short = folded({ steps: letters, loop }, (letter) => JSON.stringify(letter.toSorted()));
    return solitaire.judged({ letters: short.steps, loop: short.loop as number });
  }
  function meetingAllButOne(): LongestPlay | undefined {
    for (const at of properties.keys()) {
      const others = table.make('and', [table.true, table.true, ...properties.toSpliced(at, 1)]);
      const controller = sparingControllerFor({ ...game, formula: table.make('implies', [assumption, others]) });
      const play = controller && judged(playOf(controller, environment));
      if (play) return play;
    }
    return undefined;
  }
  return table.budget.attempt(STEPS.opponent, meetingAllButOne) ?? (judged(solitaire.play()) as LongestPlay);
}
