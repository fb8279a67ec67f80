import { adviceOn, type Advice } from '../../analysis/checks/advice';
import type { Action, Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { shown } from '../../text/wording';
import { ignoredIn } from '../../writing/ignore';
import { partOf } from '../../writing/part';
import { replaceParts } from '../../writing/replace';
import { inBackground } from './background';
import { fixOf, waysToIgnore } from './ignore';
import { tried } from '../../server/resolution';

/** None is preferred: each changes the meaning, so no "fix all" may choose it for the user. */
function fixesFor(document: OpenDocument, { code, mistake, suggestions }: Advice, width: number): Action[] {
  const rewrites = mistake.proposals.map(({ phrase }, index): Action => ({
    ...fixOf(code, `Change to ${shown(suggestions[index]).slice(1, -1)}`),
    ...tried(document.specification, () =>
      replaceParts(document.specification, [{ part: partOf(mistake.term), phrase }], width),
    ),
  }));
  return [...rewrites, ...waysToIgnore(document, code, mistake.statement)];
}

/** Points out the classic mistakes while the user types. */
export function registerAdvice(server: Server): void {
  const afterPause = inBackground(server);
  const given = new WeakMap<OpenDocument, readonly Advice[]>();

  server.addDiagnostics(({ specification }) => (server.settings.checks.enabled && specification.advice) || []);
  server.addDiagnostics((document) => {
    const { specification } = document;
    const { enabled, ignore } = server.settings.checks;
    if (!enabled) return [];
    return afterPause(document, async (checker) => {
      const advice = await adviceOn(specification, ignoredIn(specification, ignore), checker);
      given.set(document, advice);
      // A finding is carried over to later versions, and must not keep this one's terms alive.
      return advice.map((each) => ({ ...each, mistake: undefined }));
    });
  });
  server.addCodeActions((document, selection) => {
    const here = given.get(document)?.find(({ start, end }) => start <= selection.end && selection.start <= end);
    return here ? fixesFor(document, here, server.settings.format.lineWidth) : [];
  });
}
