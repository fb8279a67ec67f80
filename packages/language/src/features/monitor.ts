import { faultOfMonitorName } from '#core/monitoring/c/header';
import { writeMonitor } from '../analysis/monitor';
import type { Run } from '../analysis/traces/verdicts';
import { MonitorRequest } from '../protocol/monitor';
import type { Server } from '../server/context';
import { refusal, subjectAt } from '../server/subject';
import type { Diagnostic } from '../text/diagnostic';

/** A file's properties as a header in C. */
export function registerMonitor(server: Server): void {
  server.onRequest(MonitorRequest, async (document, { name }, signal) => {
    const fault = faultOfMonitorName(name);
    if (fault) throw refusal(`The name ${fault}.`);
    // It refuses a file that has an error, or no property.
    subjectAt(document, undefined);
    const run: Run = (kind, input) =>
      server.runner.run(kind, input, { limits: server.settings.limits, signal, priority: 'long' });
    const { text, findings } = await writeMonitor(document.specification, name, run, 'editor');
    signal.throwIfAborted();
    const placed = ({ start, message }: Diagnostic): string =>
      `Line ${document.positionAt(start).line + 1}: ${message}`;
    if (text === undefined) throw refusal(findings.filter(({ severity }) => severity === 'error').map(placed)[0]);
    return { text, warnings: findings.map(placed) };
  });
}
