// The whole answer for one file, as the command line and the library give it.
import type { Witness } from '#core/values/witness';
import type { AutomatonFormat } from '../../jobs/automaton-text';
import { whyNoAnswer, type NoAnswer, type Outcome } from '../../jobs/outcome';
import type { MachineText, Row } from '../../jobs/realise';
import type { Specification } from '../../model/specification';
import type { Diagnostic } from '../../text/diagnostic';
import { Lines } from '../../text/lines';
import { toBehaviour, type Behaviour } from '../behaviours';
import type { Audience } from '../checks/findings';
import { falseAssumptionFinding, notMinimal, unanswered } from './findings';
import type { Core } from './cores';
import type { Realiser } from './realiser';

export interface Wanted {
  /** Neither a core and the environment's strategy, nor a look at the assumptions. */
  readonly verdict: boolean;
  /** Every core, and not just one. */
  readonly all: boolean;
  readonly controller: boolean;
  readonly format: AutomatonFormat;
  readonly audience: Audience;
}

/** What stands behind a verdict. */
export interface Explanation {
  readonly core?: Core;
  /** The first is `core`. */
  readonly cores?: readonly Core[];
  readonly counterStrategy?: MachineText & { readonly rows?: readonly Row[] };
  readonly play?: Witness;
  readonly controller?: MachineText;
  /** `false-assumption`, and a `not-checked` for each part of the answer that is missing. */
  readonly findings: readonly Diagnostic[];
}

/** A part that reaches a limit costs neither the verdict nor the other parts. */
export async function explain(
  specification: Specification,
  realiser: Realiser,
  realisable: boolean,
  wanted: Wanted,
): Promise<Explanation> {
  const { verdict, format, audience } = wanted;
  const findings: Diagnostic[] = [];
  const missing = (what: string, why: NoAnswer): void =>
    void findings.push(unanswered(`${what} (${whyNoAnswer(why, audience)}).`));
  async function valueOf<Value>(promised: Promise<Outcome<Value>>, what: string): Promise<Value | undefined> {
    const outcome = await promised;
    if (outcome.status === 'done') return outcome.value;
    missing(what, outcome);
    return undefined;
  }

  if (realisable) {
    const broken = verdict
      ? undefined
      : await valueOf(realiser.brokenAssumptions(), 'Not checked: whether a controller must make an assumption false');
    if (broken) findings.push(falseAssumptionFinding(specification, broken));
    return {
      controller: wanted.controller ? await valueOf(realiser.controller(format), 'No controller was built') : undefined,
      findings,
    };
  }
  if (verdict) return { findings };
  const core = await realiser.core();
  if (core.unfinished) findings.push(unanswered(notMinimal(core.unfinished, audience)));
  const all = wanted.all ? await realiser.cores(core) : undefined;
  if (all?.unfinished) missing('There may be more conflicts', all.unfinished);
  const counterStrategy = await valueOf(
    realiser.counterStrategy(core, format),
    "The environment's strategy was not built",
  );
  const play = counterStrategy && (await valueOf(realiser.play(core), 'No play was built'));
  return { core, cores: all?.cores, counterStrategy, play, findings };
}

/** The parts of an explanation that are the same in `--json` and in the library. */
export function explanationData(
  { text }: Specification,
  { core, cores, play }: Explanation,
): { core?: number[]; cores?: number[][]; play?: Behaviour } {
  const lines = new Lines(text);
  const linesOf = ({ properties }: Core): number[] => [
    ...new Set(properties.map(({ start }) => lines.positionAt(start).line + 1)),
  ];
  return {
    ...(core && { core: linesOf(core) }),
    ...(cores && { cores: cores.map(linesOf) }),
    ...(play && { play: toBehaviour(play) }),
  };
}
