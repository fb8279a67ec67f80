import { DEFAULT_MONITOR_NAME, faultOfMonitorName } from '#core/monitoring/c/header';
import { writeMonitor } from '../analysis/monitor';
import type { Run } from '../analysis/traces/verdicts';
import { libraryRunner } from '../node/library-runner';
import { findingsOf, limitsOf, sourceOf } from './calls';
import { LtlError, type Monitor, type MonitorOptions } from './types';

export async function monitorOf(text: string, options: MonitorOptions): Promise<Monitor> {
  const { name = DEFAULT_MONITOR_NAME } = options;
  const fault = typeof name === 'string' ? faultOfMonitorName(name) : 'must be a string';
  if (fault) throw new LtlError('input', `the option "name" ${fault}`);
  const limits = limitsOf(options);
  let limit: 'time' | 'memory' | undefined;
  const run: Run = async (kind, input) => {
    const outcome = await libraryRunner.run(kind, input, { limits });
    if (outcome.status === 'gave-up') limit = outcome.limit;
    return outcome;
  };
  const monitor = await writeMonitor(sourceOf(text, options)[0], name, run, 'library');
  const findings = findingsOf(text, monitor.findings);
  if (monitor.text !== undefined) return { text: monitor.text, findings };
  const errors = findings.filter(({ severity }) => severity === 'error');
  throw new LtlError(
    limit ?? 'failed',
    errors.map(({ line, column, message }) => `${line}:${column}: ${message}`).join('\n'),
  );
}
