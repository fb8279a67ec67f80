import type { Signature } from '#core/values/theory';
import type { TitledTrace } from './trace';

/** A strategy that answers when the user changes the other player's signals. */
export interface Opponent {
  readonly player: 'controller' | 'environment';
  readonly hoa: string;
  /** The atoms that it sets, and those that the user does. */
  readonly sets: readonly string[];
  readonly reads: readonly string[];
  readonly signature: Signature;
}

/** A behaviour that makes a point about a specification: an example, a counterexample, a play or a log. */
export interface Scenario extends TitledTrace {
  /** Where the statements start that it is about. The timeline lists them first, and unfolds the first. */
  readonly about?: readonly number[];
  /** Of a play. The timeline then shows only the statements that it is `about`. */
  readonly opponent?: Opponent;
  /** The step at which the controller has no move left. */
  readonly deadEnd?: number;
  /** Formulas to show beside the statements, such as an advised fix, in the file's dialect and with its names. */
  readonly formulas?: readonly { readonly label: string; readonly text: string }[];
}
