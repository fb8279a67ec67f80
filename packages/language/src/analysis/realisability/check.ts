// Realisability as one more check of a file.
import { whyNoAnswer } from '../../jobs/outcome';
import type { Specification } from '../../model/specification';
import type { Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/span';
import { toBehaviour } from '../behaviours';
import type { Checker } from '../checks/checker';
import type { Audience } from '../checks/findings';
import type { Illustrated } from '../checks/illustrated';
import { falseAssumptionFinding, playScenario, unanswered, unrealisableFinding } from './findings';
import { Realiser } from './realiser';
import { declaresSignals } from './signals';

export interface Progress {
  /** Undefined if there is none. */
  verdict?(realisable: boolean | undefined): void;
  /** Its finding before the play, which can take much longer. */
  soFar?(findings: readonly Diagnostic[]): void;
}

/** Whether the other checks have already said that no behaviour at all meets something here. */
const isImpossible = (others: readonly Diagnostic[], { start, end }: Span): boolean =>
  others.some(
    (other) =>
      (other.code === 'conflict' || other.code === 'unsatisfiable') && start <= other.start && other.start < end,
  );

/** Nothing for a file without inputs and outputs, or with an error. What follows from `others` is not reported again. */
export async function realisabilityFindings(
  specification: Specification,
  checker: Checker,
  others: readonly Diagnostic[],
  audience: Audience,
  progress: Progress = {},
): Promise<Illustrated[]> {
  if (!specification.formula || specification.properties.length === 0 || !declaresSignals(specification)) return [];
  const notChecked = (what: string, why: string): Diagnostic[] => [unanswered(`Not checked: ${what} (${why}).`)];
  const realiser = Realiser.of(specification, checker.recall.bind(checker), checker.limits);
  if (typeof realiser === 'string') {
    progress.verdict?.(undefined);
    return notChecked('realisability', realiser);
  }
  const outcome = await realiser.isRealisable();
  progress.verdict?.(outcome.status === 'done' ? outcome.value : undefined);
  if (outcome.status !== 'done') return notChecked('realisability', whyNoAnswer(outcome, audience));

  if (outcome.value) {
    const broken = await realiser.brokenAssumptions();
    if (broken.status !== 'done')
      return notChecked('whether a controller must make an assumption false', whyNoAnswer(broken, audience));
    const { value } = broken;
    if (!value || (value.areContradictory && value.assumptions.some((each) => isImpossible(others, each)))) return [];
    return [falseAssumptionFinding(specification, value)];
  }

  const core = await realiser.core();
  if (core.properties.some((each) => isImpossible(others, each))) return [];
  const finding = unrealisableFinding(specification, core, audience);
  progress.soFar?.([finding]);
  const play = await realiser.play(core);
  if (play.status !== 'done') return [finding];
  return [
    {
      ...finding,
      behaviour: toBehaviour(play.value),
      scenarios: [playScenario(specification, realiser, core, play.value)],
    },
  ];
}
