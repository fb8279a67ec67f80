import { SHOW_STRATEGY, StrategyRequest } from '#language/protocol/realisability';
import { addCommand, type Extension } from './context';
import { withProgress } from './progress';
import { openTimeline } from './timeline/open';
import { openController } from './view/open';

/** Opens a file's controller in the automaton view or, if it has none, a play in the timeline. */
export function registerRealisability(extension: Extension): void {
  addCommand(extension, SHOW_STRATEGY, async ({ uri }) => {
    const strategy = await withProgress('Solving the game…', (token) =>
      extension.client.sendRequest(StrategyRequest, { uri }, token),
    );
    if (!strategy) return;
    if (strategy.realisable)
      return openController(extension, { uri, label: 'controller', hoa: strategy.hoa, outputs: strategy.outputs });
    await openTimeline(extension, { uri, scenarios: [strategy.play] });
  });
}
