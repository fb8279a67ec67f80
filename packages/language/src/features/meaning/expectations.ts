import { checkExpectations, findingsAbout, type ExpectationResult } from '../../analysis/checks/expectations';
import {
  EXPECTATIONS_CAPABILITY,
  ExpectationsNotification,
  RunExpectationsRequest,
  type ExpectationItem,
  type ExpectationOutcome,
  type FileExpectations,
} from '../../protocol/expectations';
import type { Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { excerptOf } from '../../text/wording';
import { inBackground } from './background';
import { waysToIgnore } from './ignore';

function outcomeOf(result: ExpectationResult): ExpectationOutcome {
  if (result.status === 'met') return { status: 'met' };
  if (result.status === 'broken') return { status: 'broken', message: result.why };
  return { status: result.status, message: result.finding.message, scenarios: result.finding.scenarios };
}

function listed(document: OpenDocument, results?: readonly ExpectationResult[]): FileExpectations {
  const { text, expectations } = document.specification;
  const counts = new Map<string, number>();
  const items = expectations.map((statement, index): ExpectationItem => {
    const label = statement.name?.text ?? excerptOf(text, statement);
    const count = counts.get(label) ?? 0;
    counts.set(label, count + 1);
    return {
      id: `${count} ${label}`,
      label,
      range: document.rangeOf(statement),
      outcome: results && outcomeOf(results[index]),
    };
  });
  return { uri: document.uri, items };
}

/** Runs `expect` and `allow` while the user types, and for a client's list of tests. */
export function registerExpectations(server: Server): void {
  const afterPause = inBackground(server);
  const running = new WeakMap<OpenDocument, Promise<readonly ExpectationResult[]>>();
  const finished = new WeakMap<OpenDocument, readonly ExpectationResult[]>();
  /** The files of which the client has heard that they have expectations. */
  const announced = new Set<string>();
  server.onClose((uri) => announced.delete(uri));

  function announce(document: OpenDocument, results?: readonly ExpectationResult[]): void {
    const { uri, specification, signal } = document;
    if (!server.client.experimental?.[EXPECTATIONS_CAPABILITY] || signal.aborted) return;
    if (specification.expectations.length > 0) announced.add(uri);
    else if (!announced.delete(uri)) return;
    void server.connection.sendNotification(ExpectationsNotification, listed(document, results));
  }

  function resultsFor(document: OpenDocument): Promise<readonly ExpectationResult[]> {
    const results =
      running.get(document) ??
      afterPause(document, async (checker) => {
        const found = await checkExpectations(document.specification, checker, 'editor');
        finished.set(document, found);
        announce(document, found);
        return found;
      });
    running.set(document, results);
    return results;
  }

  server.addDiagnostics((document) => {
    announce(document);
    const isDue = server.settings.checks.enabled && document.specification.expectations.length > 0;
    return isDue ? resultsFor(document).then(findingsAbout) : [];
  });
  server.addCodeActions((document, selection) => {
    const here = finished
      .get(document)
      ?.find(
        ({ status, statement }) =>
          status === 'unmet' && statement.start <= selection.end && selection.start <= statement.end,
      );
    return here ? waysToIgnore(document, 'unmet', here.statement) : [];
  });
  server.onRequest(RunExpectationsRequest, async (document) => listed(document, await resultsFor(document)));
}
