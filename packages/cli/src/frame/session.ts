import type { Limits } from '#core/budget';
import type { DialectName } from '#language/model/dialect';
import type { JobRunner } from '#language/jobs/runner';
import type { Lines } from '#language/text/lines';
import type { Severity } from '#language/text/diagnostic';
import type { Span } from '#language/text/span';
import { excerpt } from './excerpt';
import { write, writeError } from './terminal';

/** One call of a command: its operands and shared options. */
export interface Session {
  readonly operands: readonly string[];
  /** The values of `-f`. */
  readonly formulas: readonly string[];
  readonly json: boolean;
  readonly dialect: DialectName | undefined;
  /** The values of `--param`. */
  readonly parameters: Readonly<Record<string, number>> | undefined;
  readonly limits: Limits;
  readonly runner: JobRunner;
}

/** A text that messages can point into. */
export interface NamedText {
  readonly name: string;
  readonly text: string;
  readonly lines: Lines;
}

/** Prints text as whole lines. */
export const print = (text: string): void => write(text.endsWith('\n') ? text : `${text}\n`);

export const printJson = (fields: object): void => print(JSON.stringify(fields));

/** Makes the exit status 1: the input had an error or a finding, or ran out of budget. */
export function markFailed(): void {
  process.exitCode = 1;
}

/** `file:line:column: severity: message`, then the line and a caret. */
export function describeAt({ name, text, lines }: NamedText, span: Span, severity: Severity, message: string): string {
  const { line, character } = lines.positionAt(span.start);
  return `${name}:${line + 1}:${character + 1}: ${severity}: ${message}\n${excerpt(text, lines.lineSpan(line), span)}`;
}

/** Tells the user, on standard error, about a place in the input. An error makes the exit status 1. */
export function reportAt(source: NamedText, span: Span, severity: Severity, message: string): void {
  writeError(`${describeAt(source, span, severity, message)}\n`);
  if (severity === 'error') markFailed();
}

/** The same in one line, about a whole file or about `ltl` itself. */
export function report(subject: string, severity: Severity, message: string): void {
  writeError(`${subject}: ${severity}: ${message}\n`);
  if (severity === 'error') markFailed();
}
