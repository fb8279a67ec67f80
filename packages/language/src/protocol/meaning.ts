/** The requests behind "Show Examples" and "Compare". The extension imports this file, so it imports no server code. */
import { RequestType, type Position } from 'vscode-languageserver-protocol';
import type { Target } from './documents';
import type { ScenarioSet } from './timeline';

export interface Candidate {
  readonly label: string;
  readonly excerpt: string;
  readonly position: Position;
}

/** The statement at the target, and the others that it can be compared with. */
export interface Candidates {
  readonly label: string;
  readonly others: readonly Candidate[];
}

export interface ComparisonParams extends Target {
  /** Where another statement is, or a formula as the user typed it. */
  readonly other: Position | string;
}

export const ExamplesRequest = new RequestType<Target, ScenarioSet | null, void>('ltl/examples');
export const CandidatesRequest = new RequestType<Target, Candidates | null, void>('ltl/comparisonCandidates');
export const ComparisonRequest = new RequestType<ComparisonParams, ScenarioSet | null, void>('ltl/comparison');
