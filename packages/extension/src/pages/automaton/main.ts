// The script of the automaton view's page. It shows the state that the extension sends, and reports clicks.
import type { Focus } from '#language/jobs/picture';
import type { PageMessage, SavedView, ViewState } from '../../view/messages';
import { byId, showMessage, showText } from '../elements';
import { markRun, showLegend, showPicture } from './picture';
import './style.css';
import { setUpViewport } from './viewport';

declare function acquireVsCodeApi(): { postMessage(message: PageMessage): void; setState(state: SavedView): void };

const extension = acquireVsCodeApi();
const canvas = byId('canvas');
const buttons = document.querySelectorAll<HTMLButtonElement>('button[name]');
const stateInput = byId('focus') as HTMLInputElement;
const viewport = setUpViewport(canvas);
let shownSvg: string | undefined;

const pick = (value: Focus): void => extension.postMessage({ type: 'focus', value });

function showButtons({ asked: { kind, scope }, picture, freshness }: ViewState): void {
  for (const group of document.querySelectorAll<HTMLElement>('.translation')) group.hidden = scope === 'controller';
  const exists = picture !== undefined && picture.status !== 'no-automaton';
  const isDrawnWhole = picture?.status === 'drawn' && picture.fitsWhole;
  for (const button of buttons) {
    if (button.name === 'save')
      button.disabled = freshness.status !== 'current' || !(button.value === 'svg' ? isDrawnWhole : exists);
    else button.ariaPressed = String(button.value === kind || button.value === scope);
  }
  byId('export').hidden = !exists;
}

function hintFor({ at }: ViewState, focus: Focus): string {
  if (!at) return focus === 'all' ? 'Click a state to see only its moves.' : 'Click a state to go on from there.';
  if (at.states.length === 0) return `Rejected before ${at.step}.`;
  const states = `${at.states.length > 1 ? 'states' : 'state'} ${at.states.join(', ')}`;
  return `At ${at.step}: ${states}${at.moves.length === 0 ? ', with no edge to take' : ''}.`;
}

function showMoves(state: ViewState): void {
  const counted = state.picture && 'states' in state.picture ? state.picture : undefined;
  byId('moves').hidden = !counted || (counted.states < 2 && !state.at);
  if (!counted) return;
  const { focus, states } = counted;
  byId('all-states').ariaPressed = String(focus === 'all');
  byId('one-state').classList.toggle('pressed', focus !== 'all');
  byId('hint').textContent = hintFor(state, focus);
  stateInput.max = String(states - 1);
  if (document.activeElement !== stateInput) stateInput.value = focus === 'all' ? '' : String(focus);
}

function show(state: ViewState): void {
  const { asked, file, label, note, picture, busy, freshness } = state;
  extension.setState(asked);
  const problem = freshness.status === 'outdated' ? `${picture ? 'Out of date. ' : ''}${freshness.why}` : undefined;
  const drawn = picture?.status === 'drawn' ? picture : undefined;
  showMessage(byId('remark'), note);
  byId('label').textContent = label ?? 'Automaton';
  showText(byId('counts'), picture && 'counts' in picture ? picture.counts : undefined);
  showText(byId('file'), file);
  showMessage(byId('problem'), problem);
  showMessage(byId('reason'), picture && 'reason' in picture ? picture.reason : undefined);
  byId('undrawn').hidden = !picture || drawn !== undefined;
  byId('zoom').hidden = !drawn;
  document.body.classList.toggle('busy', busy);
  document.body.dataset.freshness = freshness.status;
  showButtons(state);
  showMoves(state);
  showLegend(drawn?.legend ?? []);

  // The same picture keeps its zoom.
  if (drawn?.svg !== shownSvg) {
    shownSvg = drawn?.svg;
    const hadFocus = canvas.contains(document.activeElement);
    showPicture(canvas, shownSvg, pick);
    viewport.open(canvas.querySelector(`#state-${drawn?.focus === 'all' ? 0 : drawn?.focus}`));
    if (hadFocus) canvas.focus();
  }
  markRun(canvas, state.at);
}

for (const button of buttons) {
  button.onclick = () => extension.postMessage({ type: button.name, value: button.value } as PageMessage);
}
byId('all-states').onclick = () => pick('all');
stateInput.addEventListener(
  'input',
  () => stateInput.value !== '' && stateInput.validity.valid && pick(stateInput.valueAsNumber),
);
byId('one-state').addEventListener('click', () => stateInput.value === '' && pick(Number((stateInput.value = '0'))));
canvas.addEventListener('keydown', ({ key }) => key === 'Escape' && pick('all'));
window.addEventListener('message', ({ data }: MessageEvent<ViewState>) => show(data));
extension.postMessage({ type: 'ready' });
