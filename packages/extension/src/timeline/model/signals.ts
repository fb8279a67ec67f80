// The columns of a trace as the rows that the user edits.
import type { Scale } from '#core/formats/scales';
import type { Domain } from '#core/values/expression';
import { namesIn } from '#core/values/variables';
import { withBuses } from '#language/analysis/timing-table';
import { columnKey, isUnknown, truthOf, valueOf } from '#language/analysis/traces/cells';
import type { Cell, Column, Trace } from '#language/text/trace';
import { cellEdit, type Edit } from './edits';
import type { Sheet } from './sheet';
import type { Entry } from './statements';

export interface Signal {
  readonly column: Column;
  /** It is drawn as a waveform, a number as a curve, and any other as its values. */
  readonly isBoolean: boolean;
  /** Its least and greatest number, if it is drawn as a curve. */
  readonly extent?: Extent;
  readonly direction: 'in' | 'out' | undefined;
  readonly domain: Domain | undefined;
  /** The columns of the trace that it shows: `column` itself, or the bits of a `bus`. */
  readonly sources: readonly Column[];
  readonly bus?: Scale;
}

type Extent = readonly [least: number, greatest: number];

/** NaN for a word. */
export function numberIn(cell: Cell): number {
  const quick = cell === '' ? NaN : Number(cell);
  const value = Number.isNaN(quick) ? valueOf(cell) : quick;
  return typeof value === 'string' ? NaN : Number(value);
}

const extents = new WeakMap<readonly Cell[], Extent | undefined>();

/** Undefined for words. A waveform's `x` and `z` are only gaps. */
function extentOf(cells: readonly Cell[]): Extent | undefined {
  if (extents.has(cells)) return extents.get(cells);
  let [least, greatest] = [Infinity, -Infinity];
  const areNumbers = cells.every((cell) => {
    if (isUnknown(cell) || cell === '') return true;
    const number = numberIn(cell);
    [least, greatest] = [Math.min(least, number), Math.max(greatest, number)];
    return Number.isFinite(number);
  });
  extents.set(cells, areNumbers && least <= greatest ? [least, greatest] : undefined);
  return extents.get(cells);
}

/** Up to this many values, clicking through them is quicker than typing one. */
const MOST_CLICKED_THROUGH = 8;

/** In the specification's order, but for those that the `first` statements read, and last those that nothing reads. */
export function signalsOf(sheet: Sheet, first: readonly Entry[]): Signal[] {
  const { atoms, inputs, outputs } = sheet.statements.outline;
  const keysOf = (names: readonly string[]): Set<string> => new Set(names.map(columnKey));
  const columnsOf = (some: readonly string[]): Column[] => some.flatMap((atom) => sheet.columnsOf(atom));
  const [ins, outs, plain] = [inputs, outputs, atoms].map(keysOf);
  const compared = keysOf(sheet.vocabulary.comparisons.flatMap(([, comparison]) => namesIn(comparison)));
  const domains = new Map(sheet.vocabulary.domains.map(([name, domain]) => [columnKey(name), domain]));
  const leading = new Set(columnsOf(first.flatMap((entry) => entry.atoms)));

  const { isWaveform, stamps } = sheet.trace;
  // A formula may leave out a signal's scopes.
  const names = isWaveform ? [...plain, ...compared] : [];
  const isBit = (cell: Cell): boolean => cell === '0' || cell === '1' || isUnknown(cell);

  const signals = [...new Set([...columnsOf(atoms), ...sheet.trace.columns])].map((column): Signal => {
    const key = columnKey(names.find((name) => column.name.endsWith(`.${name}`)) ?? column.name);
    const domain = domains.get(key);
    const isAtom = domain ? domain.kind === 'boolean' : plain.has(key) && !compared.has(key);
    const isWire = isWaveform === true && !compared.has(key) && column.values.every(isBit);
    const isBoolean =
      isAtom || isWire || typeof column.values[0] === 'boolean' || /^(true|false)$/i.test(column.values[0]);
    return {
      column,
      sources: [column],
      isBoolean,
      extent:
        isBoolean || domain?.kind === 'enumeration' || column.name === stamps?.column
          ? undefined
          : extentOf(column.values),
      domain,
      direction: ins.has(key) ? 'in' : outs.has(key) ? 'out' : undefined,
    };
  });
  const rank = ({ column, direction }: Signal): number =>
    (leading.has(column) ? 0 : 3) + (direction === 'in' ? 0 : direction === 'out' ? 1 : 2);
  signals.sort((left, right) => rank(left) - rank(right));
  return sheet.statements.outline.buses.reduce((all, bus) => withBus(all, bus, sheet), signals);
}

/** One row of values for the bits of a bus. A log's bits stay as its file has them. */
function withBus(signals: Signal[], bus: Scale, { trace }: Sheet): Signal[] {
  const bits = bus.atoms.flatMap((atom) => signals.find(({ column }) => column.name === atom) ?? []);
  if (bits.length < bus.atoms.length || bits.some(({ column }) => typeof column.values[0] !== 'boolean'))
    return signals;
  const sources = bits.map(({ column }) => column);
  const [column] = withBuses({ ...trace, columns: sources }, [bus]).columns;
  const domain = { kind: 'enumeration', values: bus.values.map(({ text }) => text) } as const;
  const joined = { column, sources, bus, domain, isBoolean: false, direction: bits[0].direction };
  const first = signals.find((signal) => bits.includes(signal));
  return signals.flatMap((signal) => (signal === first ? joined : bits.includes(signal) ? [] : signal));
}

/** What gives a signal this value at a step. */
export function editsOf(trace: Trace, { sources, bus }: Signal, step: number, cell: Cell): Edit[] {
  const pattern = bus?.values.find(({ text }) => text === cell)?.patterns[0];
  if (bus && !pattern) return [];
  return sources.map((column, at) => cellEdit(trace, column, step, pattern ? pattern[at] === '1' : cell));
}

/** The values of a variable that has few. */
export function choicesOf({ domain }: Signal): readonly string[] | undefined {
  if (domain?.kind === 'enumeration') return domain.values;
  if (domain?.kind !== 'range' || BigInt(domain.to) - BigInt(domain.from) >= MOST_CLICKED_THROUGH) return undefined;
  const length = Number(BigInt(domain.to) - BigInt(domain.from)) + 1;
  return Array.from({ length }, (_, index) => String(BigInt(domain.from) + BigInt(index)));
}

/** What a click makes of a cell. Undefined if the value has to be typed. */
export function nextValue(signal: Signal, cell: Cell): Cell | undefined {
  if (signal.isBoolean) return !truthOf(cell);
  const choices = choicesOf(signal);
  if (!choices || choices.length > MOST_CLICKED_THROUGH) return undefined;
  // A bus's value may have its bits after it.
  const value = signal.bus ? String(cell).split(' ')[0] : String(cell);
  return choices[(choices.indexOf(value) + 1) % choices.length];
}
