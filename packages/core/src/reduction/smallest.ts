import { STEPS } from '../allowances';
import { Numbering } from '../graphs/numbering';
import { withMemory } from './decomposition';
import {
  bottomComponent,
  firstEdges,
  redirect,
  withoutMemory,
  type EmersonLei,
  type TransitionSystem,
} from './transition-system';
import { findPairs, overlayOf, splitCondition, type Overlay, type RabinPair } from './rabin-pairs';

/** A system, with pairs that give it its reference's language. */
export interface RabinSystem {
  readonly system: TransitionSystem;
  readonly overlay: Overlay;
  readonly pairs: readonly RabinPair[];
}

type PairFinder = (system: TransitionSystem, onStates?: boolean) => RabinSystem | undefined;

/** With more pairs than this it is worth asking whether a parity condition needs no more states. */
const FEW_PAIRS = 3;

/** Looks for a small system that has Rabin pairs, on its states or on its edges, for the reference's language. */
export function smallRabinSystem(reference: EmersonLei, stateBased: boolean): RabinSystem {
  const { budget } = reference.bdd;
  const acceptance = splitCondition(reference);
  const withPairs: PairFinder = (system, onStates = stateBased) => {
    const overlay = overlayOf(reference, acceptance, system, onStates);
    const pairs = findPairs(overlay);
    return pairs && { system, overlay, pairs };
  };

  function withEnoughMemory(): RabinSystem {
    const before = budget.steps;
    const rabin = withPairs(withMemory(reference, acceptance, 'rabin'), false) as RabinSystem;
    if (rabin.pairs.length <= FEW_PAIRS) return rabin;
    const parity = budget.attempt(budget.steps - before, () => withMemory(reference, acceptance, 'parity'));
    if (!parity || parity.next.length > rabin.system.next.length) return rabin;
    return withPairs(parity, false) ?? rabin;
  }

  const bare = withoutMemory(reference);
  const optimal = withPairs(bare);
  if (optimal) return optimal;
  const isTried = !stateBased && bare.next.length === reference.next.length;
  let best = (isTried ? undefined : withPairs(reference, false)) ?? withEnoughMemory();
  if (stateBased) best = withPairs(best.system) ?? (withPairs(rememberingMarks(best)) as RabinSystem);

  budget.attempt(STEPS.dropStates, () => {
    while (best.system.next.length > bare.next.length + 1) {
      const smaller = dropOneState(best.system, withPairs);
      if (!smaller) break;
      best = smaller;
    }
  });
  return best;
}

/** Sends the edges into one state to another of its language, if the system then still has pairs. */
function dropOneState(system: TransitionSystem, withPairs: PairFinder): RabinSystem | undefined {
  const { residual } = system;
  for (let state = residual.length - 1; state >= 0; state--) {
    for (let twin = 0; twin < residual.length; twin++) {
      if (twin === state || residual[twin] !== residual[state]) continue;
      const smaller = withPairs(redirect(system, (to) => (to === state ? twin : to)));
      if (smaller) return smaller;
    }
  }
  return undefined;
}

/** The system whose states also know the marks of the edge that led to them. */
function rememberingMarks({ system, pairs }: RabinSystem): TransitionSystem {
  type State = readonly [state: number, marks: string];
  const first = firstEdges(system);
  const marksOf = (edge: number): string => pairs.map(({ within, good }) => within[edge] + good[edge]).join('');
  const successorsOf = ([state]: State): State[] =>
    system.next[state].map((to, cell) => [to, marksOf(first[state] + cell)]);
  const { states, next } = bottomComponent(new Numbering<State, string>(String), [0, ''], successorsOf);
  return { next, residual: states.map(([state]) => system.residual[state]) };
}
