// JSON Lines: an object for each row. A nested key is a column named by its path, as `motor.speed` and `door[0]` are.
import { DerivedColumn, TraceError, type Cell, type Trace } from '../../text/trace';
import { withCommas } from '../../text/wording';
import { LONGEST_ROW, withPlainLineEnds } from './records';

/** Our own commands print lines of JSON too, with behaviours in them. */
export const isJsonLines = (start: string): boolean =>
  /^\s*\{.*(\}[ \t]*([\r\n]|$)|.{1000}$)/.test(start) && !/[{,]\s*"(prefix|loop)"\s*:\s*\[/.test(start);

const STRING_OR_LONG_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.]{15,}(?:e[-+]?\d+)?/gi;

/** A double would round a long number, so it becomes text first. */
const withExactNumbers = (line: string): string =>
  /[\d.]{16}/.test(line) ? line.replace(STRING_OR_LONG_NUMBER, (text) => (text[0] === '"' ? text : `"${text}"`)) : line;

/** The cells that a piece has for one key. */
interface Entries {
  readonly rows: number[];
  readonly cells: Cell[];
}

export class JsonLinesReader {
  readonly notes: readonly string[] = [];
  private readonly names = new Set<string>();
  private unread = '';
  private line = 0;

  /** The rows that this piece of the text completes. A key that a row lacks, or that is `null`, is an empty cell. */
  read(piece: string, isLast: boolean): Trace {
    const all = this.unread + piece;
    const end = isLast ? all.length : all.lastIndexOf('\n') + 1;
    this.unread = all.slice(end);
    const entries = new Map<string, Entries>();
    const lines: number[] = [];
    let fault: string | undefined;
    for (const text of end > 0 ? withPlainLineEnds(all.slice(0, end)).replace(/\n$/, '').split('\n') : []) {
      this.line++;
      if (text.trim() === '') continue;
      const row = this.objectIn(text);
      if (typeof row === 'string') {
        fault = `Line ${withCommas(this.line)} ${row}`;
        break;
      }
      addCells(entries, row, lines.length);
      lines.push(this.line);
    }
    if (this.unread.length > LONGEST_ROW) throw new TraceError(`Line ${withCommas(this.line + 1)} has no end.`);
    for (const name of entries.keys()) this.names.add(name);
    const { length } = lines;
    function cellsOf(name: string): Cell[] {
      const values = new Array<Cell>(length).fill('');
      const { rows = [], cells = [] } = entries.get(name) ?? {};
      rows.forEach((row, index) => (values[row] = cells[index]));
      return values;
    }
    return {
      length,
      lines,
      fault,
      columns: [...this.names].map((name) => new DerivedColumn({ name }, () => cellsOf(name))),
    };
  }

  /** Or else what is wrong with the line. */
  private objectIn(text: string): object | string {
    try {
      const row: unknown = JSON.parse(withExactNumbers(text));
      return typeof row === 'object' && row !== null && !Array.isArray(row)
        ? row
        : 'is not an object, as in {"req": true}.';
    } catch (error) {
      return `is not JSON: ${(error as Error).message.replace(/\s+/g, ' ')}.`;
    }
  }
}

function addCells(entries: Map<string, Entries>, root: object, row: number): void {
  const pending: [path: string | undefined, object][] = [[undefined, root]];
  for (const [path, parent] of pending) {
    for (const [key, value] of Object.entries(parent)) {
      const name = path === undefined ? key : Array.isArray(parent) ? `${path}[${key}]` : `${path}.${key}`;
      if (typeof value === 'object' && value !== null) {
        pending.push([name, value]);
        continue;
      }
      if (!entries.has(name)) entries.set(name, { rows: [], cells: [] });
      const { rows, cells } = entries.get(name)!;
      rows.push(row);
      cells.push(typeof value === 'boolean' ? value : String(value ?? ''));
    }
  }
}
