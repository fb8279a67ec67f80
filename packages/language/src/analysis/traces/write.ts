// Traces as files that `readTraces` reads back.
import Papa from 'papaparse';
import type { Cell, Trace } from '../../text/trace';
import { valueOf } from './cells';
import { asInertText } from './records';

function textOf(cell: Cell): string {
  if (typeof cell === 'boolean') return String(Number(cell));
  return /^[-+][\d.]/.test(cell) && typeof valueOf(cell) !== 'string' ? cell : asInertText(cell);
}

/** Unquoted, these could pass for an empty line or a comment. */
const needsQuotes = (text: string): boolean => text === '' || text.startsWith('#');

/** The steps alone: CSV has no place for a loop. */
export function traceAsCsv({ length, columns }: Trace): string {
  const cellsAt = (step: number): string[] => columns.map(({ values }) => textOf(values[step]));
  const rows = [columns.map(({ name }) => asInertText(name)), ...Array.from({ length }, (_, step) => cellsAt(step))];
  return `${Papa.unparse(rows, { newline: '\n', quotes: needsQuotes })}\n`;
}

/** A finite log gets an empty loop. */
export function traceAsJson({ length, loop = length, columns }: Trace): string {
  const atoms = columns.filter(({ values }) => values.every((value) => typeof value === 'boolean'));
  const variables = columns.filter((column) => !atoms.includes(column));
  const steps = Array.from({ length }, (_, step) => atoms.filter(({ values }) => values[step]).map(({ name }) => name));
  // An atom that never holds is in no step, and a comparison such as `fan = mode` would miss it.
  const listed = [...variables, ...atoms.filter(({ values }) => !values.includes(true))];
  const values = Object.fromEntries(listed.map((column) => [column.name, column.values]));
  const behaviour = { prefix: steps.slice(0, loop), loop: steps.slice(loop), ...(variables.length > 0 && { values }) };
  return `${JSON.stringify(behaviour)}\n`;
}
