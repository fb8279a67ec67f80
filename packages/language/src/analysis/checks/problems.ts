import type { Limits } from '#core/budget';
import type { JobRunner } from '../../jobs/runner';
import type { DiagnosticCode } from '../../text/diagnostic';
import type { Specification } from '../../model/specification';
import { adviceOn } from './advice';
import { realisabilityFindings } from '../realisability/check';
import { Checker } from './checker';
import { Check } from './check';
import { checkExpectations, findingsAbout } from './expectations';
import { findingsOf, type Audience } from './findings';
import type { Illustrated } from './illustrated';
import { ADVICE_CODES } from './mistakes';
import { ignoredIn } from '../../writing/ignore';

/** The codes that `checkSpecification` can be told to leave out. */
export const IGNORABLE_CODES: readonly DiagnosticCode[] = [
  'unsatisfiable',
  'tautology',
  'conflict',
  'redundant',
  'vacuous',
  'unmet',
  'not-checked',
  'unrealisable',
  'false-assumption',
  ...ADVICE_CODES,
  'dialect',
  'duplicate',
  'grouping',
  'glued',
  'ambiguous',
  'undeclared',
  'unrelated-values',
  'not-followed',
  'foreign-operator',
  'uninterpreted',
];

export interface CheckOptions {
  readonly runner: JobRunner;
  readonly limits: Limits;
  /** Codes to leave out. Errors are always reported. */
  readonly ignore: readonly string[];
  readonly audience: Audience;
  /** Also give advice, which leaves a file's meaning in no doubt and so must not fail a script by default. */
  readonly strict?: boolean;
}

/** All that is wrong with a text, in its order: what the reader met and what the checks found. */
export async function checkSpecification(
  specification: Specification,
  { runner, limits, ignore, audience, strict }: CheckOptions,
): Promise<Illustrated[]> {
  const ignored = ignoredIn(specification, ignore);
  const checker = new Checker(runner, limits);
  const check = new Check(specification, ignored, checker);
  await check.run();
  const advice = strict ? await adviceOn(specification, ignored, checker) : [];
  const problems = [...specification.problems, ...((strict && specification.advice) || [])].filter(
    (problem) => problem.severity === 'error' || !ignored.covers(problem.code, problem),
  );
  const findings = findingsOf(specification, check.discoveries, ignored, audience);
  const realisability = strict ? await realisabilityFindings(specification, checker, findings, audience) : [];
  const unmet = findingsAbout(await checkExpectations(specification, checker, audience));
  const shown = [...unmet, ...realisability].filter((finding) => !ignored.covers(finding.code, finding));
  return [...problems, ...findings, ...advice, ...shown].sort((left, right) => left.start - right.start);
}
