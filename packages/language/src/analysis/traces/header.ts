// Which row of a log is its header, and which delimiter it has.
import { TraceError } from '../../text/trace';
import { columnKey, looseKey } from './cells';
import { fromInertText, lineEnd, recordAt } from './records';

const DELIMITERS = [',', '\t', ';', '|'];

/** The header is looked for in this many lines, below a title or a logger's notes. */
const MOST_LINES_ABOVE = 100;

export interface Header {
  readonly delimiter: string;
  /** The line in which it starts, counted from 1. */
  readonly line: number;
}

/** Without the empty ones at the end. NumPy puts a `#` before the header. */
export function namesOf(cells: readonly string[], line: string): string[] {
  const isMarked = /^\s*#/.test(line);
  const first = isMarked ? cells[0].replace(/^\s*#\s*/, '').replace(/^"(.*)"\s*$/, '$1') : cells[0];
  const names = [first, ...cells.slice(1)].map((cell) => fromInertText(cell.trim()));
  return names.slice(0, names.findLastIndex(Boolean) + 1);
}

/**
 * The delimiter and the row that give the most wanted names. Failing that, the first row with the most cells. A name
 * that is nearly right counts too, or a row of values could pass for the header.
 */
export function findHeader(text: string, wanted: readonly string[]): Header {
  const [exact, loose] = [columnKey, looseKey].map((keyOf) => new Set(wanted.map(keyOf)));
  const countIn = (keys: ReadonlySet<string>, found: string[]): number =>
    new Set(found.filter((key) => key && keys.has(key))).size;
  const candidates: (Header & { width: number; found: number })[] = [];
  for (let start = 0, line = 1; start < text.length && line <= MOST_LINES_ABOVE; line++) {
    const end = lineEnd(text, start);
    const isFirst = candidates.length === 0;
    for (const delimiter of DELIMITERS) {
      const record = recordAt(text, start, delimiter);
      if (typeof record === 'string') continue;
      const names = namesOf(record.cells, text.slice(start, end));
      if (names.length === 0 || (!isFirst && names.some((name) => /^[-+]?[\d.,:]+$/.test(name)))) continue;
      const near = names.filter((name) => !name.includes(',') && !/[\t;|]/.test(name)).map(looseKey);
      const found = Math.max(countIn(exact, names.map(columnKey)), countIn(loose, near));
      candidates.push({ delimiter, line, width: names.length, found });
    }
    start = end + 1;
  }
  const [best] = candidates.sort((a, b) => b.found - a.found || b.width - a.width || a.line - b.line);
  if (best) return { delimiter: best.delimiter, line: best.line };
  throw new TraceError(
    text.includes('"') ? 'The log has no header, or one with a stray quote.' : 'The trace is empty.',
  );
}
