import * as vscode from 'vscode';
import { isServed } from './context';

export interface Page {
  readonly id: string;
  readonly title: string;
  /** The name of its script and its style sheet in `dist`. */
  readonly bundle: string;
  /** It holds no text of the user's: that arrives in messages, and is only ever inserted as text or as SVG. */
  readonly body: string;
  /** The page holds the user's work, so it has to live on while it is hidden. */
  readonly holdsWork?: boolean;
}

const panels = new Set<vscode.WebviewPanel>();

/** The views are tabs of one column, since a third would leave a laptop's screen no room for the text. */
function sharedColumn(): vscode.ViewColumn {
  const editor = vscode.window.activeTextEditor;
  const text = isServed(editor?.document) ? editor.viewColumn : undefined;
  return (
    [...panels].find(({ viewColumn }) => viewColumn && viewColumn !== text)?.viewColumn ?? vscode.ViewColumn.Beside
  );
}

function remember(panel: vscode.WebviewPanel): vscode.WebviewPanel {
  panels.add(panel);
  panel.onDidDispose(() => panels.delete(panel));
  return panel;
}

/** An empty panel beside the editor, which keeps the keyboard. */
export function createPanel({ id, title, holdsWork }: Pick<Page, 'id' | 'title' | 'holdsWork'>): vscode.WebviewPanel {
  const place = { viewColumn: sharedColumn(), preserveFocus: true };
  const options = { localResourceRoots: [], retainContextWhenHidden: holdsWork };
  return remember(vscode.window.createWebviewPanel(id, title, place, options));
}

/** `restore` gets the page's panel after a reload of the window, with the state that the page last set. */
export function onRestore<State>(
  { subscriptions }: vscode.ExtensionContext,
  { id }: Page,
  restore: (panel: vscode.WebviewPanel, state: State | undefined) => unknown,
): void {
  const deserializeWebviewPanel = async (panel: vscode.WebviewPanel, state: State | undefined): Promise<void> =>
    void restore(remember(panel), state);
  subscriptions.push(vscode.window.registerWebviewPanelSerializer(id, { deserializeWebviewPanel }));
}

/**
 * The page has its script and its styles in it, and may load nothing. Files would come through a service worker, which
 * in a browser can fail one of two pages that are restored at once.
 */
export async function loadPage(
  context: vscode.ExtensionContext,
  panel: vscode.WebviewPanel,
  page: Page,
): Promise<void> {
  const read = async (extension: string): Promise<string> => {
    const file = vscode.Uri.joinPath(context.extensionUri, 'dist', `${page.bundle}.${extension}`);
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
  };
  const [styles, script] = await Promise.all(['css', 'js'].map(read));
  if (!panels.has(panel)) return;
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join('');
  const policy = `default-src 'none'; base-uri 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  panel.webview.options = { enableScripts: true, localResourceRoots: [] };
  panel.webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <style nonce="${nonce}">${styles}</style>
    <title>${page.title}</title>
  </head>
  <body>${page.body}<script nonce="${nonce}">${script}</script>
  </body>
</html>`;
}
