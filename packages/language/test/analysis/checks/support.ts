import { DEFAULT_LIMITS } from '#core/budget';
import { FormulaTable } from '#core/formula/table';
import { checkSpecification } from '#language/analysis/checks/problems';
import { expectationJobs } from '#language/jobs/expectations';
import { meaningJobs } from '#language/jobs/meaning';
import { readSpecification } from '#language/frontends/read';

/** Runs jobs in this thread and notes their kinds. Those that `isHopeless` picks run out of time. */
export function localRunner(isHopeless = () => false) {
  const kinds = [];
  async function run(kind, input, { limits }) {
    kinds.push(kind);
    if (isHopeless(kind, input)) return { status: 'gave-up', limit: 'time', limits, ms: 0 };
    return { status: 'done', value: { ...meaningJobs, ...expectationJobs }[kind](input, new FormulaTable()), ms: 0 };
  }
  return { run, kinds };
}

export async function check(text, { ignore = [], runner = localRunner() } = {}) {
  const specification = readSpecification(text);
  const findings = await checkSpecification(specification, { runner, limits: DEFAULT_LIMITS, ignore, audience: 'cli' });
  return { specification, findings };
}
