// Realisability as one more check of a file.
import { whyNoAnswer } from '../../jobs/outcome';
import type { Specification } from '../../model/specification';
import type { Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/span';
import { toBehaviour } from '../behaviours';
import type { Checker } from '../checks/checker';
import type { Audience } from '../checks/findings';
import type { Illustrated } from '../checks/illustrated';
import { conflictOf, conflictsOf, type Conflict } from './conflicts';
import type { Core } from './cores';
import { falseAssumptionFinding, playScenario, unanswered, unrealisableFinding } from './findings';
import { Realiser } from './realiser';
import { declaresSignals } from './signals';

export interface Progress {
  /** Undefined if there is none. */
  verdict?(realisable: boolean | undefined): void;
  /** Its first finding before the play and the other conflicts, which can take much longer. */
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

  const isNew = ({ properties }: Core): boolean => !properties.some((each) => isImpossible(others, each));
  function findingOf(conflict: Conflict): Illustrated {
    const finding = unrealisableFinding(specification, conflict, audience);
    if (conflict.play?.status !== 'done') return finding;
    const { value } = conflict.play;
    const scenario = playScenario(specification, realiser as Realiser, conflict, value);
    return { ...finding, behaviour: toBehaviour(value.witness), scenarios: [scenario] };
  }
  const core = await realiser.core();
  if (isNew(core)) progress.soFar?.([findingOf({ core })]);
  const first = isNew(core) ? [findingOf(await conflictOf(realiser, core))] : [];
  progress.soFar?.(first);
  const { cores, unfinished } = await realiser.cores(core);
  const further = await conflictsOf(realiser, cores.slice(1).filter(isNew));
  const open = unfinished ? notChecked('whether there are more conflicts', whyNoAnswer(unfinished, audience)) : [];
  return [...first, ...further.map(findingOf), ...open];
}
