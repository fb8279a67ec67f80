// The verdicts of some formulas on a trace. A log may come in pieces, and is forgotten as it goes by.
import type { PastFormula, Written, WrittenOperator } from '#core/formula/formula';
import { pack, unpackBounded, type Packed } from '#core/formula/pack';
import { FormulaTable } from '#core/formula/table';
import { atomsOf } from '#core/formula/traverse';
import type { Checkpoint, Settled } from '#core/monitoring/monitor';
import { sliceOf, type Rows } from '#core/monitoring/signals';
import type { Obligation } from '#core/monitoring/waiting';
import type { Signature } from '#core/values/theory';
import { whyNoAnswer, type NoAnswer, type Outcome } from '../../jobs/outcome';
import type { JobInput, JobKind, JobOutput } from '../../jobs/registry';
import type { Trace, TraceError } from '../../text/trace';
import { listOf, shown } from '../../text/wording';
import type { Audience } from '../checks/findings';
import { Feed, joinedRows, type Reader } from './feed';
import { Reaches } from './reach';
import { signaturesOf, type Vocabulary } from './vocabulary';

type Waiting = Obligation<Packed<PastFormula['op']>>;

export type TraceResult =
  | {
      readonly verdict: Settled;
      /** On a finite log, the first row that settles it. */
      readonly step?: number;
      /** In place of `step` if the search for that gave up: a row by which it is settled. */
      readonly byStep?: number;
    }
  | {
      readonly verdict: 'open';
      readonly rows: number;
      readonly waiting: readonly Waiting[];
    }
  /** Without `why` the trace is at fault. */
  | { readonly verdict?: undefined; readonly error: string; readonly why?: NoAnswer };

/** A runner's `run`, with the limits chosen. */
export type Run = <Kind extends JobKind>(kind: Kind, input: JobInput<Kind>) => Promise<Outcome<JobOutput<Kind>>>;

/** The rows that make one job. Each job searches once and learns its automaton anew, which then costs next to nothing. */
const BLOCK_ROWS = 1 << 17;

/** Each way of completing the last state is a job, and this many atoms have 64. */
const MOST_ATOMS_OF_MOVES = 6;

const UNDECIDED = 'No row violates it, but its bounds are too long to tell whether it can still go either way.';

/** One formula on its way along the trace. */
interface Subject extends Reader {
  readonly signature: Signature;
  /** As the jobs take it, once it is known whether the trace is a log. */
  packed?: Packed<WrittenOperator>;
  /** The rows that no job has had yet. */
  unsent: Rows[];
  /** What is wrong with the trace. It counts even once the verdict is settled, which keeps blocks out of the result. */
  fault?: TraceError;
  result?: TraceResult;
  checkpoint?: Checkpoint;
  /** Its atoms that have no value in the last row. */
  ofMoves?: readonly string[];
  /** Why the search for continuations was given up. */
  gaveUp?: NoAnswer;
}

const isOpen = ({ result }: Subject): boolean => !result || result.verdict === 'open';

export class TraceChecker {
  /** The steps so far. */
  length = 0;
  private readonly subjects: Subject[];
  private readonly feed: Feed;
  private readonly reaches: Reaches;
  private unsent = 0;
  private lastState: Trace['lastState'];
  private running: Promise<unknown> = Promise.resolve();

  constructor(
    formulas: readonly Written[],
    private readonly vocabulary: Vocabulary,
    private readonly run: Run,
    private readonly audience: Audience,
  ) {
    this.feed = new Feed(vocabulary);
    this.reaches = Reaches.of(vocabulary);
    const signatureOf = signaturesOf(vocabulary);
    this.subjects = formulas.map((formula) => {
      const atoms = atomsOf(formula);
      return { formula, atoms, signature: signatureOf(atoms), unsent: [] };
    });
  }

  /** What was taken for granted, in sentences. */
  get notes(): string[] {
    return this.feed.survey.notes();
  }

  /** Whether the trace has failed every formula, so that reading on would change nothing. */
  get isHopeless(): boolean {
    return this.subjects.every(({ fault }) => fault !== undefined);
  }

  /** Takes a lasso, or the next rows of a log. It waits only for the block before, so that reading and checking overlap. */
  async add(piece: Trace): Promise<void> {
    if (piece.length === 0) return;
    const { feed } = this;
    feed.take(piece);
    const { loop } = feed.truths.trace;
    for (const subject of this.subjects.filter(({ fault }) => !fault)) {
      const { rows, fault } = feed.portionFor(subject);
      subject.fault = fault;
      subject.packed ??= pack(loop === undefined ? this.reaches.delayed(subject.formula) : subject.formula);
      if (rows && isOpen(subject)) subject.unsent.push(rows);
      if (piece.lastState && !fault) subject.ofMoves = subject.atoms.filter((atom) => feed.truths.ofMoves.has(atom));
    }
    this.lastState = piece.lastState;
    this.length += piece.length;
    this.unsent += piece.length;
    if (this.unsent >= BLOCK_ROWS || loop !== undefined) await this.send(loop);
  }

  async results(): Promise<TraceResult[]> {
    if (this.unsent > 0) await this.send(undefined);
    await this.running;
    return this.subjects.map((subject) => {
      const { atoms, result, gaveUp } = subject;
      const fault = subject.fault ?? this.feed.lastFault(subject);
      const error = fault?.message ?? atoms.map((atom) => this.feed.survey.faultOf(atom)).find(Boolean);
      if (error !== undefined || !result) return { error: error ?? 'The trace has no steps.' };
      if ('step' in result && result.step === this.length - 1) this.doubtLastState(atoms);
      if (result.verdict === 'open' && subject.checkpoint?.isUndecided) return { error: UNDECIDED };
      return gaveUp && result.verdict === 'open' ? this.noAnswer(gaveUp) : result;
    });
  }

  /** Only the model tells a value that has not changed from one that the last state does not have. */
  private doubtLastState(atoms: readonly string[]): void {
    const { lastState } = this;
    const { survey } = this.feed;
    if (!lastState || lastState.inputs.length === 0 || this.vocabulary.moves) return;
    const names = lastState.unlisted.filter((name) => atoms.some((atom) => survey.columnsOf(atom).has(name)));
    if (names.length === 0) return;
    const guess = `The last state does not list ${listOf(names.map((name) => shown(name)))}, taken as unchanged.`;
    survey.note(`${guess} A DEFINE over inputs has no value there: to tell, give the model as the specification.`);
  }

  private async send(loop: number | undefined): Promise<void> {
    this.unsent = 0;
    await this.running;
    const jobs = this.subjects.map(async (subject) => {
      const pieces = subject.unsent.splice(0);
      if (pieces.length === 0 || !isOpen(subject)) return;
      const rows = joinedRows(pieces);
      if (loop !== undefined) subject.result = await this.evaluate(subject, rows, loop);
      else if (subject.ofMoves?.length) subject.result = await this.monitorMoves(subject, rows, subject.ofMoves);
      else subject.result = await this.monitor(subject, rows);
    });
    this.running = Promise.all(jobs);
  }

  private async evaluate({ packed }: Subject, rows: Rows, loop: number): Promise<TraceResult> {
    const outcome = await this.run('evaluateLasso', { formula: packed!, rows, loop });
    return outcome.status === 'done' ? { verdict: outcome.value ? 'satisfied' : 'violated' } : this.noAnswer(outcome);
  }

  /** The last row settles a verdict only if it does so with every move that could follow. */
  private async monitorMoves(subject: Subject, rows: Rows, unknown: readonly string[]): Promise<TraceResult> {
    const before = await this.monitor(subject, sliceOf(rows, 0, rows.length - 1));
    if (before.verdict !== 'open') return before;
    if (unknown.length > MOST_ATOMS_OF_MOVES) {
      return { error: `The last state has no value for ${listOf(unknown.map((atom) => shown(atom)))}.` };
    }
    const last = sliceOf(rows, rows.length - 1, rows.length);
    const results: TraceResult[] = [];
    for (let bits = 0; bits < 2 ** unknown.length; bits++) {
      const move = unknown.map((atom, index) => [atom, Uint8Array.of((bits >> index) & 1)] as const);
      results.push(await this.monitor({ ...subject }, { length: 1, truths: new Map([...last.truths, ...move]) }));
    }
    const [first] = results;
    const isSettled = first.verdict !== 'open' && results.every(({ verdict }) => verdict === first.verdict);
    return isSettled ? first : (results.find(({ verdict }) => !verdict) ?? before);
  }

  /** If the search reaches a limit, the log may still show a verdict plainly. */
  private async monitor(subject: Subject, rows: Rows): Promise<TraceResult> {
    const shallow = subject.gaveUp !== undefined;
    const input = { formula: subject.packed!, rows, signature: subject.signature, from: subject.checkpoint, shallow };
    const outcome = await this.run('monitorLog', input);
    if (outcome.status === 'gave-up' && !shallow) {
      subject.gaveUp = outcome;
      return this.monitor(subject, rows);
    }
    if (outcome.status !== 'done') return this.noAnswer(outcome);
    const { value } = outcome;
    if (value.verdict !== 'open') {
      const { verdict, step, orEarlier } = value;
      return shallow || orEarlier ? { verdict, byStep: step } : { verdict, step };
    }
    const read = value.checkpoint.rows - (subject.checkpoint?.rows ?? 0);
    subject.checkpoint = value.checkpoint;
    if (read < rows.length) return this.monitor(subject, sliceOf(rows, read, rows.length));
    return { verdict: 'open', rows: value.checkpoint.rows, waiting: value.waiting.map((each) => this.undelayed(each)) };
  }

  private undelayed(obligation: Waiting): Waiting {
    if (this.reaches.ofAll.ahead === 0) return obligation;
    const formula = this.reaches.undelayed(unpackBounded(new FormulaTable(), obligation.formula)) as PastFormula;
    return { ...obligation, formula: pack(formula) };
  }

  private noAnswer(why: NoAnswer): TraceResult {
    return { error: whyNoAnswer(why, this.audience), why };
  }
}

/** A result for each formula on a whole trace. */
export async function checkTrace(
  formulas: readonly Written[],
  vocabulary: Vocabulary,
  trace: Trace,
  run: Run,
): Promise<TraceResult[]> {
  const checker = new TraceChecker(formulas, vocabulary, run, 'editor');
  await checker.add(trace);
  return checker.results();
}
