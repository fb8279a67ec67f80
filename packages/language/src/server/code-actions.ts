import {
  CodeActionKind,
  CodeActionTriggerKind,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { commandsOf } from './code-lenses';
import type { Action, ActionProvider, Resolution, Server } from './context';
import type { OpenDocument } from './document';
import type { ActionOrigin } from '../protocol/documents';
import { NO_EDITS } from '../writing/guard';
import { showMessage } from './client';

const isOfKind = ({ kind }: Action, wanted: string): boolean =>
  wanted === CodeActionKind.Empty || kind === wanted || kind.startsWith(`${wanted}.`);

const isFix = (action: Action): boolean => isOfKind(action, CodeActionKind.QuickFix);

const nameOf = ({ kind, title }: Action | CodeAction): string => `${kind}: ${title}`;

const isCursor = ({ start, end }: Range): boolean => start.line === end.line && start.character === end.character;

const isUnasked = ({ context }: CodeActionParams): boolean => context.triggerKind === CodeActionTriggerKind.Automatic;

function isWanted(action: Action, params: CodeActionParams): boolean {
  const { range, context } = params;
  if (context.only) return context.only.some((kind) => isOfKind(action, kind));
  if (!isUnasked(params) || isFix(action)) return true;
  // Some refactoring applies almost anywhere, so they would put a light bulb on every line that the cursor rests on.
  return !isCursor(range) && isOfKind(action, CodeActionKind.Refactor);
}

/** A refactoring with the title of a quick fix does the same. It is there for those who ask for its kind. */
function withoutTwins(actions: Action[]): Action[] {
  const titlesOfFixes = new Set(actions.filter(isFix).map(({ title }) => title));
  return actions.filter((action) => isFix(action) || !titlesOfFixes.has(action.title));
}

const textChanged = (): ResponseError =>
  new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed since this action was offered.');

/** Computes an action and has the client apply it, for a client that cannot ask for its edit. It is private. */
export const APPLY_COMMAND = 'ltl.applyAction';

interface ApplyArgument extends ActionOrigin {
  readonly name: string;
}

/** How long a list with a fix in it waits for refactorings, where they can come only with their edits. */
const PATIENCE_MILLISECONDS = 250;

const originOf = ({ uri, version }: OpenDocument, { range }: CodeActionParams): ActionOrigin => ({
  uri,
  version,
  range,
});

function asCommand(action: Action, origin: ActionOrigin): Command {
  if (action.command && !action.resolve) return { ...action.command, title: action.title };
  const argument: ApplyArgument = { ...origin, name: nameOf(action) };
  return { title: action.title, command: APPLY_COMMAND, arguments: [argument] };
}

/** Offers the providers' actions. Nothing is kept between offering one and resolving it: it is looked up again. */
export class CodeActions {
  private readonly providers: ActionProvider[] = [];

  constructor(private readonly server: Pick<Server, 'connection' | 'client' | 'document'>) {}

  get capability(): ServerCapabilities['codeActionProvider'] {
    const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.Refactor, CodeActionKind.Source];
    return this.clientTakes === 'commands' ? true : { resolveProvider: true, codeActionKinds };
  }

  add(provider: ActionProvider): void {
    this.providers.push(provider);
  }

  async offer(
    document: OpenDocument,
    params: CodeActionParams,
    cancel: AbortSignal,
  ): Promise<(CodeAction | Command)[]> {
    const wanted = (await this.wanted(document, params)).map((action) => ({ action, obstacle: action.obstacle?.() }));
    const open = wanted.flatMap(({ action, obstacle }) => (obstacle ? [] : action));
    // Such a client cannot choose them, and gives the reason to a user who asks for one.
    const listsDisabled = this.server.client.textDocument?.codeAction?.disabledSupport && !isUnasked(params);
    const disabled = wanted.flatMap(({ action, obstacle }) =>
      obstacle && listsDisabled
        ? {
            ...this.describe(action, params),
            disabled: { reason: `${obstacle[0].toUpperCase()}${obstacle.slice(1)}.` },
          }
        : [],
    );
    return [...(await this.listed(open, document, params, cancel)), ...disabled];
  }

  private async listed(
    actions: readonly Action[],
    document: OpenDocument,
    params: CodeActionParams,
    cancel: AbortSignal,
  ): Promise<(CodeAction | Command)[]> {
    const origin = originOf(document, params);
    switch (this.clientTakes) {
      case 'commands':
        return actions.map((action) => asCommand(action, origin));
      case 'edits':
        return this.withEdits(actions, document, params, cancel);
      case 'edits later':
        return actions.map((action) => ({
          ...this.describe(action, params),
          ...(action.resolve ? { data: origin } : { command: action.command }),
        }));
    }
  }

  async resolve(chosen: CodeAction, cancel: AbortSignal): Promise<CodeAction> {
    if (!chosen.data) return chosen;
    const result = await this.compute({ ...(chosen.data as ActionOrigin), name: nameOf(chosen) }, cancel);
    return { ...chosen, ...result };
  }

  async apply(_document: OpenDocument, argument: ApplyArgument, cancel: AbortSignal): Promise<null> {
    const { edit } = await this.compute(argument, cancel);
    if (edit) await this.server.connection.workspace.applyEdit({ edit });
    return null;
  }

  private get clientTakes(): 'commands' | 'edits' | 'edits later' {
    const supports = this.server.client.textDocument?.codeAction;
    if (supports?.resolveSupport?.properties.includes('edit')) return 'edits later';
    return supports?.codeActionLiteralSupport ? 'edits' : 'commands';
  }

  /** For a client that cannot ask later. The fixes never wait for a search. What comes to nothing is left out. */
  private async withEdits(
    actions: readonly Action[],
    document: OpenDocument,
    params: CodeActionParams,
    cancel: AbortSignal,
  ): Promise<CodeAction[]> {
    const offers = new Map<Action, CodeAction>();
    const resolveAll = (some: readonly Action[], ...stops: AbortSignal[]): Promise<unknown> => {
      const signal = AbortSignal.any([cancel, document.signal, ...stops]);
      const resolveOne = async (action: Action): Promise<void> => {
        const resolution = await resolved(action, signal);
        const result = resultOf(document, action, resolution);
        if (result.edit || result.command) offers.set(action, { ...this.describe(action, params), ...result });
        // The user is looking for the preferred fix, so its absence needs a reason, such as a limit.
        else if (action.isPreferred && !isUnasked(params) && !signal.aborted) this.tell(resolution);
      };
      return Promise.all(some.map(resolveOne));
    };

    const fixes = actions.filter(isFix);
    const others = actions.filter((action) => !isFix(action));
    await resolveAll(fixes);
    const wantsOnlyOthers = params.context.only !== undefined && fixes.length === 0;
    if (this.server.client.workspace?.applyEdit && !wantsOnlyOthers) {
      for (const action of others) {
        offers.set(action, {
          ...this.describe(action, params),
          command: asCommand(action, originOf(document, params)),
        });
      }
    } else if (fixes.length === 0) {
      await resolveAll(others);
    } else {
      const patience = new AbortController();
      const timer = setTimeout(() => patience.abort(), PATIENCE_MILLISECONDS);
      await resolveAll(others, patience.signal).finally(() => clearTimeout(timer));
    }
    if (document.signal.aborted) throw textChanged();
    return actions.flatMap((action) => offers.get(action) ?? []);
  }

  /** What the chosen action does. The user is told whatever it has to say. */
  private async compute(chosen: ApplyArgument, cancel: AbortSignal): Promise<Result> {
    const document = this.server.document(chosen.uri);
    if (!document || document.version !== chosen.version) throw textChanged();

    const actions = await this.at(document, chosen);
    const action = actions.find((offered) => nameOf(offered) === chosen.name);
    const resolution = action && (await resolved(action, AbortSignal.any([cancel, document.signal])));
    if (!action || !resolution || document.signal.aborted) throw textChanged();
    if (cancel.aborted) return {};

    this.tell(resolution);
    return resultOf(document, action, resolution);
  }

  private describe({ title, kind, isPreferred, fixes }: Action, { context }: CodeActionParams): CodeAction {
    const diagnostics = fixes === undefined ? undefined : context.diagnostics.filter(({ code }) => code === fixes);
    const knowsPreferred = this.server.client.textDocument?.codeAction?.isPreferredSupport;
    return { title, kind, isPreferred: knowsPreferred ? isPreferred : undefined, diagnostics };
  }

  private tell({ edits, message }: Resolution): void {
    const type = edits.length > 0 ? MessageType.Info : MessageType.Warning;
    if (message) showMessage(this.server.connection, type, message);
  }

  private async at(document: OpenDocument, { range }: Pick<CodeActionParams, 'range'>): Promise<Action[]> {
    const selection = document.spanOf(range);
    const offered = await Promise.all(this.providers.map((provider) => provider(document, selection)));
    // Neither the user nor `resolve` could tell two actions of one name apart, so only the first is kept.
    const byName = new Map<string, Action>();
    const commands = commandsOf(this.server.client);
    const usable = offered.flat().filter(({ resolve, command }) => resolve || commands.includes(command?.command));
    for (const action of usable) if (!byName.has(nameOf(action))) byName.set(nameOf(action), action);
    return [...byName.values()];
  }

  private async wanted(document: OpenDocument, params: CodeActionParams): Promise<Action[]> {
    const { diagnostics } = params.context;
    const actions = withoutTwins((await this.at(document, params)).filter((action) => isWanted(action, params)));
    const fixesUnmentioned = ({ fixes }: Action): number =>
      Number(fixes !== undefined && !diagnostics.some(({ code }) => code === fixes));
    return actions.sort((first, second) => fixesUnmentioned(first) - fixesUnmentioned(second));
  }
}

type Result = Pick<CodeAction, 'edit' | 'command'>;

const resolved = async (action: Action, signal: AbortSignal): Promise<Resolution> =>
  action.resolve?.(signal) ?? { edits: NO_EDITS };

function resultOf(document: OpenDocument, { command, resolve }: Action, { edits }: Resolution): Result {
  if (!resolve) return { command };
  return edits.length > 0 ? { edit: document.workspaceEdit(edits), command } : {};
}
