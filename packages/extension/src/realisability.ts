import { ControllerPlayRequest, SHOW_STRATEGY, StrategyRequest } from '#language/protocol/realisability';
import { addCommand, revisionAt, type Extension } from './context';
import { withProgress } from './progress';
import { openTimeline } from './timeline/open';
import { openView } from './view/open';

/** Opens a file's controller in the automaton view or, if it has none, its plays in the timeline. With `play`, a controller's. */
export function registerRealisability(extension: Extension): void {
  addCommand(extension, SHOW_STRATEGY, async (argument) => {
    const { uri } = argument;
    const { target, version } = await revisionAt({ uri });
    if ('play' in argument) {
      const play = await withProgress('Solving the game…', (token) =>
        extension.client.sendRequest(ControllerPlayRequest, target, token),
      );
      return play && openTimeline(extension, { uri, version, scenarios: [play] });
    }
    const strategy = await withProgress('Solving the game…', (token) =>
      extension.client.sendRequest(StrategyRequest, target, token),
    );
    if (!strategy) return;
    if (strategy.realisable) return openView(extension, { uri }, { version, value: strategy });
    const scenarios = strategy.plays.map((play, index) => ({ ...play, title: `Conflict ${index + 1}` }));
    return openTimeline(extension, { uri, version, heading: strategy.plays[0].title, scenarios });
  });
}
