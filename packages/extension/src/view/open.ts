import type * as vscode from 'vscode';
import type { Target } from '#language/protocol/documents';
import { addCommand, type Extension } from '../context';
import { createPanel, onRestore } from '../webview';
import { AUTOMATON_PAGE } from './html';
import type { SavedView } from './messages';
import type { Solved } from './model';
import { attachView, HIDDEN_VIEW, type AutomatonPanel } from './panel';

let view: AutomatonPanel | undefined;

function attach(extension: Extension, panel: vscode.WebviewPanel, first: SavedView): AutomatonPanel {
  panel.onDidDispose(() => (view = undefined));
  return (view = attachView(extension, panel, first));
}

/** Shows the automaton of a property or a file or, given its strategy, a file's controller. */
export function openView(extension: Extension, target: Target, controller?: Solved): void {
  const first = { uri: target.uri, kind: 'drw', scope: 'file' } as const;
  (view ?? attach(extension, createPanel(AUTOMATON_PAGE), first)).show(target, controller);
}

export function registerAutomatonView(extension: Extension): void {
  addCommand(extension, 'ltl.showAutomaton', (target) => openView(extension, target));
  // A hidden panel is restored only when it is shown, by which time another may have been opened.
  onRestore<SavedView>(extension.context, AUTOMATON_PAGE, (panel, saved) =>
    saved && !view
      ? attach(extension, panel, extension.context.workspaceState.get(HIDDEN_VIEW) ?? saved)
      : panel.dispose(),
  );
}
