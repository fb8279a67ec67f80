// The part of a row that runs along the steps, as SVG. Only the positions in sight are drawn.
import { NO, stepAt, UNKNOWN, YES, type Shape } from '#core/words/truth-table';
import { truthOf } from '#language/analysis/traces/cells';
import { timeAt } from '#language/analysis/traces/times';
import type { Cell, Trace } from '#language/text/trace';
import type { PartRow, SignalRow } from '../../timeline/model/rows';
import { numberIn } from '../../timeline/model/signals';
import { svgElement } from '../elements';

export const ROW_HEIGHT = 26;
const RULER_HEIGHT = 38;
/** The ruler has the loop's bar above this line, and the steps' numbers below. */
export const LOOP_BAR_HEIGHT = 19;

/** Of the editor's font at 11 pixels, near enough. */
export const CHARACTER_WIDTH = 6.7;

const [HIGH, MIDDLE, LOW] = [6.5, 13, 19.5];
/** Half the width of an edge between two values. */
const SLOPE = 1.5;

/** What is in sight. A position counts the steps of the infinite word, so past the last step the loop comes again. */
export interface Window {
  readonly first: number;
  readonly end: number;
  readonly cellWidth: number;
  readonly scrolled: number;
}

export const xOf = ({ cellWidth, scrolled }: Window, position: number): number => position * cellWidth - scrolled;

interface Stretch<Value> {
  readonly value: Value;
  readonly left: number;
  readonly right: number;
}

/** The stretches of one value. Those that go on out of sight reach a cell beyond it. */
function stretchesOf<Value>(window: Window, valueAt: (position: number) => Value): Stretch<Value>[] {
  const stretches: Stretch<Value>[] = [];
  let from = Math.max(0, window.first - 1);
  for (let position = from + 1; position <= window.end; position++) {
    if (position < window.end && valueAt(position) === valueAt(from)) continue;
    stretches.push({ value: valueAt(from), left: xOf(window, from), right: xOf(window, position) });
    from = position;
  }
  return stretches;
}

const path = (className: string, parts: readonly string[]): SVGElement =>
  svgElement('path', { class: className, d: parts.join('') });

function box(className: string, left: number, right: number, top: number, height: number, radius: number): SVGElement {
  return svgElement('rect', { class: className, x: left, y: top, width: right - left, height, rx: radius });
}

function blame(window: Window, isBlamed: (position: number) => boolean): SVGElement[] {
  const stretches = stretchesOf(window, isBlamed).filter(({ value }) => value);
  return stretches.map(({ left, right }) => box('cause', left + 0.5, right - 0.5, 1.5, ROW_HEIGHT - 3, 4));
}

function waveform(window: Window, cellAt: (position: number) => Cell): SVGElement[] {
  const stretches = stretchesOf(window, (position) => truthOf(cellAt(position)));
  const level = (value: boolean | undefined): number => (value === undefined ? MIDDLE : value ? HIGH : LOW);
  const line = stretches.map(
    ({ value, left, right }, index) =>
      `${index === 0 ? `M${left}` : `L${left + SLOPE}`},${level(value)}H${right - SLOPE}`,
  );
  const areas = stretches
    .filter(({ value }) => value)
    .map(
      ({ left, right }) => `M${left - SLOPE},${LOW}L${left + SLOPE},${HIGH}H${right - SLOPE}L${right + SLOPE},${LOW}Z`,
    );
  const unread = stretches.filter(({ value }) => value === undefined).map((each) => caption({ ...each, value: '?' }));
  return [path('area', areas), path('wave', line), ...unread];
}

/** A number, a time of day or a date with one. */
export const isTimeStamp = (text: string): boolean => /^\d[\d\-/:.,+TZ ]*(?:[mnuµ]?s)?$/.test(text);

/** It stays in sight as long as it fits, and then leaves with its band. A long time stamp keeps its end, which varies. */
function caption({ value, left, right }: Stretch<string>, y = MIDDLE + 4): SVGElement {
  const room = Math.max(1, Math.floor((right - left - 6) / CHARACTER_WIDTH));
  const keepsEnd = isTimeStamp(value) && value.includes(':');
  const cut = keepsEnd ? `…${value.slice(value.length - room + 1)}` : `${value.slice(0, room - 1)}…`;
  const text = value.length > room ? cut : value;
  const x = Math.max(left + 6, Math.min(6, right - 3 - text.length * CHARACTER_WIDTH));
  return svgElement('text', { x, y }, text);
}

/** A variable's values, each in a band of its own, as on a bus. */
function bus(window: Window, cellAt: (position: number) => Cell): SVGElement[] {
  const stretches = stretchesOf(window, (position) => String(cellAt(position)));
  const [top, bottom, tip] = [HIGH - 2, LOW + 2, 3];
  const outlines = stretches.map(
    ({ left, right }) =>
      `M${left},${MIDDLE}L${left + tip},${top}H${right - tip}L${right},${MIDDLE}L${right - tip},${bottom}H${left + tip}Z`,
  );
  return [
    path('bus', outlines),
    ...stretches.filter(({ right }) => right > 2 * CHARACTER_WIDTH).map((each) => caption(each)),
  ];
}

/** A number's height between its least and its greatest. Each value is written on the side that the curve leaves free. */
function curve(
  [least, greatest]: readonly [number, number],
  window: Window,
  cellAt: (position: number) => Cell,
): SVGElement[] {
  const [top, bottom] = [2.5, ROW_HEIGHT - 2.5];
  const stretches = stretchesOf(window, (position) => String(cellAt(position))).map((stretch) => {
    const share = (numberIn(stretch.value) - least) / (greatest - least || 1);
    return { ...stretch, y: bottom - share * (bottom - top) };
  });
  const isKnown = (index: number): boolean => Number.isFinite(stretches[index]?.y);
  const [line, area] = [[] as string[], [] as string[]];
  stretches.forEach(({ left, right, y }, index) => {
    if (!isKnown(index)) return;
    const level = `${left + 2 * SLOPE},${y}H${right - 2 * SLOPE}`;
    line.push((isKnown(index - 1) ? 'L' : 'M') + level);
    area.push(
      isKnown(index - 1) ? '' : `M${left + 2 * SLOPE},${bottom}`,
      `L${level}`,
      isKnown(index + 1) ? '' : `V${bottom}Z`,
    );
  });
  const inSight = stretches.filter(({ right }) => right > 2 * CHARACTER_WIDTH);
  const captions = inSight.map((each) =>
    caption(each, each.y > MIDDLE ? each.y - 3.5 : each.y <= MIDDLE ? each.y + 11 : undefined),
  );
  return [path('under-curve', area), path('wave curve', line), ...captions];
}

export function signalTrack({ signal, blamed }: SignalRow, shape: Shape, window: Window): SVGElement {
  const cellAt = (position: number): Cell => signal.column.values[stepAt(shape, position)];
  const causes = blamed ? blame(window, (position) => position < shape.length && blamed[position] === 1) : [];
  const values = signal.extent
    ? curve(signal.extent, window, cellAt)
    : (signal.isBoolean ? waveform : bus)(window, cellAt);
  return svgElement('svg', {}, ...causes, ...values);
}

/** A bar where it holds, a line where it does not, and dots where a log leaves it open. `shape` is the table's. */
export function truthTrack({ truths, blamed }: PartRow, shape: Shape, window: Window): SVGElement {
  const stretches = stretchesOf(window, (position) => truths[stepAt(shape, position)]);
  const having = (truth: number): Stretch<number>[] => stretches.filter(({ value }) => value === truth);
  const lines = (truth: number): string[] =>
    having(truth).map(({ left, right }) => `M${left + 3},${MIDDLE + 0.5}H${right - 3}`);
  return svgElement(
    'svg',
    {},
    ...(blamed ? blame(window, (position) => blamed[position] === 1) : []),
    ...having(YES).map(({ left, right }) => box('holds', left + 3, right - 3, MIDDLE - 5, 11, 3)),
    path('fails', lines(NO)),
    path('unknown', lines(UNKNOWN)),
  );
}

/** The time at which a step starts, for every step that there is room for: each, or every 2nd, 5th, 10th and so on. */
function timeMarks(trace: Trace, window: Window): SVGElement[] {
  const times = Array.from(
    { length: Math.max(0, window.end - window.first) },
    (_, offset) => timeAt(trace, window.first + offset) ?? '',
  );
  const width = 14 + CHARACTER_WIDTH * Math.max(...times.map(({ length }) => length));
  const every = [1, 2, 5, 10].find((steps) => steps * window.cellWidth >= width) ?? 20;
  return times.flatMap((time, offset) => {
    const position = window.first + offset;
    if (time === '' || position % every !== 0) return [];
    const x = xOf(window, position);
    return [
      path('tick', [`M${x + 0.5},4V${LOOP_BAR_HEIGHT}`]),
      svgElement('text', { class: 'time', x: x + 4, y: LOOP_BAR_HEIGHT - 5 }, time),
    ];
  });
}

/** The steps' numbers. Above them is a log's time, or an arrow from the last step back to the start of the loop. */
export function rulerTrack(
  trace: Trace,
  window: Window,
  chosen: number,
  numberAt: (position: number) => number,
  deadEnd: number | undefined,
): SVGElement {
  const { length, loop } = trace;
  const parts: SVGElement[] = [];
  for (let position = window.first; position < window.end; position++) {
    const x = xOf(window, position + 0.5);
    const attributes = { class: position === chosen ? 'number chosen' : 'number', x, y: RULER_HEIGHT - 6 };
    if (position === deadEnd) attributes.class += ' dead-end';
    parts.push(svgElement('text', attributes, String(numberAt(position))));
  }
  if (loop === undefined) return svgElement('svg', {}, ...parts, ...timeMarks(trace, window));

  // A coordinate of millions would be drawn coarsely.
  const inSight = (position: number): number =>
    xOf(window, Math.max(window.first - 1, Math.min(position, window.end + 1)));
  const [left, right] = [inSight(loop) + 5, inSight(length) - 5];
  const [top, tip] = [6.5, LOOP_BAR_HEIGHT - 2];
  const arrow = `M${right},${tip}V${top + 4}q0,-4 -4,-4H${left + 4}q-4,0 -4,4V${tip}m-3,-4l3,4l3,-4`;
  const words = svgElement('text', { class: 'loop-words', x: right + 12, y: tip - 2 }, 'repeats forever');
  if (deadEnd !== undefined)
    words.append(svgElement('tspan', { class: 'dead-end', dx: 12 }, `no move left at step ${deadEnd}`));
  return svgElement('svg', {}, ...parts, path('loop-arrow', [arrow]), words);
}
