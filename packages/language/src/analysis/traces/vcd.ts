// Value change dumps (IEEE 1364, section 18), read piece by piece. Each time stamp is a row.
import { DerivedColumn, faultIn, TraceError, type Cell, type Column, type Trace } from '../../text/trace';
import { shown, withCommas } from '../../text/wording';
import { LONGEST_ROW } from './records';

export const isVcd = (start: string): boolean => /^\s*\$(date|version|timescale|comment|scope|var)\s/.test(start);

/** What one code stands for. Several names may share it. Its values are kept as the file has them, without a `b`. */
interface Signal {
  /** Before the piece in hand. */
  value: string;
  rows: number[];
  changes: string[];
}

interface Variable {
  /** With its scopes, as in `top.cpu.ready`. */
  readonly name: string;
  readonly signal: Signal;
  readonly code: string;
  readonly type: string;
  readonly width: number;
  /** The indices of its first bit and its last. */
  readonly range: readonly [number, number];
}

/** VHDL's weak levels count as the strong ones, and its other values as unknown. */
const plainBits = (bits: string): string =>
  /^[01]+$/.test(bits)
    ? bits
    : bits
        .toLowerCase()
        .replaceAll('h', '1')
        .replaceAll('l', '0')
        .replace(/[^01z]/g, 'x');

/** A number in decimal. With any unknown bit it is `x`, and with only floating ones `z`. */
function cellOf(value: string, { type, width }: Variable): Cell {
  if (value[0] === 's') return value.slice(1);
  if (value[0] === 'r') return /nan/i.test(value) ? 'x' : value.slice(1);
  const bits = plainBits(value);
  if (/[xz]/.test(bits)) return /^z+$/.test(bits) ? 'z' : 'x';
  const number = BigInt(`0b${bits}`);
  return String(/^(integer|int|shortint|longint|byte)$/.test(type) ? BigInt.asIntN(width, number) : number);
}

/** A short value is filled up on the left: with 0, unless it starts with `x` or `z`. */
function bitOf(value: string, fromRight: number): Cell {
  const bits = plainBits(value);
  return bits.at(-1 - fromRight) ?? (bits[0] === '1' ? '0' : bits[0]);
}

/** Their bodies are changes of values like any others. */
const DUMPS = ['$dumpvars', '$dumpall', '$dumpon', '$dumpoff', '$end'];

export class VcdReader {
  readonly notes: readonly string[] = [];
  private readonly signals = new Map<string, Signal>();
  private readonly variables: Variable[] = [];
  private readonly scopes: string[] = [];
  /** The bits that formulas read, by the last name of their vector. */
  private readonly wantedBits = new Map<string, Set<number>>();
  private scale: { zeros: string; unit?: string } = { zeros: '' };
  private unread = '';
  private line = 1;
  /** The words of a command, up to its `$end`. */
  private command: string[] | undefined;
  /** A vector's value, whose code is the next word. */
  private value: string | undefined;
  private isDefined = false;
  /** The rows of the piece in hand. The last is complete only at the next time stamp. */
  private rows: { time: string; line: number }[] = [];

  constructor(wanted: readonly string[]) {
    for (const [, name, bit] of wanted.map((each) => /([^.]+)\[(\d+)\]$/.exec(each) ?? [])) {
      if (name) this.wantedBits.set(name, (this.wantedBits.get(name) ?? new Set<number>()).add(Number(bit)));
    }
  }

  read(piece: string, isLast: boolean): Trace {
    const all = this.unread + piece;
    const end = isLast ? all.length : Math.max(all.lastIndexOf('\n'), all.lastIndexOf(' ')) + 1;
    this.unread = all.slice(end);
    const fault = faultIn(() => {
      if (this.unread.length > LONGEST_ROW) throw this.bad('a word without an end');
      for (const word of all.slice(0, end).match(/\S+|\n/g) ?? []) {
        if (word === '\n') this.line++;
        else this.take(word);
      }
      if (isLast && !this.isDefined) throw new TraceError('The dump ends before `$enddefinitions`.');
      if (isLast && this.value !== undefined) throw this.bad('a value without its signal');
      if (isLast && this.rows.length === 0) throw new TraceError('The dump has no values.');
    })?.message;
    return { ...this.completed(isLast && !fault ? this.rows.length : Math.max(0, this.rows.length - 1)), fault };
  }

  private take(word: string): void {
    const first = word[0];
    if (this.command) {
      if (word === '$end') this.obey(this.command);
      else if (this.command[0] !== '$comment') this.command.push(word);
    } else if (this.value !== undefined) {
      this.change(word, this.value);
      this.value = undefined;
    } else if (first === '$') {
      if (!DUMPS.includes(word)) this.command = [word];
    } else if (!this.isDefined) throw this.bad(`${shown(word)} among the definitions`);
    else if (first === '#') this.advance(word.slice(1));
    else if (/^b[01xzuwlh-]+$/i.test(word)) this.value = word.slice(1);
    else if ('rRsS'.includes(first)) this.value = first.toLowerCase() + word.slice(1);
    else if ('01xXzZuUwWlLhH-'.includes(first)) this.change(word.slice(1), first);
    else throw this.bad(`${shown(word)}, which is neither a time nor a value`);
  }

  private obey([keyword, ...words]: readonly string[]): void {
    this.command = undefined;
    if (keyword === '$scope') this.scopes.push(words[1] ?? '');
    else if (keyword === '$upscope') this.scopes.pop();
    else if (keyword === '$enddefinitions') this.isDefined = true;
    else if (keyword === '$var') this.define(words);
    else if (keyword === '$timescale') {
      const [, zeros, unit] = /^1(0*)(?:\.0)?([munpf]?s)$/.exec(words.join('')) ?? [];
      if (!unit) throw this.bad(`the time scale ${shown(words.join(' '))}, which is not like \`10 ns\``);
      this.scale = { zeros, unit };
    }
  }

  private define([type, size, code, ...reference]: readonly string[]): void {
    const width = Number(size);
    if (reference.length === 0 || !(width >= 0)) throw this.bad('a `$var` without a type, a size, a code and a name');
    const [, own, first = width - 1, last = 0] = /^\\?(.*?)(?:\[(-?\d+):(-?\d+)\])?$/.exec(reference.join(''))!;
    const signal = this.signals.get(code) ?? { value: 'x', rows: [], changes: [] };
    this.signals.set(code, signal);
    const name = [...this.scopes, own].filter(Boolean).join('.');
    // An event has moments, and no value that lasts.
    if (type !== 'event')
      this.variables.push({ name, signal, code, type, width, range: [Number(first), Number(last)] });
  }

  private advance(digits: string): void {
    if (!/^\d+$/.test(digits)) throw this.bad(`${shown(`#${digits}`)}, which is not a time`);
    const time = (digits + this.scale.zeros).replace(/^0+(?=\d)/, '');
    const last = this.rows.at(-1)?.time ?? '';
    if (time.length < last.length || (time.length === last.length && time < last)) {
      throw this.bad(`${shown(`#${digits}`)}, which is before the time above it: time runs backwards`);
    }
    if (time !== last) this.rows.push({ time, line: this.line });
  }

  private change(code: string, value: string): void {
    const signal = this.signals.get(code);
    if (!signal) throw this.bad(`a value for ${shown(code)}, which no \`$var\` defines`);
    if (this.rows.length === 0) this.advance('0');
    signal.rows.push(this.rows.length - 1);
    signal.changes.push(value);
  }

  /** Takes the first rows out of the piece in hand. */
  private completed(length: number): Trace {
    const rows = this.rows.splice(0, length);
    const taken = new Map<Signal, Signal>();
    for (const signal of this.signals.values()) {
      const count = signal.rows.findLastIndex((row) => row < length) + 1;
      taken.set(signal, { ...signal });
      signal.value = signal.changes[count - 1] ?? signal.value;
      signal.rows = signal.rows.slice(count).map((row) => row - length);
      signal.changes = signal.changes.slice(count);
    }
    const columns = this.variables.flatMap((variable) => this.columnsOf(variable, taken.get(variable.signal)!, length));
    return {
      length,
      lines: rows.map(({ line }) => line),
      columns: [{ name: 'time', values: rows.map(({ time }) => time) }, ...columns],
      stamps: { column: 'time', unit: this.scale.unit },
      isWaveform: true,
    };
  }

  private columnsOf(variable: Variable, { value, rows, changes }: Signal, length: number): Column[] {
    const { name, code, width, range } = variable;
    function cellsBy(read: (value: string) => Cell): Cell[] {
      const cells = new Array<Cell>(length).fill(read(value), 0, rows[0] ?? length);
      rows.forEach((row, index) => cells.fill(read(changes[index]), row, rows[index + 1] ?? length));
      return cells;
    }
    const wanted = width > 1 ? (this.wantedBits.get(name.slice(name.lastIndexOf('.') + 1)) ?? []) : [];
    const bits = [...wanted].filter((bit) => bit >= Math.min(...range) && bit <= Math.max(...range));
    return [
      new DerivedColumn({ name, signal: code }, () => cellsBy((each) => cellOf(each, variable))),
      ...bits.map((bit) => {
        const fromRight = Math.abs(bit - range[1]);
        const heading = { name: `${name}[${bit}]`, signal: `${code} ${fromRight}` };
        return new DerivedColumn(heading, () => cellsBy((each) => bitOf(each, fromRight)));
      }),
    ];
  }

  private bad(what: string): TraceError {
    return new TraceError(`Line ${withCommas(this.line)} has ${what}.`);
  }
}
