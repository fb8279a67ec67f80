// Checks a file that comes in pieces. Of a log, only the piece in hand is held.
import { DEFAULT_LIMITS } from '#core/budget';
import type { Specification, Statement } from '../../model/specification';
import { TraceError, type TitledTrace, type Trace } from '../../text/trace';
import { withCommas } from '../../text/wording';
import type { Audience } from '../checks/findings';
import { CsvReader } from './csv';
import { firstRowWarnings } from './first-row';
import { PropertyChecker } from './properties';
import { readerOf, START_LENGTH, withoutMark } from './read';
import type { Run, TraceResult } from './verdicts';

/** A lasso is held whole. This is far beyond any counterexample, and well within a string's limit. */
const LONGEST_WHOLE_TEXT = 1 << 27;

/** Measured peaks of reading a text whole: bytes for each character, and for each bracket, comma or line. */
const BYTES_HELD = { character: 4, item: 80 };

/** Characters that are parsed at once: enough that what a batch costs does not count, few enough that its rows die young. */
const BATCH_LENGTH = 1 << 18;

export interface TraceOptions {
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
  if (text.length >= LONGEST_WHOLE_TEXT) throw new TraceError('Only a CSV or TSV log can be larger than 128 MB.');
  let items = 0;
  for (const mark of '[{,\n') for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) items++;
  const needed = Math.ceil((BYTES_HELD.character * text.length + BYTES_HELD.item * items) / 2 ** 20);
  if (needed <= megabytes) return;
  const option = audience === 'cli' ? '--memory' : 'the limit on memory';
  throw new TraceError(
    `Reading this trace would take about ${withCommas(needed)} MB. Raise ${option}, or give a finite log as CSV, which may have any length.`,
  );
}

/** Gives the notes on how the text was read. */
async function checkText(
  checker: PropertyChecker,
  pieces: AsyncIterator<string>,
  options: TraceOptions,
): Promise<string[]> {
  const { select } = options;
  const head = withoutMark(await extended('', pieces, START_LENGTH));
  const start = head.slice(0, START_LENGTH);
  const read = readerOf(start);
  if (read) {
    const text = await extended(head, pieces, LONGEST_WHOLE_TEXT);
    checkSize(text, options);
    const { trace, note } = chosen(read(text), select);
    await checker.add(trace);
    return note ? [note] : [];
  }
  if (select !== undefined && select !== 1) throw new ChoiceNeeded(['Log']);
  const reader = new CsvReader(start, checker.columnNames);
  for (let text = head; ; text = text.slice(BATCH_LENGTH)) {
    text = await extended(text, pieces, BATCH_LENGTH + 1);
    const isLast = text.length <= BATCH_LENGTH;
    await checker.add(reader.read(text.slice(0, BATCH_LENGTH), isLast));
    if (isLast || checker.isHopeless) return reader.notes;
  }
}

/** Throws a `TraceError` if the trace cannot be read at all. */
export async function checkProperties(
  specification: Specification,
  source: Trace | AsyncIterable<string>,
  options: TraceOptions,
): Promise<TraceReport> {
  const checker = new PropertyChecker(specification, options.run, options.audience);
  let notes: string[] = [];
  if ('columns' in source) {
    await checker.add(chosen([{ title: 'Behaviour', trace: source }], options.select).trace);
  } else {
    const pieces = source[Symbol.asyncIterator]();
    try {
      notes = await checkText(checker, pieces, options);
    } finally {
      await pieces.return?.();
    }
  }
  const results = await checker.results();
  return { results, notes: [...notes, ...checker.notes], warnings: firstRowWarnings(specification, results) };
}
