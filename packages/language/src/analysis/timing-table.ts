import { printBits, type Scale } from '#core/formats/scales';
import type { Column, Trace } from '../text/trace';

/** A longer table continues below, so that no terminal or editor wraps its rows. This is 24 steps of two digits. */
const BLOCK_WIDTH = 72;
const MOST_STEPS_PER_BLOCK = 24;

const textOf = (value: boolean | string): string => (typeof value === 'string' ? value : value ? '1' : '0');

const widest = (texts: readonly string[]): number => texts.reduce((width, { length }) => Math.max(width, length), 0);

/** One column of values in the place of the bits of each bus. */
export function withBuses(trace: Trace, buses: readonly Scale[]): Trace {
  const byName = new Map(trace.columns.map((column) => [column.name, column]));
  const replaced = new Map<Column, Column[]>();
  for (const bus of buses) {
    const bits = bus.atoms.flatMap((atom) => byName.get(atom) ?? []);
    if (bits.length < bus.atoms.length) continue;
    const values = bits[0].values.map((_, step) =>
      printBits(bus, bits.map((bit) => textOf(bit.values[step])).join('')),
    );
    bits.forEach((bit, at) => replaced.set(bit, at === 0 ? [{ name: bus.name, values }] : []));
  }
  return { ...trace, columns: trace.columns.flatMap((column) => replaced.get(column) ?? column) };
}

/** A row for each signal and a column for each step, with the steps that repeat marked underneath. */
export function timingTable({ length, loop = length, columns }: Trace, deadEnd?: number): string {
  const nameWidth = widest(['step', ...columns.map(({ name }) => name)]);
  const cellWidth = widest([String(length - 1), ...columns.flatMap(({ values }) => values.map(textOf))]);
  const perBlock = Math.max(1, Math.min(MOST_STEPS_PER_BLOCK, Math.floor(BLOCK_WIDTH / (cellWidth + 1))));
  const row = (name: string, cells: readonly string[]): string =>
    `${name.padEnd(nameWidth)}  ${cells.map((cell) => cell.padStart(cellWidth)).join(' ')}`;

  const blocks: string[] = [];
  for (let first = 0; first < length; first += perBlock) {
    const steps = Array.from({ length: Math.min(perBlock, length - first) }, (_, offset) => first + offset);
    const signals = columns.map(({ name, values }) => row(name, values.slice(first, first + perBlock).map(textOf)));
    const rows = [row('step', steps.map(String)), ...signals];
    if (deadEnd !== undefined && steps.includes(deadEnd)) {
      const marks = steps.slice(0, deadEnd - first + 1).map((step) => (step === deadEnd ? '!' : ''));
      rows.push(`${row('', marks)} no move left`);
    }
    if (steps.some((step) => step >= loop)) {
      const marks = steps.map((step) => (step >= loop ? '^'.repeat(cellWidth) : ''));
      rows.push(row('loop', marks) + (first + perBlock < length ? '' : ' repeats forever'));
    }
    blocks.push(rows.join('\n'));
  }
  return blocks.join('\n\n');
}
