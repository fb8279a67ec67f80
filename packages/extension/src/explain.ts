import type * as vscode from 'vscode';
import type { Line } from '#language/analysis/narrative';
import { ExplainRequest, type ExplanationPage, type Quoted } from '#language/protocol/explain';
import { addCommand, revisionAt, type Extension } from './context';
import { withProgress } from './progress';
import { freshnessOf, type Result } from './results/live';
import type { Source } from './results/sources';
import { createPanel } from './webview';

const TAGS: Readonly<Record<Line<Quoted>['kind'], string>> = { section: 'h2', choice: 'h3', sentence: 'p', item: 'li' };

const STYLE = `
  body { max-width: 60em; padding-bottom: 2em; line-height: 1.7; }
  h2 { font-size: 1.2em; margin: 1.2em 0 0.4em; border-bottom: 1px solid var(--vscode-panel-border); }
  h3 { font-size: 1em; margin: 1em 0 0.2em; }
  p { margin: 0.4em 0; }
  ul { margin: 0; padding-left: 1.5em; }
  #outdated { position: sticky; top: 0; padding: 0.3em 0.7em; background: var(--vscode-editor-background);
    border: 1px solid var(--vscode-editorWarning-foreground); }
  sup { line-height: 0; }
  code { font-family: var(--vscode-editor-font-family); font-weight: normal; white-space: pre-wrap; }`;

const escape = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const htmlOfPiece = (piece: string | Quoted): string =>
  typeof piece === 'string'
    ? escape(piece).replace(/\^([ΣΠ].|\d+)/g, '<sup>$1</sup>')
    : `<code>${escape(piece.formula)}</code>`;

function htmlOf(result: Result<ExplanationPage>): string {
  const freshness = freshnessOf(result);
  const warning = freshness.status === 'outdated' ? `<p id="outdated">Out of date: ${escape(freshness.why)}</p>` : '';
  const body = result.value.lines.map(
    ({ kind, phrase }) => `<${TAGS[kind]}>${phrase.map(htmlOfPiece).join('')}</${TAGS[kind]}>`,
  );
  return `<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <style>${STYLE}</style>
      </head>
      <body>${warning}${body.join('').replace(/(<li>.*?<\/li>)+/gs, '<ul>$&</ul>')}</body>
    </html>`;
}

/** Shows the steps of a property's normalisation on one page beside the source, which runs no script. */
export function registerExplain(extension: Extension): void {
  let panel: vscode.WebviewPanel | undefined;
  let source: Source | undefined;
  extension.context.subscriptions.push({ dispose: () => panel?.dispose() });

  function openPanel(): vscode.WebviewPanel {
    const opened = createPanel({ id: 'ltl.explanation', title: '' });
    opened.onDidDispose(() => {
      source?.dispose();
      panel = source = undefined;
    });
    return opened;
  }

  addCommand(extension, 'ltl.explain', async (place) => {
    const { target, version } = await revisionAt(place);
    const value = await withProgress('Normalising…', (token) =>
      extension.client.sendRequest(ExplainRequest, target, token),
    );
    if (!value) return;
    source?.dispose();
    source = extension.sources.follow(target.uri);
    const result = { source, version, value };
    const { webview } = (panel ??= openPanel());
    const draw = (): void => void (webview.html = htmlOf(result));
    source.onChange(draw);
    draw();
    panel.title = `Normalisation of ${value.label}`;
    panel.reveal(undefined, true);
  });
}
