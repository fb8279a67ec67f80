import type { Range } from 'vscode-languageclient';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import type { Word } from '#language/protocol/automaton';
import type { ExpectationParams, VerdictsParams, Outline, ScenarioSet } from '#language/protocol/timeline';
import type { Trace } from '#language/text/trace';
import type { Freshness } from '../results/freshness';
import type { Work } from './model/timeline';

/** One of the traces in one version of a file. */
export interface LogPlace {
  readonly uri: string;
  readonly version: string;
  readonly index: number;
}

/** What the timeline was opened with. */
export interface Origin extends ScenarioSet {
  /** Tells this opening from others. */
  readonly id: string;
  readonly version: string;
  /** A log may be large, so it is kept by its place and without `scenarios`. */
  readonly log?: LogPlace;
}

/** What the page keeps for a reload of the window. */
export interface SavedTimeline {
  readonly origin: Origin;
  readonly work: readonly Work[];
  readonly selected: number;
}

/** How the parts of the page stand to their files. */
export interface Status {
  /** That of the `Origin`. */
  readonly id: string;
  /** Where the files are now. */
  readonly uri: string;
  readonly logUri?: string;
  /** The name of the specification. */
  readonly file: string;
  readonly verdicts: Freshness;
  /** Of what the titles and notes say that the behaviours show or, for a log, of its rows. */
  readonly scenarios: Freshness;
}

/** An outline for each scenario, since each may have formulas of its own. */
export type ToPage =
  | { readonly type: 'show'; readonly origin: Origin; readonly outlines: readonly Outline[] }
  | { readonly type: 'outlines'; readonly outlines: readonly Outline[] }
  | { readonly type: 'status'; readonly status: Status }
  | { readonly type: 'verdicts'; readonly question: number; readonly results: readonly TraceResult[] }
  | { readonly type: 'followed'; readonly isFollowed: boolean };

export type FromPage =
  | { readonly type: 'ready' }
  | { readonly type: 'reveal'; readonly range: Range }
  | { readonly type: 'check'; readonly question: number; readonly params: VerdictsParams }
  /** Without a word it is that of the last such message. */
  | { readonly type: 'step'; readonly position: number; readonly name: string; readonly word?: Word }
  | { readonly type: 'expectation'; readonly params: Omit<ExpectationParams, 'uri'> }
  | { readonly type: 'file'; readonly trace: Trace }
  | { readonly type: 'read-again' };
