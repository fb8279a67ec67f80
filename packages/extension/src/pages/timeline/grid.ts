import type { Cell } from '#language/text/trace';
import { positionsNeeded, signalRows, statementRows, type Row } from '../../timeline/model/rows';
import type { Timeline } from '../../timeline/model/timeline';
import { byId, element } from '../elements';
import { INDENT, MOST_INDENTS, rowElement } from './row-elements';
import { CHARACTER_WIDTH, isTimeStamp, ROW_HEIGHT, rulerTrack, xOf, type Window } from './tracks';

const [NARROWEST_CELL, WIDEST_CELL] = [28, 102];
/** A browser cannot scroll further. */
const WIDEST_TRACK = 32_000_000;
const NARROWEST_LABELS = 130;
/** As a part of the whole width. */
const WIDEST_LABELS = 0.45;
/** Of the editor's font at 12 pixels, near enough. */
const LABEL_CHARACTER_WIDTH = 7.3;
/** A variable's first and last values tell how much room its others need. */
const VALUES_MEASURED = 100;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

const widest = <Item>(items: readonly Item[], widthOf: (item: Item) => number): number =>
  items.reduce((most, item) => Math.max(most, widthOf(item)), 0);

function labelWidthOf(row: Row): number {
  if (row.kind === 'signal') return 56 + LABEL_CHARACTER_WIDTH * row.signal.column.name.length;
  return row.kind === 'part'
    ? 48 + INDENT * Math.min(row.depth, MOST_INDENTS) + LABEL_CHARACTER_WIDTH * row.part.text.length
    : 0;
}

/** Wide enough for the steps' numbers, for time stamps, and for the values of the variables that the specification reads. */
function cellWidthOf(timeline: Timeline): number {
  const { signals, sheet } = timeline;
  const read = new Set(sheet.statements.outline.atoms.flatMap((atom) => sheet.columnsOf(atom)));
  const texts = signals.flatMap(({ isBoolean, column, domain }): readonly Cell[] => {
    if (isBoolean) return [];
    if (domain?.kind === 'enumeration') return domain.values;
    const values = [...column.values.slice(0, VALUES_MEASURED), ...column.values.slice(-VALUES_MEASURED)];
    return read.has(column) ? values : values.filter((value) => isTimeStamp(String(value)));
  });
  const characters = widest([...texts, timeline.numberAt(sheet.trace.length)], (text) => String(text).length);
  const most = Math.min(WIDEST_CELL, WIDEST_TRACK / sheet.trace.length);
  return Math.round(clamp(12 + CHARACTER_WIDTH * characters, NARROWEST_CELL, most));
}

/** Lays out the rows in sight, in two panes that scroll apart from each other but share their steps. */
export class Grid {
  rows: readonly Row[] = [];
  /** The key of the chosen row, and the chosen position. */
  cursor = { key: '', position: 0 };

  private readonly scroller = byId('scroller');
  private readonly panes = [byId('signals'), byId('statements')];
  private signalCount = 0;
  private needed = 0;
  private cellWidth = NARROWEST_CELL;
  /** It only grows, so that the cells stay under the pointer. */
  private wantedLabelWidth = NARROWEST_LABELS;

  constructor(readonly timeline: Timeline) {
    this.rebuild();
  }

  /** To be called when the timeline has changed. */
  rebuild(): void {
    const signals = signalRows(this.timeline);
    this.rows = [...signals, ...statementRows(this.timeline)];
    this.signalCount = signals.length;
    this.needed = positionsNeeded(this.timeline, this.rows);
    this.cellWidth = Math.max(this.cellWidth, cellWidthOf(this.timeline));
    this.wantedLabelWidth = Math.max(this.wantedLabelWidth, widest(this.rows, labelWidthOf));
    this.cursor = {
      key: this.row?.key ?? this.rows[0]?.key ?? '',
      position: clamp(this.cursor.position, 0, this.positions - 1),
    };
  }

  get row(): Row | undefined {
    return this.rows.find(({ key }) => key === this.cursor.key);
  }

  /** A lasso goes on with its loop, for two steps at least and to the edge of the view. */
  get positions(): number {
    const { length, loop } = this.timeline.sheet.trace;
    return loop === undefined
      ? length
      : Math.max(this.needed, length + 2, Math.floor(this.trackWidth / this.cellWidth));
  }

  get positionsInSight(): number {
    return Math.floor(this.trackWidth / this.cellWidth);
  }

  /** The position under a point of the page. */
  positionAt(clientX: number): number {
    return clamp(
      Math.floor((clientX - this.labelWidth + this.scroller.scrollLeft) / this.cellWidth),
      0,
      this.positions - 1,
    );
  }

  /** Scrolls as little as brings the cursor into sight, and if it can some rows below. A far step comes to the middle. */
  revealCursor(rowsBelow = 0): void {
    const { scroller, cellWidth, trackWidth } = this;
    this.resize();
    const left = this.cursor.position * cellWidth;
    const nearest = clamp(scroller.scrollLeft, left + cellWidth - trackWidth, left);
    scroller.scrollLeft = Math.abs(nearest - scroller.scrollLeft) > trackWidth / 2 ? left - trackWidth / 2 : nearest;

    const index = this.rows.findIndex(({ key }) => key === this.cursor.key);
    const [pane, row] = index < this.signalCount ? [this.panes[0], index] : [this.panes[1], index - this.signalCount];
    const lowest = (row + 1 + rowsBelow) * ROW_HEIGHT - pane.clientHeight;
    pane.scrollTop = Math.min(Math.max(pane.scrollTop, lowest), row * ROW_HEIGHT);
  }

  draw(): void {
    this.resize();
    const { cellWidth, timeline } = this;
    const scrolled = this.scroller.scrollLeft;
    const first = Math.floor(scrolled / cellWidth);
    const { deadEnd } = timeline;
    const { trace } = timeline.sheet;
    const end = Math.min(first + this.positionsInSight + 2, timeline.isLog ? trace.length : Infinity);
    const window: Window = { first, end, cellWidth, scrolled };

    // All is measured before anything changes, or each measurement would lay the page out again.
    const sights = this.panes.map(({ scrollTop, clientHeight }) => ({ scrollTop, clientHeight }));
    const bounds = [0, this.signalCount, this.rows.length];
    this.panes.forEach((pane, index) => {
      const { scrollTop, clientHeight } = sights[index];
      const top = Math.floor(scrollTop / ROW_HEIGHT);
      const from = bounds[index] + top;
      const inSight = this.rows.slice(
        from,
        Math.min(bounds[index + 1], from + Math.ceil(clientHeight / ROW_HEIGHT) + 1),
      );
      pane.firstElementChild?.replaceChildren(
        ...inSight.map((row, offset) => this.place(row, from + offset, top + offset, window)),
      );
    });
    byId('scale').replaceChildren(
      rulerTrack(trace, window, this.cursor.position, (position) => timeline.numberAt(position), deadEnd),
    );

    const { length, loop = length } = trace;
    span(byId('step-lines'), window, first, end);
    span(byId('loop-band'), window, loop, length);
    span(byId('dead-end'), window, deadEnd ?? 0, deadEnd === undefined ? 0 : deadEnd + 1);
    span(byId('step-band'), window, this.cursor.position, this.cursor.position + 1);
    span(byId('repeats'), window, length, end);
  }

  private get labelWidth(): number {
    return Math.round(Math.min(this.wantedLabelWidth, WIDEST_LABELS * innerWidth));
  }

  private get trackWidth(): number {
    return innerWidth - this.labelWidth;
  }

  private resize(): void {
    const [signals, statements] = this.panes.map((pane) => pane.firstElementChild as HTMLElement);
    document.body.style.setProperty('--labels', `${this.labelWidth}px`);
    document.body.style.setProperty('--cell', `${this.cellWidth}px`);
    signals.style.height = `${this.signalCount * ROW_HEIGHT}px`;
    statements.style.height = `${(this.rows.length - this.signalCount) * ROW_HEIGHT}px`;
    (this.scroller.firstElementChild as HTMLElement).style.width = `${this.positions * this.cellWidth}px`;
  }

  private place(row: Row, index: number, slot: number, window: Window): HTMLElement {
    const made = rowElement(row, this.timeline, window);
    made.style.top = `${slot * ROW_HEIGHT}px`;
    made.dataset.index = String(index);
    if (row.key !== this.cursor.key) return made;

    made.id = 'chosen-row';
    const cell = Object.assign(element('div', ''), { id: 'chosen-cell' });
    span(cell, window, this.cursor.position, this.cursor.position + 1);
    made.querySelector('.track')?.append(cell);
    return made;
  }
}

/** Puts an element over some positions, as far as they are in sight. */
function span({ style }: HTMLElement, window: Window, from: number, to: number): void {
  const [left, right] = [from, to].map((position) => xOf(window, clamp(position, window.first - 1, window.end)));
  style.left = `${left}px`;
  style.width = `${right - left}px`;
}
