// Keys, the pointer and the buttons, as actions.
import { byId } from '../elements';
import type { Actions } from './actions';
import { LOOP_BAR_HEIGHT } from './tracks';

type Act = (actions: Actions) => unknown;

const hasCells = ({ grid: { row } }: Actions): boolean => row?.kind === 'signal' || row?.kind === 'part';

function enter(actions: Actions): void {
  const { row } = actions.grid;
  if (row?.kind !== 'signal') actions.goToSource();
  else if (row.signal.isBoolean) actions.flip();
  else actions.type();
}

const KEYS = new Map<string, Act>([
  ['ArrowLeft', (actions) => (hasCells(actions) ? actions.moveAlong(-1) : actions.fold(false))],
  ['ArrowRight', (actions) => (hasCells(actions) ? actions.moveAlong(1) : actions.fold(true))],
  ['ArrowUp', (actions) => actions.moveDown(-1)],
  ['ArrowDown', (actions) => actions.moveDown(1)],
  ['PageUp', (actions) => actions.moveAlong(-actions.grid.positionsInSight)],
  ['PageDown', (actions) => actions.moveAlong(actions.grid.positionsInSight)],
  ['Home', (actions) => actions.choose(0)],
  ['End', (actions) => actions.choose(actions.grid.timeline.sheet.trace.length - 1)],
  ['[', (actions) => actions.moveToChange(-1)],
  [']', (actions) => actions.moveToChange(1)],
  ['n', (actions) => actions.moveToViolation(1)],
  ['N', (actions) => actions.moveToViolation(-1)],
  [' ', (actions) => (actions.grid.row?.kind === 'signal' ? actions.flip() : actions.fold())],
  ['Enter', enter],
  ['+', (actions) => actions.repeatStep()],
  ['=', (actions) => actions.repeatStep()],
  ['Insert', (actions) => actions.repeatStep()],
  ['-', (actions) => actions.removeStep()],
  ['Delete', (actions) => actions.removeStep()],
  ['l', (actions) => actions.toggleLoop()],
  ['L', (actions) => actions.toggleLoop()],
]);

const BUTTONS: Readonly<Record<string, Act>> = {
  repeat: (actions) => actions.repeatStep(),
  remove: (actions) => actions.removeStep(),
  loop: (actions) => actions.toggleLoop(),
  undo: (actions) => actions.undo(),
};

/** A double click on one of these means it once. */
const SAVING_BUTTONS: Readonly<Record<string, Act>> = {
  allow: (actions) => actions.saveAs('allow'),
  expect: (actions) => actions.saveAs('expect'),
  file: (actions) => actions.saveAsFile(),
};

/** Undo works wherever the focus is, except in a box that has an undo of its own. */
function undoKey({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): Act | undefined {
  if (!(ctrlKey || metaKey) || target instanceof HTMLInputElement) return undefined;
  if (key.toLowerCase() === 'z') return (actions) => (shiftKey ? actions.redo() : actions.undo());
  return key === 'y' ? (actions) => actions.redo() : undefined;
}

/** Calls `over` with each position that the pointer reaches until it is released, with none left out. */
function drag(area: HTMLElement, start: PointerEvent, { grid }: Actions, over: (position: number) => void): void {
  let last = grid.positionAt(start.clientX);
  area.setPointerCapture(start.pointerId);
  area.onpointermove = ({ clientX }) => {
    const position = grid.positionAt(clientX);
    while (last !== position) over((last += Math.sign(position - last)));
  };
  area.onlostpointercapture = () => (area.onpointermove = null);
}

function pressRow(event: PointerEvent, actions: Actions): void {
  const { grid } = actions;
  const target = event.target as Element;
  const row = grid.rows[Number(target.closest<HTMLElement>('.row')?.dataset.index)];
  if (!row) return;
  const [onTrack, onTwisty, onVerdict] = ['.track', '.twisty', '.verdict'].map((part) => target.closest(part) !== null);
  // The browser would take the focus back from the box that asks for a value.
  event.preventDefault();
  byId('rows').focus();
  actions.choose(onTrack ? grid.positionAt(event.clientX) : grid.cursor.position, row.key);

  if (onTwisty) return actions.fold();
  if (row.kind !== 'signal') {
    if (row.kind === 'entry') actions.fold(onVerdict ? true : undefined);
    return actions.goToSource();
  }
  // Past the end of a log there is no cell.
  const isOnCell = onTrack && event.clientX <= byId('chosen-cell').getBoundingClientRect().right;
  const value = isOnCell ? actions.flip() : undefined;
  if (value === undefined) return;
  drag(byId('rows'), event, actions, (position) => {
    actions.choose(position);
    actions.set(value, true);
  });
}

/** The upper half moves the loop, and the lower half the cursor. A log gets its loop only from the button or the key. */
function pressRuler(event: PointerEvent, actions: Actions): void {
  const scale = byId('scale');
  const { timeline } = actions.grid;
  const movesLoop = !timeline.isLog && event.clientY - scale.getBoundingClientRect().top < LOOP_BAR_HEIGHT;
  const before = timeline.history.current;
  const go = (position: number): void =>
    movesLoop ? actions.startLoop(position, timeline.history.current !== before) : actions.choose(position);
  event.preventDefault();
  byId('rows').focus();
  go(actions.grid.positionAt(event.clientX));
  drag(scale, event, actions, go);
}

/** `current` gives the actions of the tab that is shown. */
export function listen(current: () => Actions | undefined): void {
  function perform(act: Act | undefined, event?: Event): void {
    const actions = current();
    if (!act || !actions) return;
    event?.preventDefault();
    // VS Code would get the key too, and until it has noticed the focus here, Ctrl+Z would undo in the text.
    event?.stopPropagation();
    act(actions);
  }

  byId('rows').onkeydown = (event) => {
    // AltGr, which some keyboards need for a bracket, comes as Ctrl and Alt together.
    if (event.ctrlKey === event.altKey && !event.metaKey) perform(KEYS.get(event.key), event);
  };
  document.addEventListener('keydown', (event) => perform(undoKey(event), event));
  for (const [id, act] of Object.entries(BUTTONS)) byId(id).onclick = () => perform(act);
  for (const [id, act] of Object.entries(SAVING_BUTTONS)) byId(id).onclick = ({ detail }) => detail < 2 && perform(act);
  byId('rows').addEventListener(
    'pointerdown',
    (event) => event.button === 0 && perform((actions) => pressRow(event, actions)),
  );
  byId('scale').addEventListener(
    'pointerdown',
    (event) => event.button === 0 && perform((actions) => pressRuler(event, actions)),
  );

  const step = byId('step') as HTMLInputElement;
  step.addEventListener(
    'input',
    () =>
      step.value !== '' &&
      perform((actions) => actions.choose(actions.grid.timeline.positionOf(Math.floor(step.valueAsNumber)))),
  );
  step.addEventListener('keydown', ({ key }) => key === 'Enter' && byId('rows').focus());
  byId('grid').onwheel = ({ deltaX, deltaY, shiftKey, target }) => {
    const along = shiftKey || byId('ruler').contains(target as Node) ? deltaX + deltaY : deltaX;
    if (target !== byId('scroller')) byId('scroller').scrollLeft += along;
  };
}
