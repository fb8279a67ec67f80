// From the rows of a log to its steps: one for each row, for each period of time, or for each rising edge of a clock.
import { MOST_ROWS } from '#core/monitoring/settling';
import { parseNumber } from '#core/values/numbers';
import {
  DerivedColumn,
  faultIn,
  firstRows,
  pickedRows,
  TraceError,
  type Cell,
  type Clock,
  type Column,
  type Trace,
} from '../../text/trace';
import { shown, withCommas } from '../../text/wording';
import { truthOf } from './cells';
import { placeOf } from './columns';
import { ColumnFinder } from './names';
import { PulseWatch } from './pulses';
import {
  clockFrom,
  headingOf,
  secondsIn,
  stampOf,
  stampOfStep,
  timeBetween,
  timeColumnsAmong,
  type Stamp,
} from './times';
import { columnNames, termNames, type Vocabulary } from './vocabulary';

export interface SamplingOptions {
  /** The column of time stamps. */
  readonly time?: string;
  /** A step is what holds just before a rising edge of this signal. */
  readonly clock?: string;
}

/** A stamp this near to a step, in periods, is on it. Loggers print the rounding errors of their doubles. */
const TOLERANCE = 1e-6;

/** A long silence in a log becomes several pieces. */
const MOST_CELLS = 1 << 20;

/** In seconds since 1970 this is the year 5138, and in milliseconds 1973. */
const LATEST_SECOND = 1e11;

/** The last row's fate shows only with the next. The one before it tells what a pulse would differ from. */
const ROWS_CARRIED = 2;

function held(cells: readonly Cell[]): Cell[] {
  let last: Cell = '';
  return cells.map(
    (cell) => (last = cell === '' || (cell !== true && cell !== false && cell.trim() === '') ? last : cell),
  );
}

/** Takes a log piece by piece. */
export class Sampler {
  private readonly guesses = new Set<string>();
  private readonly pulses: PulseWatch;
  private readonly names: readonly string[];
  private stamps: Trace['stamps'];
  /** The columns whose last cells are carried into the next piece. It is undefined before the first row. */
  private kept: Set<string> | undefined;
  private carried = { length: 0, lines: [] as readonly number[], cells: new Map<string, readonly Cell[]>() };
  private start: Stamp | undefined;
  private clock: Clock | undefined;
  private steps = 0;
  private lastEdge: Stamp | undefined;
  private isUneven = false;
  private readsTime = false;
  /** The piece in hand, as `continued` gives it. */
  private current: Trace | undefined;

  constructor(
    atoms: readonly string[],
    private readonly vocabulary: Vocabulary,
    private readonly options: SamplingOptions,
  ) {
    this.pulses = new PulseWatch(atoms, vocabulary);
    this.names = [...columnNames(atoms, vocabulary), ...termNames(vocabulary)];
  }

  get notes(): string[] {
    return [...this.guesses, ...this.pulses.notes];
  }

  /** The steps that this piece completes. It throws a `TraceError` after those before a bad time stamp. */
  *sample(piece: Trace, isLast: boolean): Generator<Trace> {
    if (!this.kept && piece.length === 0) return;
    this.kept ??= this.begin(piece);
    const { period } = this.vocabulary;
    const { stamps } = this;
    if (this.options.clock !== undefined) yield this.atEdges(this.continued(piece), this.carried.length);
    else if (period && stamps) yield* this.atPeriod(this.continued(piece), period, isLast);
    else yield { ...piece, stamps, clock: period ? { start: '0', period, style: 'number' } : undefined };
    if (isLast && this.options.clock !== undefined && this.steps === 0) {
      throw new TraceError(`The clock ${shown(this.options.clock)} never rises from 0 to 1.`);
    }
    this.carry();
  }

  private begin(piece: Trace): Set<string> {
    const finder = new ColumnFinder(piece, this.vocabulary);
    const used = new Set<string>();
    for (const name of this.names) faultIn(() => used.add(finder.find(name)?.name ?? ''));
    const { time, clock } = this.options;
    const { period } = this.vocabulary;
    const named = (name: string, near?: Column): string => {
      const column = finder.find(name) ?? near;
      if (!column) throw finder.missing(name);
      return column.name;
    };
    const columns = piece.columns.map(({ name }) => name);
    // A `t` that a formula reads is as likely a temperature.
    const [likeliest, rival] = timeColumnsAmong(columns).filter((name) => !used.has(name) || /^time/i.test(name));
    const column = time === undefined ? likeliest : named(time, finder.near(time));
    const { unit, remark } = headingOf(column ?? '');
    this.stamps = piece.stamps ?? (column === undefined ? undefined : { column, unit });
    this.readsTime = this.stamps !== undefined && used.has(this.stamps.column);
    const isSampled = period && clock === undefined;
    if (isSampled && remark !== undefined && stampOf(finder.find(column!)!.values[0])?.style === 'number') {
      throw new TraceError(
        `The column ${shown(column!)} has its time in ${shown(remark)}, which is none of ns, us, ms, s, min and h.`,
      );
    }
    if (isSampled && rival && time === undefined && !piece.stamps) {
      this.guesses.add(`The time is taken from the column ${shown(likeliest)}, and not from ${shown(rival)}.`);
    }
    if (isSampled && !this.stamps && columns.some((name) => !used.has(name))) {
      this.guesses.add('No column is named `time`, `t` or `timestamp`, so each row is taken to last one period.');
    }
    if (!period && clock === undefined && (piece.isWaveform || time !== undefined)) {
      const what = piece.isWaveform ? 'a `period` or a clock, each time stamp' : 'a `period`, each row';
      this.guesses.add(`Without ${what} is one step, however long it lasts.`);
    }
    return new Set([...used, this.stamps?.column ?? '', clock === undefined ? '' : named(clock)]);
  }

  /** With the carried rows first, and each empty cell filled from above. */
  private continued(piece: Trace): Trace {
    const { length, lines, cells } = this.carried;
    const before = (name: string): readonly Cell[] => cells.get(name) ?? new Array<Cell>(length).fill('');
    const fill = (column: Column): Cell[] => {
      const all = before(column.name).concat(column.values);
      return column.name === this.stamps?.column ? all : held(all);
    };
    return (this.current = {
      ...piece,
      stamps: this.stamps,
      length: length + piece.length,
      lines: lines.concat(piece.lines ?? []),
      columns: piece.columns.map((column) => new DerivedColumn(column, () => fill(column))),
    });
  }

  private carry(): void {
    if (!this.current) return;
    const { length, lines = [], columns } = this.current;
    this.current = undefined;
    const kept = columns.filter(({ name }) => this.kept?.has(name));
    this.carried = {
      length: Math.min(length, ROWS_CARRIED),
      lines: lines.slice(-ROWS_CARRIED),
      cells: new Map(kept.map(({ name, values }) => [name, values.slice(-ROWS_CARRIED)])),
    };
  }

  private stampsIn({ columns }: Trace): readonly Cell[] {
    return columns.find(({ name }) => name === this.stamps?.column)?.values ?? [];
  }

  /** Each step has the values before an edge, and the edge's time and line. Edges before row `from` have had theirs. */
  private atEdges(rows: Trace, from: number): Trace {
    const levels = new ColumnFinder(rows, this.vocabulary).find(this.options.clock!)!.values.map(truthOf);
    const edges = [...levels.keys()].filter((row) => row >= from && levels[row] && levels[row - 1] === false);
    this.steps += edges.length;
    this.checkSpacing(rows, edges);
    const [at, before] = [edges, edges.map((row) => row - 1)].map((picked) => pickedRows(rows, picked));
    const columns = before.columns.map((column, index) =>
      column.name === this.stamps?.column ? at.columns[index] : column,
    );
    return { ...at, columns };
  }

  /** Bounds with a unit count periods, so they are wrong if the clock has another. */
  private checkSpacing(rows: Trace, edges: readonly number[]): void {
    const { period } = this.vocabulary;
    if (!period || !this.stamps || this.isUneven) return;
    const [cells, length] = [this.stampsIn(rows), this.periodInUnits(period)];
    for (const row of edges) {
      const [last, edge] = [this.lastEdge, stampOf(cells[row])];
      this.lastEdge = edge;
      if (!last || !edge || Math.abs(timeBetween(last, edge) / length - 1) < 0.01) continue;
      this.isUneven = true;
      const what = `The clock's edge in ${placeOf(rows, row)} is not one period after the last.`;
      return void this.guesses.add(
        `${what} Each edge is one step all the same, so a bound with a unit is not kept to.`,
      );
    }
  }

  private periodInUnits(period: string): number {
    return Number(parseNumber(period)!.div(secondsIn(this.clock ? this.clock.unit : this.stamps?.unit)));
  }

  /** Each row's time in periods since the first, up to a bad stamp. */
  private timesOf(rows: Trace, period: string): { times: number[]; fault?: TraceError } {
    const cells = this.stampsIn(rows);
    const times: number[] = [];
    const bad = (complaint: string): { times: number[]; fault: TraceError } => {
      const text = String(cells[times.length]).trim();
      const has = text ? `${shown(text)}, ${complaint}` : 'no value';
      return {
        times,
        fault: new TraceError(
          `In ${placeOf(rows, times.length)}, the column ${shown(this.stamps!.column)} has ${has}.`,
        ),
      };
    };
    const start = (this.start ??= stampOf(cells[0]));
    const unit = start?.style === 'number' ? this.stamps?.unit : undefined;
    if (start?.style === 'number' && !unit && start.whole > LATEST_SECOND) {
      return bad('which is too large for seconds: put its unit into the header, as in `time_ms`');
    }
    this.clock ??= start && clockFrom(start, unit, period);
    const length = this.periodInUnits(period);
    for (const cell of cells) {
      const stamp = stampOf(cell);
      if (!stamp || !start) return bad('which is not a number, a time such as `10:00:02.5`, or an ISO date with one');
      if (stamp.style !== start.style || !stamp.zone !== !start.zone)
        return bad('which is not written as the first time is');
      const time = timeBetween(start, stamp) / length;
      if (time < times[times.length - 1]) {
        return bad(
          `which is before ${shown(String(cells[times.length - 1]).trim())} in the row above: time runs backwards`,
        );
      }
      if (time >= MOST_ROWS - 2) return bad(`which is over ${withCommas(MOST_ROWS - 2)} periods after the first row`);
      times.push(time);
    }
    return { times };
  }

  /** The latest steps. The stamps go, unless a formula reads them: it then gets each step's time, and not its row's. */
  private stepsAt(rows: Trace, picked: readonly number[]): Trace {
    const { clock, stamps } = this;
    const [steps, first] = [pickedRows(rows, picked), this.steps - picked.length];
    const columns = steps.columns.flatMap((column) => {
      if (column.name !== stamps?.column) return column;
      const times = (): Cell[] => picked.map((_, offset) => stampOfStep(clock!, first + offset));
      return this.readsTime ? new DerivedColumn(column, times) : [];
    });
    return { ...steps, columns, stamps: undefined, clock };
  }

  /** A step has the values of the last row at or before its time. */
  private *atPeriod(all: Trace, period: string, isLast: boolean): Generator<Trace> {
    const { times, fault } = this.timesOf(all, period);
    const rows = fault ? firstRows(all, times.length) : all;
    const firstSteps = times.map((time) => Math.ceil(time - TOLERANCE));
    if ((isLast || fault) && times.length > 0) firstSteps.push(Math.floor(times[times.length - 1] + TOLERANCE) + 1);
    this.pulses.watch(rows, firstSteps, isLast);

    const most = Math.ceil(MOST_CELLS / (8 + this.kept!.size));
    let picked: number[] = [];
    for (let row = 0; row + 1 < firstSteps.length; row++) {
      while (this.steps < firstSteps[row + 1]) {
        this.steps++;
        if (picked.push(row) < most) continue;
        yield this.stepsAt(rows, picked);
        picked = [];
      }
    }
    yield this.stepsAt(rows, picked);
    if (fault) throw fault;
  }
}
