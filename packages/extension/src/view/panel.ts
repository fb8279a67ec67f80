import * as vscode from 'vscode';
import type { Target } from '#language/protocol/documents';
import { isServed, showingErrors, type Extension } from '../context';
import { followChosenStep } from '../chosen-step';
import { loadPage } from '../webview';
import { AUTOMATON_PAGE } from './html';
import type { PageMessage, SavedView } from './messages';
import { ViewModel, type Solved } from './model';
import { saveAutomaton } from './save';

/** A hidden page cannot save its state, so what the view follows meanwhile, such as a new name, is kept under this key. */
export const HIDDEN_VIEW = 'hiddenAutomatonView';

export interface AutomatonPanel {
  /** A controller stays, wherever the cursor goes. Without one the view follows the cursor again. */
  show(target: Target, controller?: Solved): void;
}

/** Fills a panel with the view, which follows the cursor and its file while it is visible. */
export function attachView(extension: Extension, panel: vscode.WebviewPanel, first: SavedView): AutomatonPanel {
  const { context, client } = extension;
  function post(): void {
    const { state } = model;
    void context.workspaceState.update(HIDDEN_VIEW, panel.visible ? undefined : state.asked);
    void panel.webview.postMessage(state);
  }
  const model: ViewModel = new ViewModel(extension, first, post);

  function follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !isServed(editor.document) || model.question.scope === 'controller') return;
    const position = client.code2ProtocolConverter.asPosition(editor.selection.active);
    model.ask({ uri: editor.document.uri.toString(), position });
  }

  function receive(message: PageMessage): void {
    if (message.type === 'save') void showingErrors(() => saveAutomaton(client, model.drawn, message.value));
    else if (message.type === 'focus') model.pick(message.value);
    else model.ask(message.type === 'ready' ? {} : { [message.type]: message.value }, 0);
  }

  const listeners = vscode.Disposable.from(
    model,
    panel.webview.onDidReceiveMessage(receive),
    panel.onDidChangeViewState(() => model.pause(!panel.visible)),
    followChosenStep((step) => void model.mark(step)),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => follow(textEditor)),
    vscode.window.onDidChangeActiveTextEditor((editor) => {
      // Coming back from the panel is no reason to leave the property that a code lens chose.
      if (editor && !model.isAbout(editor.document.uri.toString())) follow(editor);
    }),
  );
  panel.onDidDispose(() => listeners.dispose());
  void showingErrors(() => loadPage(context, panel, AUTOMATON_PAGE));

  return {
    show({ uri, position }, controller) {
      panel.reveal(undefined, true);
      model.solved = controller;
      if (!controller) {
        model.ask({ scope: 'file' });
        follow(vscode.window.activeTextEditor);
      }
      const scope = controller ? 'controller' : position ? 'property' : 'file';
      model.ask({ uri, scope, ...(position && { position }) }, 0);
    },
  };
}
