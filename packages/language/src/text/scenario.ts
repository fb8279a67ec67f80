import type { TitledTrace } from './trace';

/** A behaviour that makes a point about a specification: an example, a counterexample, a play or a log. */
export interface Scenario extends TitledTrace {
  /** Where the statements start that it is about. The timeline lists them first, and unfolds the first. */
  readonly about?: readonly number[];
  /** Formulas to show beside the statements, such as an advised fix, in the file's dialect and with its names. */
  readonly formulas?: readonly { readonly label: string; readonly text: string }[];
}
