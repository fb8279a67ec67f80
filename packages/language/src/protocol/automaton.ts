/** What the automaton view asks the server. It imports only types of the server, to keep the extension small. */
import { RequestType } from 'vscode-languageserver-protocol';
import type { Run } from '#core/alternating/run';
import type { LegendLine } from '#core/formats/legend';
import type { AutomatonFormat } from '../jobs/automaton-text';
import type { AutomatonSource, Focus, Translation } from '../jobs/picture';
import type { Target } from './documents';

export interface ViewSubject extends Pick<Translation, 'formula' | 'names'>, Pick<AutomatonSource, 'scales'> {
  readonly label: string;
  /** Of a statement. It stays while its formula is edited. */
  readonly key?: string;
}

/**
 * Cheap enough for every move of the cursor. Where no formula is at the position, it is about the statement with this
 * `key` or, without one, the first property. It is null if there is no such statement.
 */
export const ViewSubjectRequest = new RequestType<
  Target & { key?: string },
  ViewSubject | { problem: string } | null,
  void
>('ltl/viewSubject');

interface Counted {
  readonly counts: string;
  readonly states: number;
  readonly focus: Focus;
  /** Whether all the states together are few enough to draw. */
  readonly fitsWhole: boolean;
}

export type Picture =
  | (Counted & { readonly status: 'drawn'; readonly svg: string; readonly legend: readonly LegendLine[] })
  | (Counted & { readonly status: 'not-drawn'; readonly reason: string })
  | { readonly status: 'no-automaton'; readonly reason: string };

export const PictureRequest = new RequestType<AutomatonSource & { focus?: Focus }, Picture, void>('ltl/picture');

export const AutomatonTextRequest = new RequestType<AutomatonSource & { format: AutomatonFormat }, string, void>(
  'ltl/automatonText',
);

/** Some steps of a behaviour. Each atom's truths are a `0` or `1` a step. */
export interface Word {
  readonly length: number;
  readonly truths: [atom: string, truths: string][];
}

/** Null if the word lacks one of the automaton's atoms, or there is no automaton. */
export const RunRequest = new RequestType<Word & { source: AutomatonSource }, Run | null, void>('ltl/run');
