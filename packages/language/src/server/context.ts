import type {
  ClientCapabilities,
  CodeActionKind,
  Command,
  Connection,
  Event,
  Position,
  RequestType,
  ServerCapabilities,
} from 'vscode-languageserver';
import type { JobRunner } from '../jobs/runner';
import type { Diagnostic } from '../text/diagnostic';
import type { Span } from '../text/span';
import type { OpenDocument } from './document';
import type { Target } from '../protocol/documents';
import type { Settings } from '../protocol/settings';
import type { GuardedEdits } from '../writing/guard';
import type { Objection } from '../model/frontend';

type Awaitable<T> = T | Promise<T>;

/** What a feature plugs into. A feature is a function that takes it and registers its handlers. */
export interface Server {
  readonly connection: Connection;
  /** Empty until the client has connected, so read it in a handler. */
  readonly client: ClientCapabilities;
  /** Always the current ones. A change replaces every open document by a new `OpenDocument`. */
  readonly settings: Settings;
  /** Runs whatever can be exponential. Pass it `settings.limits`. */
  readonly runner: JobRunner;
  /** Fires with the URI of a document that was closed. */
  readonly onClose: Event<string>;

  document(uri: string): OpenDocument | undefined;
  /** Pass a function where they depend on the client's. */
  addCapabilities(capabilities: ServerCapabilities | (() => ServerCapabilities)): void;
  /** Answers a request about a document, and with null if that is not open and the request does not bring its text. */
  onRequest<Params extends AboutDocument, Result>(
    type: RequestType<Params, Result, unknown>,
    handler: Handler<Params, Result>,
  ): void;
  /** A `workspace/executeCommand` whose one argument names an open document. */
  addCommand<Argument extends { uri: string }>(name: string, handler: Handler<Argument, unknown>): void;
  addDiagnostics(source: DiagnosticSource): void;
  addCodeActions(provider: ActionProvider): void;
  addLenses(source: LensSource): void;
  /** Has the client ask for the lenses again, when a source has learnt something. */
  refreshLenses(): void;
}

export type AboutDocument = Omit<Target, 'position'> | { readonly textDocument: { readonly uri: string } };

/** `signal` aborts when the client cancels the request; `document.signal` when the text changes. */
export type Handler<Params, Result> = (
  document: OpenDocument,
  params: Params,
  signal: AbortSignal,
) => Awaitable<Result>;

/**
 * Gives all its findings for each version of each document. A slow source returns a promise, stops on
 * `document.signal`, and may pass what it has so far to `showSoFar`. Until then its older findings move with the text.
 * `earlier` gives the findings of the sources that were added before it, once they have all finished.
 */
export type DiagnosticSource = (
  document: OpenDocument,
  showSoFar: (findings: readonly Diagnostic[]) => void,
  earlier: () => Promise<readonly Diagnostic[]>,
) => Awaitable<readonly Diagnostic[]>;

/** What choosing an action does. With neither edits nor a command, the message says why. */
export interface Resolution {
  readonly edits: GuardedEdits;
  readonly message?: string;
  /** For an action that shows something instead of editing. It runs in the client. */
  readonly shows?: Command;
}

export interface Action {
  /** With `kind`, it tells the action from the others at the same place. */
  readonly title: string;
  readonly kind: CodeActionKind;
  readonly isPreferred?: boolean;
  /** The code of the diagnostics that it fixes. */
  readonly fixes?: string;
  /** Runs in the client, after the edits if there is a `resolve`. Without one, it must be a command of the manifest. */
  readonly command?: Command;
  /** Why it would be refused. It is asked before the action is listed, so it must be quick. */
  obstacle?(): Objection;
  /** Called once the action is chosen. `signal` aborts when the client cancels or the text changes. */
  resolve?(signal: AbortSignal): Awaitable<Resolution>;
}

/** Called at every move of the cursor, so the work belongs in `Action.resolve`. */
export type ActionProvider = (document: OpenDocument, selection: Span) => Awaitable<readonly Action[]>;

/** A link to a command that the extension's manifest contributes, or with the command `''` mere text. */
export interface Lens extends Command {
  /** Without it, the lens joins the row above the file. That row is always there, so no line moves for it. */
  readonly above?: Position;
}

/** Answers at once, with what is known. */
export type LensSource = (document: OpenDocument) => readonly Lens[];
