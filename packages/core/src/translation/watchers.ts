import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { substitution } from '../diagrams/substitute';
import { always } from '../formula/build';
import { isNu } from '../formula/formula';
import { subformulas } from '../formula/traverse';
import { Numbering } from '../graphs/numbering';
import { isLimitPart } from './obligations';
import { levelsOf, type Skeleton } from './skeleton';

/** Runs beside the skeleton, and raises an alarm infinitely often exactly if what it watches fails. */
export interface Watcher {
  /** Its state when it begins beside a skeleton state. */
  start(beside: number): number;
  /** A diagram that branches on the letter. */
  moves(state: number): BddNode;
  /** After an outcome of `moves`, with the skeleton now at `beside`: twice the next state, plus one for an alarm. */
  step(state: number, outcome: BddNode, beside: number): number;
}

/** Makes watchers for the parts of one skeleton. */
export class Watchers {
  private readonly levels: Map<number, BddNode>[][] = [];
  /** Sets all that is not a safety formula to false. */
  private readonly keepSafety: (levels: BddNode) => BddNode;

  constructor(private readonly skeleton: Skeleton) {
    const { obligations } = skeleton;
    const stays = (variable: number): boolean =>
      variable < obligations.atoms.length || obligations.meaningOf(variable).formula.pi <= 1;
    this.keepSafety = substitution(obligations.bdd, (variable) => (stays(variable) ? undefined : FALSE));
  }

  /** Lemma 31: follows the Promising share of a part's Levels, and starts again from Levels when that fails. */
  breakpoint(part: number): Watcher {
    const { obligations } = this.skeleton;
    const starts = new Map<number, BddNode>();
    const start = (beside: number): BddNode => {
      if (!starts.has(beside)) starts.set(beside, this.promising(part, beside));
      return starts.get(beside) as BddNode;
    };
    return {
      start,
      moves: (state) => state,
      step: (_, outcome, beside) => (outcome === FALSE ? 2 * start(beside) + 1 : 2 * obligations.unfold(outcome)),
    };
  }

  /** Whether the part is `F G p` for a p that looks a bounded number of steps ahead, but at least one. */
  hasWindow(part: number): boolean {
    const formula = this.skeleton.obligations.parts[part];
    if (!isLimitPart(formula)) return false;
    const [body] = formula.args[0].args;
    return body.delta > 0 && !subformulas(body).some(isNu);
  }

  /** For such a part: checks p at each step by itself, so that no alarm wipes out what the last letters have shown. */
  window(part: number): Watcher {
    const { obligations } = this.skeleton;
    const { bdd, branching } = obligations;
    const fresh = obligations.now(obligations.parts[part].args[0].args[0], part);
    const windows = new Numbering<readonly BddNode[], string>(String);
    const moves: BddNode[] = [];
    const extend = branching.joiner((before, outcome) => {
      const open = windows.items[before >> 1];
      const pending = obligations.unfold(outcome);
      if (pending <= TRUE || open.includes(pending)) return before | Number(pending === FALSE);
      return 2 * windows.numberOf([...open, pending].sort((left, right) => left - right)) + (before & 1);
    });
    const empty = windows.numberOf([]);
    return {
      start: () => empty,
      moves: (state) => (moves[state] ??= [fresh, ...windows.items[state]].reduce(extend, bdd.leaf(2 * empty))),
      step: (_, outcome) => bdd.valueOf(outcome),
    };
  }

  /** Watches that one of several parts holds, one part at a time: it raises an alarm once each has failed in turn. */
  inTurn(parts: readonly number[]): Watcher {
    const watchers = parts.map((part) => this.breakpoint(part));
    const count = watchers.length;
    const states = new Numbering<number>();
    const stateOf = (turn: number, inner: number): number => states.numberOf(inner * count + turn);
    const turnOf = (state: number): number => states.items[state] % count;
    const innerOf = (state: number): number => Math.floor(states.items[state] / count);
    return {
      start: (beside) => stateOf(0, watchers[0].start(beside)),
      moves: (state) => watchers[turnOf(state)].moves(innerOf(state)),
      step(state, outcome, beside) {
        const turn = turnOf(state);
        const inner = watchers[turn].step(innerOf(state), outcome, beside);
        if (inner % 2 === 0) return 2 * stateOf(turn, inner / 2);
        const nextTurn = (turn + 1) % count;
        return 2 * stateOf(nextTurn, watchers[nextTurn].start(beside)) + Number(nextTurn === 0);
      },
    };
  }

  /** Forms that unfold alike can differ here (`F G a` and `G a | F G a`), and the run may have come by any. */
  private promising(part: number, beside: number): BddNode {
    const { obligations, forms } = this.skeleton;
    const { bdd, parts, unfold } = obligations;
    if (isLimitPart(parts[part])) return obligations.now(always(parts[part].args[0]), part);
    const levels = (this.levels[beside] ??= forms[beside].map((form) => levelsOf(obligations, form)));
    const all = levels.reduce((union, each) => bdd.or(union, each.get(part) as BddNode), FALSE);
    return unfold(this.keepSafety(all));
  }
}
