// Checks a file that comes in pieces. Of a log, only the piece in hand is held.
import { DEFAULT_LIMITS } from '#core/budget';
import type { Specification, Statement } from '../../model/specification';
import { TraceError, type TitledTrace, type Trace } from '../../text/trace';
import { withCommas } from '../../text/wording';
import type { Audience } from '../checks/findings';
import { firstRowWarnings } from './first-row';
import { PropertyChecker } from './properties';
import { LogReader, readerOf, START_LENGTH, withoutMark } from './read';
import type { SamplingOptions } from './sampling';
import type { Run, TraceResult } from './verdicts';
import type { Inquiry } from './violations';

/** A lasso is held whole. This is far beyond any counterexample, and well within a string's limit. */
const LONGEST_WHOLE_TEXT = 1 << 27;

/** Measured peaks of reading a text whole: bytes for each character, and for each bracket, comma or line. */
const BYTES_HELD = { character: 4, item: 80 };

/** Characters that are parsed at once: enough that what a batch costs does not count, few enough that its rows die young. */
const BATCH_LENGTH = 1 << 18;

/** A batch costs something for each atom, so that of a wide log has some hundreds of rows all the same. */
const BATCH_PER_ATOM = 1 << 11;
const LONGEST_BATCH = 1 << 23;

export interface TraceOptions extends Inquiry, SamplingOptions {
  readonly run: Run;
  readonly audience: Audience;
  /** Which of a file's traces to check, counted from 1. */
  readonly select?: number;
  /** The memory that a trace which is read whole may take. */
  readonly megabytes?: number;
}

export interface TraceReport {
  /** For each property and assumption that could be read. */
  readonly results: ReadonlyMap<Statement, TraceResult>;
  readonly notes: readonly string[];
  /** For a verdict that says less than it seems to. */
  readonly warnings: ReadonlyMap<Statement, string>;
}

/** The user has not said which of several traces is meant, or has named one that is not there. */
export class ChoiceNeeded extends TraceError {
  constructor(readonly titles: readonly string[]) {
    super(titles.length === 1 ? 'There is only one trace.' : `There are ${titles.length} traces.`);
  }
}

function chosen(traces: readonly TitledTrace[], select = traces.length === 1 ? 1 : 0): TitledTrace {
  if (traces[select - 1]) return traces[select - 1];
  throw new ChoiceNeeded(traces.map(({ title }) => title));
}

/** Appends pieces to `text` until it has `length` characters, or there are no more. */
async function extended(text: string, pieces: AsyncIterator<string>, length: number): Promise<string> {
  while (text.length < length) {
    const { done, value } = await pieces.next();
    if (done) break;
    text += value;
  }
  return text;
}

/** Reading happens outside the workers, where no limit can end it, so a text that would not fit is refused first. */
function checkSize(text: string, { audience, megabytes = DEFAULT_LIMITS.megabytes }: TraceOptions): void {
  if (text.length >= LONGEST_WHOLE_TEXT)
    throw new TraceError('Only a log in CSV, JSON Lines or VCD can be larger than 128 MB.');
  let items = 0;
  for (const mark of '[{,\n') for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) items++;
  const needed = Math.ceil((BYTES_HELD.character * text.length + BYTES_HELD.item * items) / 2 ** 20);
  if (needed <= megabytes) return;
  const option = audience === 'cli' ? '--memory' : 'the limit on memory';
  throw new TraceError(
    `Reading this trace would take about ${withCommas(needed)} MB. Raise ${option}, or give a finite log as CSV, which may have any length.`,
  );
}

/** How a text was read. A `fault` has ended a log early. */
interface Reading {
  readonly notes: readonly string[];
  readonly fault?: TraceError;
}

async function checkWhole(
  checker: PropertyChecker,
  { trace, note }: TitledTrace,
  options: TraceOptions,
): Promise<Reading> {
  await checker.add(trace);
  const notes = note ? [note] : [];
  if (options.time !== undefined || options.clock !== undefined)
    notes.push('This is no log, so it has no time and no clock.');
  if (trace.loop !== undefined && (options.all || options.finished)) {
    notes.push('This trace repeats forever, so it is not finished, and its violations are not listed.');
  }
  return { notes };
}

async function checkBatch(checker: PropertyChecker, pieces: Iterable<Trace>): Promise<void> {
  for (const piece of pieces) {
    await checker.add(piece);
    if (checker.isHopeless) return;
  }
}

async function checkText(
  checker: PropertyChecker,
  pieces: AsyncIterator<string>,
  options: TraceOptions,
): Promise<Reading> {
  const { select, time, clock } = options;
  const { atoms, vocabulary } = checker;
  const head = withoutMark(await extended('', pieces, START_LENGTH));
  const start = head.slice(0, START_LENGTH);
  const read = readerOf(start);
  if (read) {
    const text = await extended(head, pieces, LONGEST_WHOLE_TEXT);
    checkSize(text, options);
    return checkWhole(checker, chosen(read(text, vocabulary), select), options);
  }
  if (select !== undefined && select !== 1) throw new ChoiceNeeded(['Log']);
  const reader = new LogReader(start, { atoms, vocabulary, time, clock });
  const batch = Math.min(LONGEST_BATCH, Math.max(BATCH_LENGTH, BATCH_PER_ATOM * atoms.length));
  try {
    for (let text = head, isLast = false; !isLast && !checker.isHopeless; text = text.slice(batch)) {
      text = await extended(text, pieces, batch + 1);
      isLast = text.length <= batch;
      await checkBatch(checker, reader.read(text.slice(0, batch), isLast));
    }
    return { notes: reader.notes };
  } catch (fault) {
    if (!(fault instanceof TraceError)) throw fault;
    checker.cutOff(fault);
    return { notes: reader.notes, fault };
  }
}

async function checkPieces(
  checker: PropertyChecker,
  source: AsyncIterable<string>,
  options: TraceOptions,
): Promise<Reading> {
  const pieces = source[Symbol.asyncIterator]();
  try {
    return await checkText(checker, pieces, options);
  } finally {
    await pieces.return?.();
  }
}

/** Throws a `TraceError` if the trace cannot be read, unless a property is violated before the fault. */
export async function checkProperties(
  specification: Specification,
  source: Trace | AsyncIterable<string>,
  options: TraceOptions,
): Promise<TraceReport> {
  const checker = new PropertyChecker(specification, options.run, options.audience, options);
  const { notes, fault } = await ('columns' in source
    ? checkWhole(checker, chosen([{ title: 'Behaviour', trace: source }], options.select), options)
    : checkPieces(checker, source, options));
  const results = await checker.results();
  if (fault && ![...results.values()].some(({ verdict }) => verdict === 'violated')) throw fault;
  return { results, notes: [...notes, ...checker.notes], warnings: firstRowWarnings(specification, results) };
}
