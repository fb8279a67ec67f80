import { realisabilityFindings } from '../analysis/realisability/check';
import { conflictOf, conflictsOf } from '../analysis/realisability/conflicts';
import { controllerScenario, playScenario, targetNote } from '../analysis/realisability/findings';
import { Realiser, type Run } from '../analysis/realisability/realiser';
import { declaresSignals } from '../analysis/realisability/signals';
import { whyNoAnswer, type Outcome } from '../jobs/outcome';
import { ControllerPlayRequest, SHOW_STRATEGY, StrategyRequest, type WinningStrategy } from '../protocol/realisability';
import { statementAt } from '../model/locate';
import type { Server } from '../server/context';
import type { OpenDocument } from '../server/document';
import { refusal, subjectAt } from '../server/subject';
import type { Diagnostic } from '../text/diagnostic';
import type { Scenario } from '../text/scenario';
import { inBackground } from './meaning/background';
import { waysToIgnore } from './meaning/ignore';

const AT_WORK = 'Checking realisability…';

/** More tabs would leave the timeline no room. Each further conflict has its play among its warning's quick fixes. */
const MOST_PLAYS = 8;

const titleOf = (realisable: boolean | undefined): string =>
  realisable === undefined ? 'Realisability unknown' : realisable ? 'Realisable' : 'Not realisable';

function valueOf<Value>(outcome: Outcome<Value>, missing: string): Value {
  if (outcome.status !== 'done') throw refusal(`${missing}: ${whyNoAnswer(outcome, 'editor')}.`);
  return outcome.value;
}

async function solved(
  { runner, settings }: Server,
  document: OpenDocument,
  signal: AbortSignal,
): Promise<[Realiser, realisable: boolean]> {
  // It refuses a file that has an error, or no property.
  subjectAt(document, undefined);
  const run: Run = (kind, input, limits) => runner.run(kind, input, { limits, signal, priority: 'long' });
  const realiser = Realiser.of(document.specification, run, settings.limits);
  if (typeof realiser === 'string') throw refusal(`No verdict: ${realiser}.`);
  return [realiser, valueOf(await realiser.isRealisable(), 'No verdict')];
}

async function strategyFor(server: Server, document: OpenDocument, signal: AbortSignal): Promise<WinningStrategy> {
  const { specification } = document;
  const [realiser, realisable] = await solved(server, document, signal);
  if (realisable) {
    const { text, outputs, scales } = valueOf(
      await realiser.controller('hoa'),
      'Realisable, but no controller was built',
    );
    const note = targetNote(specification, realiser);
    return { realisable, hoa: text, outputs, scales, note };
  }
  const first = await conflictOf(realiser, await realiser.core());
  if (first.play) valueOf(first.play, 'Not realisable, but no play was built');
  const { cores } = await realiser.cores(first.core);
  const conflicts = [first, ...(await conflictsOf(realiser, cores.slice(1, MOST_PLAYS)))];
  conflicts.sort((left, right) => left.core.properties[0].start - right.core.properties[0].start);
  const plays = conflicts.flatMap((conflict) =>
    conflict.play?.status === 'done' ? playScenario(specification, realiser, conflict, conflict.play.value) : [],
  );
  return { realisable, plays };
}

async function controllerPlay(server: Server, document: OpenDocument, signal: AbortSignal): Promise<Scenario> {
  const [realiser, realisable] = await solved(server, document, signal);
  if (!realisable) throw refusal('The file is not realisable now, so it has no controller.');
  const play = valueOf(await realiser.controllerPlay(), 'Realisable, but no controller was built');
  return controllerScenario(document.specification, realiser, play);
}

/** The verdict above a file with inputs and outputs, and its warnings. Register it after the other checks: it waits for them. */
export function registerRealisability(server: Server): void {
  const afterPause = inBackground(server);
  /** A verdict is shown only above the version that it was found for. */
  const titles = new WeakMap<OpenDocument, string>();
  /** The versions above which the client has been told to show `AT_WORK`. */
  const awaited = new WeakSet<OpenDocument>();
  const given = new WeakMap<OpenDocument, readonly Diagnostic[]>();

  const isDue = ({ specification }: OpenDocument): boolean =>
    server.settings.checks.enabled && declaresSignals(specification) && specification.properties.length > 0;

  function showVerdict(document: OpenDocument, realisable: boolean | undefined): void {
    if (document.signal.aborted || titles.has(document)) return;
    titles.set(document, titleOf(realisable));
    if (awaited.has(document)) server.refreshLenses();
  }

  server.addDiagnostics((document, showSoFar, earlier) => {
    if (!isDue(document)) return [];
    const { specification } = document;
    const verdict = (realisable?: boolean): void => showVerdict(document, realisable);
    if (!specification.formula) verdict();
    return afterPause(document, async (checker) => {
      const others = await earlier();
      document.signal.throwIfAborted();
      const findings = await realisabilityFindings(specification, checker, others, 'editor', {
        verdict,
        soFar: showSoFar,
      });
      // The lens says when there is no verdict, and a click on it says why.
      const warnings = findings.filter(({ code }) => code !== 'not-checked');
      given.set(document, warnings);
      return warnings;
    }).finally(verdict);
  });

  server.addLenses((document) => {
    if (!isDue(document)) return [];
    if (!titles.has(document)) awaited.add(document);
    const { uri } = document;
    const title = titles.get(document) ?? AT_WORK;
    const play = { title: 'Play against it', command: SHOW_STRATEGY, arguments: [{ uri, play: true }] };
    return [{ title, command: SHOW_STRATEGY, arguments: [{ uri }] }, ...(title === titleOf(true) ? [play] : [])];
  });

  server.addCodeActions((document, selection) => {
    const here = given.get(document)?.find(({ start, end }) => start <= selection.end && selection.start <= end);
    const statement = here && statementAt(document.specification, here.start);
    return here && statement ? waysToIgnore(document, here.code, statement) : [];
  });

  server.onRequest(ControllerPlayRequest, (document, _, signal) => controllerPlay(server, document, signal));
  server.onRequest(StrategyRequest, (document, _, signal) => strategyFor(server, document, signal));
}
