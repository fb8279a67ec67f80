// The script of the timeline's page. It holds the behaviours and evaluates the formulas, so that a click waits for nothing.
import type { VerdictsParams, Outline } from '#language/protocol/timeline';
import type { FromPage, Origin, SavedTimeline, Status, ToPage } from '../../timeline/messages';
import type { Sheet } from '../../timeline/model/sheet';
import { Timeline } from '../../timeline/model/timeline';
import { byId } from '../elements';
import { Actions } from './actions';
import { showFrame, showStatus, showTabs } from './frame';
import { Grid } from './grid';
import { listen } from './input';
import { nameOfPosition } from './readings';
import './style.css';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): SavedTimeline | undefined;
  setState(state: SavedTimeline): void;
};

const extension = acquireVsCodeApi();
const post = (message: FromPage): void => extension.postMessage(message);

let origin: Origin | undefined;
let status: Status | undefined;
let tabs: readonly Actions[] = [];
let current: Actions | undefined;

/** The latest question to the server. The answer to an earlier one is dropped. */
let asked: { readonly number: number; readonly params: VerdictsParams; readonly tab: Actions } | undefined;
let questions = 0;

let isFollowed = false;
/** What the automaton view was last told. */
let told: { readonly sheet: Sheet; readonly positions: number; readonly position: number } | undefined;

function askServer(tab: Actions): void {
  const params = tab.grid.timeline.question;
  if (!params || params === asked?.params) return;
  asked = { number: ++questions, params, tab };
  post({ type: 'check', question: asked.number, params });
}

function tellAutomatonView({ timeline, positions, cursor: { position } }: Grid): void {
  const { sheet } = timeline;
  const isSameWord = told?.sheet === sheet && told.positions >= positions;
  if (!isFollowed || (isSameWord && told?.position === position)) return;
  told = { sheet, positions, position };
  post({
    type: 'step',
    position,
    name: nameOfPosition(timeline, position),
    word: isSameWord ? undefined : sheet.word(positions),
  });
}

/** For a reload of the window. */
function keep(shown: Origin, selected: number): void {
  const log = shown.log && { ...shown.log, uri: status?.logUri ?? shown.log.uri };
  const kept = { ...shown, uri: status?.uri ?? shown.uri, log, scenarios: log ? [] : shown.scenarios };
  extension.setState({ origin: kept, work: tabs.map(({ grid }) => grid.timeline.work), selected });
}

function draw(): void {
  if (!origin || !current) return;
  keep(origin, tabs.indexOf(current));
  askServer(current);
  showFrame(origin, current, status);
  current.grid.draw();
  tellAutomatonView(current.grid);
}

/** Goes to the last of the first cells that cause a violation, on a log to the row that settles it, or to a dead end. */
function goToPoint(tab: Actions): void {
  const { timeline, rows } = tab.grid;
  const { unfolded } = timeline;
  const firsts = rows.flatMap((row) =>
    row.kind === 'signal' && row.blamed ? [{ key: row.key, at: row.blamed.indexOf(1) }] : [],
  );
  const last = firsts.toSorted((left, right) => left.at - right.at).at(-1);
  tab.choose(timeline.deadEnd ?? (unfolded && timeline.settledAt(unfolded)) ?? last?.at ?? 0, last?.key);
}

function select(index: number): void {
  current = tabs[index];
  current.grid.rebuild();
  current.choose(current.grid.cursor.position);
}

function show(shown: Origin, outlines: readonly Outline[]): void {
  const saved = extension.getState();
  const kept = saved?.origin.id === shown.id ? saved : undefined;
  origin = shown;
  current = status = undefined;
  tabs = shown.scenarios.map((scenario, index) => {
    const timeline = new Timeline(scenario, shown.file !== undefined, outlines[index], kept?.work[index]);
    return new Actions(new Grid(timeline), post, draw);
  });
  showTabs(shown, select);
  byId('statements').scrollTop = 0;
  tabs.forEach(goToPoint);
  select(kept?.selected ?? 0);
}

function receive(message: ToPage): void {
  switch (message.type) {
    case 'show':
      return show(message.origin, message.outlines);
    case 'outlines':
      tabs.forEach(({ grid }, index) => grid.timeline.follow(message.outlines[index]));
      current?.grid.rebuild();
      return draw();
    case 'status':
      if (JSON.stringify(status) === JSON.stringify(message.status)) return;
      // The automaton view knows the step by the file's name.
      if (status?.uri !== message.status.uri) told = undefined;
      status = message.status;
      // Other behaviours are on their way, and the ones in sight may be of another file.
      if (status.id !== origin?.id) current = undefined;
      else
        for (const { grid } of tabs)
          if (grid.timeline.setCurrent(status.scenarios.status !== 'outdated')) grid.rebuild();
      showStatus(status);
      return draw();
    case 'verdicts': {
      if (message.question !== asked?.number || asked.params !== asked.tab.grid.timeline.question) return;
      const { timeline } = asked.tab.grid;
      const wasUnfolded = timeline.unfolded;
      timeline.receive(message.results);
      asked.tab.grid.rebuild();
      return timeline.unfolded === wasUnfolded || asked.tab !== current ? draw() : goToPoint(current);
    }
    case 'followed':
      isFollowed = message.isFollowed;
      told = undefined;
      return draw();
  }
}

listen(() => current);
byId('read-again').onclick = () => post({ type: 'read-again' });
byId('rows').setAttribute('aria-activedescendant', 'chosen-row');
for (const id of ['scroller', 'signals', 'statements']) byId(id).onscroll = () => current?.grid.draw();
new ResizeObserver(() => current?.grid.draw()).observe(byId('grid'));
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => receive(data));
post({ type: 'ready' });
