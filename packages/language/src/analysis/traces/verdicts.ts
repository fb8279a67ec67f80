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
import { Journal } from './journal';
import { Reaches } from './reach';
import { Inspector, type Findings, type Inquiry, type Log } from './violations';
import { signaturesOf, type Vocabulary } from './vocabulary';

type Waiting = Obligation<Packed<PastFormula['op']>>;

type Verdict =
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

/** `cutShort` is the fault that ended the log for a formula that was violated before it. */
export type TraceResult = Verdict & Findings & { readonly cutShort?: string };

/** A runner's `run`, with the limits chosen. */
export type Run = <Kind extends JobKind>(kind: Kind, input: JobInput<Kind>) => Promise<Outcome<JobOutput<Kind>>>;

/** The rows that make one job. Each job searches once and learns its automaton anew, which then costs next to nothing. */
const BLOCK_ROWS = 1 << 17;

/** A block of a wide log has fewer rows, so that its truth values take no more bytes than this. */
const BLOCK_BYTES = 1 << 24;
const FEWEST_BLOCK_ROWS = 1 << 12;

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
  inspector?: Inspector;
  checkpoint?: Checkpoint;
  /** Its atoms that have no value in the last row. */
  ofMoves?: readonly string[];
  /** Why the search for continuations was given up. */
  gaveUp?: NoAnswer;
}

const isOpen = ({ result }: Subject): boolean => !result || result.verdict === 'open';

const isSettled = (result: TraceResult | undefined): boolean =>
  result?.verdict === 'satisfied' || result?.verdict === 'violated';

export class TraceChecker {
  /** The steps so far. */
  length = 0;
  private readonly subjects: Subject[];
  private readonly feed: Feed;
  private readonly reaches: Reaches;
  private readonly journal = new Journal();
  private readonly blockRows: number;
  private isLasso = false;
  private unsent = 0;
  private lastState: Trace['lastState'];
  private running: Promise<unknown> = Promise.resolve();

  /** With an `inquiry`, the results on a log have `Findings`. */
  constructor(
    formulas: readonly Written[],
    private readonly vocabulary: Vocabulary,
    private readonly run: Run,
    private readonly audience: Audience,
    private readonly inquiry?: Inquiry,
  ) {
    this.feed = new Feed(vocabulary);
    this.reaches = Reaches.of(vocabulary);
    const signatureOf = signaturesOf(vocabulary);
    this.subjects = formulas.map((formula) => {
      const atoms = atomsOf(formula);
      return { formula, atoms, signature: signatureOf(atoms), unsent: [] };
    });
    const width = this.subjects.reduce((sum, { atoms }) => sum + atoms.length, 0);
    this.blockRows = Math.max(FEWEST_BLOCK_ROWS, Math.min(BLOCK_ROWS, Math.floor(BLOCK_BYTES / width)));
    const log: Log = {
      delayOf: (atom) => this.reaches.ofAtoms(atom).ahead,
      placeOf: (step, atoms) => {
        const columnsOf = (some: readonly string[]): string[] => [
          ...new Set(some.flatMap((atom) => [...this.feed.survey.columnsOf(atom).keys()])),
        ];
        return this.journal.placeOf(step, columnsOf(atoms), columnsOf(atoms.filter((atom) => this.reaches.has(atom))));
      },
    };
    // A verdict is about the block before the one that is being read, and its trigger may be in the block before that.
    for (const subject of this.subjects)
      subject.inspector = inquiry && new Inspector(subject.formula, log, inquiry, 3 * this.blockRows);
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
    this.isLasso = loop !== undefined;
    for (const subject of this.subjects.filter(({ fault }) => !fault)) {
      const { rows, fault } = feed.portionFor(subject);
      if (this.isLasso) subject.inspector = undefined;
      if (rows && this.isInspected(subject)) subject.inspector?.add(rows);
      subject.fault = fault;
      subject.packed ??= pack(loop === undefined ? this.reaches.delayed(subject.formula) : subject.formula);
      if (rows && isOpen(subject)) subject.unsent.push(rows);
      if (piece.lastState && !fault) subject.ofMoves = subject.atoms.filter((atom) => feed.truths.ofMoves.has(atom));
    }
    this.lastState = piece.lastState;
    this.length += piece.length;
    this.unsent += piece.length;
    this.keepJournal();
    feed.release();
    if (this.unsent >= this.blockRows || this.isLasso) await this.send(loop);
  }

  /** The log cannot be read beyond the steps so far. */
  cutOff(fault: TraceError): void {
    for (const subject of this.subjects) subject.fault ??= fault;
  }

  async results(): Promise<TraceResult[]> {
    if (this.unsent > 0) await this.send(undefined);
    await this.running;
    return this.subjects.map((subject): TraceResult => {
      const fault = subject.fault ?? this.feed.lastFault(subject);
      const result = this.concluded(subject, !fault && this.inquiry?.finished === true);
      const doubt = subject.atoms.map((atom) => this.feed.survey.faultOf(atom, fault !== undefined)).find(Boolean);
      if (fault && !doubt && result.verdict === 'violated') return { ...result, cutShort: fault.message };
      const error = fault?.message ?? doubt;
      if (error !== undefined) return { error };
      if ('step' in result && result.step === this.length - 1) this.doubtLastState(subject.atoms);
      return result;
    });
  }

  /** What the jobs have found, with what the inspector adds. */
  private concluded(subject: Subject, isFinished: boolean): TraceResult {
    const { inspector, gaveUp, checkpoint, ofMoves } = subject;
    let result = subject.result ?? { error: 'The trace has no steps.' };
    if (result.verdict === 'open' && (gaveUp || checkpoint?.isUndecided)) {
      result = gaveUp ? this.noAnswer(gaveUp) : { error: UNDECIDED };
    }
    if (!inspector || !subject.result) return result;
    if (isSettled(result) && !this.inquiry?.all) return result;
    const { holds, triggers, violation, violations } = inspector.finish({
      isFinished: isFinished && result.verdict !== 'satisfied',
      lacking: ofMoves,
    });
    const counted = triggers !== undefined ? { triggers } : {};
    if (!isSettled(result) && violation) {
      const when = result.verdict || violation.atEnd ? { step: violation.step } : { byStep: violation.step };
      result = { verdict: 'violated', ...when, violation };
    } else if (!isSettled(result) && holds) result = { verdict: 'satisfied' };
    if (!result.verdict) return result;
    const listed = violations?.length === 0 && result.violation ? [result.violation] : violations;
    return { ...result, ...counted, ...(listed && { violations: listed }) };
  }

  /** The inspector goes on where the jobs have given up. */
  private isInspected({ result }: Subject): boolean {
    return this.inquiry?.all === true || !isSettled(result);
  }

  private keepJournal(): void {
    const { journal, length } = this;
    const asking = this.subjects.filter((subject) => this.isInspected(subject));
    const inspectors = asking.flatMap(({ inspector }) => inspector ?? []);
    if (inspectors.length === 0) return;
    const { truths } = this.feed;
    const first = length - truths.trace.length;
    journal.forgetBefore(inspectors.reduce((step, { oldest, span }) => Math.min(step, oldest, first - span), first));
    journal.add(truths, first);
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
      const { result, inspector } = subject;
      if (result.verdict !== 'violated' || !inspector) return;
      subject.result = { ...result, violation: inspector.explain((result.step ?? result.byStep)!) };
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
