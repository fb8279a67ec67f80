// Where on a trace each atom holds. A comparison is evaluated, exactly, on the values of its variables.
import { testOf, type Value } from '#core/values/evaluate';
import type { Comparison, Domain, Expression } from '#core/values/expression';
import { applyFunction } from '#core/values/functions';
import { ONE, ZERO } from '#core/values/numbers';
import { printExpression } from '#core/values/print';
import { mapOperands, namesIn, numberTypeOf, partsOf, reachOf, variablesOf } from '#core/values/variables';
import { stepAt } from '#core/words/truth-table';
import { TraceError, type Cell, type Column, type Trace } from '../../text/trace';
import { wordConstantOf } from '../../text/word-constants';
import { shown } from '../../text/wording';
import { truthOf } from './cells';
import { ColumnReader } from './columns';
import { estimateTruth, UNSETTLED } from './estimates';
import { conditionsIn, equatedIn, kindCheckOf } from './kinds';
import { ColumnFinder, MissingColumn } from './names';
import { Reaches, withLoopPostponed } from './reach';
import { Survey } from './survey';
import type { ScopedAtom, Vocabulary } from './vocabulary';

/** Fills in the unsettled rows, with one test for all that have the same key. Gives those that have no truth value. */
function settle(truth: Uint8Array, keyAt: (row: number) => Cell, test: (row: number) => boolean | undefined): number[] {
  const known = new Map<Cell, number>();
  const gaps: number[] = [];
  let lastKey: Cell | undefined;
  let value = UNSETTLED;
  for (let row = 0; row < truth.length; row++) {
    if (truth[row] !== UNSETTLED) continue;
    const key = keyAt(row);
    if (key !== lastKey) {
      value = known.get(key) ?? Number(test(row) ?? UNSETTLED);
      known.set((lastKey = key), value);
    }
    if (value === UNSETTLED) gaps.push(row);
    truth[row] = Number(value === 1);
  }
  return gaps;
}

/** With numbers in place of NuSMV's word constants. */
function withWordsRead(term: Expression): Expression {
  const text = term.kind === 'opaque' || term.kind === 'negative' ? printExpression(term) : '';
  const value = wordConstantOf(text);
  if (value === undefined) return term;
  const number: Expression = { kind: 'number', text: String(value < 0n ? -value : value) };
  return value < 0n ? { kind: 'negative', operand: number } : number;
}

const isUnknown = (term: Expression): boolean =>
  term.kind === 'opaque' ||
  (term.kind === 'application' &&
    !applyFunction(
      term.name,
      term.operands.map(() => ONE),
    ));

export class Truths {
  /** Of a lasso, the loop may start later than in the trace that was given. */
  readonly trace: Trace;
  /** For a comparison, the rows in which it has no value, as after a division by zero. It is given as 0 there. */
  readonly gaps = new Map<string, number[]>();
  /** The atoms that read a move, which the last state lacks. Their last truth value means nothing. */
  readonly ofMoves = new Set<string>();
  private readonly comparisons: ReadonlyMap<string, Comparison>;
  private readonly domains: ReadonlyMap<string, Domain>;
  private readonly compared: ReadonlySet<string>;
  private readonly finder: ColumnFinder;
  private readonly survey: Survey;
  private readonly reaches: Reaches;
  private readonly scoped: ReadonlyMap<string, ScopedAtom>;
  private readonly instances = new Map<string, Truths>();
  private readonly isWhole: boolean;
  /** By atom and row, the signal of a waveform that has no value there. */
  private readonly unknowns = new Map<string, Map<number, string>>();
  private readonly moveColumns = new Set<string>();
  private readonly byName = new Map<string, ColumnReader | undefined>();
  private readonly known = new Map<string, Uint8Array | TraceError>();

  /** The pieces of a log share a `survey`. Whoever gives one asks it for faults at the end. */
  constructor(
    private readonly given: Trace,
    private readonly vocabulary: Vocabulary,
    survey?: Survey,
  ) {
    this.reaches = Reaches.of(vocabulary);
    this.trace = withLoopPostponed(given, this.reaches.ofAll.back);
    this.comparisons = new Map(vocabulary.comparisons);
    this.domains = new Map(vocabulary.domains);
    this.compared = new Set(vocabulary.comparisons.flatMap(([, comparison]) => namesIn(comparison)));
    this.finder = new ColumnFinder(this.trace, vocabulary);
    this.isWhole = !survey;
    this.survey = survey ?? new Survey();
    this.survey.layout = given.layout;
    this.scoped = new Map(vocabulary.scoped?.map((each) => [each.name, each]));
  }

  /** What was taken for granted, in sentences. */
  get notes(): string[] {
    return this.survey.notes();
  }

  /** 1 at the steps where the atom holds, and 0 elsewhere. Throws a `TraceError` for a missing column or a bad cell. */
  of(atom: string): Uint8Array {
    let truth = this.known.get(atom);
    if (!truth) {
      try {
        truth = this.compute(atom);
        const unknown = [...(this.unknowns.get(atom)?.keys() ?? [])];
        for (const row of unknown) truth[row] = 0;
        if (unknown.length > 0) this.gaps.set(atom, unknown.concat(this.gaps.get(atom) ?? []));
        if (this.isWhole) this.checkWhole(atom);
      } catch (error) {
        if (!(error instanceof TraceError)) throw error;
        truth = error;
      }
      this.known.set(atom, truth);
    }
    if (truth instanceof TraceError) throw truth;
    return truth;
  }

  /** The end of a sentence about one of the `gaps`. */
  reasonForGap(atom: string, row: number): string {
    const unknown = this.unknowns.get(atom)?.get(row);
    if (unknown) return `${unknown}. Guard it, as in \`G(!reset -> …)\``;
    return 'it divides by zero, or applies an operator or a function outside its domain';
  }

  /** In how many rows an atom has a truth value: with `next`, a log's last rows have none, and are given as 0. */
  knownRows(atom: string): number {
    const { length, loop } = this.trace;
    return loop === undefined ? Math.max(0, length - this.reaches.ofAtoms(atom).ahead) : length;
  }

  /** Each truth value in the row that shows it, for a formula that is `delayed`. */
  delayed(atom: string): Uint8Array {
    const truth = this.of(atom);
    const delay = truth.length - this.knownRows(atom);
    return delay === 0 ? truth : truth.slice().copyWithin(delay, 0);
  }

  /** The names of the columns that an atom was found to read. */
  columnNamesOf(atom: string): string[] {
    return [...this.survey.columnsOf(atom).keys()];
  }

  /** Of the columns that have been read. */
  get readers(): ColumnReader[] {
    return [...this.byName.values()].flatMap((reader) => reader ?? []);
  }

  private checkWhole(atom: string): void {
    const fault = this.survey.faultOf(atom);
    if (fault) throw new TraceError(fault);
  }

  private compute(atom: string): Uint8Array {
    const scoped = this.scoped.get(atom);
    if (scoped) return this.inScope(scoped);
    const { sparse, length } = this.trace;
    const comparison = this.comparisons.get(atom);
    const own = this.column(atom, comparison !== undefined);
    try {
      // A behaviour lists its comparisons beside the values that they follow from.
      if (comparison && (sparse || !own)) return this.evaluate(atom, this.overTerms(comparison));
    } catch (error) {
      if (!(error instanceof MissingColumn && sparse)) throw error;
      if (!own && this.trace.columns.length > 0 && !this.listsComparisons()) {
        this.survey.note(`No step lists ${shown(atom)} or gives values for it, so it counts as false.`);
      }
    }
    if (own) return this.use(atom, own).truths(this.vocabulary.numbers === 'int' || this.compared.has(atom));
    if (!sparse) throw this.finder.missing(atom);
    const near = this.finder.near(atom);
    if (near && !this.domains.has(near.name)) {
      this.survey.note(`No step lists ${shown(atom)}, so it counts as false. Some list ${shown(near.name)}.`);
    }
    return new Uint8Array(length);
  }

  private inScope({ name, atom, scope }: ScopedAtom): Uint8Array {
    const inner = this.instances.get(scope.prefix) ?? new Truths(this.given, { ...this.vocabulary, scope, scoped: [] });
    this.instances.set(scope.prefix, inner);
    try {
      return inner.of(atom);
    } finally {
      for (const [column, domain] of inner.survey.columnsOf(atom)) this.survey.reads(name, column, domain);
      if (inner.gaps.has(atom)) this.gaps.set(name, inner.gaps.get(atom)!);
      if (inner.ofMoves.has(atom)) this.ofMoves.add(name);
    }
  }

  /** Whether the trace names comparisons as atoms. One that it leaves out is then meant to be false. */
  private listsComparisons(): boolean {
    return this.trace.columns.some(({ name }) => this.comparisons.has(name));
  }

  /** `isTerm` says that this is the text of a comparison or of a sum, and no name. */
  private column(name: string, isTerm = false): ColumnReader | undefined {
    if (!this.byName.has(name)) {
      const column = isTerm && this.vocabulary.scope?.prefix ? undefined : this.finder.find(name);
      this.byName.set(name, column && this.readerOf(name, column));
    }
    return this.byName.get(name);
  }

  private readerOf(name: string, column: Column): ColumnReader {
    const { values } = column;
    const isOfMove = this.isOfMove(column);
    if (isOfMove) this.moveColumns.add(column.name);
    const filled = isOfMove ? { name: column.name, values: values.with(-1, values.at(-2)!) } : column;
    return new ColumnReader(this.trace, filled, this.domains.get(name), this.survey.sightingsOf(column.name));
  }

  private isOfMove(column: Column): boolean {
    const { name } = column;
    const { lastState, loop, length } = this.trace;
    if (!lastState || loop !== undefined || length < 2) return false;
    if (lastState.inputs.includes(name)) return column.values.at(-1) === '';
    return lastState.unlisted.includes(name) && (this.vocabulary.moves?.includes(name) ?? false);
  }

  /** Records that an atom's truth comes from this column. */
  private use(atom: string, reader: ColumnReader): ColumnReader {
    const { name } = reader.column;
    if (this.moveColumns.has(name)) this.ofMoves.add(atom);
    this.survey.reads(atom, name, reader.domain);
    if (reader.column.note) this.survey.note(reader.column.note);
    if (reader.unknownRows.length > 0) this.addUnknowns(atom, reader);
    return reader;
  }

  private addUnknowns(atom: string, { column, unknownRows }: ColumnReader): void {
    const { back, ahead } = this.reaches.ofAtoms(atom);
    const reasons = this.unknowns.get(atom) ?? new Map<number, string>();
    const [known, signal] = [this.knownRows(atom), shown(column.name)];
    for (const at of unknownRows) {
      const reason = `${signal} is \`${column.values[at]}\``;
      for (let row = Math.max(0, at - ahead); row <= at + back && row < known; row++) reasons.set(row, reason);
    }
    this.unknowns.set(atom, reasons);
  }

  /** A column may give the value of a whole term, such as `x + y`, as an example does, or of a call in one. */
  private overTerms(comparison: Comparison): Comparison {
    const named = (term: Expression): Expression => {
      const name = printExpression(term);
      const isGiven = term.kind !== 'number' && term.kind !== 'truth' && this.column(name, term.kind !== 'name');
      return isGiven ? { kind: 'name', name } : mapOperands(withWordsRead(term), inner);
    };
    const inner = (term: Expression): Expression =>
      ['application', 'abs', 'min', 'max', 'next', 'prev'].includes(term.kind)
        ? named(term)
        : mapOperands(withWordsRead(term), inner);
    const left = named(comparison.left);
    return comparison.kind === 'relation'
      ? { ...comparison, left, right: named(comparison.right) }
      : { ...comparison, left, values: comparison.values.map(withWordsRead) };
  }

  /** Whether a term is a truth value, as far as that is known without reading cells. */
  private isTruth(term: Expression): boolean {
    if (term.kind !== 'name') return term.kind === 'truth';
    return this.domains.get(term.name)?.kind === 'boolean' || typeof this.column(term.name)?.cells[0] === 'boolean';
  }

  /**
   * The variables' columns. In a behaviour, a truth value without one is false. Any other undeclared name without one
   * is a word, if it is only equated with columns.
   */
  private columnsOf(atom: string, comparison: Comparison): Map<string, ColumnReader> {
    const { sparse, length } = this.trace;
    const pairs = equatedIn(comparison);
    const columns = new Map<string, ColumnReader>();
    for (const name of variablesOf(comparison, (each) => this.domains.get(each))) {
      const uses = partsOf(comparison).filter((part) => part.kind === 'name' && part.name === name);
      const partners = pairs.flatMap(([left, right]) =>
        uses.includes(left) ? [right] : uses.includes(right) ? [left] : [],
      );
      const column = this.column(name);
      const isTruth = (): boolean =>
        conditionsIn(comparison).includes(uses[0]) || [uses[0], ...partners].some((term) => this.isTruth(term));
      if (column) columns.set(name, this.use(atom, column));
      else if (sparse && !this.column(atom, true) && isTruth()) {
        columns.set(name, this.readerOf(name, { name, values: new Array<Cell>(length).fill(false) }));
      } else {
        const others = partners.flatMap((term) => (term.kind === 'name' ? (this.column(term.name) ?? []) : []));
        const isWord = others.length > 0 && uses.every((use) => pairs.some((pair) => pair.includes(use)));
        if (!isWord || this.domains.has(name) || /[[(]/.test(name)) throw this.finder.missing(name);
        this.doubtWord(atom, name, others, uses.includes(comparison.left));
      }
    }
    return columns;
  }

  /** Where a word may as well be a column's name, only a cell that has it shows that it is a word. */
  private doubtWord(atom: string, word: string, others: readonly ColumnReader[], isOnLeft: boolean): void {
    const near = this.finder.nearWords(word, others);
    // Below a title, a row of values may have been taken for the header, and its word for a column.
    const mayLackHeader = isOnLeft && (this.trace.layout?.headerLine ?? 1) > 1;
    if (!near && !mayLackHeader) return;
    const remedy = `If ${shown(word)} is a value, declare the values of ${shown(others[0].column.name)}.`;
    const isSeen = others.some(({ cells }) => cells.some((cell) => String(cell).trim() === word));
    this.survey.doubt(atom, `${this.finder.missing(word).message} ${remedy}`, isSeen);
  }

  private evaluate(atom: string, comparison: Comparison): Uint8Array {
    const unknown = partsOf(comparison).find(isUnknown);
    if (unknown) {
      const remedy = `Give the trace a column named ${shown(atom)}.`;
      throw new MissingColumn(`The value of ${shown(printExpression(unknown))} cannot be worked out. ${remedy}`);
    }
    const { numbers } = this.vocabulary;
    const domainOf = (name: string): Domain | undefined => this.domains.get(name);
    const columns = this.columnsOf(atom, comparison);
    for (const column of columns.values()) column.checkDomain();
    const truth = estimateTruth(comparison, {
      length: this.trace.length,
      loop: this.trace.loop,
      estimate: (name) => columns.get(name)?.estimate(),
      truncates: (division) => (numberTypeOf(division, domainOf) ?? numbers) === 'int',
    });

    if (!truth.includes(UNSETTLED)) return truth;

    const known = this.knownRows(atom);
    const gaps = this.settleExactly(truth, comparison, columns).filter((row) => row < known);
    if (gaps.length > 0) this.gaps.set(atom, gaps);
    return truth;
  }

  /** Gives the rows that have no truth value. */
  private settleExactly(
    truth: Uint8Array,
    comparison: Comparison,
    columns: ReadonlyMap<string, ColumnReader>,
  ): number[] {
    const { trace } = this;
    const test = testOf(comparison, (name) => this.domains.get(name), this.vocabulary.numbers);
    const checkKinds = kindCheckOf(comparison, columns, this.finder, this.compared);
    const conditions = new Set(conditionsIn(comparison).flatMap((term) => (term.kind === 'name' ? term.name : [])));

    function valueAt(name: string, position: number): Value | undefined {
      const row = stepAt(trace, position);
      if (row >= trace.length) return undefined;
      const value = columns.get(name)?.valueAt(row) ?? name;
      const holds = typeof value === 'string' && conditions.has(name) ? truthOf(value) : undefined;
      return holds === undefined ? value : holds ? ONE : ZERO;
    }

    const { back, ahead } = reachOf(comparison);
    const rowsAround = (row: number): number[] =>
      Array.from({ length: back + 1 + ahead }, (_, index) => stepAt(trace, row - back + index));
    const cells = [...columns.values()].map((column) => column.cells);
    const cellsAt = (row: number): Cell =>
      cells.length === 1 ? cells[0][row] : cells.map((each) => each[row]).join('\0');
    const isRow = (row: number): boolean => row >= 0 && row < trace.length;
    const keyAt = (row: number): Cell =>
      rowsAround(row)
        .map((each) => (isRow(each) ? cellsAt(each) : '\x01'))
        .join('\0');
    return settle(truth, back + ahead > 0 ? keyAt : cellsAt, (row) => {
      rowsAround(row).filter(isRow).forEach(checkKinds);
      return test(valueAt, row);
    });
  }
}
