// CSV's quoting, one row at a time. A row is parsed only where its reader says that one starts, so a quote in a title or
// a comment cannot take the rows below it.

export interface CsvRecord {
  readonly cells: string[];
  /** Where its last line ends. */
  readonly end: number;
}

/** `unclosed`: the text ends inside quotes. `stray`: something follows the quote that ends a cell. */
export type QuoteFault = 'unclosed' | 'stray';

/** No honest row is longer. Without a bound, one stray quote would hold the rest of the log in memory. */
export const LONGEST_ROW = 1 << 22;

const QUOTE = 0x22;

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function afterSpaces(text: string, from: number, delimiter: string): number {
  let at = from;
  while ((text[at] === ' ' || text[at] === '\t' || text[at] === '\u00A0') && text[at] !== delimiter) at++;
  return at;
}

/** The row that starts at `start`, in a text whose lines end with `\n`. Spaces around a quoted cell do not count. */
export function recordAt(text: string, start: number, delimiter: string): CsvRecord | QuoteFault {
  const cells: string[] = [];
  let end = lineEnd(text, start);
  for (let at = start; ; at++) {
    const open = afterSpaces(text, at, delimiter);
    if (text.charCodeAt(open) === QUOTE) {
      const first = text.indexOf('"', open + 1);
      let close = first;
      while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
      if (close < 0) return 'unclosed';
      const cell = text.slice(open + 1, close);
      cells.push(close === first ? cell : cell.replaceAll('""', '"'));
      if (close > end) end = lineEnd(text, close);
      at = afterSpaces(text, close + 1, delimiter);
      if (at < end && text[at] !== delimiter) return 'stray';
    } else {
      const from = at;
      while (at < end && text[at] !== delimiter) at++;
      cells.push(text.slice(from, at));
    }
    if (at >= end) return { cells, end };
  }
}

/** One file may mix them. Python's `csv` writes `\r\r\n` on Windows. */
export const withPlainLineEnds = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text;

export const isBlank = (cell: string): boolean => cell.trim() === '';

const FORMULA = /^'*\s*[-+=@]/;

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
export const asInertText = (cell: string): string => (FORMULA.test(cell) ? `'${cell}` : cell);

export const fromInertText = (cell: string): string => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell);
