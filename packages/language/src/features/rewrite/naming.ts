// The version of the quick fix that gives a name to what it would write twice.
import { CodeActionKind } from 'vscode-languageserver';
import type { Statement } from '../../model/specification';
import type { Action, Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { spansWithin, type Span } from '../../text/span';
import { obstacleIn } from '../../writing/obstacles';
import { partOf, termsAboveDelta2, type Part } from '../../writing/part';
import { rewriteWithNames, wouldRepeat } from '../../writing/refactorings/name-repeats';
import { ABOVE_DELTA2 } from './above-delta2';
import { focusOf } from './focus';
import { normalForms } from './normal-forms';
import { unchanged, resolutionOf } from '../../server/resolution';

/**
 * Whether anything repeats shows only in the result, so the list of actions waits this long for the search. The plain
 * fix then has its result at once. After a longer search the action is offered unseen.
 */
const PREVIEW_SECONDS = 0.25;

/** In tokens. A shorter formula has no part that is worth a name. */
const SHORTEST_PART = 12;

const VERDICTS = new WeakMap<Statement, Promise<boolean>>();

async function repeats(
  server: Server,
  { specification, signal }: OpenDocument,
  parts: readonly Part[],
): Promise<boolean> {
  const { limits } = server.settings;
  const brief = { ...limits, seconds: Math.min(limits.seconds, PREVIEW_SECONDS / parts.length) };
  const results = await normalForms(server, specification, parts, 'best', { limits: brief, signal });
  return typeof results === 'string' || results.some(({ part, formula }) => wouldRepeat(specification, part, formula));
}

async function namingActions(server: Server, document: OpenDocument, selection: Span): Promise<Action[]> {
  const { specification } = document;
  const statement = focusOf(specification, selection)?.statement;
  if (
    !statement?.term ||
    statement.role === 'definition' ||
    !specification.dialect.defines ||
    specification.frontend.refusals.extract
  )
    return [];
  const parts = termsAboveDelta2([statement.term]).map(partOf);
  const isLong = parts.some((part) => spansWithin(specification.tokens, part).length >= SHORTEST_PART);
  if (!isLong || obstacleIn(specification, parts)) return [];
  if (!VERDICTS.has(statement)) VERDICTS.set(statement, repeats(server, document, parts));
  if (!(await VERDICTS.get(statement))) return [];

  const resolve: Action['resolve'] = async (signal) => {
    const { limits, format } = server.settings;
    const results = await normalForms(server, specification, parts, 'best', { limits, signal });
    return typeof results === 'string'
      ? unchanged(results)
      : resolutionOf(rewriteWithNames(specification, results, format.lineWidth));
  };
  return [
    { title: 'Normalise to Δ₂, and name what repeats', kind: CodeActionKind.QuickFix, fixes: ABOVE_DELTA2, resolve },
  ];
}

export function registerNaming(server: Server): void {
  server.addCodeActions((document, selection) => namingActions(server, document, selection));
}
