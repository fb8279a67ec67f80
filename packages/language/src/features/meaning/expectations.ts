import { independentGroups } from '#core/graphs/components';
import { Checker } from '../../analysis/checks/checker';
import { checkExpectations, findingsAbout, type ExpectationResult } from '../../analysis/checks/expectations';
import { atomsAndVariablesOf, requirementsOf } from '../../analysis/checks/groups';
import type { Specification } from '../../model/specification';
import {
  EXPECTATIONS_CAPABILITY,
  ExpectationsNotification,
  ListExpectationsRequest,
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

const VACUOUS: ExpectationOutcome = {
  status: 'vacuous',
  message:
    'This pass means nothing: the specification has a conflict, so it has no behaviour and meets every `expect`.',
};

async function hasConflict(specification: Specification, unit: number, checker: Checker): Promise<boolean> {
  const requirements = requirementsOf(specification).filter(({ statement }) => statement.unit === unit);
  for (const group of independentGroups(requirements, atomsAndVariablesOf)) {
    const outcome = await checker.findConflict(group);
    if (outcome.status === 'done' && outcome.value) return true;
  }
  return false;
}

async function outcomesOf(
  specification: Specification,
  results: readonly ExpectationResult[],
  checker: Checker,
): Promise<ExpectationOutcome[]> {
  const passed = results.filter(({ status, statement }) => status === 'met' && statement.role === 'expect');
  const conflicting = new Set<number>();
  for (const unit of new Set(passed.map(({ statement }) => statement.unit)))
    if (await hasConflict(specification, unit, checker)) conflicting.add(unit);
  return results.map((each) =>
    each.status === 'met' && conflicting.has(each.statement.unit) ? VACUOUS : outcomeOf(each),
  );
}

function listed(document: OpenDocument, outcomes?: readonly ExpectationOutcome[]): FileExpectations {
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
      outcome: outcomes?.[index],
    };
  });
  return { items };
}

/** Runs `expect` and `allow` while the user types, and for a client's list of tests. */
export function registerExpectations(server: Server): void {
  const afterPause = inBackground(server);
  const forOutcomes = inBackground(server);
  const running = new WeakMap<OpenDocument, Promise<readonly ExpectationResult[]>>();
  const finished = new WeakMap<OpenDocument, readonly ExpectationResult[]>();
  /** The files of which the client has heard that they have expectations. */
  const announced = new Set<string>();
  server.onClose((uri) => announced.delete(uri));

  function announce({ uri, specification }: OpenDocument): void {
    if (specification.expectations.length === 0) return void announced.delete(uri);
    if (announced.has(uri) || !server.client.experimental?.[EXPECTATIONS_CAPABILITY]) return;
    announced.add(uri);
    void server.connection.sendNotification(ExpectationsNotification, { uri });
  }

  function resultsFor(document: OpenDocument): Promise<readonly ExpectationResult[]> {
    const results =
      running.get(document) ??
      afterPause(document, async (checker) => {
        const found = await checkExpectations(document.specification, checker, 'editor');
        finished.set(document, found);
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
  server.onRequest(ListExpectationsRequest, (document) => listed(document));
  server.onRequest(RunExpectationsRequest, async (document, _, signal) => {
    const { specification, uri } = document;
    // Nothing is remembered for a text that is not open.
    const own =
      server.document(uri) === document
        ? undefined
        : new Checker(server.runner, server.settings.limits, undefined, signal);
    const results = await (own ? checkExpectations(specification, own, 'editor') : resultsFor(document));
    const judge = (checker: Checker): Promise<ExpectationOutcome[]> => outcomesOf(specification, results, checker);
    return listed(document, await (own ? judge(own) : forOutcomes(document, judge)));
  });
}
