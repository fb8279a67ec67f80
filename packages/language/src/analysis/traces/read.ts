// Tells the formats of traces apart by their text.
import { TraceError, type Cell, type TitledTrace, type Trace } from '../../text/trace';
import { withCommas } from '../../text/wording';
import { CsvReader } from './csv';
import { isJson, readJson } from './json';
import { isJsonLines, JsonLinesReader } from './json-lines';
import { isNuSmvOutput, readNuSmv } from './nusmv';
import { Sampler, type SamplingOptions } from './sampling';
import { isSpinOutput, isTrail, readSpin, REPLAY } from './spin';
import { isVcd, VcdReader } from './vcd';
import { columnNames, type Vocabulary } from './vocabulary';

/** How many characters tell the format, and hold a log's header. */
export const START_LENGTH = 1 << 16;

/** What a specification wants of a trace. */
interface Wanted extends SamplingOptions {
  readonly atoms: readonly string[];
  readonly vocabulary: Vocabulary;
}

/** The reader for a text that starts so, unless it is a log. */
export function readerOf(start: string): ((text: string, vocabulary: Vocabulary) => TitledTrace[]) | undefined {
  if (isTrail(start)) throw new TraceError(`This is a trail of Spin, which has no values. ${REPLAY} instead.`);
  if (isVcd(start) || isJsonLines(start)) return undefined;
  if (isSpinOutput(start)) return readSpin;
  if (isJson(start)) return readJson;
  return isNuSmvOutput(start) ? readNuSmv : undefined;
}

/** The steps of a log in any format, piece by piece. */
export class LogReader {
  private readonly rows: CsvReader | JsonLinesReader | VcdReader;
  private readonly sampler: Sampler;

  /** `start` is the start of the text, which `read` must still be given. */
  constructor(start: string, { atoms, vocabulary, time, clock }: Wanted) {
    const names = [...columnNames(atoms, vocabulary), ...[time, clock].flatMap((name) => name ?? [])];
    if (isVcd(start)) this.rows = new VcdReader(names);
    else this.rows = isJsonLines(start) ? new JsonLinesReader() : new CsvReader(start, names);
    this.sampler = new Sampler(atoms, vocabulary, { time, clock });
  }

  get notes(): string[] {
    return [...this.rows.notes, ...this.sampler.notes];
  }

  /** It throws a `TraceError` after the steps before a row that cannot be read. */
  *read(text: string, isLast: boolean): Generator<Trace> {
    const { fault, ...rows } = this.rows.read(text, isLast);
    yield* this.sampler.sample(rows, isLast || fault !== undefined);
    if (fault !== undefined) throw new TraceError(fault);
  }
}

export const withoutMark = (text: string): string => text.replace(/^\uFEFF/, '');

const trimmed = (cell: Cell): Cell => (typeof cell === 'string' ? cell.trim() : cell);

/** A dump or a sampled log can have far more cells than characters. */
const MOST_CELLS = 20_000_000;

function wholeLog(reader: LogReader, text: string): Trace {
  const pieces: Trace[] = [];
  let length = 0;
  for (const piece of reader.read(text, true)) {
    pieces.push(piece);
    length += piece.length;
    if (length * piece.columns.length <= MOST_CELLS) continue;
    const advice = 'The command "ltl trace" checks a log of any size.';
    throw new TraceError(`Its steps have over ${withCommas(MOST_CELLS)} cells, which are too many to show. ${advice}`);
  }
  const columns = pieces[0].columns.map(({ name, signal }, index) => ({
    name,
    signal,
    values: pieces.flatMap((piece) => piece.columns[index].values.map(trimmed)),
  }));
  return { ...pieces[0], length, columns, lines: pieces.flatMap(({ lines = [] }) => lines) };
}

/** The traces of a file, of which there is at least one. */
export function readTraces(fileText: string, wanted: Wanted): TitledTrace[] {
  const text = withoutMark(fileText);
  const start = text.slice(0, START_LENGTH);
  const read = readerOf(start);
  if (read) return read(text, wanted.vocabulary);
  const reader = new LogReader(start, wanted);
  const trace = wholeLog(reader, text);
  const note = reader.notes.join(' ');
  return [{ title: 'Log', trace, ...(note && { note }) }];
}
