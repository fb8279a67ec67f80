import { CandidatesRequest, ComparisonRequest, ExamplesRequest } from '#language/protocol/meaning';
import { pickOther } from './compare-pick';
import { addCommand, type Extension } from './context';
import { withProgress } from './progress';
import { openTimeline } from './timeline/open';

export function registerMeaning(extension: Extension): void {
  const { client } = extension;

  addCommand(extension, 'ltl.showExamples', async (target) => {
    const scenarioSet = await withProgress('Looking for examples', (token) =>
      client.sendRequest(ExamplesRequest, target, token),
    );
    if (scenarioSet) await openTimeline(extension, scenarioSet);
  });

  addCommand(extension, 'ltl.compare', async (target) => {
    const candidates = await client.sendRequest(CandidatesRequest, target);
    const other = candidates && (await pickOther(candidates));
    if (!other) return;
    const scenarioSet = await withProgress('Comparing', (token) =>
      client.sendRequest(ComparisonRequest, { ...target, other }, token),
    );
    if (scenarioSet) await openTimeline(extension, scenarioSet);
  });
}
