import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { substitution } from '../diagrams/substitute';
import { always } from '../formula/build';
import { isNu } from '../formula/formula';
import { subformulas } from '../formula/traverse';
import { Numbering } from '../graphs/numbering';
import { isLimitPart } from './obligations';
import { skeletonLevels, type Skeleton } from './skeleton';

/** A co-Büchi automaton that runs beside the skeleton. It meets a breakpoint infinitely often exactly if its part fails. */
export interface BreakpointAutomaton {
  /** Its state when it begins beside a skeleton state. */
  start(beside: number): number;
  /** A diagram that branches on the letter. */
  moves(state: number): BddNode;
  /** After an outcome of `moves`, with the skeleton now at `beside`: the move, as `packMove` gives it. */
  step(state: number, outcome: BddNode, beside: number): number;
}

/** A move as one number, which a leaf can hold: the next state, and in the lowest bit whether it is a breakpoint. */
const packMove = (target: number, isBreakpoint: boolean): number => 2 * target + Number(isBreakpoint);
export const targetOf = (move: number): number => move >> 1;
export const isBreakpoint = (move: number): boolean => (move & 1) === 1;

/** Makes the automata for the parts of one skeleton. */
export class BreakpointAutomata {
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
  breakpoint(part: number): BreakpointAutomaton {
    const { obligations } = this.skeleton;
    const starts = new Map<number, BddNode>();
    const start = (beside: number): BddNode => {
      if (!starts.has(beside)) starts.set(beside, this.promising(part, beside));
      return starts.get(beside) as BddNode;
    };
    return {
      start,
      moves: (state) => state,
      step: (_, outcome, beside) =>
        outcome === FALSE ? packMove(start(beside), true) : packMove(obligations.unfold(outcome), false),
    };
  }

  /** How far the p of a part `F G p` looks ahead. For any other part, that is `none`. */
  lookAhead(part: number): 'none' | 'bounded' | 'unbounded' {
    const formula = this.skeleton.obligations.parts[part];
    const body = isLimitPart(formula) ? formula.args[0].args[0] : undefined;
    if (!body || body.delta === 0) return 'none';
    return subformulas(body).some(isNu) ? 'unbounded' : 'bounded';
  }

  /** For a part `F G p`: checks p at each step by itself, so that no breakpoint wipes out what the last letters have shown. */
  window(part: number): BreakpointAutomaton {
    const { obligations } = this.skeleton;
    const { bdd, branching } = obligations;
    const fresh = obligations.now(obligations.parts[part].args[0].args[0], part);
    const windows = new Numbering<readonly BddNode[], string>(String);
    const moves: BddNode[] = [];
    const extend = branching.joiner((before, outcome) => {
      const open = windows.items[targetOf(before)];
      const pending = obligations.unfold(outcome);
      if (pending === FALSE) return packMove(targetOf(before), true);
      if (pending === TRUE || open.includes(pending)) return before;
      const wider = [...open, pending].sort((left, right) => left - right);
      return packMove(windows.numberOf(wider), isBreakpoint(before));
    });
    const empty = windows.numberOf([]);
    return {
      start: () => empty,
      moves: (state) =>
        (moves[state] ??= [fresh, ...windows.items[state]].reduce(extend, bdd.leaf(packMove(empty, false)))),
      step: (_, outcome) => bdd.valueOf(outcome),
    };
  }

  /** For the disjunction of several parts: follows one at a time, and meets a breakpoint once each has failed in turn. */
  roundRobin(parts: readonly number[]): BreakpointAutomaton {
    const automata = parts.map((part) => this.breakpoint(part));
    const count = automata.length;
    const states = new Numbering<number>();
    const stateOf = (turn: number, inner: number): number => states.numberOf(inner * count + turn);
    const turnOf = (state: number): number => states.items[state] % count;
    const innerOf = (state: number): number => Math.floor(states.items[state] / count);
    return {
      start: (beside) => stateOf(0, automata[0].start(beside)),
      moves: (state) => automata[turnOf(state)].moves(innerOf(state)),
      step(state, outcome, beside) {
        const turn = turnOf(state);
        const inner = automata[turn].step(innerOf(state), outcome, beside);
        if (!isBreakpoint(inner)) return packMove(stateOf(turn, targetOf(inner)), false);
        const nextTurn = (turn + 1) % count;
        return packMove(stateOf(nextTurn, automata[nextTurn].start(beside)), nextTurn === 0);
      },
    };
  }

  /** Forms that unfold alike can differ here (`F G a` and `G a | F G a`), and the run may have come by any. */
  private promising(part: number, beside: number): BddNode {
    const { obligations, forms } = this.skeleton;
    const { bdd, parts, unfold } = obligations;
    if (isLimitPart(parts[part])) return obligations.now(always(parts[part].args[0]), part);
    const levels = (this.levels[beside] ??= forms[beside].map((form) => skeletonLevels(obligations, form)));
    const all = levels.reduce((union, each) => bdd.or(union, each.get(part) as BddNode), FALSE);
    return unfold(this.keepSafety(all));
  }
}
