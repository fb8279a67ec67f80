// All that stands around the rows.
import { withQuotationMarks } from '../../quoting';
import type { Origin, Status } from '../../timeline/messages';
import { byId, element, showMessage } from '../elements';
import type { Actions } from './actions';
import { describeCell, describeShape, noteOn, tally, unitOf } from './readings';
import { iconOf } from './row-elements';

const say = (id: string, message: string | undefined): void => showMessage(byId(id), message);

export function showTabs({ scenarios }: Origin, select: (index: number) => void): void {
  const tabs = scenarios.map((_, index) => Object.assign(element('button', ''), { onclick: () => select(index) }));
  byId('tabs').replaceChildren(...tabs);
  byId('tabs-row').hidden = tabs.length < 2;
}

/** What was said of the behaviours held for the text that they were found for. A log's title says nothing of the text. */
function showHeading({ heading, file, scenarios }: Origin, { grid: { timeline } }: Actions, status?: Status): void {
  const { scenario, sheet } = timeline;
  const isPast = file === undefined && status?.scenarios.status === 'outdated';
  const title =
    heading ??
    (file === undefined || scenario.title === 'Log' ? (file ?? scenario.title) : `${file}: ${scenario.title}`);
  say('heading', isPast ? 'A behaviour from an earlier version' : title);
  byId('heading').title = withQuotationMarks(isPast ? `It was: ${title}` : title);
  say('shape', describeShape(timeline));
  const note = isPast
    ? 'What it was found to show may be out of date. The verdicts follow the text.'
    : noteOn(timeline);
  // A shorter note must not move the cells away from under the pointer.
  byId('note').style.minHeight =
    timeline.strategy && timeline.isEdited ? `${byId('note').getBoundingClientRect().height}px` : '';
  say('note', [note, ...new Set(sheet.notes)].filter(Boolean).join(' ') || undefined);
  [...byId('tabs').children].forEach((tab, index) => {
    tab.ariaPressed = String(scenarios[index] === scenario);
    showMessage(tab as HTMLElement, isPast ? `Behaviour ${index + 1}` : scenarios[index].title);
  });
}

/** It needs no behaviour, since a file that is gone leaves none to show after a reload. */
export function showStatus({ file, logUri, verdicts, scenarios }: Status): void {
  const oldLog = logUri !== undefined && scenarios.status === 'outdated' ? scenarios.why : undefined;
  const why = verdicts.status === 'outdated' ? verdicts.why : oldLog;
  document.body.dataset.freshness = verdicts.status;
  say('specification', file);
  say('why', why && `Out of date. ${why}`);
  byId('outdated').hidden = why === undefined;
  byId('read-again').hidden = verdicts.status === 'outdated';
  for (const id of ['allow', 'expect']) (byId(id) as HTMLButtonElement).disabled = verdicts.status !== 'current';
}

function showControls({ grid: { timeline, cursor, positions }, step }: Actions): void {
  const { length, loop } = timeline.sheet.trace;
  const button = (id: string): HTMLButtonElement => byId(id) as HTMLButtonElement;
  button('undo').disabled = !timeline.history.canUndo;
  for (const id of ['allow', 'expect']) button(id).hidden = !timeline.sheet.statements.outline.takesExpectations;
  button('remove').disabled = length === 1;
  say('loop', loop === step ? 'No loop' : 'Loop here');
  byId('loop').title = loop === step ? 'Make it a finite log (L)' : 'Repeat forever from the chosen step (L)';

  const box = byId('step') as HTMLInputElement;
  say('unit', unitOf(timeline));
  box.min = String(timeline.numberAt(0));
  box.max = String(timeline.numberAt(positions - 1));
  if (document.activeElement !== box) box.value = String(timeline.numberAt(cursor.position));
}

function showSummary({ grid: { timeline } }: Actions): void {
  const counts = tally(timeline).map(({ standing, text }) => element('span', 'count', iconOf(standing), text));
  const summary = counts.length > 0 ? counts : [element('span', 'count', 'The file has no property yet.')];
  if (byId('summary').textContent !== summary.map((each) => each.textContent).join(''))
    byId('summary').replaceChildren(...summary);
}

export function showFrame(origin: Origin, actions: Actions, status: Status | undefined): void {
  const { row, timeline, cursor } = actions.grid;
  showHeading(origin, actions, status);
  showControls(actions);
  showSummary(actions);
  byId('rows').ariaBusy = String(timeline.question !== undefined);
  say('reading', row ? describeCell(timeline, row, cursor.position) : '');
}
