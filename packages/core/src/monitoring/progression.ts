// Formula progression: what a formula asks of the rest of a word, once one more row is known.
import { Bdd, conjunction, disjunction, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { cofactor, diagramFolder, substitution, supportOf } from '../diagrams/substitute';
import { expand, EXPANSION_LAWS, MIRROR_IMAGES, type FixedPoint } from '../formula/expansion';
import { isConstant, isJunction, type BoundedOperator, type PastFormula } from '../formula/formula';
import { junction } from './continuations';
import { isSignal } from './signals';
import { isTimed } from './timed';

/** One row, with all that is remembered of the rows before it. */
export interface Moment {
  holds(signal: PastFormula): boolean;
  /** The memory of a past subformula that is no signal. */
  remembered(past: PastFormula): BddNode;
  /** Whether this is the last row of a clock. */
  isDue(clock: Clock): boolean;
}

/** A bounded future operator that is under way. A diagram has it as a variable, and its deadline is kept apart. */
export interface Clock {
  readonly variable: number;
  readonly formula: PastFormula;
  /** Its deadline is this many rows after the row in which it starts. */
  readonly length: number;
  /** 1 if a later deadline asks more, as with `G[0..n]`; -1 if an earlier one does; 0 for a delay. */
  readonly harder: number;
  /** 0 if it starts in this row. The running clocks of one operator count from 1, youngest first. */
  readonly rank: number;
}

/** A diagram as plain data: each node's variable and children, which count from 2 and come before it. */
export type Shape = readonly (readonly [variable: number, low: number, high: number])[];

const HARDER = { X: 0, F: -1, U: -1, G: 1, R: 1 };

/** The subformulas by the fewest `X` above them. Obligations that arise in one row then stay neighbours in a diagram. */
function byDelay(root: PastFormula): Set<PastFormula> {
  const found = new Set<PastFormula>();
  for (let level = [root]; level.length > 0;) {
    const next: PastFormula[] = [];
    for (let formula = level.pop(); formula; formula = level.pop()) {
      if (found.has(formula)) continue;
      found.add(formula);
      for (const arg of formula.args.toReversed()) (formula.op === 'X' ? next : level).push(arg);
    }
    level = next.reverse();
  }
  return found;
}

/** Positive Boolean combinations of the subformulas of one formula in `timedForm`, and of clocks, as diagrams. */
export class Progression {
  readonly bdd: Bdd;
  /** What the first variables stand for. The others are clocks. */
  readonly meanings: readonly PastFormula[];
  readonly toFormula: (node: BddNode) => PastFormula;
  readonly timed: readonly PastFormula[];
  private readonly diagrams = new Map<PastFormula, BddNode>();

  /** `isInput` tells the subformulas whose truth a `Moment` gives. */
  constructor(
    private readonly root: PastFormula,
    private readonly isInput = isSignal,
  ) {
    const { table } = root;
    this.bdd = new Bdd(table.budget);
    this.meanings = [...byDelay(root)].filter((part) => !isConstant(part) && (!isJunction(part) || isInput(part)));
    this.timed = this.meanings.filter(isTimed);
    this.meanings.forEach((meaning, variable) => this.diagrams.set(meaning, this.bdd.variable(variable)));
    this.diagrams.set(table.true, TRUE).set(table.false, FALSE);
    this.toFormula = this.reader(({ formula }) => formula);
  }

  /** Gives a function from diagrams to formulas. */
  reader(ofClock: (clock: Clock) => PastFormula): (node: BddNode) => PastFormula {
    const { table } = this.root;
    return diagramFolder<PastFormula>(
      this.bdd,
      (value) => (value ? table.true : table.false),
      (variable, low, high) => {
        const meaning = this.meanings[variable] ?? ofClock(this.clockAt(variable));
        return junction(table, 'or', [junction(table, 'and', [meaning, high]), low]);
      },
    );
  }

  toShape(root: BddNode): Shape {
    const shape: Shape[number][] = [];
    diagramFolder<number>(this.bdd, Number, (...node) => shape.push(node) + 1)(root);
    return shape;
  }

  fromShape(shape: Shape): BddNode {
    const nodes = [FALSE, TRUE];
    for (const [variable, low, high] of shape) nodes.push(this.bdd.node(variable, nodes[low], nodes[high]));
    return nodes[nodes.length - 1];
  }

  private clockAt(variable: number): Clock {
    const { meanings, timed } = this;
    const formula = timed[(variable - meanings.length) % timed.length];
    const { op, to } = formula.bounded as BoundedOperator;
    return {
      variable,
      formula,
      length: to,
      harder: HARDER[op],
      rank: Math.floor((variable - meanings.length) / timed.length),
    };
  }

  private variableOf(formula: PastFormula, rank: number): number {
    return this.meanings.length + rank * this.timed.length + this.timed.indexOf(formula);
  }

  clocksOf(node: BddNode): Clock[] {
    if (this.timed.length === 0) return [];
    return supportOf(this.bdd, node).flatMap((variable) =>
      variable < this.meanings.length ? [] : this.clockAt(variable),
    );
  }

  /** Of two clocks of one window, one implies the other. So `old & young` needs only one, and so does `old | young`. */
  private withFewerClocks(root: BddNode): BddNode {
    const { bdd } = this;
    const younger = new Map<PastFormula, Clock>();
    for (const clock of this.clocksOf(root)) {
      const other = younger.get(clock.formula);
      younger.set(clock.formula, clock);
      if (!other || clock.harder === 0) continue;
      const [strong, weak] = clock.harder < 0 ? [clock.variable, other.variable] : [other.variable, clock.variable];
      const given = (first: BddNode, second: BddNode): BddNode =>
        cofactor(bdd, cofactor(bdd, root, strong, first), weak, second);
      const [neither, one, both] = [given(FALSE, FALSE), given(FALSE, TRUE), given(TRUE, TRUE)];
      if (one === neither || one === both)
        return this.withFewerClocks(bdd.ite(bdd.variable(one === both ? weak : strong), both, neither));
    }
    return root;
  }

  /**
   * What a row has left, with its clocks ranked anew. `sources` says for each of them which of the clocks `before` it
   * goes on from, or is -1 if it has started in this row.
   */
  ranked(rest: BddNode, before: readonly Clock[]): { node: BddNode; sources: number[] } {
    const { bdd } = this;
    const needed = this.withFewerClocks(rest);
    const ranks = new Map<PastFormula, number>();
    const renamed = new Map<number, number>();
    for (const { variable, formula } of this.clocksOf(needed)) {
      const rank = (ranks.get(formula) ?? 0) + 1;
      ranks.set(formula, rank);
      renamed.set(variable, this.variableOf(formula, rank));
    }
    if (renamed.size === 0) return { node: needed, sources: [] };
    const node = substitution(bdd, (variable) => bdd.variable(renamed.get(variable) ?? variable))(needed);
    const inOrder = [...renamed].sort((left, right) => left[1] - right[1]);
    return { node, sources: inOrder.map(([old]) => before.findIndex(({ variable }) => variable === old)) };
  }

  toDiagram(formula: PastFormula): BddNode {
    let node = this.diagrams.get(formula);
    if (node === undefined) {
      const operands = formula.args.map((arg) => this.toDiagram(arg));
      node = (formula.op === 'and' ? conjunction : disjunction)(this.bdd, operands);
      this.diagrams.set(formula, node);
    }
    return node;
  }

  /** The variables that a diagram needs in any case, and what it needs besides. */
  conjuncts(root: BddNode): BddNode[] {
    const { bdd } = this;
    const needed = new Set<number>();
    for (let node = root; node > TRUE; node = bdd.high(node)) if (bdd.low(node) === FALSE) needed.add(bdd.top(node));
    const rest =
      needed.size > 0 ? substitution(bdd, (variable) => (needed.has(variable) ? TRUE : undefined))(root) : root;
    return [...[...needed].map((variable) => bdd.variable(variable)), ...(rest === TRUE ? [] : [rest])];
  }

  /**
   * `now` gives what a formula at this position asks of the next, and `after` does so for a diagram. Which signal they
   * read next depends only on the signals read before.
   */
  at(position: Moment): { now(formula: PastFormula): BddNode; after(node: BddNode): BddNode } {
    const { bdd } = this;
    const known = new Map<PastFormula, BddNode>();
    const after = substitution(bdd, (variable) => {
      if (variable < this.meanings.length) return now(this.meanings[variable]);
      const clock = this.clockAt(variable);
      const { args } = clock.formula;
      return position.isDue(clock) ? now(args[args.length - 1]) : goOn(clock.formula, bdd.variable(variable));
    });

    /** By the expansion law of a fixed point, of a window or of a delay. */
    function goOn(formula: PastFormula, later: BddNode): BddNode {
      const { args } = formula;
      const op = (formula.bounded?.op ?? formula.op) as FixedPoint | 'X';
      if (op === 'X') return later;
      const last = now(args[args.length - 1]);
      if (last === (EXPANSION_LAWS[op].outer === 'and' ? FALSE : TRUE)) return last;
      return expand(bdd, op, args.map(now), later);
    }

    function now(formula: PastFormula): BddNode {
      let node = known.get(formula);
      if (node === undefined) known.set(formula, (node = progress(formula)));
      return node;
    }

    /** Stops at an operand that decides it. */
    function lazily(op: 'and' | 'or', args: readonly PastFormula[]): BddNode {
      const decisive = op === 'and' ? FALSE : TRUE;
      if (args.some((arg) => now(arg) === decisive)) return decisive;
      return (op === 'and' ? conjunction : disjunction)(bdd, args.map(now));
    }

    const progress = (formula: PastFormula): BddNode => {
      const { op, args } = formula;
      if (isConstant(formula)) return this.toDiagram(formula);
      if (this.isInput(formula)) return position.holds(formula) ? TRUE : FALSE;
      switch (op) {
        case 'true':
        case 'false':
        case 'atom':
        case 'notAtom':
          throw new Error('internal error: a leaf is no signal');
        case 'and':
        case 'or':
          return lazily(op, args);
        case 'X':
          return formula.bounded ? goOn(formula, bdd.variable(this.variableOf(formula, 0))) : this.toDiagram(args[0]);
        case 'F':
        case 'G':
        case 'U':
        case 'W':
        case 'R':
        case 'M':
          return goOn(formula, this.toDiagram(formula));
        case 'Y':
        case 'Z':
          return after(position.remembered(formula));
        case 'O':
        case 'H':
        case 'S':
        case 'T':
          return expand(bdd, MIRROR_IMAGES[op], args.map(now), after(position.remembered(formula)));
      }
    };

    return { now, after };
  }
}
