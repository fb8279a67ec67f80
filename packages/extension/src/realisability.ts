import { SHOW_STRATEGY, StrategyRequest } from '#language/protocol/realisability';
import { addCommand, revisionAt, type Extension } from './context';
import { withProgress } from './progress';
import { openTimeline } from './timeline/open';
import { openView } from './view/open';

/** Opens a file's controller in the automaton view or, if it has none, a play in the timeline. */
export function registerRealisability(extension: Extension): void {
  addCommand(extension, SHOW_STRATEGY, async ({ uri }) => {
    const { target, version } = await revisionAt({ uri });
    const strategy = await withProgress('Solving the game…', (token) =>
      extension.client.sendRequest(StrategyRequest, target, token),
    );
    if (!strategy) return;
    if (strategy.realisable) return openView(extension, { uri }, { version, value: strategy });
    await openTimeline(extension, { uri, version, scenarios: [strategy.play] });
  });
}
