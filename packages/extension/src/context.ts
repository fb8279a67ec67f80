import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Target } from '#language/protocol/documents';
import { MODEL_EXTENSIONS } from '#language/frontends/models/files';
import { readRevision } from './results/revision';
import type { Sources } from './results/sources';

export const LANGUAGE = 'ltl';

/** No scheme is named, so untitled files and those of virtual workspaces are served too. */
export const OWN_FILES = [{ language: LANGUAGE }, { language: 'tlsf' }];

/** A model is known by its extension, whatever language it was given. */
export const SERVED_FILES = [...OWN_FILES, { pattern: `**/*.{${MODEL_EXTENSIONS.join()}}` }];

export const isServed = (document: vscode.TextDocument | undefined): document is vscode.TextDocument =>
  document !== undefined && vscode.languages.match(SERVED_FILES, document) > 0;

/** What a feature of the extension plugs into. The client starts on its first request if it has not yet. */
export interface Extension {
  readonly context: vscode.ExtensionContext;
  readonly client: BaseLanguageClient;
  readonly sources: Sources;
}

/** The active editor, or a visible one while the focus is in a view beside it. */
export function currentEditor(): vscode.TextEditor {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const editor = editors.find((candidate) => isServed(candidate?.document));
  if (!editor) throw new Error('Open an LTL file first.');
  return editor;
}

function cursorTarget(client: BaseLanguageClient): Target {
  const editor = currentEditor();
  const { asUri, asPosition } = client.code2ProtocolConverter;
  return { uri: asUri(editor.document.uri), position: asPosition(editor.selection.active) };
}

/** The target with its present text, for a request whose answer a view is going to keep. */
export async function revisionAt(place: Target): Promise<{ target: Target; version: string }> {
  const { target, version } = await readRevision(vscode.Uri.parse(place.uri));
  return { target: { ...place, ...target }, version };
}

/** Shows the user whatever `run` throws, unless they cancelled. */
export async function showingErrors(run: () => unknown): Promise<void> {
  try {
    await run();
  } catch (error) {
    if (error instanceof vscode.CancellationError) return;
    void vscode.window.showErrorMessage(asPlainText((error as Error).message));
  }
}

/** A command on a property or a file. A code lens passes its target; from the palette or a menu it is the cursor. */
export function addCommand({ context, client }: Extension, id: string, run: (target: Target) => unknown): void {
  const command = (argument?: Partial<Target>): Promise<void> =>
    showingErrors(() => run(typeof argument?.uri === 'string' ? (argument as Target) : cursorTarget(client)));
  context.subscriptions.push(vscode.commands.registerCommand(id, command));
}

/** A notification turns `[text](target)` into a link, even to a command, and an atom's name may look like that. */
export const asPlainText = (message: string): string => message.replaceAll('](', ']\u200b(');
