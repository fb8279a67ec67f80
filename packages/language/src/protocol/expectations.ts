/** What the Testing view and the server say to each other. It imports only types of the server. */
import { NotificationType, RequestType, type Range } from 'vscode-languageserver-protocol';
import type { Scenario } from '../text/scenario';
import type { Target } from './documents';

/** The experimental capability by which a client asks for `ExpectationsNotification`. */
export const EXPECTATIONS_CAPABILITY = 'ltlExpectations';

export interface ExpectationOutcome {
  /** `vacuous`: it is met, but so is any `expect` of a specification with a conflict. `broken`: it, or a part of the specification, cannot be read. */
  readonly status: 'met' | 'vacuous' | 'unmet' | 'not-checked' | 'broken';
  /** Plain text. One that is `met` has none. */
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
  readonly items: readonly ExpectationItem[];
}

/** Sent when an open file turns out to have expectations. */
export const ExpectationsNotification = new NotificationType<{ readonly uri: string }>('ltl/expectations');

/** Without outcomes, so it takes only the reader. */
export const ListExpectationsRequest = new RequestType<Target, FileExpectations | null, void>('ltl/listExpectations');

/** With outcomes, even if the checks are switched off. */
export const RunExpectationsRequest = new RequestType<Target, FileExpectations | null, void>('ltl/runExpectations');
