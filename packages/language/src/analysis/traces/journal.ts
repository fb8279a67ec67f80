// What a report may still have to say about the latest rows of a log: their lines, their times and their values.
import type { Cell, Clock } from '../../text/trace';
import { timeOfStamp, timeOfStep } from './times';
import type { Truths } from './truths';

/** Where a step is in its log. What is not known is absent. */
export interface Place {
  readonly time?: string;
  /** In the log's file, counted from 1. */
  readonly line?: number;
  readonly values?: Readonly<Record<string, Cell>>;
}

/** A column of truth values or of numbers, or its cells as one text. Each lets the rows themselves die young. */
type Kept = Uint8Array | Float64Array | string;

const SEPARATOR = '\0';

interface Page {
  readonly first: number;
  readonly length: number;
  readonly lines: Float64Array | undefined;
  readonly stamps: string | undefined;
  readonly columns: ReadonlyMap<string, Kept>;
}

export class Journal {
  private readonly pages: Page[] = [];
  private clock: Clock | undefined;
  private unit: string | undefined;
  /** The texts that were last looked into, split. */
  private readonly split = new Map<string, string[]>();

  /** `first` is the step at which the trace of `truths` starts. Call it once the atoms are read. */
  add(truths: Truths, first: number): void {
    const { length, lines, clock, stamps, columns } = truths.trace;
    this.clock = clock;
    this.unit = stamps?.unit;
    this.split.clear();
    this.pages.push({
      first,
      length,
      lines: lines && new Float64Array(lines),
      stamps: stamps && columns.find(({ name }) => name === stamps.column)?.values.join(SEPARATOR),
      columns: new Map(
        truths.readers.map(({ column, asTruths, asNumbers }) => [
          column.name,
          asTruths ?? asNumbers ?? column.values.join(SEPARATOR),
        ]),
      ),
    });
  }

  forgetBefore(step: number): void {
    this.pages.splice(
      0,
      Math.max(
        0,
        this.pages.findLastIndex(({ first }) => first <= step),
      ),
    );
  }

  /** With the values of `columns`, and for those of `earlier` also in the step before. */
  placeOf(step: number, columns: readonly string[], earlier: readonly string[] = []): Place {
    const page = this.pageOf(step);
    const stamp = page && this.cellIn(page, page.stamps, step);
    const time = this.clock ? timeOfStep(this.clock, step) : stamp && timeOfStamp(stamp, this.unit);
    const line = page?.lines?.[step - page.first];
    const values = [
      ...columns.map((name) => [name, this.valueAt(name, step)]),
      ...earlier.map((name) => [`prev(${name})`, this.valueAt(name, step - 1)]),
    ].filter(([, value]) => value !== undefined);
    return {
      ...(time && { time }),
      ...(line && { line }),
      ...(values.length > 0 && { values: Object.fromEntries(values) }),
    };
  }

  /** A page starts with the last rows of the one before if `prev` needs them, but the earlier page has all their cells. */
  private pageOf(step: number): Page | undefined {
    let [low, high] = [0, this.pages.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.pages[middle].first + this.pages[middle].length <= step) low = middle + 1;
      else high = middle;
    }
    return this.pages[low]?.first <= step ? this.pages[low] : undefined;
  }

  private valueAt(name: string, step: number): Cell | undefined {
    const page = this.pageOf(step);
    const kept = page?.columns.get(name);
    if (!page || !kept) return undefined;
    if (kept instanceof Float64Array) return String(kept[step - page.first]);
    return typeof kept === 'string' ? this.cellIn(page, kept, step) : kept[step - page.first] === 1;
  }

  private cellIn({ first, length }: Page, text: string | undefined, step: number): string | undefined {
    if (text === undefined) return undefined;
    if (!this.split.has(text)) this.split.set(text, text.split(SEPARATOR));
    const cells = this.split.get(text)!;
    return (cells.length === length && cells[step - first].trim()) || undefined;
  }
}
