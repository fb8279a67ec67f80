/** What the timeline and the server say to each other. It imports only types of the server. */
import { RequestType, type Command, type Range, type TextEdit } from 'vscode-languageserver-protocol';
import type { Scale } from '#core/formats/scales';
import type { WrittenOperator } from '#core/formula/formula';
import type { Packed } from '#core/formula/pack';
import type { TraceResult } from '../analysis/traces/verdicts';
import type { Vocabulary } from '../analysis/traces/vocabulary';
import type { Scope } from '../frontends/models/smv/instances';
import type { Role } from '../model/specification';
import type { Scenario } from '../text/scenario';
import type { Trace } from '../text/trace';
import type { Word } from './automaton';
import type { Target } from './documents';

export const OPEN_TIMELINE = 'ltl.openTimeline';

/** Behaviours of one specification, which the timeline shows as tabs. */
export interface ScenarioSet {
  readonly uri: string;
  /** The extension's version of the text that they were found for, unless that is the present one. */
  readonly version?: string;
  readonly scenarios: readonly Scenario[];
  /** What they have in common, or show together. */
  readonly heading?: string;
  /** They were read from this file. What such a trace lacks is an error, where an example gets a row for it. */
  readonly file?: string;
}

/** For a code action or a lens. */
export function timelineCommand(uri: string, scenarios: readonly Scenario[], title = 'Show in the timeline'): Command {
  return { title, command: OPEN_TIMELINE, arguments: [{ uri, scenarios } satisfies ScenarioSet] };
}

/** A subformula where it is written. */
export interface OutlinePart {
  /** On one line, and cut short if it is long. */
  readonly text: string;
  readonly range?: Range;
  /** Its position in `Outline.formulas`. */
  readonly formula: number;
  /** Positions in `Outline.parts`. Absent if the text does not show them, as with a call. */
  readonly operands?: readonly number[];
}

/** A statement, or one of a scenario's further formulas. */
export interface OutlineEntry {
  /** Tells it from the others, and stays while its formula is edited. */
  readonly key: string;
  readonly label: string;
  readonly role: Role | 'formula';
  /** The keyword of its role, if that has one. */
  readonly keyword?: string;
  /** Both are absent for a scenario's formula. */
  readonly start?: number;
  readonly range?: Range;
  /** Its position in `Outline.parts`, or why it cannot be read. */
  readonly part: number | { readonly error: string };
  /** The instances that a property in a NuSMV module is about. */
  readonly scopes?: readonly Scope[];
}

/** All that the timeline needs of one version of a specification. It evaluates the formulas by itself. */
export interface Outline {
  readonly formulas: Packed<WrittenOperator>;
  readonly parts: readonly OutlinePart[];
  readonly entries: readonly OutlineEntry[];
  readonly atoms: readonly string[];
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly vocabulary: Vocabulary;
  readonly buses: readonly Scale[];
  readonly takesExpectations: boolean;
}

export const OutlineRequest = new RequestType<Target & Pick<Scenario, 'formulas'>, Outline | null, void>(
  'ltl/timelineOutline',
);

export interface VerdictsParams {
  readonly formulas: readonly Packed<WrittenOperator>[];
  readonly vocabulary: Vocabulary;
  readonly trace: Trace;
}

/** For a finite log, whose verdicts speak of every continuation and so take a search, and for a huge lasso. */
export const VerdictsRequest = new RequestType<VerdictsParams, TraceResult[], void>('ltl/verdicts');

export interface ExpectationParams extends Word, Target {
  /** `allow` says that the behaviour is possible, and `expect` that it is not. */
  readonly role: 'allow' | 'expect';
  readonly loop?: number;
}

/** The edits that add the statement. */
export const ExpectationRequest = new RequestType<ExpectationParams, { edits: TextEdit[] } | null, void>(
  'ltl/expectation',
);
