// What the later layers know of a language. Navigation, hover and the guard are written once, against this.
import type { Written } from '#core/formula/formula';
import type { Diagnostic } from '../text/diagnostic';
import type { Edit, Span } from '../text/span';
import type { ReadOptions } from './options';
import type { Specification, Statement, Term } from './specification';
import type { Scale } from '#core/formats/scales';

/** Reads a text in whichever language it is. */
export type ReadAny = (text: string, options: ReadOptions) => Specification;

/** Undefined for a text in another language. It gives an error alone if the text would not fit into memory. */
export type Reader = (text: string, options: ReadOptions, readAny: ReadAny) => Specification | Diagnostic | undefined;

/** A reason to refuse, if there is one: in lower case and without a full stop. */
export type Objection = string | undefined;

/** What an identifier in the text refers to. */
export interface SourceSymbol {
  /** A `word` is also found inside atoms, as a variable, an array or a value is. */
  readonly kind: 'atom' | 'name' | 'word';
  readonly name: string;
  /** Where it is defined or declared, which is one of the occurrences. Only a name must be. */
  readonly declaration: Span | undefined;
  /** In the text's order, with the declaration. */
  readonly occurrences: readonly Span[];
}

export interface Occurrence {
  readonly symbol: SourceSymbol;
  readonly span: Span;
}

/** What a name is, as the editor's icons tell them apart. */
export interface NameDescription {
  readonly name: string;
  readonly kind: 'Constant' | 'Enum' | 'EnumMember' | 'Function' | 'Variable';
  /** Plain text, such as `input bus of 2 signals`. */
  readonly detail: string;
}

/** What completion offers. A `snippet` has placeholders. */
export type Offer =
  | NameDescription
  | { readonly kind: 'Keyword' | 'Snippet'; readonly name: string; readonly detail: string; readonly snippet: string };

/** A titled part of a file. */
export interface OutlineSection extends Span {
  readonly keyword: Span;
  /** The `label` of an entry that `declares` nothing is its formula. */
  readonly entries: readonly (Span & { readonly label: Span; readonly declares?: NameDescription })[];
}

/** Paragraphs of Markdown, between which the usual hover stands. */
export interface HoverNotes {
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** What to highlight, if the usual hover would speak of something else and is left out. */
  readonly instead: Span | undefined;
}

/** How a hover puts a formula. */
export interface HoverWording {
  print(formula: Written): string;
  describeClass(formula: Written): string;
}

/** A statement that leaves its section, and its new formula as text that follows `before` on its line. */
export interface Move {
  readonly statement: Statement;
  write(before: string): string;
}

export interface Moved {
  readonly edits: readonly Edit[];
  /** The statements in their new order. */
  readonly order: readonly Statement[];
  /** What to tell the user. */
  readonly note: string;
}

/** The edits that a language may lack altogether. */
export type EditKind = 'format' | 'extract' | 'expectation';

/** A language, as it stands behind one text. What is optional has a default that suits a list of statements. */
export interface Frontend {
  /** Reads another version of the text in the same way. */
  read(text: string, options?: ReadOptions): Specification;
  /** What the file would mean with only these of its properties and assumptions. None of them has an error. */
  formulaOf(statements: readonly Statement[]): Written;
  /** Whether a statement that follows from the others can go. */
  isDispensable?(statement: Statement): boolean;

  /** The symbol that the cursor is in, or else just behind. With `kind`, one of that kind comes first. */
  symbolAt(offset: number, kind?: SourceSymbol['kind']): Occurrence | undefined;
  /** All that can stand at a place, in a language whose statements are not completed as `.ltl` is. */
  offersAt?(offset: number): Offer[];
  /** Of a file that is more than its statements. Its tokens then cover only those, so they neither colour nor fold it. */
  sections?(): OutlineSection[];
  /** The groups of atoms whose values have names, so that people can read them by value. */
  buses?(): Scale[];
  hoverAt?(offset: number, wording: HoverWording): HoverNotes;

  /** For printing: what stands between the two numbers of a bound, if not `..`. */
  readonly boundSeparator?: string;
  /** For printing a language without quotes: whether an atom needs no brackets. A space then ends each operator. */
  isOneWord?(atom: string): boolean;

  readonly refusals: Readonly<Partial<Record<EditKind, string>>>;
  objectionToRename(symbol: SourceSymbol, newName: string): Objection;
  /** Why nothing may be concluded from these terms' formulas, although they are read rightly. */
  objectionToEdit?(terms: readonly Term[], edit: 'rewrite' | 'remove'): Objection;
  /** Takes statements out of the sections that put an implicit operator before them. */
  move?(moves: readonly Move[]): Moved;
}

export const NO_EXPECTATIONS =
  'a model, a DiVinE file or a TLSF file has no expectations. Save the behaviour as a file';
