import { HoverRequest, type Hover } from 'vscode-languageserver';
import { statementAt } from '../../model/locate';
import type { Span } from '../../text/span';
import type { Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { markup } from '../../server/markup';
import { ExactHoverRequest } from '../../protocol/documents';
import { describeCause } from '../../writing/cause';
import { ignoredIn } from '../../writing/ignore';
import { ABOVE_DELTA2, partsResponsible } from '../rewrite/above-delta2';
import { describeExactClass } from './describe';
import { ExactClasses } from './exact-classes';
import { hoveredAt, type Hovered } from './hovered';
import { paragraphsOn } from './paragraphs';
import { valueAt } from './values';

/** Whether VS Code adds to the hover a diagnostic that names the same nesting as the hover would. */
function repeatsDiagnostic(
  { settings }: Server,
  { specification }: OpenDocument,
  offset: number,
  { formula }: Hovered,
): boolean {
  const statement = statementAt(specification, offset);
  const part = statement && partsResponsible(statement).at(0);
  if (!part || offset < part.start || offset > part.end) return false;
  if (describeCause(part.formula) !== describeCause(formula)) return false;
  return !ignoredIn(specification, settings.checks.ignore).covers(ABOVE_DELTA2, part);
}

function toHover(
  { client }: Server,
  document: OpenDocument,
  span: Span,
  paragraphs: (string | undefined)[],
): Hover | null {
  const value = paragraphs.filter(Boolean).join('\n\n');
  return value
    ? { contents: markup(value, client.textDocument?.hover?.contentFormat), range: document.rangeOf(span) }
    : null;
}

/** What the subformula under the mouse says, and its class: as written at once, and exactly when that is known. */
export function registerHover(server: Server): void {
  const exactClasses = new ExactClasses(server);
  function exactLine({ formula, isGeneric }: Hovered): string | undefined {
    const exact = isGeneric ? undefined : exactClasses.known(formula);
    return exact && describeExactClass(formula, exact);
  }

  server.addCapabilities({ hoverProvider: true });
  server.onRequest(HoverRequest.type, (document, { position }) => {
    const offset = document.offsetAt(position);
    const value = valueAt(document.specification, offset);
    if (value) return toHover(server, document, value.span, value.paragraphs);
    const hovered = hoveredAt(document.specification, offset);
    if (!hovered) return null;
    const isVsCode = Boolean(server.client.experimental?.[ExactHoverRequest.method]);
    const causeIsShown = isVsCode && repeatsDiagnostic(server, document, offset, hovered);
    const paragraphs = paragraphsOn(document.specification, hovered, causeIsShown);
    if (!isVsCode) {
      paragraphs.push(exactLine(hovered));
      // After the answer has gone out, because the search may have to start a worker.
      setTimeout(() => void exactClasses.search(document.specification, hovered.formula));
    }
    return toHover(server, document, hovered.span, paragraphs);
  });

  server.onRequest(ExactHoverRequest, async (document, { position }) => {
    const offset = document.offsetAt(position);
    const hovered = hoveredAt(document.specification, offset);
    if (!hovered || valueAt(document.specification, offset)) return null;
    await exactClasses.search(document.specification, hovered.formula);
    return toHover(server, document, hovered.span, [exactLine(hovered)]);
  });
}
