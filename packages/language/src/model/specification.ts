import type { Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import type { Comparison, Domain } from '#core/values/expression';
import type { Dialect, Spelt } from './dialect';
import type { Diagnostic } from '../text/diagnostic';
import type { Span } from '../text/span';
import type { Bound } from './bounds';
import type { Memory } from './options';
import type { Frontend } from './frontend';

export type TokenKind =
  /** An operator has its bound in it: `F[2..4]`. `GFa` is three tokens. */
  | 'prefix'
  | 'infix'
  | 'constant'
  /** A whole atom, which may hold spaces and brackets: `n + 1 < MAX`. */
  | 'atom'
  /** The name of a definition or of a parameter, where it is defined or used as a formula. */
  | 'name'
  | 'open'
  | 'close'
  /** `assume`, `expect`, `const`, `inputs`, the `in` and `int` of a declaration, `LTLSPEC`, `NAME`, `ltl`, `#define`, `#property`. */
  | 'keyword'
  /** `=`, `:=`, `:`, `,`, `;`, `{`, `}`, and in a statement with an error the operators of a comparison. */
  | 'punctuation'
  /** Text that has no place in a formula, such as a CTL quantifier. */
  | 'invalid';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** Exactly as in the file. */
  readonly text: string;
  /** The meaning of a `prefix`, `infix` or `constant` token. */
  readonly op?: Spelt;
  /** `F[2..4]` has `{ from: 2, to: 4 }` and `X[3]` has `{ from: 3, to: 3 }`. In `G[2,+oo)`, `to` is infinite. */
  readonly bound?: Bound;
}

export interface Comment extends Span {
  /** `skipped` is text that is not read: DiVinE's prose, a branch of an `#if`, `#include`, `group_order`, `[spec_unit u]`. */
  readonly kind: 'line' | 'block' | 'skipped';
}

/** A subformula where it is written. Its own span leaves out the brackets around it. */
export interface Term extends Span {
  readonly kind: 'atom' | 'name' | 'call' | 'constant' | 'prefix' | 'infix';
  /** With all the brackets directly around it. */
  readonly outer: Span;
  /** The operator of a `prefix` or `infix` term, or the value of a `constant`. */
  readonly op: Spelt | undefined;
  /**
   * A chain of `&` or of `|` without brackets is one term; every other `infix` term has two operands.
   * Those of a `call` are its arguments. One that is a number or arithmetic is an `atom` term, but not among the `atoms`.
   */
  readonly operands: readonly Term[];
  /** Its own tokens: a leaf's one token, a prefix operator, the operator between each two operands, or a call's name and punctuation. */
  readonly tokens: readonly Token[];
  readonly parent: Term | undefined;
  /** The definition that a `name` or `call` term stands for. */
  readonly definition: Statement | undefined;
  /** The parameter that a `name` term stands for instead. Its formula is then an atom of that name. */
  readonly parameter?: Name | undefined;
  /**
   * With names and bounds expanded and nothing folded. `!a` is `not` of `a`, and Lily's `a=0` is an `atom` term whose
   * formula is `not` of `a`.
   */
  readonly formula: Written;
}

export type Role =
  /** A bare formula, or a definition that nothing uses. */
  | 'property'
  | 'assumption'
  /** A definition that another statement uses, one with parameters, one of a quantity, or a `#define`. */
  | 'definition'
  /** Every behaviour of the specification should satisfy it. */
  | 'expect'
  /** Some behaviour should. */
  | 'allow'
  | 'constant'
  /** A list after `inputs:`, `outputs:` or `atoms:`, or the time after `period:`. */
  | 'declaration';

/** Its span has the wrapper (`assume`, `name =`, `ltl p {` … `}`) and the closing `;`. */
export interface Statement extends Span {
  readonly role: Role;
  readonly name: Name | undefined;
  /** Only a definition with parameters has these. Their uses include those in comparisons and bounds. */
  readonly parameters?: readonly Name[];
  /** A parameter stands in a bound, a comparison or an index, so the formulas of its terms are only placeholders. */
  readonly isSchematic?: boolean;
  /** It defines a value and no formula, as `error := wanted - actual` does. */
  readonly isQuantity?: boolean;
  /** The definitions that stand inside its comparisons and other values, where no term leads to them. */
  readonly usedInValues?: readonly Statement[];
  /** Where its formula, its value or its list of atoms is written. */
  readonly body: Span;
  readonly tokens: readonly Token[];
  /** Undefined for a declaration, a constant and a quantity, and if there is an `error`. */
  readonly term: Term | undefined;
  /** Why it cannot be read: its own fault, or one in a definition that it uses. */
  readonly error: Diagnostic | undefined;
  /** Counts Lily's `[spec_unit]` sections from 0. Assumptions apply within their unit. */
  readonly unit: number;
}

/** The name of a statement. Its span is where it is defined. */
export interface Name extends Span {
  readonly text: string;
  readonly uses: readonly Span[];
  /** False for a label, as in `ltl p {…}` and `LTLSPEC NAME p`: formulas cannot refer to it. */
  readonly usable: boolean;
}

export interface Atom {
  /** As in formulas: without quotes, with a `const`'s value, and without spaces unless it was quoted. */
  readonly name: string;
  /** What it says, if it is written as a comparison. */
  readonly comparison: Comparison | undefined;
  readonly declared: 'inputs' | 'outputs' | 'atoms' | undefined;
  readonly declaration: Span | undefined;
  /** In formulas, broken ones included. Each has its quotes, but not the `=0` or `=1` of a Lily or Spot literal. */
  readonly uses: readonly Span[];
}

/** A name with a type, from a declaration or a model. A declared one is among the `atoms` too. */
export interface Variable {
  readonly name: string;
  readonly domain: Domain;
  readonly declared: Atom['declared'];
  readonly declaration: Span;
}

/** A name for a number, from `const` or a model. */
export interface Constant {
  readonly name: string;
  /** Exact, as `-2.5` or `1/3`. */
  readonly value: string;
  readonly declaration: Span;
}

/** Whether a controller sees the current input before it answers (`mealy`), or not. */
export type Machine = 'mealy' | 'moore';

/** The game that a file sets, if it says which. */
export interface GameRules {
  /** The kind of controller that the formulas speak of, so the one that decides realisability. */
  readonly semantics: Machine;
  /** The invariants must hold until the environment breaks a requirement, whatever it does afterwards. */
  readonly strict: boolean;
  /** The kind of controller that the file asks for. */
  readonly target: Machine;
}

/** All that is known about one text. Every list is in the text's order. */
export interface Specification {
  readonly text: string;
  readonly frontend: Frontend;
  readonly dialect: Dialect;
  /** What chose the dialect. A first-line comment wins over the option, and both win over the file's signs. */
  readonly dialectFrom: 'comment' | 'option' | 'detection';
  /** Owns every formula here. */
  readonly table: FormulaTable;
  readonly statements: readonly Statement[];
  /** The properties and the assumptions, broken ones included: what a command answers for. */
  readonly properties: readonly Statement[];
  /** The statements after `expect` and `allow`, broken ones included. */
  readonly expectations: readonly Statement[];
  /** The text is a whole NuSMV or Promela model. All but its properties is a `skipped` comment. */
  readonly isModel: boolean;
  /** Its properties are separate questions, which need not hold together. */
  readonly separate: boolean;
  readonly variables: ReadonlyMap<string, Variable>;
  readonly constants: ReadonlyMap<string, Constant>;
  /** How long a step is, in seconds: exact, as `2` or `1/100`. */
  readonly period?: string | undefined;
  /** Each place of each word in atoms, comparisons, bounds, constants and declarations, but for members and parameters. */
  readonly identifiers: ReadonlyMap<string, readonly Span[]>;
  /** The statements whose names formulas can use. */
  readonly definitions: ReadonlyMap<string, Statement>;
  readonly atoms: ReadonlyMap<string, Atom>;
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  /** Includes each statement's `error`. An error that is no statement's concerns the whole file. */
  readonly problems: readonly Diagnostic[];
  /** What the reader has to say that leaves the reading in no doubt. It is for the editor and for `--strict`. */
  readonly advice?: readonly Diagnostic[];
  /** For each unit, assumptions → other properties. Undefined if one of them, or the file, has an error. */
  readonly formula: Written | undefined;
  /** For reading the next version sooner, if the options had one. */
  readonly memory?: Memory | undefined;
  /** The `formula` follows these. */
  readonly rules?: GameRules;
}
