// What the user can do to a trace. Each edit gives a new one, which shares the columns that stay.
import type { Cell, Column, Trace } from '#language/text/trace';

function withCell(trace: Trace, column: Column, step: number, cell: Cell): Trace {
  const changed = { ...column, values: column.values.with(step, cell) };
  const index = trace.columns.indexOf(column);
  return { ...trace, columns: index < 0 ? [...trace.columns, changed] : trace.columns.with(index, changed) };
}

/** The steps no longer match the lines of a file. */
function reshaped(
  trace: Trace,
  length: number,
  loop: number | undefined,
  change: (values: readonly Cell[]) => Cell[],
): Trace {
  const columns = trace.columns.map((column) => ({ ...column, values: change(column.values) }));
  return { ...trace, length, loop, columns, lines: undefined };
}

/** A copy of the step comes after it, in the loop if the step is. */
function withStepRepeated(trace: Trace, step: number): Trace {
  const { length, loop } = trace;
  const moved = loop !== undefined && loop > step ? loop + 1 : loop;
  return reshaped(trace, length + 1, moved, (values) => values.toSpliced(step, 0, values[step]));
}

/** The only step stays. A loop that loses its only step starts one earlier. */
function withoutStep(trace: Trace, step: number): Trace {
  const { length, loop } = trace;
  if (length === 1) return trace;
  const moved = loop === undefined ? undefined : Math.min(loop > step ? loop - 1 : loop, length - 2);
  return reshaped(trace, length - 1, moved, (values) => values.toSpliced(step, 1));
}

const withLoop = (trace: Trace, loop: number | undefined): Trace => (loop === trace.loop ? trace : { ...trace, loop });

/** An edit as data, which can be kept for a reload or sent to the server. */
export type Edit =
  /** `madeUp` has the other values of a column that the trace does not have yet. */
  | {
      readonly kind: 'cell';
      readonly name: string;
      readonly step: number;
      readonly cell: Cell;
      readonly madeUp?: readonly Cell[];
    }
  | { readonly kind: 'repeat' | 'remove'; readonly step: number }
  | { readonly kind: 'loop'; readonly step?: number }
  /** What a strategy makes of the edits before it. */
  | { readonly kind: 'answer'; readonly trace: Trace };

/** `column` may be one that was made up for the trace, which then becomes its own. */
export function cellEdit(trace: Trace, column: Column, step: number, cell: Cell): Edit {
  return {
    kind: 'cell',
    name: column.name,
    step,
    cell,
    madeUp: trace.columns.includes(column) ? undefined : column.values,
  };
}

function applied(trace: Trace, edit: Edit): Trace {
  switch (edit.kind) {
    case 'cell': {
      const { name, step, cell, madeUp = [] } = edit;
      return withCell(
        trace,
        trace.columns.find((column) => column.name === name) ?? { name, values: madeUp },
        step,
        cell,
      );
    }
    case 'repeat':
      return withStepRepeated(trace, edit.step);
    case 'remove':
      return withoutStep(trace, edit.step);
    case 'loop':
      return withLoop(trace, edit.step);
    case 'answer':
      return edit.trace;
  }
}

/** A trace with its edits. Those of one gesture are undone together. */
export class History {
  current: Trace;
  private undone: Edit[][] = [];

  constructor(
    readonly original: Trace,
    readonly gestures: Edit[][] = [],
  ) {
    this.current = this.replayed();
  }

  get canUndo(): boolean {
    return this.gestures.length > 0;
  }

  /** One that `continues` the last edit, as a drag does, is undone with it. Says whether anything changed. */
  edit(edit: Edit, continues = false): boolean {
    const trace = applied(this.current, edit);
    if (trace === this.current) return false;
    this.gestures.push([...((continues && this.gestures.pop()) || []), edit]);
    this.current = trace;
    this.undone = [];
    return true;
  }

  undo(): void {
    this.undone.push(...this.gestures.splice(-1));
    this.current = this.replayed();
  }

  redo(): void {
    const gesture = this.undone.splice(-1);
    this.gestures.push(...gesture);
    this.current = gesture.flat().reduce(applied, this.current);
  }

  /** An edit of a log of 100,000 rows takes a millisecond or so, where keeping each version would take a megabyte. */
  private replayed(): Trace {
    return this.gestures.flat().reduce(applied, this.original);
  }
}
