import type { Witness } from '#core/values/witness';
import type { Diagnostic } from '../../text/diagnostic';
import type { Scenario } from '../../text/scenario';
import { caveats, toBehaviour, traceOf, type Behaviour, type Signals } from '../behaviours';

/** A finding that may come with a behaviour: as a scenario to look at, and as data for scripts. */
export interface Illustrated extends Diagnostic {
  readonly behaviour?: Behaviour;
  /** What to write instead, in the file's dialect. */
  readonly suggestions?: readonly string[];
}

/** The fields that make a finding show a behaviour. */
export function illustration(
  word: Witness,
  signals: Signals,
  about: Omit<Scenario, 'trace' | 'note'>,
): Pick<Illustrated, 'behaviour' | 'scenarios'> {
  const [caveat] = caveats(word);
  const scenario = { ...about, trace: traceOf(word, signals), ...(caveat && { note: caveat.replace('\n', ' ') }) };
  return { behaviour: toBehaviour(word), scenarios: [scenario] };
}
