import type { InfixOperator, Spelt } from '../reading/specification';

export const DIALECT_NAMES = ['plain', 'divine', 'smv', 'spin', 'lily', 'rv', 'spot'] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

export type Spellings = Readonly<Partial<Record<Spelt, readonly string[]>>>;

/** Binary operators that bind alike, and the side to which a run of them groups. */
export interface Level {
  readonly operators: readonly InfixOperator[];
  readonly groups: 'left' | 'right';
}

/** How a tool reads a formula without brackets. */
export interface Grouping {
  /** Loosest first. */
  readonly levels: readonly Level[];
  /** A prefix operator takes all that follows it, instead of binding tightest. */
  readonly loosePrefix?: boolean;
}

/** A dialect is a row of data for the one grammar. */
export interface Dialect {
  readonly name: DialectName;
  /** For people: `Spin`, `NuSMV`. */
  readonly title: string;
  /** What starts a comment that runs to the line's end, the tool's own first. */
  readonly lineComments: readonly string[];
  /** Read besides the spellings that every dialect has. */
  readonly extraSpellings: Spellings;
  /** What the dialect's own tool accepts, the usual spelling first. The tool lacks any operator not listed. */
  readonly toolSpellings: Spellings;
  /** Whether the tool has `X[n]`, `F[a..b]` and `G[a..b]`. */
  readonly toolHasBounds: boolean;
  /** `a=1` is `a` and `a=0` is `!a`. Where that is `required`, the tool has no other way to write a literal. */
  readonly bitValues?: 'optional' | 'required';
  /** Only for warnings: we always group our way. Absent if the tool groups as we do. */
  readonly grouping?: Grouping;
}
