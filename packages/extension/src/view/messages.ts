import type { Position } from 'vscode-languageclient';
import type { Configuration } from '#core/alternating/run';
import type { Picture } from '#language/protocol/automaton';
import type { AutomatonFormat } from '#language/jobs/automaton-text';
import type { AutomatonKind, Focus } from '#language/jobs/picture';
import type { Freshness } from '../results/freshness';

export type Scope = 'property' | 'file' | 'controller';

/** What the view is asked to show of its file. */
export interface Question {
  readonly kind: AutomatonKind;
  readonly scope: Scope;
  readonly position?: Position;
  /** Of the statement that the cursor was last on. It stays while the cursor is between statements. */
  readonly key?: string;
}

/** What the page keeps for a reload of the window. */
export interface SavedView extends Question {
  readonly uri: string;
}

/** Everything that the page shows. It keeps nothing else but its zoom. */
export interface ViewState {
  readonly asked: SavedView;
  /** The name of the file. */
  readonly file: string;
  /** What the picture is of. */
  readonly label?: string;
  readonly note?: string;
  readonly picture?: Picture;
  readonly freshness: Freshness;
  /** Another picture is on its way, if only for another place of the cursor. */
  readonly busy: boolean;
  /** Where the automaton is at the step that is chosen in the timeline. */
  readonly at?: Configuration & { readonly step: string };
}

export type PageMessage =
  | { readonly type: 'ready' }
  | { readonly type: 'kind'; readonly value: AutomatonKind }
  | { readonly type: 'scope'; readonly value: Scope }
  | { readonly type: 'focus'; readonly value: Focus }
  | { readonly type: 'save'; readonly value: AutomatonFormat };
