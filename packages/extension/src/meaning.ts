import { CandidatesRequest, ComparisonRequest, ExamplesRequest } from '#language/protocol/meaning';
import { pickOther } from './compare-pick';
import { addCommand, revisionAt, type Extension } from './context';
import { withProgress } from './progress';
import { openTimeline } from './timeline/open';

export function registerMeaning(extension: Extension): void {
  const { client } = extension;

  addCommand(extension, 'ltl.showExamples', async (place) => {
    const { target, version } = await revisionAt(place);
    const scenarioSet = await withProgress('Looking for examples', (token) =>
      client.sendRequest(ExamplesRequest, target, token),
    );
    if (scenarioSet) await openTimeline(extension, { ...scenarioSet, version });
  });

  addCommand(extension, 'ltl.compare', async (place) => {
    const { target, version } = await revisionAt(place);
    const candidates = await client.sendRequest(CandidatesRequest, target);
    const other = candidates && (await pickOther(candidates));
    if (!other) return;
    const scenarioSet = await withProgress('Comparing', (token) =>
      client.sendRequest(ComparisonRequest, { ...target, other }, token),
    );
    if (scenarioSet) await openTimeline(extension, { ...scenarioSet, version });
  });
}
