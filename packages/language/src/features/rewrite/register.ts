import { NormaliseAdviceRequest } from '../../protocol/normalise';
import type { Specification } from '../../model/specification';
import type { Action, Server } from '../../server/context';
import type { Span } from '../../text/span';
import { partOf } from '../../writing/part';
import { findingsAboveDelta2 } from './above-delta2';
import { focusOf, termsSelected } from './focus';
import { normaliseActions, normaliseFileActions, normaliseSeveralActions } from './normalise';
import { adviceOnNormalising } from './nothing-to-normalise';
import { refactorings } from './refactorings';
import { shrinkActions } from './shrink';
import { valueActions } from './values';

function actionsAt(server: Server, specification: Specification, selection: Span): Action[] {
  const focus = focusOf(specification, selection);
  if (focus) {
    const shrinking = shrinkActions(server, specification, [focus.part]);
    return [...normaliseActions(server, focus), ...shrinking, ...refactorings(server, focus)];
  }
  const terms = termsSelected(specification, selection);
  const shrinking = shrinkActions(server, specification, terms.map(partOf));
  return [...normaliseSeveralActions(server, specification, terms), ...shrinking];
}

/** The diagnostic on what is above Δ₂, and every code action that rewrites a formula. */
export function registerRewriting(server: Server): void {
  server.addDiagnostics(({ specification }) => findingsAboveDelta2(specification));
  server.addCodeActions(({ specification }, selection) => [
    ...actionsAt(server, specification, selection),
    ...valueActions(specification, selection),
    ...normaliseFileActions(server, specification),
  ]);
  server.onRequest(NormaliseAdviceRequest, (document, { range }, signal) =>
    adviceOnNormalising(server, document, range && document.spanOf(range), signal),
  );
}
