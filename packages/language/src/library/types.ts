// The library's promise to its users. It imports nothing, so that no change inside can alter it unnoticed.

export type Dialect = 'plain' | 'divine' | 'smv' | 'spin' | 'lily' | 'rv' | 'spot';

export interface ReadOptions {
  /** Read this dialect instead of detecting one. A first-line comment such as `# dialect: spot` still wins. */
  readonly dialect?: Dialect;
  /** The name of the text's file, which is not opened. Its extension can tell the format, as `.tlsf` does. */
  readonly fileName?: string;
  /** Whole numbers that replace the values of a TLSF text's parameters, as in `{ n: 3 }`. */
  readonly parameters?: Readonly<Record<string, number>>;
}

export interface Options extends ReadOptions {
  /** Give up after this long. The default is 10. */
  readonly seconds?: number;
  /** Give up on needing more memory than this. The default is 1024. */
  readonly megabytes?: number;
}

export interface ClassifyOptions extends Options {
  /** Also decide the class of the formula's meaning. */
  readonly exact?: boolean;
}

export interface CheckOptions extends Options {
  /** Also give advice, such as on a `G` that covers only a trigger. */
  readonly strict?: boolean;
}

export interface NormaliseOptions extends Options {
  /** The default, `best`, tries the others and shrinks the result. */
  readonly method?: 'best' | 'primal' | 'dual' | 'rewrite';
}

export interface TranslateOptions extends Options {
  /** The default, `best`, gives smaller automata than the construction of the `paper`. */
  readonly method?: 'best' | 'paper';
  /** The default is `hoa`. */
  readonly format?: 'hoa' | 'dot' | 'svg';
  /** Put the acceptance marks on states instead of edges. */
  readonly stateBased?: boolean;
  /** Give every state an edge for every letter. */
  readonly complete?: boolean;
}

/** Something to tell the author of a text. Lines and columns count from 1, columns in UTF-16 code units. */
export interface Finding {
  readonly line: number;
  readonly column: number;
  /** Such as `syntax` or `conflict`. */
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'information';
  readonly message: string;
  /** The lines of the other statements that it speaks of, such as those that rule out an `allow`. */
  readonly related?: readonly number[];
  /** The counterexample to an `expect`, or one that tells a formula from the first of the `suggestions`. */
  readonly behaviour?: Behaviour;
  /** With advice: what to write instead, in the text's own dialect. */
  readonly suggestions?: readonly string[];
}

/** A property or an assumption. It has either a `formula` or an `error`. */
export interface Property {
  readonly line: number;
  readonly name?: string;
  readonly assumption: boolean;
  /** With its names expanded, in a syntax that every function here reads, and Spot too. */
  readonly formula?: string;
  readonly error?: string;
}

export interface Reading {
  readonly dialect: Dialect | 'tlsf';
  readonly properties: readonly Property[];
  /** Errors, and warnings such as that the text's own tool would group a formula differently. */
  readonly findings: readonly Finding[];
}

export type ExactClass = 'safety' | 'guarantee' | 'obligation' | 'recurrence' | 'persistence' | 'reactivity';

export interface Classification {
  /** The smallest classes that hold the formula as written, such as `['Sigma1', 'Pi1']`. */
  readonly classes: readonly string[];
  /** The smallest classes that hold its meaning, if they were asked for. */
  readonly exact?: readonly ExactClass[];
  /** Comparisons that may be related in ways that are not modelled, so that the exact class may be lower. */
  readonly unmodelled?: readonly string[];
}

/** A deterministic Rabin automaton. */
export interface Automaton {
  /** In the format that was asked for. */
  readonly text: string;
  readonly states: number;
  readonly pairs: number;
}

/** The steps of `prefix`, then those of `loop` forever. A step lists the atoms that hold in it. */
export interface Behaviour {
  readonly prefix: readonly (readonly string[])[];
  readonly loop: readonly (readonly string[])[];
  /** For each variable, its value at each step of `prefix` and then of `loop`. Numbers are exact text. */
  readonly values?: Readonly<Record<string, readonly (boolean | string)[]>>;
  /** Comparisons that may be related in ways that are not modelled, so that the behaviour may be impossible. */
  readonly unmodelled?: readonly string[];
}

export interface Comparison {
  /** How the first formula stands to the second. The stronger one allows fewer behaviours. */
  readonly relation: 'equivalent' | 'stronger' | 'weaker' | 'incomparable';
  /** Satisfies the first formula and violates the second, if any behaviour does. */
  readonly onlyFirst?: Behaviour;
  /** Satisfies the second formula and violates the first, if any behaviour does. */
  readonly onlySecond?: Behaviour;
}

/**
 * A behaviour, which with an empty loop is a finite log. Or a file's content, whole or as a stream: a CSV or TSV log,
 * behaviours in JSON, or NuSMV's output.
 */
export type TraceSource = Behaviour | string | Uint8Array | AsyncIterable<string | Uint8Array>;

export interface TraceOptions extends Options {
  /** Which trace to check, counted from 1, if the file holds several. */
  readonly select?: number;
  /** List every violation on a log, and count each property's triggers. */
  readonly all?: boolean;
  /** The run is over: an unmet `F`, `U` or `X` is violated, and the rest is satisfied. */
  readonly finished?: boolean;
  /** The column of time stamps, if it is not `time`, `t` or `timestamp`. */
  readonly time?: string;
  /** Take a step just before each rising edge of this signal. */
  readonly clock?: string;
}

/** Where a step is in its log. What is not known is absent. */
export interface LogPlace {
  /** As the log writes it, as in `1500 ms` or `10:00:02.5`. */
  readonly time?: string;
  /** In the log's file, counted from 1. */
  readonly line?: number;
  /** Of the columns that matter. Numbers are text, and so exact. */
  readonly values?: Readonly<Record<string, boolean | string>>;
}

export interface Violation extends LogPlace {
  /** The step from which the formula under `G` fails: that of the trigger, if it has one. */
  readonly from?: number;
  /** The step that settles it. `time`, `line` and `values` are of this one. */
  readonly step: number;
  /** Only the end of a finished run settles it. */
  readonly atEnd?: true;
  /** The step `from`, unless that is `step`. */
  readonly trigger?: LogPlace;
}

/** What a trace shows of a property or an assumption. It has either a `verdict` or an `error`. Rows count from 0. */
export interface TraceVerdict {
  readonly line: number;
  readonly name?: string;
  readonly assumption: boolean;
  /** Only a finite log leaves a property `open`. */
  readonly verdict?: 'satisfied' | 'violated' | 'open';
  /** The first row of a finite log that settles the verdict for every continuation. */
  readonly step?: number;
  /** In place of `step` if the search for that reached a limit: a row by which the verdict is settled. */
  readonly byStep?: number;
  /** What an open property needs of the rest of the log, and since which row: the ten oldest at most. */
  readonly waiting?: readonly { readonly formula?: string; readonly since: number }[];
  /** On a log, the violation that settles the verdict. */
  readonly violation?: Violation;
  /** With `all`, in order of `from`. */
  readonly violations?: readonly Violation[];
  /** In how many steps the `p` of a `G(p -> q)` holds. Without `all`, it is given only if it is 0. */
  readonly triggers?: number;
  /** Such as a missing column, a bad cell or a limit. */
  readonly error?: string;
  /** What the trace leaves open, and how it was read. */
  readonly notes?: readonly string[];
}

export interface LogResults {
  /** Of a log that cannot be read, each verdict is that `error`. */
  readonly logs: readonly { readonly name: string; readonly verdicts: readonly TraceVerdict[] }[];
  /** Counts of verdicts, over all logs. `neverTriggered` has the lines of the properties that no log has triggered. */
  readonly summary: {
    readonly violated: number;
    readonly unchecked: number;
    readonly satisfied: number;
    readonly open: number;
    readonly neverTriggered: readonly number[];
  };
  /** The results as JUnit XML. */
  readonly junit: string;
}

export interface RealiseOptions extends Options {
  /** Look for no minimal set, and do not check the assumptions. */
  readonly verdict?: boolean;
  /** Look for every minimal set. */
  readonly all?: boolean;
  /** Also build a controller. */
  readonly controller?: boolean;
  /** The controller does not see the current input. */
  readonly moore?: boolean;
  /** Of the controller and the counter-strategy. The default is `hoa`. */
  readonly format?: 'hoa' | 'dot' | 'svg';
}

/** A machine that reads one player's signals and sets the other's. */
export interface Strategy {
  /** In the format that was asked for. */
  readonly text: string;
  readonly states: number;
}

export interface Realisability {
  readonly realisable: boolean;
  /** As they are declared. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly controller?: Strategy;
  /** The lines of a minimal set of properties that no controller meets together. */
  readonly core?: readonly number[];
  /** With `all`: every such set that was found within the limits. The first is `core`. */
  readonly cores?: readonly (readonly number[])[];
  /** How the environment beats every controller for `core`. */
  readonly counterStrategy?: Strategy;
  /** The counter-strategy against a controller that keeps all of `core` as long as it can. */
  readonly play?: Behaviour;
  /** The step of `play` at which that controller has no move left, if there is one, and what forbids each choice. */
  readonly deadEnd?: {
    readonly step: number;
    readonly forbidden: readonly { readonly line: number; readonly outputs: string }[];
  };
  /** That Moore or strict semantics is why `core` cannot be met, or that `controller` is not of the file's `TARGET`. */
  readonly notes?: readonly string[];
  /** `false-assumption`, and `not-checked` for each part of the answer that reached a limit. */
  readonly findings: readonly Finding[];
}

export interface MonitorOptions extends Options {
  /** What the header's identifiers start with. The default is `spec`. */
  readonly name?: string;
}

export interface Monitor {
  /** A header in C99. */
  readonly text: string;
  /** What was taken for granted, and which verdicts may come later than those of `trace`. */
  readonly findings: readonly Finding[];
}

export interface ConvertOptions {
  /** What to write. The default is `ltl`. */
  readonly to?: 'ltl';
  /** Only the requirements of this component of a FRET project. */
  readonly component?: string;
}

export interface Conversion {
  readonly text: string;
  /** What was not carried over, or not exactly. */
  readonly warnings: readonly string[];
}

/** Why there is no answer. It is never a verdict on the formula. */
export class LtlError extends Error {
  override readonly name = 'LtlError';

  constructor(
    /** `input`: the text or an option is wrong. `time`, `memory`: that limit was reached. `failed`: anything else. */
    readonly code: 'input' | 'time' | 'memory' | 'failed',
    message: string,
  ) {
    super(message);
  }
}
