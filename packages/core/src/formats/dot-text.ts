// The text in a picture, as Graphviz takes it.
import { printRow, type LabelRow } from './label-writer';
import { MARK_COLOURS, type Mark } from './legend';

/** A longer label breaks at its operators. */
const LABEL_WIDTH = 32;
const ANSWER_WIDTH = 44;

/** Tells the labels of one arrow apart where they have several lines. */
const GAP = '<br/><font point-size="5"> </font><br/>';

/** A shortened label has at most this many lines, and an arrow at most this many labels. */
const SHORT_LINES = 3;
const SHORT_ROWS = 6;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  ']': '&#93;',
};

/** Text that Graphviz shows as it is. XML has no way to write most control characters. */
function escape(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"\]]/g, (character) => ENTITIES[character])
    .replaceAll('\\', '\\\\');
}

/** Graphviz takes the backslashes out of a tooltip twice. */
export const printTooltip = (lines: readonly string[]): string =>
  `tooltip="${lines.map((line) => escape(line.replaceAll('\\', '\\\\'))).join('&#10;')}"`;

export const printPart = (part: string | Mark): string =>
  typeof part === 'string' ? escape(part) : `<font color="${MARK_COLOURS[part.kind]}">${part.kind}${part.set}</font>`;

/** Fills lines with the parts, which keep their order. */
function filled(parts: readonly string[], width = LABEL_WIDTH): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + part.length < width) lines[last] += ` ${part}`;
    else lines.push(part);
  }
  return lines;
}

const wrap = (label: string): string[] =>
  filled(label.split(/ (?=\| )/)).flatMap((line) => filled(line.split(/ (?=& )/)));

/** What a machine sets is never cut. It follows on the same line only if all of it fits there. */
function withAnswer(lines: readonly string[], answer: string | undefined): readonly string[] {
  if (answer === undefined) return lines;
  if (lines.length === 1 && lines[0].length + answer.length < ANSWER_WIDTH) return [`${lines[0]} / ${answer}`];
  return [...lines, ...filled(`/ ${answer}`.split(/ (?=& )|(?<=,) (?![^{]*\})/), ANSWER_WIDTH)];
}

function shortened(lines: readonly string[]): string[] {
  const cut = (line: string): string => [...line].slice(0, 2 * LABEL_WIDTH).join('');
  const kept = lines.slice(0, SHORT_LINES).map(cut);
  const isCut = (index: number): boolean =>
    kept[index] !== lines[index] || (index === kept.length - 1 && lines.length > kept.length);
  return kept.map((line, index) => (isCut(index) ? `${line} …` : line));
}

/** `gap` and the marks, if there are any. */
export function printMarks(marks: readonly Mark[], gap: string): string {
  return marks.length === 0 ? '' : `${gap}<font point-size="10">${marks.map(printPart).join(' ')}</font>`;
}

/** One of the labels of an arrow. */
export interface DotRow extends LabelRow {
  readonly marks: readonly Mark[];
}

/** How much of a label stands on its arrow. Whatever is left out is in the tooltip. */
export type LabelLength = 'whole' | 'short' | 'none';

/** The attributes that put these rows on an arrow. */
export function printCaption(rows: readonly DotRow[], length: LabelLength): string {
  const listed = { whole: rows, short: rows.slice(0, SHORT_ROWS), none: [] }[length];
  let isCut = listed.length < rows.length;
  const printed = listed.map(({ text, answer, marks }) => {
    const condition = wrap(text);
    const short = length === 'short' ? shortened(condition) : condition;
    isCut ||= short.join() !== condition.join();
    const lines = withAnswer(short, answer);
    return lines.map(escape).join('<br/>') + printMarks(marks, rows.length > 1 ? '  ' : '<br/>');
  });
  if (listed.length > 0 && listed.length < rows.length) printed.push('…');

  const areTall = rows[0]?.answer !== undefined && printed.some((each) => each.includes('<br/>'));
  const label = printed.length > 0 ? `label=<${printed.join(areTall ? GAP : '<br/>')}>` : 'label=""';
  if (!isCut) return label;
  const inFull = rows.map((row) => [printRow(row), ...row.marks.map(({ kind, set }) => kind + set)].join('  '));
  return `${label}, ${printTooltip(inFull)}`;
}
