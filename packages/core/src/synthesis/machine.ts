import type { Budget } from '../budget';
import { Bdd, conjunction, diagramsFor, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { PairMap } from '../diagrams/pair-map';
import { diagramFolder } from '../diagrams/substitute';
import type { Formula } from '../formula/formula';
import { Numbering } from '../graphs/numbering';

/** The letters that one player's machine reads and writes. */
export class Alphabet {
  readonly bdd: Bdd;
  /** The variables of the atoms that the player sets. */
  readonly own: readonly number[];
  /** The opponent's choices to which a label has an answer. */
  readonly answered: (label: BddNode) => BddNode;
  private readonly variables: ReadonlyMap<string, number>;

  constructor(
    budget: Budget,
    readonly atoms: readonly string[],
    isOwn: (atom: string) => boolean,
  ) {
    const bdd = (this.bdd = new Bdd(budget));
    this.variables = new Map(atoms.map((atom, variable) => [atom, variable]));
    this.own = [...atoms.keys()].filter((variable) => isOwn(atoms[variable]));
    this.answered = diagramFolder<BddNode>(bdd, Number, (variable, low, high) =>
      isOwn(atoms[variable]) ? bdd.or(low, high) : bdd.node(variable, low, high),
    );
  }

  /** A Boolean formula as a label. */
  labelOf(root: Formula): BddNode {
    return diagramsFor(this.bdd, (atom, positive) => this.literal(atom, positive))(root);
  }

  literal(atom: string, positive = true): BddNode {
    return this.bdd.variable(this.variables.get(atom) as number, positive);
  }
}

/** The target of a move after which the player has won, whatever it does. */
export const ANYWHERE = -1;

export interface MachineMove {
  readonly label: BddNode;
  readonly to: number;
}

/**
 * A strategy with finite memory that starts in state 0. For each choice of the opponent, one move of each state has
 * answers, and any of them will do. A player who goes first has the same answers in all moves of a state.
 */
export type MealyMachine = readonly (readonly MachineMove[])[];

/** The machine of a player who has nothing to do. */
export const IDLE: MealyMachine = [[{ label: TRUE, to: ANYWHERE }]];

/** Also keeps some atoms, of which the machine does not speak, at fixed values. */
export function withConstants(
  alphabet: Alphabet,
  machine: MealyMachine,
  values: readonly (readonly [string, boolean])[],
): MealyMachine {
  const { bdd } = alphabet;
  const fixed = conjunction(
    bdd,
    values.map(([atom, value]) => alphabet.literal(atom, value)),
  );
  return machine.map((moves) => moves.map(({ label, to }) => ({ label: bdd.and(label, fixed), to })));
}

/** Each pair of moves that some letter takes together. */
export function jointMoves(
  bdd: Bdd,
  left: readonly MachineMove[],
  right: readonly MachineMove[],
): [BddNode, number, number][] {
  const joint: [BddNode, number, number][] = [];
  bdd.budget.spend(left.length * right.length);
  for (const one of left) {
    for (const other of right) {
      const label = bdd.and(one.label, other.label);
      if (label !== FALSE) joint.push([label, one.to, other.to]);
    }
  }
  return joint;
}

/** Runs two machines that set different atoms side by side. */
export function inParallel({ bdd }: Alphabet, left: MealyMachine, right: MealyMachine): MealyMachine {
  const movesOf = (machine: MealyMachine, state: number): readonly MachineMove[] =>
    state === ANYWHERE ? IDLE[0] : machine[state];
  const pairs = new Numbering<[number, number], string>(String);
  const machine: MachineMove[][] = [];
  pairs.numberOf([0, 0]);
  for (const [one, other] of pairs.items) {
    const joint = jointMoves(bdd, movesOf(left, one), movesOf(right, other));
    machine.push(
      joint.map(([label, ...to]) => ({
        label,
        to: to.every((each) => each === ANYWHERE) ? ANYWHERE : pairs.numberOf(to),
      })),
    );
  }
  return machine;
}

/** The same machine with one answer to each choice, and one move from a state to each target. */
export function determined(alphabet: Alphabet, machine: MealyMachine): MealyMachine {
  const { bdd, own, answered } = alphabet;
  return machine.map((moves, state) => {
    let answers = moves.reduce((union, { label }) => bdd.or(union, label), FALSE);
    for (const variable of own) {
      const off = bdd.and(answers, bdd.variable(variable, false));
      const on = bdd.and(answers, bdd.variable(variable));
      // A constant reads best. Failing that, the atom is set only where it must be.
      if (answered(off) !== TRUE && answered(on) === TRUE) answers = on;
      else answers = bdd.ite(answered(off), off, on);
    }
    const labels = new Map<number, BddNode>();
    for (const { label, to } of moves) {
      const target = to === ANYWHERE ? state : to;
      labels.set(target, bdd.or(labels.get(target) ?? FALSE, bdd.and(label, answers)));
    }
    return [...labels].map(([to, label]) => ({ label, to })).sort((left, right) => left.to - right.to);
  });
}

/**
 * Treats each choice of the opponent that `possible` excludes like the nearest one that it allows, which shortens the
 * labels. This is Coudert and Madre's generalised cofactor.
 */
export function withoutImpossible({ bdd }: Alphabet, machine: MealyMachine, possible: BddNode): MealyMachine {
  const known = new PairMap();
  function constrain(label: BddNode, care: BddNode): BddNode {
    if (care === TRUE || label <= TRUE) return label;
    const found = known.get(label, care);
    if (found >= 0) return found;
    bdd.budget.spend();
    const top = Math.min(bdd.top(label), bdd.top(care));
    const halves = (node: BddNode): BddNode[] =>
      bdd.top(node) === top ? [bdd.low(node), bdd.high(node)] : [node, node];
    const [labels, cares] = [halves(label), halves(care)];
    const [low, high = low] = [0, 1]
      .filter((half) => cares[half] !== FALSE)
      .map((half) => constrain(labels[half], cares[half]));
    return known.add(label, care, bdd.node(top, low, high));
  }
  return machine.map((moves) =>
    moves.map(({ label, to }) => ({ label: constrain(label, possible), to })).filter(({ label }) => label !== FALSE),
  );
}
