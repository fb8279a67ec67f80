/** What the server and the extension share beyond LSP. It imports nothing of the server, to keep the extension small. */
import type { Position, Range } from 'vscode-languageserver-protocol';

/** The property at a position, or without one the whole file. It is the argument of every `ltl.…` command. */
export interface Target {
  readonly uri: string;
  readonly position?: Position;
}

/** The `data` of a code action: where it was offered. */
export interface ActionOrigin {
  readonly uri: string;
  readonly version: number;
  readonly range: Range;
}

export const DRW_COMMAND = 'ltl.drw';

export type DrwFormat = 'hoa' | 'dot';

export interface DrwArgument extends Target {
  readonly format?: DrwFormat;
}

export interface DrwResult {
  readonly text: string;
  readonly states: number;
  readonly pairs: number;
}
