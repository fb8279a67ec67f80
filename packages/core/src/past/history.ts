// Without a future operator inside, a past formula is a function of the steps so far. This automaton computes it.
import { diagramsFor, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import type { Branching } from '../diagrams/branching';
import type { Formula, Written } from '../formula/formula';
import { toPastNnf } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { atomsOf } from '../formula/traverse';
import { Numbering } from '../graphs/numbering';
import { isPastAtom, pastBehind } from './atoms';
import { unfoldPast } from './unfold';

/** The names of the latches that are set. A latch is the past atom of some `Y φ`. */
type Memory = readonly string[];

/** A state is a number. State 0 is the start, where nothing has held yet. */
export class PastAutomaton {
  private readonly states = new Numbering<Memory, string>(String);
  private readonly variables: ReadonlyMap<string, number>;
  private readonly latches: readonly string[];
  private readonly resolvers: ((diagram: BddNode) => BddNode)[] = [];
  private readonly knownMoves: BddNode[] = [];

  /** `atoms` names the variables of `branching`. Those that stand for past formulas are the ones to compute. */
  constructor(
    private readonly table: FormulaTable,
    private readonly branching: Branching,
    private readonly atoms: readonly string[],
  ) {
    this.variables = new Map(atoms.map((atom, variable) => [atom, variable]));
    this.latches = [...this.latchesBehind(atoms.keys())];
    this.states.numberOf([]);
  }

  /** The latches on which the values of some variables depend, now or later. */
  latchesBehind(variables: Iterable<number>): Set<string> {
    const isPast = (atom: string): boolean => isPastAtom(this.table, atom);
    const latchesIn = (formula: Formula): string[] => atomsOf(formula).filter(isPast);
    const pastAtoms = [...variables].map((variable) => this.atoms[variable]).filter(isPast);
    const latches = new Set(pastAtoms.flatMap((atom) => latchesIn(this.valueOf(atom))));
    for (const latch of latches) for (const inner of latchesIn(this.nextValueOf(latch))) latches.add(inner);
    return latches;
  }

  /** The state that differs only in that it has forgotten all other latches. */
  keeping(state: number, latches: ReadonlySet<string>): number {
    return this.states.numberOf(this.states.items[state].filter((latch) => latches.has(latch)));
  }

  /** The next state, as a leaf below the real atoms. */
  moves(state: number): BddNode {
    const { bdd } = this.branching;
    if (this.knownMoves[state] === undefined) {
      const diagramFor = this.diagramsIn(state);
      let moves = bdd.leaf(0);
      for (const latch of this.latches) {
        const set = (before: number, holds: BddNode): number =>
          holds === TRUE ? this.states.numberOf([...this.states.items[before], latch]) : before;
        moves = this.branching.joiner(set)(moves, diagramFor(this.nextValueOf(latch)));
      }
      this.knownMoves[state] = moves;
    }
    return this.knownMoves[state];
  }

  /** A diagram with each past atom replaced by what it asks of the real atoms in that state. */
  resolve(state: number, diagram: BddNode): BddNode {
    return (this.resolvers[state] ??= this.resolverIn(state))(diagram);
  }

  private resolverIn(state: number): (diagram: BddNode) => BddNode {
    const { bdd } = this.branching;
    const diagramFor = this.diagramsIn(state);
    const known = new Map<BddNode, BddNode>();
    const resolve = (node: BddNode): BddNode => {
      if (this.branching.isOutcome(node)) return node;
      if (!known.has(node)) {
        const atom = this.atoms[bdd.top(node)];
        const test = isPastAtom(this.table, atom) ? diagramFor(this.valueOf(atom)) : bdd.variable(bdd.top(node));
        bdd.budget.spend();
        known.set(node, bdd.ite(test, resolve(bdd.high(node)), resolve(bdd.low(node))));
      }
      return known.get(node) as BddNode;
    };
    return resolve;
  }

  private diagramsIn(state: number): (formula: Formula) => BddNode {
    const { bdd } = this.branching;
    const set = new Set(this.states.items[state]);
    return diagramsFor(bdd, (atom, positive) => {
      bdd.budget.spend();
      if (isPastAtom(this.table, atom)) return set.has(atom) === positive ? TRUE : FALSE;
      return bdd.variable(this.variables.get(atom) as number, positive);
    });
  }

  private meaningOf(atom: string): Written {
    return pastBehind(this.table.literal(atom)) as Written;
  }

  /** Over the real atoms and the latches. */
  private valueOf(atom: string): Formula {
    return unfoldPast(toPastNnf(this.meaningOf(atom)));
  }

  private nextValueOf(latch: string): Formula {
    return unfoldPast(toPastNnf(this.meaningOf(latch).args[0]));
  }
}
