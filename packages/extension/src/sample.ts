import * as vscode from 'vscode';
import { LANGUAGE, type Extension } from './context';

/** The walkthrough's sample opens as an untitled copy, so that it can be edited and needs no folder. */
export function registerSample({ context }: Extension): void {
  const open = async (): Promise<void> => {
    const file = vscode.Uri.joinPath(context.extensionUri, 'media', 'walkthrough', 'sample.ltl');
    const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: LANGUAGE }));
  };
  context.subscriptions.push(vscode.commands.registerCommand('ltl.openSample', open));
}
