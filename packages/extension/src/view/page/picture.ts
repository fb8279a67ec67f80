import { MARK_COLOURS, type LegendLine } from '#core/formats/legend';
import { byId, showText } from './elements';

const TOOLTIP_GAP = 8;

/** Says which formula a state stands for, and picks its edges out. */
function pointAt(canvas: HTMLElement, state: SVGElement | undefined): void {
  for (const element of canvas.querySelectorAll('.active')) element.classList.remove('active');
  const tooltip = byId('tooltip');
  showText(tooltip, state?.dataset.formula);
  if (!state) return;
  for (const element of [state, ...canvas.querySelectorAll(`.from-${state.id}`)]) element.classList.add('active');

  const area = canvas.getBoundingClientRect();
  const { left, top, bottom, width } = state.getBoundingClientRect();
  tooltip.style.left = '0';
  const { offsetWidth, offsetHeight } = tooltip;
  const centred = left - area.left + (width - offsetWidth) / 2;
  const fitsBelow = bottom + TOOLTIP_GAP + offsetHeight < area.bottom;
  const y = fitsBelow ? bottom + TOOLTIP_GAP : top - TOOLTIP_GAP - offsetHeight;
  tooltip.style.left = `${Math.max(TOOLTIP_GAP, Math.min(centred, area.width - offsetWidth - TOOLTIP_GAP))}px`;
  tooltip.style.top = `${Math.max(0, y - area.top)}px`;
}

/** Puts Graphviz's SVG on the canvas, or clears it. Classes take over from its colours, so that the theme decides. */
export function showPicture(canvas: HTMLElement, svg: string | undefined): void {
  pointAt(canvas, undefined);
  canvas.replaceChildren(...(svg ? [new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement] : []));
  for (const [kind, colour] of Object.entries(MARK_COLOURS)) {
    for (const mark of canvas.querySelectorAll(`text[fill="${colour}"]`)) mark.classList.add(kind);
  }
  for (const state of canvas.querySelectorAll<SVGElement>('.state')) {
    const link = state.querySelector('a');
    const formula = link?.getAttribute('xlink:title');
    // The browser's own tooltip comes late, and would cover ours.
    link?.removeAttribute('xlink:title');
    if (formula) state.dataset.formula = formula;
    state.tabIndex = 0;
    state.onpointerenter = state.onfocus = () => pointAt(canvas, state);
    state.onpointerleave = state.onblur = () => pointAt(canvas, undefined);
  }
}

export function showLegend(legend: readonly LegendLine[]): void {
  const parts = legend
    .flatMap((line) => [...line, ' '])
    .map((part) => {
      if (typeof part === 'string') return part;
      return Object.assign(document.createElement('span'), {
        className: part.kind,
        textContent: `${part.kind}${part.set}`,
      });
    });
  byId('legend').replaceChildren(...parts);
  byId('legend').hidden = parts.length === 0;
}
