// The script of the automaton view's page. It shows the state that the extension sends, and reports clicks.
import type { PageMessage, ViewState } from '../messages';
import { byId, showText } from './elements';
import { showLegend, showPicture } from './picture';
import './style.css';
import { setUpViewport } from './viewport';

declare function acquireVsCodeApi(): { postMessage(message: PageMessage): void };

const extension = acquireVsCodeApi();
const canvas = byId('canvas');
const buttons = document.querySelectorAll<HTMLButtonElement>('button[name]');
const fit = setUpViewport(canvas);
let shownSvg: string | undefined;

function showButtons({ kind, scope, picture }: ViewState): void {
  const exists = picture !== undefined && picture.status !== 'no-automaton';
  for (const button of buttons) {
    if (button.name === 'save') button.disabled = button.value === 'svg' ? picture?.status !== 'drawn' : !exists;
    else button.ariaPressed = String(button.value === kind || button.value === scope);
  }
  byId('export').hidden = !exists;
}

function show(state: ViewState): void {
  const { label, picture, busy, problem } = state;
  const drawn = picture?.status === 'drawn' ? picture : undefined;
  byId('label').textContent = label ?? 'Automaton';
  showText(byId('counts'), picture && 'counts' in picture ? picture.counts : undefined);
  showText(byId('problem'), problem);
  showText(byId('reason'), picture && 'reason' in picture ? picture.reason : undefined);
  byId('undrawn').hidden = !picture || drawn !== undefined;
  byId('zoom').hidden = !drawn;
  document.body.classList.toggle('busy', busy);
  document.body.classList.toggle('stale', problem !== undefined);
  showButtons(state);
  showLegend(drawn?.legend ?? []);

  // The same picture keeps its zoom.
  if (drawn?.svg === shownSvg) return;
  shownSvg = drawn?.svg;
  showPicture(canvas, shownSvg);
  fit();
}

for (const button of buttons) {
  button.onclick = () => extension.postMessage({ type: button.name, value: button.value } as PageMessage);
}
window.addEventListener('message', ({ data }: MessageEvent<ViewState>) => show(data));
extension.postMessage({ type: 'ready' });
