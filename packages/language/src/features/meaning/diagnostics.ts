import type { Action, Server } from '../../server/context';
import type { Diagnostic } from '../../text/diagnostic';
import type { OpenDocument } from '../../server/document';
import { statementAt } from '../../model/locate';
import { removeStatement } from '../../writing/remove';
import type { Checker } from '../../analysis/checks/checker';
import { Check } from '../../analysis/checks/check';
import { findingsOf } from '../../analysis/checks/findings';
import { ignoredIn } from '../../writing/ignore';
import { inBackground } from './background';
import { fixOf, nounOf, waysToIgnore } from './ignore';
import { tried } from '../../server/resolution';

/** A quicker check shows its findings all at once, so that the old ones do not flicker. */
const PROGRESS_MILLISECONDS = 300;

function fixesFor(document: OpenDocument, { code, start, related = [] }: Diagnostic): Action[] {
  const { specification } = document;
  const statement = statementAt(specification, start);
  if (!statement) return [];
  const because = related.flatMap((place) => statementAt(specification, place.start) ?? []);
  const remove: Action = {
    ...fixOf(code, `Remove the redundant ${nounOf(statement)}`),
    isPreferred: true,
    ...tried(specification, () => removeStatement(specification, statement, because)),
  };
  return [...(code === 'redundant' ? [remove] : []), ...waysToIgnore(document, code, statement)];
}

/** Runs the checks while the user types, and offers the fixes for what they find. */
export function registerChecks(server: Server): void {
  const afterPause = inBackground(server);
  const shown = new WeakMap<OpenDocument, readonly Diagnostic[]>();

  async function findingsIn(
    document: OpenDocument,
    checker: Checker,
    showSoFar: (findings: Diagnostic[]) => void,
  ): Promise<Diagnostic[]> {
    const { specification } = document;
    const ignored = ignoredIn(specification, document.settings?.ignore);
    const check = new Check(specification, ignored, checker);
    let count = 0;
    const soFar = (): Diagnostic[] => {
      count = check.discoveries.length;
      const findings = findingsOf(specification, check.discoveries, ignored, 'editor');
      shown.set(document, findings);
      return findings;
    };
    const timer = setInterval(() => check.discoveries.length > count && showSoFar(soFar()), PROGRESS_MILLISECONDS);
    try {
      await check.run();
    } finally {
      clearInterval(timer);
    }
    return soFar();
  }

  server.addDiagnostics((document, showSoFar) =>
    server.settings.checks.enabled ? afterPause(document, (checker) => findingsIn(document, checker, showSoFar)) : [],
  );
  server.addCodeActions((document, selection) => {
    const here =
      shown.get(document)?.filter(({ start, end }) => start <= selection.end && selection.start <= end) ?? [];
    // Actions are told apart by their titles, so only the first finding of a code has any.
    const distinct = here.filter(({ code }, index) => here.findIndex((other) => other.code === code) === index);
    return distinct.flatMap((finding) => fixesFor(document, finding));
  });
}
