import { FALSE, TRUE, type Bdd, type BddNode } from '../diagrams/bdd';
import { substitution, supportOf } from '../diagrams/substitute';
import { components } from '../graphs/components';
import { has, NO_MARKS, only, overlap, union, type Marks } from './marks';

/** A graph whose edges carry marks. A condition is a diagram in `bdd` whose variable i says that mark i recurs. */
export class MarkedGraph {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly marks: Marks[] = [];
  private states = 0;

  constructor(readonly bdd: Bdd) {}

  addEdge(from: number, to: number, marks: Marks): void {
    this.from.push(from);
    this.to.push(to);
    this.marks.push(marks);
    this.states = Math.max(this.states, from + 1, to + 1);
  }

  edges(): number[] {
    return this.from.map((_, edge) => edge);
  }

  /** The maximal cycles within `edges`. A cycle is a strongly connected set of edges. */
  cyclesIn(edges: readonly number[]): (readonly number[])[] {
    const { from, to } = this;
    this.bdd.budget.spend(1 + (edges.length >> 2));
    if (edges.length === 0) return [];
    if (this.states === 1) return [edges];
    const successors: number[][] = [];
    const sources: number[] = [];
    for (let state = 0; state < this.states; state++) successors.push([]);
    for (const edge of edges) {
      if (successors[from[edge]].length === 0) sources.push(from[edge]);
      successors[from[edge]].push(to[edge]);
    }
    const found = components(this.states, (state) => successors[state], sources);
    if (found.length === 1) return [edges];
    const componentOf = new Array<number>(this.states).fill(0);
    found.forEach((members, index) => members.forEach((state) => (componentOf[state] = index)));
    const cycles = found.map((): number[] => []);
    for (const edge of edges)
      if (componentOf[from[edge]] === componentOf[to[edge]]) cycles[componentOf[to[edge]]].push(edge);
    return cycles.filter((cycle) => cycle.length > 0);
  }

  /** Cycles within `edges` that satisfy `condition`, such that every cycle that does lies within one of them. */
  cyclesWhere(edges: readonly number[], condition: BddNode): (readonly number[])[] {
    return [...this.search(edges, condition)];
  }

  findCycle(edges: readonly number[], condition: BddNode): readonly number[] | undefined {
    const [first] = this.search(edges, condition);
    return first;
  }

  marksOf(edges: readonly number[]): Marks {
    let marks = NO_MARKS;
    for (const edge of edges) marks = union(marks, this.marks[edge]);
    return marks;
  }

  isAccepting(cycle: readonly number[], condition: BddNode): boolean {
    return meetsCondition(this.bdd, condition, this.marksOf(cycle));
  }

  /** The emptiness check for Emerson-Lei conditions. It finds each cycle only when asked for it. */
  private *search(edges: readonly number[], condition: BddNode): Generator<readonly number[]> {
    const { bdd, marks } = this;
    if (condition === FALSE) return;
    for (const cycle of this.cyclesIn(edges)) {
      const present = this.marksOf(cycle);
      if (meetsCondition(bdd, condition, present)) {
        yield cycle;
        continue;
      }
      let node = substitution(bdd, (mark) => (has(present, mark) ? undefined : FALSE))(condition);
      const forbidden = forbiddenBy(bdd, node);
      if (forbidden !== NO_MARKS) {
        yield* this.search(
          cycle.filter((edge) => !overlap(marks[edge], forbidden)),
          node,
        );
        continue;
      }
      // With all of its marks the cycle fails, so a smaller one must avoid a first mark on that path of the condition.
      for (let required = TRUE; node !== FALSE; node = bdd.high(node)) {
        let rest = bdd.low(node);
        let avoided = only(bdd.top(node));
        for (; rest > TRUE && bdd.high(rest) === FALSE; rest = bdd.low(rest))
          avoided = union(avoided, only(bdd.top(rest)));
        if (rest !== FALSE) {
          const remaining = cycle.filter((edge) => !overlap(marks[edge], avoided));
          yield* this.search(remaining, bdd.and(required, rest));
        }
        required = bdd.and(required, bdd.variable(bdd.top(node)));
      }
    }
  }
}

/** The marks that no accepted run meets infinitely often. Dropping them first keeps a Streett condition polynomial. */
function forbiddenBy(bdd: Bdd, condition: BddNode): Marks {
  const forbidden = supportOf(bdd, condition).filter((mark) => bdd.implies(condition, bdd.variable(mark, false)));
  return forbidden.map(only).reduce(union, NO_MARKS);
}

/** Whether a run on which exactly `marks` recur is accepted. */
export function meetsCondition(bdd: Bdd, condition: BddNode, marks: Marks): boolean {
  let node = condition;
  while (node > TRUE) node = has(marks, bdd.top(node)) ? bdd.high(node) : bdd.low(node);
  return node === TRUE;
}
