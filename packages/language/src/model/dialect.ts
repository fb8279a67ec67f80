import type { WrittenOperator } from '#core/formula/formula';

export const DIALECT_NAMES = ['plain', 'divine', 'smv', 'spin', 'lily', 'rv', 'spot'] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

export type InfixOperator = 'implies' | 'iff' | 'or' | 'xor' | 'and' | 'U' | 'W' | 'R' | 'M' | 'S' | 'T';

/** What can be spelt in several ways: the operators and the two constants. */
export type Spelt = Exclude<WrittenOperator, 'atom' | 'notAtom'>;

export type Spellings = Readonly<Partial<Record<Spelt, readonly string[]>>>;

/** Binary operators that bind alike, and the side to which a run of them groups. */
export interface Level {
  readonly operators: readonly InfixOperator[];
  readonly groups: 'left' | 'right';
  /** The level is for these spellings alone. */
  readonly only?: readonly string[];
}

/** How a tool reads a formula without brackets. */
export interface Grouping {
  /** Who reads so, for messages. */
  readonly tool: string;
  /** Loosest first. */
  readonly levels: readonly Level[];
  /** A prefix operator takes all that follows it, instead of binding tightest. */
  readonly loosePrefix?: boolean;
  /** Only `!` does. */
  readonly looseNot?: boolean;
  /** Prefix operators bind tighter than a comparison: as in C, `!x == 2` is `(!x) == 2`. */
  readonly tightPrefix?: boolean;
}

/** What a tool puts around a formula. The words are the tool's, and the compiler checks that the grammar has them. */
export interface Wrapper {
  readonly keyword: 'ltl' | 'LTLSPEC' | '#property' | '#define';
  /** A `macro` must be named and is never a property. A `label` is optional, and formulas cannot refer to it. */
  readonly name?: 'macro' | 'label';
  /** The name is written as `NAME n :=`, with this word for `NAME`. */
  readonly nameKeyword?: 'NAME';
  /** Otherwise the formula ends as in a plain file. */
  readonly body?: 'line' | 'braces';
  /** The keyword is read in lower case too. */
  readonly anyCase?: true;
  /** After the formula, this word names the instance that it is about. */
  readonly instanceKeyword?: 'IN';
}

/** The names that a tool accepts. We read more than any of them does. */
export interface Naming {
  /** A whole name, with its members and indices. */
  readonly pattern: RegExp;
  readonly reserved: readonly string[];
}

/** A dialect is a row of data for the one grammar. */
export interface Dialect {
  /** TLSF has a grammar of its own, and a row only so that formulas can be written in it. */
  readonly name: DialectName | 'tlsf';
  /** For people: `Spin`, `NuSMV`. */
  readonly title: string;
  /** Whether a text, with its comments and strings blanked, is in this dialect. */
  readonly hasSign: (code: string) => boolean;
  /** What starts a comment that runs to the line's end, the tool's own first. */
  readonly lineComments: readonly string[];
  /** How a comment starts and ends, besides C's way. */
  readonly blockComment?: readonly [open: string, close: string];
  /** `&`, `|`, `^` and `~` are C's bit operators, and a number is true unless it is 0. */
  readonly bitOperators?: true;
  /** `'c'` is the code of a character, and `true` and `false` are no more than the numbers 1 and 0. */
  readonly numbersOnly?: true;
  /** It has none of our functions, so `max(a, b)` and `next(i)` are the model's, and are names. */
  readonly lacksFunctions?: true;
  /** A name can stand for a set, and `union` joins sets. */
  readonly hasSets?: true;
  /** Its properties are questions to a model, each by itself, and need not hold together. */
  readonly separate?: true;
  /** It is no tool's, so a file in it may well be meant for a tool that has no sign, and is warned accordingly. */
  readonly toolless?: true;
  /** Words that are other operators for the tool than for us, with our spelling of what it means. */
  readonly falseFriends?: ReadonlyMap<string, string>;
  /** Read besides the spellings that every dialect has. */
  readonly extraSpellings: Spellings;
  /** What the dialect's own tool accepts, the usual spelling first. The tool lacks any operator not listed. */
  readonly toolSpellings: Spellings;
  /** These are read as operators on formulas, but to the tool they take only values. */
  readonly onValuesOnly?: readonly string[];
  /** If the tool's refusals are known: the spellings that it reads and we never write, and the bounds that it takes. */
  readonly alsoAccepts?: { readonly spellings: readonly string[]; readonly bound?: RegExp };
  readonly naming?: Naming;
  /** Its models compare and calculate with truth values as C does. */
  readonly likeC?: true;
  /** Its models are NuSMV's modules, and a trace names each variable by its instance. */
  readonly hasModules?: true;
  /** The program that reads a list of its bare formulas: `spin -f` takes no comment, and Spot only those in a block. */
  readonly listReader?: 'spin -f' | 'Spot';
  /** A macro is a state predicate, and a property has no atoms but the names of macros. */
  readonly predicatesInMacros?: true;
  /** Whether the tool has `X[n]`, `F[a..b]` and `G[a..b]`. */
  readonly toolHasBounds: boolean;
  /** The tool reads one formula a line. */
  readonly oneLine?: true;
  /** How the tool defines a name, if it can: `x = …` or `#define x …`. */
  readonly defines?: 'name' | 'macro';
  /** `a=1` is `a` and `a=0` is `!a`. Where that is `required`, the tool has no other way to write a literal. */
  readonly bitValues?: 'optional' | 'required';
  /** Only for warnings: we always group our way. Absent if the tool groups as we do. */
  readonly grouping?: Grouping;
  /** Replaces `grouping` for a formula without a wrapper, if another program reads those. */
  readonly bareGrouping?: Grouping;
  /** Replaces `grouping` in a file with units, if another program reads those. */
  readonly unitGrouping?: Grouping;
  readonly wrappers?: readonly Wrapper[];
  /** Text that is not read. The pattern is global and multi-line. */
  readonly skipped?: RegExp;
  /** All lines are prose and `skipped`, but for those that start with this keyword or another wrapper's. */
  readonly proseBeside?: Wrapper['keyword'];
  /** Starts a section with assumptions of its own. The pattern is global. */
  readonly unitMark?: RegExp;
  /** The C preprocessor runs first: `#include`, `#if` and lines continued with `\`. */
  readonly preprocessor?: boolean;
  /** A line end never ends a statement. */
  readonly needsSemicolons?: boolean;
  /** An expression of the model's language that we do not look into. It is one value, or one atom. */
  readonly foreignValue?: RegExp;
  /** What else may continue an atom's name. */
  readonly nameSuffix?: RegExp;
  /**
   * How a word that starts with `F`, `G` or `X` is read: by the rules for plain files (`guess`), by those with a
   * warning because the tool never splits a word (`warn`), `always` split, or whole if it is `upper-case`.
   */
  readonly glue: 'guess' | 'warn' | 'always' | 'upper-case';
}
