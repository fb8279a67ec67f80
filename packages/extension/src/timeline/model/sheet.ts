import type { Written } from '#core/formula/formula';
import { subformulas } from '#core/formula/traverse';
import type { Comparison, Domain } from '#core/values/expression';
import { variablesOf } from '#core/values/variables';
import { causesOf, type Causes } from '#core/words/causes';
import { NO, stepAt, TruthTable, UNKNOWN, YES, type Shape, type TruthRow } from '#core/words/truth-table';
import { columnKey } from '#language/analysis/traces/cells';
import { checkGaps } from '#language/analysis/traces/gaps';
import { Reaches } from '#language/analysis/traces/reach';
import { Truths } from '#language/analysis/traces/truths';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import type { Vocabulary } from '#language/analysis/traces/vocabulary';
import type { Word } from '#language/protocol/automaton';
import { faultIn, type Column, type Trace } from '#language/text/trace';
import { asRecorded, completed } from './completion';
import type { Entry, Statements } from './statements';

/** A cell is a byte, and takes some nanoseconds. One statement may fill this many before it is not tabulated. */
const MOST_CELLS = 50_000_000;

/** All statements together may fill this many for their verdicts, which takes about a tenth of a second. */
const MOST_CELLS_AT_ONCE = 20_000_000;

const TOO_LARGE = 'Too large to show step by step.';

/** One version of a trace against one version of a specification. It works out what is asked for, once. */
export class Sheet {
  /** With the columns that were made up for it. */
  readonly trace: Trace;
  readonly vocabulary: Vocabulary;
  readonly table: TruthTable;
  private readonly truths: Truths;
  private readonly comparisons: ReadonlyMap<string, Comparison>;
  private readonly domains: ReadonlyMap<string, Domain>;
  private readonly byKey: ReadonlyMap<string, Column>;
  private readonly reads = new Map<string, Column[]>();
  private readonly faults = new Map<Entry, string | undefined>();
  private readonly causes = new Map<Entry, Causes>();

  /** What `previous` has worked out is kept where it still holds. */
  constructor(
    readonly statements: Statements,
    readonly base: Trace,
    isRecorded: boolean,
    previous?: Sheet,
  ) {
    const { atoms, vocabulary } = statements.outline;
    const readable = isRecorded
      ? asRecorded(base, statements.propositions, vocabulary)
      : completed(base, atoms, vocabulary);
    this.trace = readable.trace;
    this.vocabulary = readable.vocabulary;
    this.comparisons = new Map(this.vocabulary.comparisons);
    this.domains = new Map(this.vocabulary.domains);
    this.byKey = new Map(this.trace.columns.map((column) => [columnKey(column.name), column]));
    this.truths = new Truths(this.trace, this.vocabulary);
    const depth = statements.depth + Reaches.of(this.vocabulary).ofAll.back;
    this.table = new TruthTable(this.trace, depth, (atom) => this.rowOf(atom));
    if (
      previous?.statements === statements &&
      previous.base.length === base.length &&
      previous.base.loop === base.loop
    ) {
      const changed = new Set(atoms.filter((atom) => !sameColumns(this.columnsOf(atom), previous.columnsOf(atom))));
      this.table.reuse(previous.table, changed);
      for (const [entry, fault] of previous.faults) {
        if (!entry.atoms.some((atom) => changed.has(atom))) this.faults.set(entry, fault);
      }
    }
  }

  /** Of the atoms' truths. Under `prev`, a lasso's loop starts later for them than for its cells. */
  get shape(): Shape {
    return this.truths.trace;
  }

  /** What was taken for granted in reading the columns so far. */
  get notes(): readonly string[] {
    return this.truths.notes;
  }

  /** The columns that an atom's truth comes from: those of its variables, and its own. */
  columnsOf(atom: string): Column[] {
    let columns = this.reads.get(atom);
    if (!columns) {
      const comparison = this.comparisons.get(atom);
      const variables = comparison ? variablesOf(comparison, (name) => this.domains.get(name)) : [];
      // Which column a module's parameter or a signal's last name stands for shows only in reading it.
      const isIndirect = this.vocabulary.scoped !== undefined || this.trace.isWaveform;
      if (isIndirect) faultIn(() => this.truths.of(atom));
      const names = [...variables, atom, ...(isIndirect ? this.truths.columnNamesOf(atom) : [])];
      columns = [...new Set(names.flatMap((name) => this.byKey.get(columnKey(name)) ?? []))];
      this.reads.set(atom, columns);
    }
    return columns;
  }

  /** For an atom of a statement without a fault. */
  truthOf(atom: string): Uint8Array {
    return this.truths.of(atom);
  }

  /** The first step at which an atom has no truth value yet: it reads a later row, or the move out of the last state. */
  knownSteps(atom: string): number {
    return Math.max(0, this.truths.knownRows(atom) - Number(this.truths.ofMoves.has(atom)));
  }

  /** Why a statement has no rows of truth values, if it has none. */
  faultOf(entry: Entry): string | undefined {
    if (!this.faults.has(entry))
      this.faults.set(entry, entry.part ? this.findFault(entry, entry.part.formula) : entry.error);
    return this.faults.get(entry);
  }

  /** Otherwise they are for the server to find: on a log they take a search, and on a huge lasso too long. */
  get givesVerdicts(): boolean {
    return (
      this.trace.loop !== undefined && this.statements.outline.formulas.length * this.table.size <= MOST_CELLS_AT_ONCE
    );
  }

  verdictOf(entry: Entry): TraceResult {
    const fault = this.faultOf(entry);
    if (fault !== undefined || !entry.part) return { error: fault ?? '' };
    return { verdict: this.table.of(entry.part.formula)[0] === YES ? 'satisfied' : 'violated' };
  }

  /**
   * Of a statement without a fault. On a log the causes are sought up to the step that settles it, and only if those
   * steps do not show them plainly in the whole log.
   */
  causesOf(entry: Entry, step: number | undefined): Causes {
    const formula = entry.part?.formula;
    let causes = this.causes.get(entry);
    if (causes || !formula) return causes ?? new Map();
    if (step !== undefined) {
      const start = new TruthTable({ length: step + 1 }, 0, (atom) =>
        this.table.of(formula.table.literal(atom)).subarray(0, step + 1),
      );
      causes = causesOf(formula, start);
    }
    if (!causes?.size) causes = causesOf(formula, this.table);
    this.causes.set(entry, causes);
    return causes;
  }

  /** The first positions of the behaviour, for the atoms that have a value throughout. */
  word(length: number): Word {
    const truths = this.statements.propositions.flatMap((atom): Word['truths'] => {
      if (faultIn(() => this.truths.of(atom)) !== undefined || this.truths.gaps.has(atom)) return [];
      if (this.knownSteps(atom) < this.trace.length) return [];
      const steps = this.truths.of(atom);
      const digits = new Uint8Array(length).map((_, position) => 48 + steps[stepAt(this.truths.trace, position)]);
      return [[atom, new TextDecoder().decode(digits)]];
    });
    return { length, truths };
  }

  private findFault({ atoms }: Entry, formula: Written): string | undefined {
    if (subformulas(formula).length * this.table.size > MOST_CELLS) return TOO_LARGE;
    return faultIn(() => {
      for (const atom of atoms) this.truths.of(atom);
      checkGaps(formula, this.truths);
    })?.message;
  }

  private rowOf(atom: string): TruthRow {
    const row = this.truths.of(atom).map((holds) => (holds ? YES : NO));
    for (const step of this.truths.gaps.get(atom) ?? []) row[step] = UNKNOWN;
    return row.fill(UNKNOWN, this.knownSteps(atom));
  }
}

/** Columns that were made up are made anew for each sheet, but they are short. */
export function sameColumns(left: readonly Column[], right: readonly Column[]): boolean {
  const same = ({ name, values }: Column, other: Column): boolean =>
    name === other.name &&
    (values === other.values ||
      (values.length === other.values.length && values.every((cell, step) => cell === other.values[step])));
  return left.length === right.length && left.every((column, index) => same(column, right[index]));
}
