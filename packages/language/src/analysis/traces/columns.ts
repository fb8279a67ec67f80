// The columns of a trace, read as truth values or as the values of variables. A bad cell is an error that names it.
import { parseValue, type Value } from '#core/values/evaluate';
import type { Domain } from '#core/values/expression';
import { isWhole, ONE, ZERO } from '#core/values/numbers';
import { TraceError, type Cell, type Column, type Trace } from '../../text/trace';
import { listOf, shown, withCommas } from '../../text/wording';
import { isUnknown, notationOf, truthOf, valueOf, type Notation } from './cells';
import { estimateCells, EXACT_DIGITS, type Estimate } from './estimates';
import type { Sightings } from './survey';

/** A row as a message names it: by its line, if it is in a file. */
export const placeOf = ({ lines }: Trace, row: number): string =>
  lines?.[row] ? `line ${withCommas(lines[row])}` : `step ${withCommas(row)}`;

const isEqual = (left: Value, right: Value): boolean =>
  typeof left === 'string' || typeof right === 'string' ? left === right : left.equals(right);

/** What a value of the domain must be, if this one is not that. */
function lacks(value: Value, domain: Domain): string | undefined {
  const isNumber = typeof value !== 'string';
  switch (domain.kind) {
    case 'boolean':
      return isEqual(value, ONE) || isEqual(value, ZERO) ? undefined : 'true or false';
    case 'real':
      return isNumber ? undefined : 'a number';
    case 'int':
      return isNumber && isWhole(value) ? undefined : 'a whole number';
    case 'range': {
      const isInside = isNumber && isWhole(value) && value.gte(domain.from) && value.lte(domain.to);
      return isInside ? undefined : `in ${domain.from}..${domain.to}`;
    }
    case 'enumeration': {
      const isListed = domain.values.some((listed) => isEqual(parseValue(listed), value));
      return isListed ? undefined : `among ${listOf(domain.values.map((listed) => shown(listed)))}`;
    }
  }
}

const someValueOf = (domain: Domain | undefined): string =>
  domain?.kind === 'range' ? domain.from : domain?.kind === 'enumeration' ? domain.values[0] : '0';

export class ColumnReader {
  /** Where a row has no value, it has one that stands in. */
  readonly cells: readonly Cell[];
  /** The rows in which a waveform has `x` or `z`. */
  readonly unknownRows: readonly number[] = [];
  private lastTruths: Uint8Array | undefined;
  private readonly known = new Map<Cell, Value>();
  private estimated: Estimate | undefined;
  private isChecked = false;

  constructor(
    private readonly trace: Trace,
    readonly column: Column,
    readonly domain: Domain | undefined,
    private readonly sightings: Sightings,
  ) {
    this.cells = column.values;
    if (!trace.isWaveform || !(this.cells.includes('x') || this.cells.includes('z'))) return;
    const standIn = this.cells.find((cell) => !isUnknown(cell)) ?? someValueOf(domain);
    this.unknownRows = [...this.cells.keys()].filter((row) => isUnknown(column.values[row]));
    this.cells = this.cells.map((cell) => (isUnknown(cell) ? standIn : cell));
  }

  /** Its cells, if they have been read as truth values and as nothing else. */
  get asTruths(): Uint8Array | undefined {
    return this.estimated || this.known.size > 0 || this.unknownRows.length > 0 ? undefined : this.lastTruths;
  }

  /** Its cells, if they have been read as numbers, and are so short that a double prints as the same number. */
  get asNumbers(): Float64Array | undefined {
    const { estimated, cells } = this;
    if (!estimated || this.unknownRows.length > 0) return undefined;
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row];
      if (typeof cell !== 'string' || cell.length > EXACT_DIGITS || Number.isNaN(estimated.values[row]))
        return undefined;
    }
    return estimated.values;
  }

  /** The start of a sentence about a cell. */
  private mention(row: number): string {
    const text = String(this.cells[row]).trim();
    return `In ${placeOf(this.trace, row)}, the column ${shown(this.column.name)} has ${text ? shown(text) : 'no value'}`;
  }

  /** `complaint` follows the cell's text. */
  badCell(row: number, complaint: string): TraceError {
    const text = String(this.cells[row]).trim();
    const why = text.includes('\uFFFD') ? 'in which a character is cut short or wrongly encoded' : complaint;
    return new TraceError(text ? `${this.mention(row)}, ${why}.` : `${this.mention(row)}.`, row);
  }

  private sight(notation: Notation, row: number): void {
    if (!this.sightings.has(notation)) this.sightings.set(notation, this.mention(row));
  }

  /** With `anyNumber`, as in C, every number but 0 is true. */
  truths(anyNumber: boolean): Uint8Array {
    const { cells, domain } = this;
    const isVariable = domain !== undefined && domain.kind !== 'boolean';
    const truths = new Uint8Array(cells.length);
    const known = new Map<Cell, number>();
    const read = (row: number): number => {
      const truth = isVariable ? undefined : truthOf(cells[row]);
      if (truth !== undefined) return Number(truth);
      const value = isVariable || anyNumber ? this.valueAt(row) : '';
      if (typeof value === 'string') throw this.badCell(row, 'which is not 1, 0, true or false');
      return Number(!value.equals(ZERO));
    };
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row];
      let truth = isVariable ? known.get(cell) : cell === '0' ? 0 : cell === '1' ? 1 : known.get(cell);
      if (truth === undefined) known.set(cell, (truth = read(row)));
      truths[row] = truth;
    }
    return (this.lastTruths = truths);
  }

  valueAt(row: number): Value {
    const cell = this.cells[row];
    let value = this.known.get(cell);
    if (value === undefined) {
      value = valueOf((this.domain?.kind === 'boolean' ? truthOf(cell) : undefined) ?? cell);
      const wanted = this.domain && lacks(value, this.domain);
      if (value === '' || wanted) throw this.badCell(row, `which is not ${wanted}`);
      this.sight(typeof value === 'string' ? 'word' : notationOf(cell), row);
      this.known.set(cell, value);
    }
    return value;
  }

  estimate(): Estimate {
    return (this.estimated ??= estimateCells(this.cells, (notation, row) => this.sight(notation, row)));
  }

  /** Throws at the first cell that the variable's declaration excludes. */
  checkDomain(): void {
    const { domain, cells } = this;
    if (!domain || this.isChecked) return;
    if (domain.kind === 'enumeration' || domain.kind === 'boolean') {
      for (let row = 0; row < cells.length; row++) this.valueAt(row);
    } else {
      const { values, errors } = this.estimate();
      const [from, to] = domain.kind === 'range' ? [Number(domain.from), Number(domain.to)] : [-Infinity, Infinity];
      for (let row = 0; row < cells.length; row++) {
        const surelyFits = values[row] >= from && values[row] <= to && (errors[row] === 0 || domain.kind === 'real');
        if (!surelyFits) this.valueAt(row);
      }
    }
    this.isChecked = true;
  }
}
