import type { WeakAutomaton } from '../alternating/automaton';
import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { substitution } from '../diagrams/substitute';

/**
 * Which construction follows a formula over the states: that of Lemma 31 for AWW[2,R], its dual for AWW[2,A], or that
 * of Cor. 36 for AWW[1].
 */
export type Construction = 'co-buchi' | 'buchi' | 'weak';

/**
 * A state (Levels, Promising) of Lemma 31. Both are held unfolded, as δ(θ, ·) in place of θ, so that formulas with the
 * same successors, such as `G F a` and `G F a & F a`, are the same state.
 */
export interface Breakpoint {
  readonly construction: Construction;
  readonly levels: BddNode;
  readonly promising: BddNode;
}

export interface BreakpointStep {
  readonly target: Breakpoint;
  /** Promising ran out: a co-Büchi or weak run must not see this infinitely often, and a Büchi run must. */
  readonly broke: boolean;
}

export interface Breakpoints {
  /** δ, lifted to formulas over the states. */
  readonly unfold: (theta: BddNode) => BddNode;
  /** The state with Levels θ whose Promising is about to be refilled. */
  readonly start: (construction: Construction, theta: BddNode) => Breakpoint;
  /** δ′, given what a letter leaves of a state's two diagrams. */
  readonly step: (construction: Construction, levels: BddNode, promising: BddNode) => BreakpointStep;
}

export function breakpointsOf({ bdd, atoms, states }: WeakAutomaton): Breakpoints {
  const replacing = (replacement: (accepting: boolean) => BddNode | undefined): ((theta: BddNode) => BddNode) =>
    substitution(bdd, (variable) =>
      variable < atoms.length ? undefined : replacement(states[variable - atoms.length].accepting),
    );
  const unfold = substitution(bdd, (variable) => states[variable - atoms.length].delta);

  const refill: Record<Construction, (levels: BddNode) => BddNode> = {
    // θ[false / Q∖α]: the α-levels.
    'co-buchi': replacing((accepting) => (accepting ? undefined : FALSE)),
    // θ[true / α]: what is still owed.
    buchi: replacing((accepting) => (accepting ? TRUE : undefined)),
    // Without alternation Promising is trivial: it only says whether there is an α-level.
    weak: replacing((accepting) => (accepting ? TRUE : FALSE)),
  };

  function start(construction: Construction, theta: BddNode): Breakpoint {
    const levels = unfold(theta);
    return { construction, levels, promising: refill[construction](levels) };
  }

  function step(construction: Construction, theta: BddNode, promising: BddNode): BreakpointStep {
    const broke = promising === (construction === 'buchi' ? TRUE : FALSE);
    if (broke || construction === 'weak') return { target: start(construction, theta), broke };
    return { target: { construction, levels: unfold(theta), promising: unfold(promising) }, broke };
  }

  return { unfold, start, step };
}
