import * as vscode from 'vscode';
import { ConvertFretRequest, FretComponentsRequest } from '#language/protocol/convert';
import { asPlainText, LANGUAGE, showingErrors, type Extension } from './context';

const TITLE = 'Convert a FRET Project';

/** The file that a menu names, or the JSON in the editor, or else one that the user picks. */
async function chosenExport(named: unknown): Promise<vscode.TextDocument | undefined> {
  const active = vscode.window.activeTextEditor?.document;
  if (!(named instanceof vscode.Uri) && active?.languageId === 'json') return active;
  const [uri] =
    named instanceof vscode.Uri
      ? [named]
      : ((await vscode.window.showOpenDialog({ title: TITLE, filters: { JSON: ['json'] } })) ?? []);
  return uri && vscode.workspace.openTextDocument(uri);
}

async function convert({ client }: Extension, named: unknown): Promise<void> {
  const json = (await chosenExport(named))?.getText();
  if (json === undefined) return;
  const components = await client.sendRequest(FretComponentsRequest, { json });
  const choices = [
    { label: 'All components', component: undefined },
    ...components.map((label) => ({ label, component: label })),
  ];
  const choice = components.length > 1 ? await vscode.window.showQuickPick(choices, { title: TITLE }) : choices[0];
  if (!choice) return;

  const { text, warnings } = await client.sendRequest(ConvertFretRequest, { json, component: choice.component });
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: text, language: LANGUAGE }));
  if (warnings.length === 0) return;
  const more = warnings.length > 1 ? [`Show All ${warnings.length} Warnings`] : [];
  void vscode.window.showWarningMessage(asPlainText(`Converted, but ${warnings[0]}.`), ...more).then(async (chosen) => {
    if (chosen)
      await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: warnings.join('\n') }));
  });
}

/** The result opens as an untitled file, so nothing is overwritten. */
export function registerConvert(extension: Extension): void {
  const command = (named: unknown): Promise<void> => showingErrors(() => convert(extension, named));
  extension.context.subscriptions.push(vscode.commands.registerCommand('ltl.convertFret', command));
}
