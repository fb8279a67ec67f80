/** What the Testing view and the server say to each other. It imports only types of the server. */
import { NotificationType, RequestType, type Range } from 'vscode-languageserver-protocol';
import type { Scenario } from '../text/scenario';
import type { Target } from './documents';

/** The experimental capability by which a client asks for `ExpectationsNotification`. */
export const EXPECTATIONS_CAPABILITY = 'ltlExpectations';

export interface ExpectationOutcome {
  /** `broken`: it, or a part of the specification, cannot be read. */
  readonly status: 'met' | 'unmet' | 'not-checked' | 'broken';
  /** Plain text, unless it is met. */
  readonly message?: string;
  readonly scenarios?: readonly Scenario[];
}

export interface ExpectationItem {
  /** Unique in its file, and the same after an edit elsewhere. */
  readonly id: string;
  readonly label: string;
  readonly range: Range;
  readonly outcome?: ExpectationOutcome;
}

export interface FileExpectations {
  readonly uri: string;
  readonly items: readonly ExpectationItem[];
}

/** Sent for each version of a file that has expectations, or has just lost them: at once, and again with outcomes. */
export const ExpectationsNotification = new NotificationType<FileExpectations>('ltl/expectations');

/** With outcomes, even if the checks are switched off. */
export const RunExpectationsRequest = new RequestType<Target, FileExpectations | null, void>('ltl/runExpectations');
