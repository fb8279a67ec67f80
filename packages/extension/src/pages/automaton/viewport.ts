import { byId } from '../elements';

const ZOOM_STEP = 1.25;
const PAN_STEP = 40;
const MIN_SCALE = 0.02;
const MAX_SCALE = 8;
/** Fitting does not blow a small automaton up beyond this. */
const MAX_FITTED_SCALE = 1.15;
/** Labels are 16 pixels high at scale 1. A new picture opens with at least 11, even if it then does not fit. */
const MIN_READABLE_SCALE = 0.7;
/** With up to this many states, seeing all of it comes first. */
const FEW_STATES = 6;
const MARGIN = 16;
/** A wheel's notch, or about a finger's width on a touchpad. */
const WHEEL_PIXELS_PER_STEP = 100;

/** Along one axis: centres a picture that fits, and otherwise one point of it, as far as that leaves no gap. */
function offset(room: number, size: number, point: number): number {
  if (size + 2 * MARGIN <= room) return (room - size) / 2;
  return Math.max(room - size - MARGIN, Math.min(MARGIN, room / 2 - point));
}

export interface Viewport {
  /** Places a new picture at a size that can be read, with this part of it in sight. */
  open(start: Element | null): void;
}

/** Pans and zooms the picture in `canvas`. */
export function setUpViewport(canvas: HTMLElement): Viewport {
  let view = { x: 0, y: 0, scale: 1 };
  /** Places the picture again when the canvas changes size, until the user moves it. */
  let replace: (() => void) | undefined;
  const picture = (): SVGSVGElement | null => canvas.querySelector('svg');

  function place(x: number, y: number, scale: number): void {
    view = { x, y, scale };
    replace = undefined;
    picture()?.style.setProperty('transform', `translate(${x}px, ${y}px) scale(${scale})`);
  }

  function fit(): void {
    const svg = picture();
    if (!svg) return;
    const [width, height] = [svg.width.baseVal.value, svg.height.baseVal.value];
    const { clientWidth, clientHeight } = canvas;
    const room = Math.min((clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height);
    const scale = Math.max(MIN_SCALE, Math.min(MAX_FITTED_SCALE, room));
    place((clientWidth - scale * width) / 2, (clientHeight - scale * height) / 2, scale);
    replace = fit;
  }

  function open(start: Element | null): void {
    fit();
    const svg = picture();
    const isLarge = canvas.querySelectorAll('.state').length > FEW_STATES;
    if (svg && start && isLarge && view.scale < MIN_READABLE_SCALE) {
      place(0, 0, MIN_READABLE_SCALE);
      const [whole, part] = [svg.getBoundingClientRect(), start.getBoundingClientRect()];
      const x = offset(canvas.clientWidth, whole.width, part.left + part.width / 2 - whole.left);
      const y = offset(canvas.clientHeight, whole.height, part.top + part.height / 2 - whole.top);
      place(x, y, MIN_READABLE_SCALE);
    }
    replace = () => open(start);
  }

  const pan = (dx: number, dy: number): void => place(view.x + dx, view.y + dy, view.scale);

  /** The point (x, y) of the canvas stays where it is. */
  function zoom(steps: number, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2): void {
    const scale = Math.max(MIN_SCALE, Math.min(MAX_SCALE, view.scale * ZOOM_STEP ** steps));
    const factor = scale / view.scale;
    place(x - factor * (x - view.x), y - factor * (y - view.y), scale);
  }

  const keys = new Map<string, () => void>([
    ['+', () => zoom(1)],
    ['=', () => zoom(1)],
    ['-', () => zoom(-1)],
    ['0', fit],
    ['ArrowLeft', () => pan(PAN_STEP, 0)],
    ['ArrowRight', () => pan(-PAN_STEP, 0)],
    ['ArrowUp', () => pan(0, PAN_STEP)],
    ['ArrowDown', () => pan(0, -PAN_STEP)],
  ]);
  canvas.onkeydown = ({ key, ctrlKey, metaKey, altKey }) => {
    if (!ctrlKey && !metaKey && !altKey) keys.get(key)?.();
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    const { left, top } = canvas.getBoundingClientRect();
    zoom(-event.deltaY / WHEEL_PIXELS_PER_STEP, event.clientX - left, event.clientY - top);
  };
  canvas.onpointerdown = ({ pointerId, button, target }) => {
    // A captured pointer's click would go to the canvas, and not to the state.
    if (button === 0 && !(target as Element).closest('.state')) canvas.setPointerCapture(pointerId);
  };
  canvas.onpointermove = ({ pointerId, movementX, movementY }) => {
    if (canvas.hasPointerCapture(pointerId)) pan(movementX, movementY);
  };
  canvas.ondblclick = fit;
  byId('zoom-in').onclick = () => zoom(1);
  byId('zoom-out').onclick = () => zoom(-1);
  byId('zoom-fit').onclick = fit;
  new ResizeObserver(() => replace?.()).observe(canvas);
  return { open };
}
