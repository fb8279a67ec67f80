import { stepAt } from '#core/words/truth-table';
import type { Cell, Trace } from '#language/text/trace';
import type { FromPage } from '../../timeline/messages';
import type { Edit } from '../../timeline/model/edits';
import { editsOf, nextValue } from '../../timeline/model/signals';
import type { Row } from '../../timeline/model/rows';
import type { Timeline } from '../../timeline/model/timeline';
import { failureBeyond } from '../../timeline/model/violations';
import type { Grid } from './grid';
import { valueAt } from './readings';
import { askForValue } from './value-box';

/** What the user can do in one tab, by pointer, key or button. `changed` has the page drawn again. */
export class Actions {
  private readonly timeline: Timeline;

  constructor(
    readonly grid: Grid,
    private readonly post: (message: FromPage) => void,
    private readonly changed: () => void,
  ) {
    this.timeline = grid.timeline;
  }

  /** The step that stands at the cursor. */
  get step(): number {
    return stepAt(this.trace, this.grid.cursor.position);
  }

  choose(position: number, key = this.grid.cursor.key): void {
    const { grid } = this;
    grid.cursor = { key, position: Math.max(0, Math.min(position, grid.positions - 1)) };
    grid.revealCursor();
    this.changed();
  }

  moveAlong(steps: number): void {
    this.choose(this.grid.cursor.position + steps);
  }

  moveDown(count: number): void {
    const { rows, cursor } = this.grid;
    const index = rows.findIndex(({ key }) => key === cursor.key) + count;
    this.choose(cursor.position, rows[Math.max(0, Math.min(index, rows.length - 1))]?.key);
  }

  /** To the nearest position, that way, at which the chosen row has another value. */
  moveToChange(direction: 1 | -1): void {
    const { row, cursor, positions } = this.grid;
    if (!row) return;
    const value = valueAt(this.timeline, row, cursor.position);
    for (let position = cursor.position; position >= 0 && position < positions; position += direction) {
      if (valueAt(this.timeline, row, position) !== value) return this.choose(position);
    }
  }

  /** To the nearest violation that way, with its statement unfolded. */
  moveToViolation(direction: 1 | -1): void {
    const { grid, timeline } = this;
    const failure = failureBeyond(timeline, grid.cursor.position, direction, grid.positions);
    if (!failure) return;
    const { entry, position, formula } = failure;
    timeline.folds.set(entry.key, true);
    grid.rebuild();
    const isFailing = (row: Row): boolean =>
      row.kind === 'part' && row.part.formula === formula && row.key.startsWith(`${entry.key}/`);
    this.choose(position, entry.key);
    this.choose(position, grid.rows.find(isFailing)?.key);
  }

  /** Flips the chosen cell, or gives it its next value, which is returned. Where there is no such thing it asks. */
  flip(): Cell | undefined {
    const { row } = this.grid;
    if (row?.kind !== 'signal' || this.timeline.isAnswer(row.signal)) return undefined;
    const next = nextValue(row.signal, row.signal.column.values[this.step]);
    if (next === undefined) this.type();
    else this.set(next);
    return next;
  }

  type(): void {
    const { row } = this.grid;
    if (row?.kind === 'signal' && !this.timeline.isAnswer(row.signal))
      askForValue(row.signal, this.step, (value) => this.set(value));
  }

  set(cell: Cell, continues = false): void {
    const { row } = this.grid;
    if (row?.kind !== 'signal' || this.timeline.isAnswer(row.signal) || row.signal.column.values[this.step] === cell)
      return;
    this.edit(editsOf(this.trace, row.signal, this.step, cell), continues);
  }

  repeatStep(): void {
    const { step } = this;
    this.edit([{ kind: 'repeat', step }]);
    this.choose(step + 1);
  }

  removeStep(): void {
    const { step } = this;
    this.edit([{ kind: 'remove', step }]);
    this.choose(Math.min(step, this.trace.length - 1));
  }

  startLoop(position: number, continues = false): void {
    this.edit([{ kind: 'loop', step: Math.min(position, this.trace.length - 1) }], continues);
  }

  /** Starts the loop at the chosen step. If it starts there already, the behaviour becomes a finite log. */
  toggleLoop(): void {
    const { step } = this;
    this.edit([{ kind: 'loop', step: this.trace.loop === step ? undefined : step }]);
    this.choose(step);
  }

  undo(): void {
    this.timeline.history.undo();
    this.update();
  }

  redo(): void {
    this.timeline.history.redo();
    this.update();
  }

  /** Unfolding a statement on a log also goes to the row that settles it. */
  fold(isOpen?: boolean): void {
    const { row, cursor } = this.grid;
    if (!row || !('isOpen' in row) || row.isOpen === undefined) return;
    const opens = isOpen ?? !row.isOpen;
    const before = this.grid.rows.length;
    this.timeline.folds.set(row.key, opens);
    this.grid.rebuild();
    this.grid.revealCursor(Math.max(0, this.grid.rows.length - before));
    this.choose((opens && row.kind === 'entry' ? this.timeline.settledAt(row.entry) : undefined) ?? cursor.position);
  }

  goToSource(): void {
    const { row } = this.grid;
    const range = row?.kind === 'entry' ? row.entry.range : row?.kind === 'part' ? row.part.range : undefined;
    if (range) this.post({ type: 'reveal', range });
  }

  saveAs(role: 'allow' | 'expect'): void {
    const { word, sheet } = this.timeline;
    this.post({ type: 'expectation', params: { ...word, role, loop: sheet.shape.loop } });
  }

  saveAsFile(): void {
    this.post({ type: 'file', trace: this.timeline.shown });
  }

  private get trace(): Trace {
    return this.timeline.history.current;
  }

  /** Every change of the behaviour goes through here. */
  private edit(edits: readonly Edit[], continues = false): void {
    if (this.timeline.edit(edits, continues)) this.redraw();
  }

  private update(): void {
    this.timeline.update();
    this.redraw();
  }

  private redraw(): void {
    this.grid.rebuild();
    this.changed();
  }
}
