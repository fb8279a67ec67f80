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
  private cells: readonly Cell[] | undefined;

  constructor(
    { name }: Pick<Column, 'name'>,
    private readonly compute: () => readonly Cell[],
  ) {
    this.name = name;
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
