import { Numbering } from '../graphs/numbering';
import { withRabinMemory } from './decomposition';
import { closedPart, firstEdges, redirect, withoutMemory, type Judge, type Machine } from './machine';
import { findPairs, overlayOf, verdictOf, type Overlay, type RabinPair } from './rabin-pairs';

/** A machine, with pairs that give it its judge's language. */
export interface RabinMachine {
  readonly machine: Machine;
  readonly overlay: Overlay;
  readonly pairs: readonly RabinPair[];
}

const SHRINKING_STEPS = 10_000;

/** Looks for a small machine that has Rabin pairs, on its states or on its edges, for the judge's language. */
export function smallMachine(judge: Judge, stateBased: boolean): RabinMachine {
  const verdict = verdictOf(judge);
  const equip = (machine: Machine, onStates = stateBased): RabinMachine | undefined => {
    const overlay = overlayOf(judge, verdict, machine, onStates);
    const pairs = findPairs(overlay);
    return pairs && { machine, overlay, pairs };
  };

  const bare = withoutMemory(judge);
  const optimal = equip(bare);
  if (optimal) return optimal;
  const isTried = !stateBased && bare.next.length === judge.next.length;
  let best =
    (isTried ? undefined : equip(judge, false)) ?? (equip(withRabinMemory(judge, verdict), false) as RabinMachine);
  if (stateBased) best = equip(best.machine) ?? (equip(rememberingMarks(best)) as RabinMachine);

  judge.bdd.budget.attempt(SHRINKING_STEPS, () => {
    for (
      let state = best.machine.next.length - 1;
      state >= 0 && best.machine.next.length > bare.next.length + 1;
      state--
    ) {
      const { machine } = best;
      for (let twin = 0; twin < machine.next.length && machine === best.machine; twin++) {
        if (twin === state || machine.residual[twin] !== machine.residual[state]) continue;
        best = equip(redirect(machine, (to) => (to === state ? twin : to))) ?? best;
      }
      if (machine !== best.machine) state = best.machine.next.length;
    }
  });
  return best;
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
