import type { Causes } from '#core/words/causes';
import { stepAt } from '#core/words/truth-table';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import type { Word } from '#language/protocol/automaton';
import type { VerdictsParams, Outline } from '#language/protocol/timeline';
import type { Scenario } from '#language/text/scenario';
import type { Column, Trace } from '#language/text/trace';
import { History, type Edit } from './edits';
import { withInstances } from './instances';
import { ServerVerdicts } from './server-verdicts';
import { Sheet } from './sheet';
import { signalsOf, type Signal } from './signals';
import { Statements, type Entry } from './statements';
import { Strategy } from './strategy';

/** What a verdict means for the user. An `allow` that one behaviour does not show is no failure of either. */
export type Standing = 'satisfied' | 'violated' | 'open' | 'not-shown' | 'error' | 'checking';

export interface Verdict {
  readonly standing: Standing;
  readonly result?: TraceResult;
  /** Where the server is asked, the last verdict stays after an edit until the next is there. */
  readonly isCurrent: boolean;
}

/** What outlasts the page: the keys of the statements that the scenario is about, and the user's edits. */
export interface Work {
  readonly about: readonly string[];
  readonly gestures: Edit[][];
}

/** One scenario with the user's edits, against the latest version of its specification. */
export class Timeline {
  readonly history: History;
  /** By the key of a statement, or the path of a subformula: what the user has folded or unfolded. */
  readonly folds = new Map<string, boolean>();
  sheet!: Sheet;
  entries: readonly Entry[] = [];
  signals: readonly Signal[] = [];
  /** What the server has to be asked, before the verdicts are all current. */
  question: VerdictsParams | undefined;

  /** The other side of a play, for as long as the text is the one that it was found for. */
  strategy: Strategy | undefined;

  private statements: Statements;
  private readonly server = new ServerVerdicts();
  private readonly about: readonly string[];
  private hasUnfolded = false;

  /** If the scenario says what it is `about`, `outline` must be of the text that it was made for. */
  constructor(
    readonly scenario: Scenario,
    private readonly isRecorded: boolean,
    outline: Outline,
    work?: Work,
  ) {
    this.history = new History(scenario.trace, work?.gestures);
    this.strategy = scenario.opponent && new Strategy(scenario.opponent);
    this.statements = this.statementsOf(outline);
    const { entries } = this.statements;
    const named = (scenario.about ?? []).flatMap((offset) => entries.filter(({ start }) => start === offset));
    this.about = work?.about ?? [...named, ...entries.filter(({ role }) => role === 'formula')].map(({ key }) => key);
    this.update();
  }

  get work(): Work {
    return { about: this.about, gestures: this.history.gestures };
  }

  follow(outline: Outline): void {
    this.statements = this.statementsOf(outline);
    this.update();
  }

  /** Says whether anything changed. With the old text back, the strategy answers what was edited meanwhile. */
  setCurrent(isCurrent: boolean): boolean {
    const { opponent } = this.scenario;
    if (!opponent || isCurrent === (this.strategy !== undefined)) return false;
    this.strategy = isCurrent ? new Strategy(opponent) : undefined;
    this.update();
    if (this.isEdited) this.answer();
    return true;
  }

  /** One gesture, or more of the last one, with the strategy's answer to it. Says whether anything changed. */
  edit(edits: readonly Edit[], continues = false): boolean {
    const changed = edits.filter((edit, at) => this.history.edit(edit, continues || at > 0));
    if (changed.length === 0) return false;
    this.update();
    this.answer();
    return true;
  }

  get isEdited(): boolean {
    return this.history.current !== this.history.original;
  }

  /** Whether a signal is the strategy's to set, and so not the user's. */
  isAnswer({ sources }: Signal): boolean {
    return this.strategy?.sets(sources[0]) ?? false;
  }

  /** The step at which the controller has no move left, in the play as it was found. */
  get deadEnd(): number | undefined {
    return this.strategy && !this.isEdited ? this.scenario.deadEnd : undefined;
  }

  /** The behaviour without the signals that a play leaves out. */
  get shown(): Trace {
    const { trace } = this.sheet;
    const sources = new Set(this.signals.flatMap((signal) => signal.sources));
    return { ...trace, columns: trace.columns.filter((column) => sources.has(column)) };
  }

  /** The same by its atoms. */
  get word(): Word {
    const { sheet } = this;
    const { length, truths } = sheet.word(sheet.trace.length);
    const shown = new Set(this.shown.columns);
    return { length, truths: truths.filter(([atom]) => sheet.columnsOf(atom).every((column) => shown.has(column))) };
  }

  /** To be called after a change to `history`. */
  update(): void {
    const { statements, about } = this;
    this.sheet = new Sheet(statements, this.history.current, this.isRecorded, this.sheet);
    const first = about.flatMap((key) => statements.entries.filter((entry) => entry.key === key));
    const others = statements.entries.filter((entry) => entry.role !== 'definition' && !first.includes(entry));
    const signals = signalsOf(this.sheet, first);
    const played = new Set(this.scenario.trace.columns.map(({ name }) => name));
    this.entries = this.strategy ? first : [...first, ...others];
    this.signals = this.strategy ? signals.filter(({ sources }) => played.has(sources[0].name)) : signals;
    this.question = !this.sheet.givesVerdicts ? this.server.follow(this.sheet, this.entries) : undefined;
    this.unfoldFirst();
  }

  /** Takes the answer to `question`. */
  receive(results: readonly TraceResult[]): void {
    this.server.receive(results);
    this.question = undefined;
    this.unfoldFirst();
  }

  get isLog(): boolean {
    return this.history.current.loop === undefined;
  }

  /** The number by which a position is shown. Unless they are sampled, a table's rows have those of its file. */
  numberAt(position: number): number {
    const { original, current } = this.history;
    if (!this.isLog || !original.lines || !original.layout || original.clock) return position;
    const lines = current.lines ?? original.lines.slice(0, 1);
    const known = Math.min(position, lines.length - 1);
    return lines[known] + position - known;
  }

  /** The first position that has this number, or a higher one. */
  positionOf(number: number): number {
    let position = Math.max(0, number - this.numberAt(0));
    while (position > 0 && this.numberAt(position - 1) >= number) position--;
    return position;
  }

  verdictOf(entry: Entry): Verdict {
    const { result, isCurrent } =
      !this.sheet.givesVerdicts && entry.part
        ? this.server.of(entry)
        : { result: this.sheet.verdictOf(entry), isCurrent: true };
    if (!result) return { standing: 'checking', isCurrent };
    const isUnshown = entry.role === 'allow' && result.verdict === 'violated';
    return { standing: isUnshown ? 'not-shown' : (result.verdict ?? 'error'), result, isCurrent };
  }

  /** The row of a log that settles a statement. */
  settledAt(entry: Entry): number | undefined {
    const { result, isCurrent } = this.verdictOf(entry);
    return isCurrent && result?.verdict && result.verdict !== 'open' ? (result.step ?? result.byStep) : undefined;
  }

  /** Undefined unless the statement is violated. */
  causesOf(entry: Entry): Causes | undefined {
    const { standing, isCurrent } = this.verdictOf(entry);
    if (standing !== 'violated' || !isCurrent || this.sheet.faultOf(entry) !== undefined) return undefined;
    return this.sheet.causesOf(entry, this.settledAt(entry));
  }

  /** For each column, 1 at the steps that take part in the violation of an unfolded statement. */
  blamedCells(): Map<Column, Uint8Array> {
    const { trace } = this.sheet;
    const cells = new Map<Column, Uint8Array>();
    for (const entry of this.entries.filter(({ key }) => this.folds.get(key))) {
      for (const [{ name, op }, marks] of this.causesOf(entry) ?? []) {
        for (const column of op === 'atom' || op === 'notAtom' ? this.sheet.columnsOf(name) : []) {
          const steps = cells.get(column) ?? new Uint8Array(trace.length);
          cells.set(column, steps);
          for (let at = marks.indexOf(1); at >= 0; at = marks.indexOf(1, at + 1)) steps[stepAt(trace, at)] = 1;
        }
      }
    }
    return cells;
  }

  /** The statement that was unfolded for the user, if one was. */
  get unfolded(): Entry | undefined {
    return this.entries.find(({ key }) => this.folds.get(key));
  }

  private answer(): void {
    if (!this.strategy) return;
    this.history.edit({ kind: 'answer', trace: this.strategy.answer(this.sheet) }, true);
    this.update();
  }

  /** An example names its atoms as the formulas do, in whichever module they stand. */
  private statementsOf(outline: Outline): Statements {
    return new Statements(this.isRecorded ? withInstances(outline) : outline);
  }

  /** Once the verdicts are in: the first violated statement that the scenario is about, or else its first. */
  private unfoldFirst(): void {
    if (this.hasUnfolded || this.question) return;
    this.hasUnfolded = true;
    const candidates = this.entries.filter(({ key }) => this.about.length === 0 || this.about.includes(key));
    const entry =
      candidates.find((each) => this.verdictOf(each).standing === 'violated') ??
      candidates.find(({ role }) => role !== 'assumption') ??
      candidates.at(0);
    if (entry && !this.folds.has(entry.key)) this.folds.set(entry.key, true);
  }
}
