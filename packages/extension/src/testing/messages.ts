// What a test's result says.
import * as vscode from 'vscode';
import type { ExpectationOutcome } from '#language/protocol/expectations';
import { OPEN_TIMELINE, type ScenarioSet } from '#language/protocol/timeline';
import { escapeMarkdown, inlineCode } from '#language/text/markdown';
import type { Cell, Trace } from '#language/text/trace';
import { mapQuoted } from '../quoting';
import type { Result } from '../results/live';

/** A longer behaviour continues in another table, so that the message need not be scrolled sideways. */
const STEPS_PER_TABLE = 12;

const cellText = (cell: Cell): string => (typeof cell === 'string' ? escapeMarkdown(cell) : cell ? '1' : '0');

/** As Markdown's tables: in a test's message VS Code collapses the spaces of a code block. */
function tablesOf({ length, loop = length, columns }: Trace): string {
  const row = (cells: readonly string[]): string => `| ${cells.map((cell) => `${cell}&emsp;`).join(' | ')} |`;
  const tables: string[] = [];
  for (let first = 0; first < length; first += STEPS_PER_TABLE) {
    const steps = Array.from({ length: Math.min(STEPS_PER_TABLE, length - first) }, (_, offset) => first + offset);
    const lines = [
      row(['step', ...steps.map(String)]),
      `|:-|${'-:|'.repeat(steps.length)}`,
      ...columns.map(({ name, values }) => row([escapeMarkdown(name), ...steps.map((step) => cellText(values[step]))])),
    ];
    tables.push(lines.join('\n'));
  }
  return [...tables, ...(loop < length ? [`Then again from step ${loop}, forever.`] : [])].join('\n\n');
}

/** The link carries the version, since a result outlasts the text that it was found for. */
export function messageOf(
  { source, version }: Result<unknown>,
  { message = '', scenarios = [] }: ExpectationOutcome,
): vscode.TestMessage {
  const paragraphs = [mapQuoted(message, escapeMarkdown, inlineCode).join('')];
  if (scenarios.length > 0) {
    const argument = JSON.stringify([{ uri: source.uri.toString(), version, scenarios } satisfies ScenarioSet]);
    // A bracket would end the link.
    const query = encodeURIComponent(argument).replaceAll('(', '%28').replaceAll(')', '%29');
    paragraphs.push(`[Show in the timeline](command:${OPEN_TIMELINE}?${query})`, tablesOf(scenarios[0].trace));
  }
  const markdown = new vscode.MarkdownString(paragraphs.join('\n\n'));
  markdown.isTrusted = { enabledCommands: [OPEN_TIMELINE] };
  return new vscode.TestMessage(markdown);
}
