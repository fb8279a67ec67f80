import { DEFAULT_LIMITS, Refusal } from '#core/budget';
import { FormulaTable } from '#core/formula/table';
import { checkSpecification } from '#language/analysis/checks/problems';
import { expectationJobs } from '#language/jobs/expectations';
import { meaningJobs } from '#language/jobs/meaning';
import { readSpecification } from '#language/frontends/read';
import { withSolver } from '#support/z3';

/** Runs jobs in this thread and notes their kinds. Those that `isHopeless` picks run out of time. */
export function localRunner(isHopeless = () => false, { hasSolver = true } = {}) {
  const kinds = [];
  async function run(kind, input, { limits }) {
    kinds.push(kind);
    if (isHopeless(kind, input)) return { status: 'gave-up', limit: 'time', limits, ms: 0 };
    const job = (table) => ({ ...meaningJobs, ...expectationJobs })[kind](input, table);
    try {
      return { status: 'done', value: await (hasSolver ? withSolver(job) : job(new FormulaTable())), ms: 0 };
    } catch (thrown) {
      if (thrown instanceof Refusal) return { status: 'refused', message: thrown.message, ms: 0 };
      throw thrown;
    }
  }
  return { run, kinds };
}

export async function check(text, { ignore = [], runner = localRunner() } = {}) {
  const specification = readSpecification(text);
  const findings = await checkSpecification(specification, { runner, limits: DEFAULT_LIMITS, ignore, audience: 'cli' });
  return { specification, findings };
}
