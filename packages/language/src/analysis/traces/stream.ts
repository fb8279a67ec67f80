// Checks a file that comes in pieces. Of a log, only the piece in hand is held.
import { atomsOf } from '#core/formula/traverse';
import type { Specification, Statement } from '../../model/specification';
import { TraceError, type TitledTrace, type Trace } from '../../text/trace';
import type { Audience } from '../checks/findings';
import { CsvReader } from './csv';
import { readerOf, START_LENGTH, withoutMark } from './read';
import { TraceChecker, type Run, type TraceResult } from './verdicts';
import { columnNames, vocabularyOf } from './vocabulary';

/** A lasso is held whole. This is far beyond any counterexample, and well within a string's limit. */
const LONGEST_WHOLE_TEXT = 1 << 27;

/** Characters that are parsed at once: enough that what a batch costs does not count, few enough that its rows die young. */
const BATCH_LENGTH = 1 << 18;

export interface TraceOptions {
  readonly run: Run;
  readonly audience: Audience;
  /** Which of a file's traces to check, counted from 1. */
  readonly select?: number;
}

export interface TraceReport {
  /** For each property and assumption that could be read. */
  readonly results: ReadonlyMap<Statement, TraceResult>;
  readonly notes: readonly string[];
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

async function checkText(
  checker: TraceChecker,
  pieces: AsyncIterator<string>,
  wanted: readonly string[],
  select?: number,
): Promise<void> {
  const head = withoutMark(await extended('', pieces, START_LENGTH));
  const start = head.slice(0, START_LENGTH);
  const read = readerOf(start);
  if (read) {
    const text = await extended(head, pieces, LONGEST_WHOLE_TEXT);
    if (text.length >= LONGEST_WHOLE_TEXT) throw new TraceError('Only a CSV or TSV log can be larger than 128 MB.');
    const { trace, note } = chosen(read(text), select);
    if (note) checker.notes.add(note);
    return checker.add(trace);
  }
  if (select !== undefined && select !== 1) throw new ChoiceNeeded(['Log']);
  const reader = new CsvReader(start, wanted);
  for (let text = head; ; text = text.slice(BATCH_LENGTH)) {
    text = await extended(text, pieces, BATCH_LENGTH + 1);
    const isLast = text.length <= BATCH_LENGTH;
    await checker.add(reader.read(text.slice(0, BATCH_LENGTH), isLast));
    if (isLast || (checker.length > 0 && checker.isHopeless)) return;
  }
}

/** Throws a `TraceError` if the trace cannot be read at all. */
export async function checkProperties(
  specification: Specification,
  source: Trace | AsyncIterable<string>,
  { run, audience, select }: TraceOptions,
): Promise<TraceReport> {
  const statements = specification.properties.filter(({ term }) => term);
  const formulas = statements.flatMap(({ term }) => term?.formula ?? []);
  const vocabulary = vocabularyOf(specification);
  const checker = new TraceChecker(formulas, vocabulary, run, audience);
  if ('columns' in source) {
    await checker.add(chosen([{ title: 'Behaviour', trace: source }], select).trace);
  } else {
    const pieces = source[Symbol.asyncIterator]();
    try {
      await checkText(checker, pieces, columnNames(formulas.flatMap(atomsOf), vocabulary), select);
    } finally {
      await pieces.return?.();
    }
  }
  const results = await checker.results();
  return {
    results: new Map(statements.map((statement, index) => [statement, results[index]])),
    notes: [...checker.notes],
  };
}
