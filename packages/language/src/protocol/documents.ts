/** What the server and the extension share beyond LSP. It imports nothing of the server, to keep the extension small. */
import { RequestType, type Hover, type Position, type Range, type TextEdit } from 'vscode-languageserver-protocol';
import type { DialectName } from '../model/dialect';
import type { Specification } from '../model/specification';

/** The text that a request is to be answered for, whether or not the file is open with it. */
export interface Content {
  readonly text: string;
  readonly languageId: string;
}

/** The property at a position, or without one the whole file. It is the argument of every `ltl.…` command. */
export interface Target {
  readonly uri: string;
  readonly position?: Position;
  readonly content?: Content;
}

/** The `data` of a code action: where it was offered. */
export interface ActionOrigin {
  readonly uri: string;
  readonly version: number;
  readonly range: Range;
}

/** The experimental capability under which a client lists the `ltl.…` commands that it has. Code lenses need them. */
export const COMMANDS_CAPABILITY = 'ltlCommands';

export const DRW_COMMAND = 'ltl.drw';

export const DRW_FORMATS = ['hoa', 'dot'] as const;

export type DrwFormat = (typeof DRW_FORMATS)[number];

export interface DrwArgument extends Target {
  readonly format?: DrwFormat;
}

export interface DrwResult {
  readonly text: string;
  readonly states: number;
  readonly pairs: number;
}

/** The name or the line of the property at the target, if there is one. */
export const LabelRequest = new RequestType<Target, string | null, void>('ltl/label');

/**
 * The hover's line on the exact class, once that is known. A client that can add to a hover which is already showing
 * asks for it, and says so by the experimental capability of this name. Other clients get the line on a later hover.
 */
export const ExactHoverRequest = new RequestType<Target & { readonly position: Position }, Hover | null, void>(
  'ltl/exactHover',
);

export interface DialectChoice {
  readonly name: DialectName;
  readonly title: string;
  /** The mark that its own tool takes for a comment. */
  readonly lineComment: string;
}

export interface DialectStatus {
  readonly current: DialectChoice;
  readonly from: Specification['dialectFrom'];
  readonly all: readonly DialectChoice[];
}

export const DialectRequest = new RequestType<Target, DialectStatus | null, void>('ltl/dialect');

/** The edit of the first-line comment that chooses a dialect. There is none if the file's tool accepts no comment. */
export const DialectEditRequest = new RequestType<Target & { readonly dialect: DialectName }, TextEdit[] | null, void>(
  'ltl/dialectEdit',
);
