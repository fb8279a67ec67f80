// What stands behind each minimal set: the semantics to blame, the environment's strategy, and a play.
import type { Limits } from '#core/budget';
import type { AutomatonFormat } from '../../jobs/automaton-text';
import type { Outcome } from '../../jobs/outcome';
import type { Play } from '../../jobs/realise';
import type { JobOutput } from '../../jobs/registry';
import type { Core } from './cores';
import type { Realiser, Semantics } from './realiser';

export interface Conflict {
  readonly core: Core;
  readonly blamed?: readonly Semantics[];
  readonly counterStrategy?: Outcome<JobOutput<'counterStrategy'>>;
  readonly play?: Outcome<Play>;
}

/** The strategy is written out only if a `format` is given. */
export async function conflictOf(
  realiser: Realiser,
  core: Core,
  format?: AutomatonFormat,
  limits?: Limits,
): Promise<Conflict> {
  const blamed = await realiser.semanticsToBlame(core, limits);
  const counterStrategy = format && (await realiser.counterStrategy(core, format, limits));
  const play = counterStrategy && counterStrategy.status !== 'done' ? undefined : await realiser.play(core, limits);
  return { core, blamed, counterStrategy, play };
}

/** These share one time limit. Past it, a conflict is only its core. */
export async function conflictsOf(
  realiser: Realiser,
  cores: readonly Core[],
  format?: AutomatonFormat,
): Promise<Conflict[]> {
  const { limits } = realiser;
  const start = performance.now();
  const conflicts: Conflict[] = [];
  for (const core of cores) {
    const seconds = limits.seconds - (performance.now() - start) / 1000;
    conflicts.push(seconds > 0 ? await conflictOf(realiser, core, format, { ...limits, seconds }) : { core });
  }
  return conflicts;
}
