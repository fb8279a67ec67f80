// Formula progression: what a formula asks of the rest of a word, once one more row is known.
import { Bdd, conjunction, disjunction, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { diagramFolder, substitution } from '../diagrams/substitute';
import { expand, EXPANSION_LAWS, MIRROR_IMAGES } from '../formula/expansion';
import { isConstant, isJunction, type PastFormula } from '../formula/formula';
import { isSignal } from './signals';

/** One row, with all that is remembered of the rows before it. */
export interface Moment {
  holds(signal: PastFormula): boolean;
  /** The memory of a past subformula that is no signal. */
  remembered(past: PastFormula): BddNode;
}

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

/** Positive Boolean combinations of the subformulas of one formula, as diagrams. So there are finitely many. */
export class Progression {
  readonly bdd: Bdd;
  /** What each variable stands for. */
  readonly meanings: readonly PastFormula[];
  readonly toFormula: (node: BddNode) => PastFormula;
  private readonly diagrams = new Map<PastFormula, BddNode>();

  constructor(root: PastFormula) {
    const { table } = root;
    this.bdd = new Bdd(table.budget);
    this.meanings = [...byDelay(root)].filter((part) => !isConstant(part) && (!isJunction(part) || isSignal(part)));
    this.meanings.forEach((meaning, variable) => this.diagrams.set(meaning, this.bdd.variable(variable)));
    this.diagrams.set(table.true, TRUE).set(table.false, FALSE);
    this.toFormula = diagramFolder<PastFormula>(
      this.bdd,
      (value) => (value ? table.true : table.false),
      (variable, low, high) => {
        const meaning = this.meanings[variable];
        const withIt = high === table.true ? meaning : table.make('and', [meaning, high]);
        return low === table.false ? withIt : table.make('or', [withIt, low]);
      },
    );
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
    const after = substitution(bdd, (variable) => now(this.meanings[variable]));

    function now(formula: PastFormula): BddNode {
      let node = known.get(formula);
      if (node === undefined) known.set(formula, (node = progress(formula)));
      return node;
    }

    /** Stops at an operand that decides it. */
    function junction(op: 'and' | 'or', args: readonly PastFormula[]): BddNode {
      const decisive = op === 'and' ? FALSE : TRUE;
      if (args.some((arg) => now(arg) === decisive)) return decisive;
      return (op === 'and' ? conjunction : disjunction)(bdd, args.map(now));
    }

    const progress = (formula: PastFormula): BddNode => {
      const { op, args } = formula;
      if (isSignal(formula)) return position.holds(formula) ? TRUE : FALSE;
      switch (op) {
        case 'true':
        case 'false':
        case 'atom':
        case 'notAtom':
          throw new Error('internal error: a leaf is no signal');
        case 'and':
        case 'or':
          return junction(op, args);
        case 'X':
          return this.toDiagram(args[0]);
        case 'F':
        case 'G':
        case 'U':
        case 'W':
        case 'R':
        case 'M': {
          const last = now(args[args.length - 1]);
          if (last === (EXPANSION_LAWS[op].outer === 'and' ? FALSE : TRUE)) return last;
          return expand(bdd, op, args.map(now), this.toDiagram(formula));
        }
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
