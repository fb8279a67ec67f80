import * as vscode from 'vscode';
import { identifiersFor } from '#core/monitoring/c/text';
import { MonitorRequest } from '#language/protocol/monitor';
import type { Result } from './beside';
import { addCommand, asPlainText, type Extension } from './context';
import { withProgress } from './progress';

/** A message has room for this many. */
const MOST_WARNINGS = 3;

/** `lift` for `lift.ltl`, so that the monitors of two files can share a program. */
function nameFor({ path }: vscode.Uri): string {
  const stem = path.replace(/^.*\/_*|\.[^./]*$/g, '').slice(0, 30);
  return identifiersFor([stem]).get(stem) as string;
}

export function registerMonitor(extension: Extension, open: (result: Result) => Promise<void>): void {
  const { client } = extension;
  addCommand(extension, 'ltl.exportMonitor', async ({ uri }) => {
    const source = client.protocol2CodeConverter.asUri(uri);
    const monitor = await withProgress('Writing the monitor…', (token) =>
      client.sendRequest(MonitorRequest, { uri, name: nameFor(source) }, token),
    );
    if (!monitor) return;
    await open({ source, part: undefined, language: 'h', content: monitor.text });
    const { warnings } = monitor;
    const more = warnings.length > MOST_WARNINGS ? ` There are ${warnings.length - MOST_WARNINGS} more warnings.` : '';
    if (warnings.length > 0)
      void vscode.window.showWarningMessage(asPlainText(warnings.slice(0, MOST_WARNINGS).join(' ') + more));
  });
}
