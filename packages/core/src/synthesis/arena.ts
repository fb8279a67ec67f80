import { FALSE, TRUE, type Bdd, type BddNode } from '../diagrams/bdd';
import { DynamicBdd, not, type VariableSet } from '../diagrams/dynamic-bdd';
import { isA, isLiteral, type Formula } from '../formula/formula';
import { fold } from '../formula/traverse';
import { Numbering } from '../graphs/numbering';
import { emersonLei } from './emerson-lei';
import { acceptancesOf } from './acceptance';
import { Circuit, wireOf, type Signal } from './circuit';
import { testBehind } from './derived';
import { Signals } from './signals';
import { orderedWires } from './wire-order';
import { zielonkaTree, type TreeNode } from './zielonka-tree';

export type Player = 'controller' | 'environment';

export const opponentOf = (player: Player): Player => (player === 'controller' ? 'environment' : 'controller');

/** Who sets which atom, and who goes first in a step. An atom that is no output is an input. */
export interface GameRules {
  readonly outputs: ReadonlySet<string>;
  /** The controller goes first, and so does not see the step's input. */
  readonly moore: boolean;
  /** Atoms that diagrams had best ask last and in this order, each beside the latches that remember it. */
  readonly order?: readonly string[];
}

export const owns = ({ outputs }: GameRules, player: Player, atom: string): boolean =>
  outputs.has(atom) === (player === 'controller');

/** The atoms of each player, and who sets them first. */
export interface Sides {
  readonly owned: Readonly<Record<Player, VariableSet>>;
  readonly first: Player;
}

/**
 * The circuit of some formulas as a game. A set of states is a diagram over the latches, and a set of moves one over the latches and the
 * atoms. Play starts with all latches false.
 */
export class Arena {
  readonly bdd: DynamicBdd;
  /** For each variable its atom, or nothing for a latch. */
  readonly atoms: readonly (string | undefined)[];
  /** For each latch's variable, its value after a move. */
  readonly next: readonly (BddNode | undefined)[];
  /** The moves of each colour. */
  readonly colours: readonly BddNode[];
  /** One tree for each formula. */
  readonly trees: readonly TreeNode[];
  readonly sides: Sides;
  protected readonly holders = new Set<() => Iterable<BddNode>>();

  /** The formulas may have past and derived atoms. Tests come last among the variables, and then `spare` ones. */
  constructor(formulas: readonly Formula[], { outputs, moore, order = [] }: GameRules, spare = 0) {
    const { table } = formulas[0];
    const { budget } = table;
    const circuit = new Circuit(budget);
    const signals = new Signals(circuit);
    const acceptances = acceptancesOf(signals, formulas);
    signals.connectPast();
    const colours = new Numbering<Signal>();
    this.trees = acceptances.map((each) =>
      zielonkaTree(emersonLei(each), (colour) => colours.numberOf(colour), budget),
    );
    const isTest = (atom?: string): boolean => atom !== undefined && testBehind(table, atom) !== undefined;
    const ranks = new Map(order.map((atom, at) => [atom, at + 1]));
    const rankOf = (wire: number): number =>
      isTest(circuit.wires[wire].atom) ? order.length + 1 : (ranks.get(circuit.sourceOf(wire) as string) ?? 0);
    const wires = orderedWires(circuit, colours.items);
    if (spare > 0 || order.length > 0) wires.sort((left, right) => rankOf(left) - rankOf(right));
    this.bdd = new DynamicBdd(
      budget,
      wires.length + spare,
      wires.filter((wire) => !isTest(circuit.wires[wire].atom)).length,
    );
    this.atoms = wires.map((wire) => circuit.wires[wire].atom);
    const variablesOf = (areOutputs: boolean): VariableSet =>
      this.bdd.setOf(
        this.atoms.flatMap((atom, at) =>
          atom !== undefined && !isTest(atom) && outputs.has(atom) === areOutputs ? at : [],
        ),
      );
    const owned = { controller: variablesOf(true), environment: variablesOf(false) };
    this.sides = { owned, first: moore ? 'controller' : 'environment' };

    const diagramOf = this.converter(wires);
    this.next = wires.map((wire) => circuit.wires[wire].next).map((signal) => signal && diagramOf(signal));
    this.colours = colours.items.map(diagramOf);
    this.bdd.setReplacements(this.next);
    this.holders.clear();
    this.holders.add(() => this.colours);
  }

  holdsAtStart(states: BddNode): boolean {
    let node = states;
    while (node > TRUE) node = this.bdd.low(node);
    return node === TRUE;
  }

  /** Reads diagrams in the state with these values of the latches, by variable. That leaves labels in `labels`. */
  readerAt(values: Uint8Array, labels: Bdd, literalOf: (atom: string) => BddNode): (node: BddNode) => BddNode {
    const { bdd, next, atoms } = this;
    const known = new Map<BddNode, BddNode>();
    return function read(root: BddNode): BddNode {
      let node = root;
      while (node > TRUE && next[bdd.top(node)] !== undefined)
        node = values[bdd.top(node)] ? bdd.high(node) : bdd.low(node);
      if (node <= TRUE) return node;
      if (!known.has(node)) {
        labels.budget.spend();
        const atom = literalOf(atoms[bdd.top(node)] as string);
        known.set(node, labels.ite(atom, read(bdd.high(node)), read(bdd.low(node))));
      }
      return known.get(node) as BddNode;
    };
  }

  /** The moves that lead to these states. With `mayTidy`, any diagram that is not held may be gone afterwards. */
  movesInto(states: BddNode, { mayTidy = false } = {}): BddNode {
    return this.bdd.compose(states, mayTidy ? () => this.held() : undefined);
  }

  /** The sides of a game in which one player sets all the atoms. */
  alone(player: Player): Sides {
    const { controller, environment } = this.sides.owned;
    const all = this.bdd.setOf([...controller.members, ...environment.members]);
    const none = this.bdd.setOf([]);
    return { owned: { controller: none, environment: none, [player]: all }, first: opponentOf(player) };
  }

  /** The states where a player can force a move that is in `sure`, or in both `open` and `wanted`. */
  forces({ owned, first }: Sides, player: Player, sure: BddNode, open: BddNode, wanted: BddNode): BddNode {
    const [own, other] = [owned[player], owned[opponentOf(player)]];
    const forAll = (left: BddNode, right: BddNode): BddNode => not(this.exists(other, not(left), not(right)));
    if (player !== first) return forAll(this.exists(own, sure), this.exists(own, open, wanted));
    // `sure` and `open` are disjoint, so the opponent escapes by a move in neither, or by an open one that is not wanted.
    return this.exists(own, forAll(sure, open), not(this.exists(other, open, not(wanted))));
  }

  /** Where some choice of one player's atoms meets both. */
  exists(set: VariableSet, left: BddNode, right?: BddNode): BddNode {
    return this.bdd.exists(set, left, right);
  }

  /** The states that are in both sets. Equal sets that come from here are equal diagrams. */
  narrowed(states: BddNode, by: BddNode): BddNode {
    return this.bdd.and(states, by);
  }

  /** Does `work`, and keeps the diagrams that `held` lists at the time safe from `tidy`. */
  holding<T>(held: () => Iterable<BddNode>, work: () => T): T {
    this.holders.add(held);
    try {
      return work();
    } finally {
      this.holders.delete(held);
    }
  }

  /** Lets the manager collect and reorder. Any diagram that is not held may be gone afterwards. */
  tidy(): void {
    this.bdd.tidy(() => this.held());
  }

  private held(): BddNode[] {
    return [...this.holders].flatMap((held) => [...held()]);
  }

  private converter(wires: readonly number[]): (signal: Signal) => BddNode {
    const { bdd } = this;
    const variables = new Map(wires.map((wire, variable) => [wire, variable]));
    const known = new Map<Signal, BddNode>();
    let partial = FALSE;
    this.holders.add(() => [partial, ...known.values()]);
    const step = (signal: Signal, operands: BddNode[]): BddNode => {
      if (isLiteral(signal)) return bdd.variable(variables.get(wireOf(signal)) as number, signal.op === 'atom');
      const isAll = isA(signal.op, 'conjunctive');
      partial = isAll ? TRUE : FALSE;
      for (const operand of operands.sort((left, right) => bdd.levelOf(bdd.top(right)) - bdd.levelOf(bdd.top(left)))) {
        partial = isAll ? bdd.and(partial, operand) : bdd.or(partial, operand);
        this.tidy();
      }
      return partial;
    };
    return (signal) => fold(signal, step, known);
  }
}
