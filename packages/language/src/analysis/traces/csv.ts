// Logs with a column for each name and a row for each step, read piece by piece.
import { faultIn, TraceError, type Cell, type Column, type Trace } from '../../text/trace';
import { withCommas } from '../../text/wording';
import { hasCommaInNumber } from './cells';
import { findHeader, namesOf, type Header } from './header';
import { fromInertText, isBlank, lineEnd, LONGEST_ROW, recordAt, withPlainLineEnds } from './records';

type Row = readonly string[];

const HASH = 0x23;

/** Only a column that is asked for is taken out of the rows. A getter in a literal would keep the rows from dying young. */
class LazyColumn implements Column {
  private cells: Cell[] | undefined;

  constructor(
    readonly name: string,
    private readonly index: number,
    private readonly rows: readonly Row[],
  ) {}

  get values(): Cell[] {
    if (!this.cells) {
      const { index, rows } = this;
      const cells = new Array<Cell>(rows.length);
      for (let row = 0; row < rows.length; row++) cells[row] = rows[row][index];
      this.cells = cells;
    }
    return this.cells;
  }
}

export class CsvReader {
  /** What the file leaves open, and how it was read: the first place of each kind. */
  private readonly guesses = new Map<string, string>();
  private readonly header: Header;
  private names: readonly string[] = [];
  private unread = '';
  private line = 1;
  private steps = 0;
  private commaNumber: string | undefined;
  /** In a log of one column, the first empty line below a step. */
  private emptyLine: number | undefined;

  /** `start` is the start of the text, which `read` must still be given. `wanted` are names that the header may have. */
  constructor(start: string, wanted: readonly string[]) {
    this.header = findHeader(withPlainLineEnds(start), wanted);
  }

  get notes(): string[] {
    return [...this.guesses.values()];
  }

  /** The steps that this piece of the text completes, which may be none. Their cells may have spaces around them. */
  read(piece: string, isLast: boolean): Trace {
    const { delimiter, line: headerLine } = this.header;
    const all = this.unread + piece;
    // The rest of a line end may be in the next piece.
    const held = isLast ? 0 : all.endsWith('\r\r') ? 2 : Number(all.endsWith('\r'));
    const plain = withPlainLineEnds(all.slice(0, all.length - held));
    const text = isLast ? plain : plain.slice(0, plain.lastIndexOf('\n') + 1);
    const [rows, lines]: [Row[], number[]] = [[], []];
    const fault = faultIn(() => {
      this.unread = plain.slice(this.readSteps(text, isLast, rows, lines)) + all.slice(all.length - held);
      if (this.unread.length > LONGEST_ROW) throw this.strayQuote();
      this.steps += rows.length;
      if (isLast && this.steps === 0) throw new TraceError('The log has no rows below its header.');
    })?.message;

    if (text.includes(delimiter === ',' && this.names.length > 1 ? '"' : ',')) {
      this.commaNumber ??= rows.find((row) => row.some(hasCommaInNumber))?.find(hasCommaInNumber);
    }
    const cells = text.includes("'") ? rows.map((row) => row.map(fromInertText)) : rows;
    const columns = this.names.flatMap((name, index) => (name ? [new LazyColumn(name, index, cells)] : []));
    const layout = { delimiter, headerLine, commaNumber: this.commaNumber };
    return { length: rows.length, columns, lines, layout, fault };
  }

  /** Adds to `rows` and `lines`, and gives where the first row starts that is not complete yet. */
  private readSteps(text: string, isLast: boolean, rows: Row[], lines: number[]): number {
    const { delimiter, line: headerLine } = this.header;
    // V8 may move `includes` into the loop, where it would search the whole text for each row.
    const hasQuotes = /"/.test(text);
    let start = 0;
    for (let end; start < text.length; start = end + 1, this.line++) {
      end = lineEnd(text, start);
      if (this.line < headerLine) continue;
      const line = text.slice(start, end);
      const first = line.charCodeAt(0);
      if (this.line > headerLine && (first === HASH || first <= 32) && this.isComment(line)) continue;
      const record = hasQuotes && line.includes('"') ? recordAt(text, start, delimiter) : undefined;
      if (record === 'unclosed' && !isLast) break;
      if (typeof record === 'string') throw this.strayQuote();
      const cells = record ? record.cells : line.split(delimiter);
      if (this.line === headerLine) this.names = namesOf(cells, line);
      else {
        const row = this.isPlainStep(cells) ? cells : this.stepOf(cells, line);
        if (row) {
          rows.push(row);
          lines.push(this.line);
        }
      }
      if (record && record.end > end) {
        this.passLines(text.slice(start, record.end).split('\n'));
        end = record.end;
      }
    }
    return start;
  }

  /** A line that starts with `#` is a comment, unless it would do as a step. */
  private isComment(line: string): boolean {
    if (!/^\s*#/.test(line)) return false;
    const record = recordAt(line, 0, this.header.delimiter);
    if (typeof record === 'string') return true;
    const width = this.names.length;
    const isProse = /^\s*#+(\s|$)/.test(line);
    if (width === 1) return isProse && !/^\s*##+\s*$/.test(line);
    return record.cells.length < width || (isProse && !record.cells.slice(width).every(isBlank));
  }

  /** Most rows start with a visible character, and then need no closer look. */
  private isPlainStep(row: Row): boolean {
    const { names } = this;
    const first = row[0].charCodeAt(0);
    return row.length === names.length && first > HASH && first < 127 && row[0] !== names[0] && !this.emptyLine;
  }

  /** Undefined for an empty row, a comment, and the header again. */
  private stepOf(row: Row, line: string): Row | undefined {
    const width = this.names.length;
    if (row.every(isBlank) && (width > 1 || !line.includes('"'))) {
      if (width === 1 && this.line > this.header.line + 1) this.emptyLine ??= this.line;
      return undefined;
    }
    if (this.emptyLine) {
      const guess = 'is empty, and is skipped. If it is a step without a value, the rows after it count one too low.';
      this.guess(guess, this.emptyLine);
      this.emptyLine = undefined;
    }
    if (width > 1 && /^\s*#/.test(row[0])) {
      // A spreadsheet fills a comment up with empty cells.
      if (row.slice(1).every(isBlank) && (/\s/.test(row[0].trim()) || row[0].trim() === '#' || line[0] !== '"')) {
        return undefined;
      }
      this.guess('starts with `#`, but has a cell for each column, so it is taken for a step and not for a comment.');
    }
    if (width > 1 && this.names.every((name, index) => row[index]?.trim() === name)) {
      this.guess('repeats the header, and is skipped. The rows after it go on with the same run.');
      return undefined;
    }
    if (row.length >= width && row.slice(width).every(isBlank)) return row;
    // One column needs no delimiter, so a spreadsheet does not quote its decimal commas.
    if (width === 1 && hasCommaInNumber(line)) return [line];
    const cells = `${row.length} ${row.length === 1 ? 'cell' : 'cells'}`;
    throw new TraceError(`Line ${withCommas(this.line)} has ${cells}, but the header has ${width}.`);
  }

  /** Two stray quotes make good CSV of the rows between them. */
  private passLines(lines: readonly string[]): void {
    if (lines.every((line) => line.split(this.header.delimiter).length === this.names.length)) {
      this.guess('opens a quote that takes in lines which look like rows. They are read as text in one cell.');
    }
    this.line += lines.length - 1;
  }

  /** `what` follows the line's number. */
  private guess(what: string, line = this.line): void {
    if (!this.guesses.has(what)) this.guesses.set(what, `Line ${withCommas(line)} ${what}`);
  }

  private strayQuote(): TraceError {
    const rule = 'A quoted cell ends with a quote, and writes any other as two.';
    return new TraceError(`The row in line ${withCommas(this.line)} has a stray quote, or no end. ${rule}`);
  }
}
