import { InlayHintKind, InlayHintRequest, type InlayHint } from 'vscode-languageserver';
import type { Span } from '../text/span';
import type { Server } from '../server/context';
import type { OpenDocument } from '../server/document';
import { classLabel } from '#core/formula/hierarchy';
import { describeClass } from './hover/describe';
import { markup } from '../server/client';

function classHints({ client }: Server, document: OpenDocument, visible: Span): InlayHint[] {
  return document.specification.properties.flatMap(({ term, end }): InlayHint | [] => {
    if (!term || end < visible.start || end > visible.end) return [];
    return {
      position: document.positionAt(end),
      label: classLabel(term.formula),
      tooltip: markup(describeClass(term.formula), client.textDocument?.hover?.contentFormat),
      kind: InlayHintKind.Type,
      paddingLeft: true,
    };
  });
}

/** Ends each property with its class. */
export function registerInlayHints(server: Server): void {
  server.addCapabilities({ inlayHintProvider: true });
  server.onRequest(InlayHintRequest.type, (document, { range }) =>
    server.settings.inlayHints.enabled ? classHints(server, document, document.spanOf(range)) : [],
  );
}
