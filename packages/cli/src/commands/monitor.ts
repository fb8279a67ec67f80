import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_MONITOR_NAME, faultOfMonitorName } from '#core/monitoring/c/header';
import { writeMonitor } from '#language/analysis/monitor';
import type { Run } from '#language/analysis/traces/verdicts';
import { UsageError, type Command } from '../frame/command';
import { readDocuments } from '../frame/documents';
import { print, report, reportAt } from '../frame/session';

function parseName(name: string): string {
  const fault = faultOfMonitorName(name);
  if (fault) throw new InvalidArgumentError(`It ${fault}.`);
  return name;
}

export const monitor: Command<{ readonly name: string }> = {
  name: 'monitor',
  summary: 'write a monitor in C, which checks the properties while a program runs',
  description:
    'Print one C99 header that gives the verdicts of `ltl trace`, a step at a time. It needs no heap and no recursion, and a step takes bounded work.',
  options: [
    new Option('--name <name>', 'what its identifiers start with').argParser(parseName).default(DEFAULT_MONITOR_NAME),
  ],
  without: ['json'],
  usesWorker: () => true,
  examples: [
    ['ltl monitor --name lift lift.ltl > lift.h', 'A header with lift_reset, lift_advance and lift_verdict'],
    ["ltl monitor -f 'G(req -> F[0..100] ack)'", 'One formula'],
  ],
  async run(session, { name }) {
    const { operands, formulas, runner, limits } = session;
    if (operands.length + formulas.length > 1) throw new UsageError('a monitor is written for one file, or for one -f');
    const run: Run = (kind, input) => runner.run(kind, input, { limits });
    for await (const document of readDocuments(session)) {
      const { specification } = document;
      if (specification.problems.some(({ severity }) => severity === 'error')) return;
      if (specification.properties.length === 0) return report(document.name, 'error', 'there is no property');
      const { text, findings } = await writeMonitor(specification, name, run, 'cli');
      for (const finding of findings) reportAt(document, finding, finding.severity, finding.message);
      if (text !== undefined) print(text);
    }
  },
};
