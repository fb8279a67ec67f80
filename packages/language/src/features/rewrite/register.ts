import type { Server } from '../../server/context';
import { findingsAboveDelta2 } from './above-delta2';
import { focusOf } from './focus';
import { normaliseActions, normaliseFileActions } from './normalise';
import { refactorings } from './refactorings';
import { shrinkActions } from './shrink';

/** The diagnostic on what is above Δ₂, and every code action that rewrites a formula. */
export function registerRewriting(server: Server): void {
  server.addDiagnostics(({ specification }) => findingsAboveDelta2(specification));
  server.addCodeActions(({ specification }, selection) => {
    const focus = focusOf(specification, selection);
    const here = focus
      ? [normaliseActions, shrinkActions, refactorings].flatMap((actions) => actions(server, focus))
      : [];
    return [...here, ...normaliseFileActions(server, specification)];
  });
}
