import * as vscode from 'vscode';

/** Opens `content` beside the source as an untitled file, which the user can save. */
export async function openBeside(content: string, language: string): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ content, language });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
}
