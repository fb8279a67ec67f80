import { HoverRequest, type Hover } from 'vscode-languageserver';
import { statementAt } from '../../model/locate';
import type { Span } from '../../text/span';
import type { Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { ExactHoverRequest } from '../../protocol/documents';
import { describeCause } from '../../writing/cause';
import { ignoredIn } from '../../writing/ignore';
import { ABOVE_DELTA2, partsResponsible } from '../rewrite/above-delta2';
import { describeExactClass, describeClass } from './describe';
import { ExactClasses } from './exact-classes';
import { hoveredAt, type Hovered } from './hovered';
import { paragraphsOn } from './paragraphs';
import { valueAt } from './values';
import type { HoverNotes } from '../../model/frontend';
import { printInStyle } from '../../writing/print';
import { markup } from '../../server/client';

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
  span: Span | undefined,
  paragraphs: (string | undefined)[],
): Hover | null {
  const value = paragraphs.filter(Boolean).join('\n\n');
  return value
    ? { contents: markup(value, client.textDocument?.hover?.contentFormat), range: span && document.rangeOf(span) }
    : null;
}

const notesAt = ({ specification }: OpenDocument, offset: number): HoverNotes | undefined =>
  specification.frontend.hoverAt?.(offset, { print: (formula) => printInStyle(specification, formula), describeClass });

/** What the subformula under the mouse says, and its class: as written at once, and exactly when that is known. */
export function registerHover(server: Server): void {
  const exactClasses = new ExactClasses(server);
  function exactLine({ formula, isGeneric }: Hovered): string | undefined {
    const exact = isGeneric ? undefined : exactClasses.known(formula);
    return exact && describeExactClass(formula, exact);
  }

  function usualHover(
    document: OpenDocument,
    offset: number,
  ): { span: Span; paragraphs: (string | undefined)[] } | undefined {
    const value = valueAt(document.specification, offset);
    if (value) return value;
    const hovered = hoveredAt(document.specification, offset);
    if (!hovered) return undefined;
    const isVsCode = Boolean(server.client.experimental?.[ExactHoverRequest.method]);
    const causeIsShown = isVsCode && repeatsDiagnostic(server, document, offset, hovered);
    const paragraphs = paragraphsOn(document.specification, hovered, causeIsShown);
    if (!isVsCode) {
      paragraphs.push(exactLine(hovered));
      // After the answer has gone out, because the search may have to start a worker.
      setTimeout(() => void exactClasses.search(document.specification, hovered.formula));
    }
    return { span: hovered.span, paragraphs };
  }

  server.addCapabilities({ hoverProvider: true });
  server.onRequest(HoverRequest.type, (document, { position }) => {
    const offset = document.offsetAt(position);
    const { before = [], after = [], instead } = notesAt(document, offset) ?? {};
    const usual = instead ? undefined : usualHover(document, offset);
    return toHover(server, document, instead ?? usual?.span, [...before, ...(usual?.paragraphs ?? []), ...after]);
  });

  server.onRequest(ExactHoverRequest, async (document, { position }) => {
    const offset = document.offsetAt(position);
    const hovered = hoveredAt(document.specification, offset);
    if (!hovered || valueAt(document.specification, offset) || notesAt(document, offset)?.instead) return null;
    await exactClasses.search(document.specification, hovered.formula);
    return toHover(server, document, hovered.span, [exactLine(hovered)]);
  });
}
