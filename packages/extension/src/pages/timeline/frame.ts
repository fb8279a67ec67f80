// All that stands around the rows.
import type { ScenarioSet } from '#language/protocol/timeline';
import { byId, element, showText } from '../elements';
import type { Actions } from './actions';
import { describeCell, describeShape, tally, unitOf } from './readings';
import { iconOf } from './row-elements';

/** An element that is read aloud when it changes must not be touched when it does not. */
function say(id: string, text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** Messages put the user's text between backticks. */
const withCode = (text: string): (Node | string)[] =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element('span', 'quoted', part) : part));

export function showTabs({ scenarios }: ScenarioSet, select: (index: number) => void): void {
  const tabs = scenarios.map(({ title }, index) =>
    Object.assign(element('button', '', title), { onclick: () => select(index) }),
  );
  byId('tabs').replaceChildren(...tabs);
  byId('tabs-row').hidden = tabs.length < 2;
}

function showHeading({ heading, file, scenarios }: ScenarioSet, { grid: { timeline } }: Actions): void {
  const { scenario, sheet } = timeline;
  const title =
    heading ??
    (file === undefined || scenario.title === 'Log' ? (file ?? scenario.title) : `${file}: ${scenario.title}`);
  byId('heading').replaceChildren(...withCode(title));
  byId('heading').title = title;
  say('shape', describeShape(timeline));
  showText(byId('note'), [scenario.note, ...new Set(sheet.notes)].filter(Boolean).join(' ') || undefined);
  [...byId('tabs').children].forEach((tab, index) => (tab.ariaPressed = String(scenarios[index] === scenario)));
}

function showControls({ grid: { timeline, cursor, positions }, step }: Actions): void {
  const { length, loop } = timeline.sheet.trace;
  const button = (id: string): HTMLButtonElement => byId(id) as HTMLButtonElement;
  button('undo').disabled = !timeline.history.canUndo;
  button('remove').disabled = length === 1;
  say('loop', loop === step ? 'No loop' : 'Loop here');
  byId('loop').title = loop === step ? 'Make it a finite log (L)' : 'Repeat forever from the chosen step (L)';

  const box = byId('step') as HTMLInputElement;
  say('unit', unitOf(timeline));
  box.max = String(positions - 1);
  if (document.activeElement !== box) box.value = String(cursor.position);
}

function showSummary({ grid: { timeline } }: Actions): void {
  const counts = tally(timeline).map(({ standing, text }) => element('span', 'count', iconOf(standing), text));
  const summary = counts.length > 0 ? counts : [element('span', 'count', 'The file has no property yet.')];
  if (byId('summary').textContent !== summary.map((each) => each.textContent).join(''))
    byId('summary').replaceChildren(...summary);
}

export function showFrame(scenarioSet: ScenarioSet, actions: Actions): void {
  const { row, timeline, cursor } = actions.grid;
  showHeading(scenarioSet, actions);
  showControls(actions);
  showSummary(actions);
  byId('rows').ariaBusy = String(timeline.question !== undefined);
  say('reading', row ? describeCell(timeline, row, cursor.position) : '');
}
