// A recorded or invented behaviour, as plain data that survives JSON.

/**
 * A truth value, or text as a file has it. Numbers stay text, and so exact. What a text means depends on its use:
 * `1` is true under an atom, and a number under a comparison.
 */
export type Cell = boolean | string;

/** An atom or a variable, with its value at each step. */
export interface Column {
  readonly name: string;
  readonly values: readonly Cell[];
  /** In a waveform, the same for the names that one signal has in several scopes. */
  readonly signal?: string;
  /** What was taken for granted about its cells. It is told only if a formula reads them. */
  readonly note?: string;
}

/** A file that lists only changes can have far more cells than characters, so only those that are asked for are made. */
export function lazyColumn(name: string, compute: () => readonly Cell[]): Column {
  let values: readonly Cell[] | undefined;
  return {
    name,
    get values() {
      return (values ??= compute());
    },
  };
}

/** Another column's name with other cells, for a piece of a log. A getter in a literal would keep them from dying young. */
export class DerivedColumn implements Column {
  readonly name: string;
  readonly signal: string | undefined;
  readonly note: string | undefined;
  private cells: readonly Cell[] | undefined;

  constructor(
    { name, signal, note }: Omit<Column, 'values'>,
    private readonly compute: () => readonly Cell[],
  ) {
    this.name = name;
    this.signal = signal;
    this.note = note;
  }

  get values(): readonly Cell[] {
    return (this.cells ??= this.compute());
  }
}

export interface Trace {
  /** The number of steps, and of values in each column. */
  readonly length: number;
  /** The step that follows the last one, forever. A finite log has none. */
  readonly loop?: number;
  readonly columns: readonly Column[];
  /** An atom without a column is false throughout, as in a behaviour that lists only what holds. */
  readonly sparse?: boolean;
  /** Where each step starts in its file, counted from 1. */
  readonly lines?: readonly number[];
  readonly layout?: Layout;
  /** Only a finite trace of NuSMV has this. */
  readonly lastState?: LastState;
  /** Its names have scopes, of which a formula may leave the outer ones out, and a cell `x` or `z` has no value. */
  readonly isWaveform?: boolean;
  /** The column that has each step's time. Without a `unit`, a number there is in seconds. */
  readonly stamps?: { readonly column: string; readonly unit?: string };
  /** In place of `stamps`, if the steps are a period apart. */
  readonly clock?: Clock;
  /** In a piece of a log: why the row after its last cannot be read. */
  readonly fault?: string;
}

/** The times of a log's steps. The numbers are exact. */
export interface Clock {
  /** The time of step 0, in the `unit`, or else in seconds. */
  readonly start: string;
  /** In seconds. */
  readonly period: string;
  /** How the log writes a time: as a number, a time of day, or a date with one. */
  readonly style: 'number' | 'clock' | 'date';
  readonly unit?: string;
  readonly zone?: string;
}

/** A trace whose steps are these rows of another. */
export function pickedRows(trace: Trace, rows: readonly number[]): Trace {
  const pick = <Item>(items: readonly Item[]): Item[] => rows.map((row) => items[row]);
  return {
    ...trace,
    length: rows.length,
    lines: trace.lines && pick(trace.lines),
    columns: trace.columns.map((column) => new DerivedColumn(column, () => pick(column.values))),
  };
}

export const firstRows = (trace: Trace, length: number): Trace => ({
  ...pickedRows(trace, [...new Array(length).keys()]),
  lastState: undefined,
});

/** How a log was saved, as far as that bears on what its cells mean. */
export interface Layout {
  readonly delimiter: string;
  /** Counted from 1. */
  readonly headerLine: number;
  /** The first number so far, in any column, that has a comma. */
  readonly commaNumber?: string;
}

/** No move leaves the last state, so what belongs to a move has no value there. */
export interface LastState {
  readonly inputs: readonly string[];
  /** The other columns that it does not list. One is unchanged, unless it is a `DEFINE` over the move. */
  readonly unlisted: readonly string[];
}

/** One of the traces that a file holds. */
export interface TitledTrace {
  readonly title: string;
  readonly trace: Trace;
  /** What the file leaves open, and how it was read. */
  readonly note?: string;
}

/** A trace cannot be read, or lacks what a formula needs. The message is a sentence that says where and why. */
export class TraceError extends Error {
  /** `row` is the one at fault, in the trace or piece that was being read. */
  constructor(
    message: string,
    readonly row?: number,
  ) {
    super(message);
  }
}

/** The `TraceError` that reading something throws, if it does. */
export function faultIn(read: () => unknown): TraceError | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof TraceError) return error;
    throw error;
  }
}
