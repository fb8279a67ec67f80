// The whole answer for one file, as the command line and the library give it.
import type { AutomatonFormat } from '../../jobs/automaton-text';
import { whyNoAnswer, type NoAnswer, type Outcome } from '../../jobs/outcome';
import type { MachineText } from '../../jobs/realise';
import type { Specification, Statement } from '../../model/specification';
import type { Diagnostic } from '../../text/diagnostic';
import { Lines } from '../../text/lines';
import { toBehaviour, type Behaviour } from '../behaviours';
import type { Audience } from '../checks/findings';
import { conflictOf, conflictsOf, type Conflict } from './conflicts';
import { falseAssumptionFinding, notMinimal, reasonOf, targetNote, unanswered } from './findings';
import type { Realiser } from './realiser';

export interface Wanted {
  /** Neither a core and the environment's strategy, nor a look at the assumptions. */
  readonly verdict: boolean;
  /** Every core, and not just one. */
  readonly all: boolean;
  /** A strategy and a play for each of them. */
  readonly everyPlay?: boolean;
  readonly controller: boolean;
  readonly format: AutomatonFormat;
  readonly audience: Audience;
}

/** What stands behind a verdict. */
export interface Explanation {
  /** For a file that is not realisable: one or, with `all`, each that was found. */
  readonly conflicts: readonly Conflict[];
  readonly controller?: MachineText;
  /** On the controller. */
  readonly note?: string;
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
    const controller = wanted.controller
      ? await valueOf(realiser.controller(format), 'No controller was built')
      : undefined;
    return { conflicts: [], controller, note: controller && targetNote(specification, realiser), findings };
  }
  if (verdict) return { conflicts: [], findings };
  const core = await realiser.core();
  if (core.unfinished) findings.push(unanswered(notMinimal(core.unfinished, audience)));
  const first = await conflictOf(realiser, core, format);
  const { counterStrategy, play } = first;
  if (counterStrategy && counterStrategy.status !== 'done')
    missing("The environment's strategy was not built", counterStrategy);
  if (play && play.status !== 'done') missing('No play was built', play);
  if (!wanted.all) return { conflicts: [first], findings };
  const { cores, unfinished } = await realiser.cores(core);
  if (unfinished) missing('There may be more conflicts', unfinished);
  const further = cores.slice(1);
  const others = wanted.everyPlay
    ? await conflictsOf(realiser, further, 'hoa')
    : further.map((each) => ({ core: each }));
  return { conflicts: [first, ...others], findings };
}

export const valueIn = <Value>(outcome: Outcome<Value> | undefined): Value | undefined =>
  outcome?.status === 'done' ? outcome.value : undefined;

interface ExplanationData {
  readonly core?: number[];
  readonly cores?: number[][];
  readonly play?: Behaviour;
  readonly deadEnd?: { step: number; forbidden: { line: number; outputs: string }[] };
  readonly notes?: string[];
}

/** The parts of an explanation that are the same in `--json` and in the library. */
export function explanationData(
  { text }: Specification,
  { conflicts, note }: Explanation,
  all: boolean,
): ExplanationData {
  const first = conflicts.at(0);
  if (!first) return note ? { notes: [note] } : {};
  const lines = new Lines(text);
  const lineOf = ({ start }: Statement): number => lines.positionAt(start).line + 1;
  const linesOf = ({ core }: Conflict): number[] => [...new Set(core.properties.map(lineOf))];
  const [play, reason] = [valueIn(first.play), reasonOf(first)];
  const deadEnd = play?.deadEnd && {
    step: play.deadEnd.step,
    forbidden: play.deadEnd.forbidden.map(({ property, outputs = 'true' }) => ({
      line: lineOf(first.core.properties[property]),
      outputs,
    })),
  };
  return {
    core: linesOf(first),
    ...(all && { cores: conflicts.map(linesOf) }),
    ...(play && { play: toBehaviour(play.witness) }),
    ...(deadEnd && { deadEnd }),
    ...(reason && { notes: [reason] }),
  };
}
