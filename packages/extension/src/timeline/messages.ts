import type { Range } from 'vscode-languageclient';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import type { Word } from '#language/protocol/automaton';
import type { ExpectationParams, VerdictsParams, Outline, ScenarioSet } from '#language/protocol/timeline';
import type { Trace } from '#language/text/trace';

/** An outline for each scenario, since each may have formulas of its own. */
export type ToPage =
  | { readonly type: 'show'; readonly scenarioSet: ScenarioSet; readonly outlines: readonly Outline[] }
  | { readonly type: 'outlines'; readonly outlines: readonly Outline[] }
  | { readonly type: 'verdicts'; readonly question: number; readonly results: readonly TraceResult[] }
  | { readonly type: 'followed'; readonly isFollowed: boolean };

export type FromPage =
  | { readonly type: 'ready' }
  | { readonly type: 'reveal'; readonly range: Range }
  | { readonly type: 'check'; readonly question: number; readonly params: VerdictsParams }
  /** Without a word it is that of the last such message. */
  | { readonly type: 'step'; readonly position: number; readonly name: string; readonly word?: Word }
  | { readonly type: 'expectation'; readonly params: Omit<ExpectationParams, 'uri'> }
  | { readonly type: 'file'; readonly trace: Trace };
