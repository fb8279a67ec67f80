import type { Scenario } from './scenario';
import type { Edit, Span } from './span';

export type Severity = 'error' | 'warning' | 'information';

export type DiagnosticCode =
  // What cannot be read.
  | 'syntax'
  | 'unsupported'
  | 'cycle'
  | 'duplicate'
  | 'broken-name'
  | 'arguments'
  | 'limit'
  // What may have been meant otherwise.
  | 'dialect'
  | 'grouping'
  | 'glued'
  | 'ambiguous'
  | 'undeclared'
  | 'unrelated-values'
  | 'not-followed'
  // What is read, but not by the file's tool, or not by the checks.
  | 'foreign-operator'
  | 'uninterpreted'
  // What the formulas mean.
  | 'above-delta2'
  | 'unsatisfiable'
  | 'tautology'
  | 'conflict'
  | 'redundant'
  | 'vacuous'
  | 'unmet'
  | 'narrow-always'
  | 'first-step-only'
  | 'eventual-implication'
  | 'unrealisable'
  | 'false-assumption'
  | 'not-checked';

export interface Fix {
  readonly title: string;
  /** They do not overlap, and all refer to the text as it was read. */
  readonly edits: readonly Edit[];
}

/** Another place that a diagnostic speaks of. */
export interface Related extends Span {
  readonly message: string;
}

/** Something to tell the author of a text, whichever layer found it. */
export interface Diagnostic extends Span {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  /** Plain text on one line. */
  readonly message: string;
  readonly fixes: readonly Fix[];
  readonly related?: readonly Related[];
  /** Behaviours that show what the message says. The editor offers to open them in the timeline. */
  readonly scenarios?: readonly Scenario[];
}

const NO_FIXES: readonly Fix[] = [];

export function diagnostic(
  severity: Severity,
  code: DiagnosticCode,
  { start, end }: Span,
  message: string,
  fixes = NO_FIXES,
): Diagnostic {
  return { start, end, code, severity, message, fixes };
}

export const syntaxError = (span: Span, message: string, fixes?: readonly Fix[]): Diagnostic =>
  diagnostic('error', 'syntax', span, message, fixes);

export const replacement = (title: string, { start, end }: Span, text: string): Fix => ({
  title,
  edits: [{ start, end, text }],
});

const DOUBTS: readonly DiagnosticCode[] = ['glued', 'grouping', 'dialect', 'ambiguous', 'unsupported'];

/**
 * Whether a message says that the text may mean something else than was read. It concerns the statements that it, a
 * related place or one of its fixes touches. One that is empty, or lies outside all statements, concerns the whole file.
 */
export const isDoubt = ({ code }: Diagnostic): boolean => DOUBTS.includes(code);
