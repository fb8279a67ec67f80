import * as vscode from 'vscode';
import { addCommand, type Extension } from './context';

/** The commands that are only another way to a code action, with that action's kind. */
const KINDS = {
  'ltl.normalise': 'refactor.rewrite.normalise.best',
  'ltl.normaliseFile': 'source.normalise',
};

export function registerNormalise(extension: Extension): void {
  for (const [id, kind] of Object.entries(KINDS)) {
    addCommand(extension, id, () =>
      vscode.commands.executeCommand('editor.action.codeAction', { kind, apply: 'first' }),
    );
  }
}
