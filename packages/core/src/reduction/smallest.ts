import { Numbering } from '../graphs/numbering';
import { withMemory } from './decomposition';
import { closedPart, firstEdges, redirect, withoutMemory, type Judge, type Machine } from './machine';
import { findPairs, overlayOf, verdictOf, type Overlay, type RabinPair } from './rabin-pairs';

/** A machine, with pairs that give it its judge's language. */
export interface RabinMachine {
  readonly machine: Machine;
  readonly overlay: Overlay;
  readonly pairs: readonly RabinPair[];
}

type Equip = (machine: Machine, onStates?: boolean) => RabinMachine | undefined;

const SHRINKING_STEPS = 10_000;
/** With more pairs than this it is worth asking whether a parity condition needs no more states. */
const FEW_PAIRS = 3;

/** Looks for a small machine that has Rabin pairs, on its states or on its edges, for the judge's language. */
export function smallMachine(judge: Judge, stateBased: boolean): RabinMachine {
  const { budget } = judge.bdd;
  const verdict = verdictOf(judge);
  const equip: Equip = (machine, onStates = stateBased) => {
    const overlay = overlayOf(judge, verdict, machine, onStates);
    const pairs = findPairs(overlay);
    return pairs && { machine, overlay, pairs };
  };

  function withEnoughMemory(): RabinMachine {
    const before = budget.steps;
    const rabin = equip(withMemory(judge, verdict, 'rabin'), false) as RabinMachine;
    if (rabin.pairs.length <= FEW_PAIRS) return rabin;
    const parity = budget.attempt(budget.steps - before, () => withMemory(judge, verdict, 'parity'));
    return (parity && parity.next.length <= rabin.machine.next.length && equip(parity, false)) || rabin;
  }

  const bare = withoutMemory(judge);
  const optimal = equip(bare);
  if (optimal) return optimal;
  const isTried = !stateBased && bare.next.length === judge.next.length;
  let best = (isTried ? undefined : equip(judge, false)) ?? withEnoughMemory();
  if (stateBased) best = equip(best.machine) ?? (equip(rememberingMarks(best)) as RabinMachine);

  budget.attempt(SHRINKING_STEPS, () => {
    while (best.machine.next.length > bare.next.length + 1) {
      const smaller = dropOneState(best.machine, equip);
      if (!smaller) break;
      best = smaller;
    }
  });
  return best;
}

/** Sends the edges into one state to another of its language, if the machine then still has pairs. */
function dropOneState(machine: Machine, equip: Equip): RabinMachine | undefined {
  const { residual } = machine;
  for (let state = residual.length - 1; state >= 0; state--) {
    for (let twin = 0; twin < residual.length; twin++) {
      if (twin === state || residual[twin] !== residual[state]) continue;
      const smaller = equip(redirect(machine, (to) => (to === state ? twin : to)));
      if (smaller) return smaller;
    }
  }
  return undefined;
}

/** The machine whose states also know the marks of the edge that led to them. */
function rememberingMarks({ machine, pairs }: RabinMachine): Machine {
  type State = readonly [state: number, marks: string];
  const first = firstEdges(machine);
  const marksOf = (edge: number): string => pairs.map(({ within, good }) => within[edge] + good[edge]).join('');
  const successorsOf = ([state]: State): State[] =>
    machine.next[state].map((to, cell) => [to, marksOf(first[state] + cell)]);
  const { states, next } = closedPart(new Numbering<State, string>(String), [0, ''], successorsOf);
  return { next, residual: states.map(([state]) => machine.residual[state]) };
}
