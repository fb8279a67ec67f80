import {
  CodeActionKind,
  CodeActionRequest,
  CodeLensRequest,
  ErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type Event,
  type ExecuteCommandParams,
  type InitializeParams,
  type InitializeResult,
  type RequestType,
  type ServerCapabilities,
} from 'vscode-languageserver';
import type { JobRunner } from '../jobs/runner';
import { signalOf } from './cancellation';
import { APPLY_COMMAND, CodeActions } from './code-actions';
import { CodeLenses, commandsOf } from './code-lenses';
import { Configuration } from './configuration';
import type { AboutDocument, Action, ActionProvider, DiagnosticSource, Handler, LensSource, Server } from './context';
import type { Diagnostic } from '../text/diagnostic';
import { Diagnostics } from './diagnostics';
import { OpenDocument } from './document';
import { Documents } from './documents';
import { collectInLulls, type Heap } from './heap';
import { rehearseQuickFix, rehearseTyping } from './rehearsal';
import { statementAt } from '../model/locate';
import { timelineCommand } from '../protocol/timeline';
import type { Settings } from '../protocol/settings';
import { chosenEdits } from './resolution';

function quickFixes({ specification }: OpenDocument, { code, fixes }: Diagnostic): Action[] {
  return fixes.map(({ title, edits }) => ({
    title,
    kind: CodeActionKind.QuickFix,
    fixes: code,
    ...chosenEdits(specification, edits),
  }));
}

function waysToShow({ uri }: OpenDocument, { code, scenarios }: Diagnostic): Action[] {
  if (!scenarios?.length) return [];
  const title = `Open in the timeline: ${scenarios[0].title}`;
  return [{ title, kind: CodeActionKind.QuickFix, fixes: code, command: timelineCommand(uri, scenarios) }];
}

/** Speaks LSP on behalf of the features. */
export class LanguageServer implements Server {
  client: ClientCapabilities = {};
  readonly onClose: Event<string>;

  private readonly capabilities: (() => ServerCapabilities)[] = [];
  private readonly commands = new Map<string, Handler<never, unknown>>();
  private readonly diagnostics: Diagnostics;
  private readonly actions = new CodeActions(this);
  private readonly lenses = new CodeLenses(this);
  private readonly configuration: Configuration;
  private readonly documents: Documents;

  constructor(
    readonly connection: Connection,
    readonly runner: JobRunner,
    heap: Heap,
  ) {
    this.diagnostics = new Diagnostics(this, collectInLulls(heap));
    this.configuration = new Configuration(connection);
    this.configuration.onChange(() => this.refresh());
    this.documents = new Documents(connection, (text, previous) => {
      const versionedEdits = this.client.workspace?.workspaceEdit?.documentChanges ?? false;
      const settings = { ...this.configuration.forFile(text.uri), heapBytes: heap.bytes };
      return new OpenDocument(text, settings, versionedEdits, previous);
    });
    this.onClose = this.documents.onClose;
    this.documents.onChange(({ document, typed }) => this.diagnostics.schedule(document, typed));
    this.documents.onClose((uri) => this.diagnostics.clear(uri));
    this.addCodeActions((document, selection) =>
      this.diagnostics.at(document, selection).flatMap((finding) => quickFixes(document, finding)),
    );
    this.addCodeActions((document, selection) => {
      // A behaviour is about the whole statement, so it is offered on its name and keyword too.
      const place = statementAt(document.specification, selection.start) ?? selection;
      return this.diagnostics.at(document, place).flatMap((finding) => waysToShow(document, finding));
    });

    connection.onInitialize((params) => this.initialize(params));
    connection.onInitialized(() => {
      runner.warmUp(this.settings.limits);
      rehearseQuickFix(runner, this.settings.limits);
      this.configuration.initialized();
      rehearseTyping();
    });
    connection.onShutdown(() => runner.dispose());
    connection.onExecuteCommand((params, token) => this.execute(params, signalOf(token)));
    connection.onCodeActionResolve((action, token) => this.actions.resolve(action, signalOf(token)));
    this.onRequest(CodeActionRequest.type, (document, params, signal) => this.actions.offer(document, params, signal));
    this.addCommand(APPLY_COMMAND, this.actions.apply.bind(this.actions));
    this.onRequest(CodeLensRequest.type, (document) => this.lenses.of(document));
  }

  get settings(): Settings {
    return this.configuration.settings;
  }

  document(uri: string): OpenDocument | undefined {
    return this.documents.get(uri);
  }

  addCapabilities(capabilities: ServerCapabilities | (() => ServerCapabilities)): void {
    this.capabilities.push(typeof capabilities === 'function' ? capabilities : () => capabilities);
  }

  onRequest<Params extends AboutDocument, Result>(
    { method }: RequestType<Params, Result, unknown>,
    handler: Handler<Params, Result>,
  ): void {
    this.connection.onRequest<Result | null, unknown>(method, (params: Params, token) => {
      const document = 'textDocument' in params ? this.document(params.textDocument.uri) : this.documents.of(params);
      return (document ? handler(document, params, signalOf(token)) : null) as Result | null;
    });
  }

  addCommand<Argument extends { uri: string }>(name: string, handler: Handler<Argument, unknown>): void {
    this.commands.set(name, handler);
  }

  addDiagnostics(source: DiagnosticSource): void {
    this.diagnostics.add(source);
  }

  addCodeActions(provider: ActionProvider): void {
    this.actions.add(provider);
  }

  addLenses(source: LensSource): void {
    this.lenses.add(source);
  }

  refreshLenses(): void {
    this.lenses.refresh();
  }

  private initialize(params: InitializeParams): InitializeResult {
    this.client = params.capabilities;
    this.configuration.initialize(params);
    return {
      serverInfo: { name: 'LTL Lens' },
      capabilities: {
        ...Object.assign({}, ...this.capabilities.map((capabilities) => capabilities())),
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        codeActionProvider: this.actions.capability,
        codeLensProvider: commandsOf(this.client).length > 0 ? {} : undefined,
        executeCommandProvider: { commands: [...this.commands.keys()] },
      },
    };
  }

  /** Has everything on the screen computed anew. */
  private refresh(): void {
    const { connection } = this;
    const supports = this.client.workspace;
    this.documents.refresh();
    this.lenses.refresh();
    void Promise.allSettled([
      supports?.inlayHint?.refreshSupport && connection.languages.inlayHint.refresh(),
      supports?.semanticTokens?.refreshSupport && connection.languages.semanticTokens.refresh(),
    ]);
  }

  private execute({ command, arguments: [argument] = [] }: ExecuteCommandParams, signal: AbortSignal): unknown {
    const handler = this.commands.get(command);
    if (!handler) throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
    const document = typeof argument?.uri === 'string' ? this.document(argument.uri) : undefined;
    if (!document) {
      throw new ResponseError(ErrorCodes.InvalidParams, `${command} takes { uri } with the URI of an open file.`);
    }
    return handler(document, argument as never, signal);
  }
}
