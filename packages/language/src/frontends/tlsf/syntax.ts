// A TLSF file as a tree: one node for each construct, whichever way it is spelt, and without the parser's groups.
import type { Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/span';

export interface Word extends Span {
  readonly text: string;
}

export type Connective = 'not' | 'and' | 'or' | 'implies' | 'iff' | 'X' | 'F' | 'G' | 'U' | 'W' | 'R';
export type Measure = 'width' | 'size' | 'min' | 'max';
export type Arithmetic = '+' | '-' | '*' | '/' | '%';
export type SetOperator = 'union' | 'intersection' | 'difference';
export type Relation = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in';
export type BinaryOperator = Arithmetic | SetOperator | Relation;
export type BigOperator = 'and' | 'or' | '+' | '*' | 'union' | 'intersection';

export type Construct =
  | { readonly kind: 'constant'; readonly value: number | boolean }
  | { readonly kind: 'otherwise' | 'wildcard' }
  | { readonly kind: 'name'; readonly name: Word }
  | { readonly kind: 'call'; readonly name: Word }
  /** `grant[i]`. The operand is the index. */
  | { readonly kind: 'index'; readonly name: Word }
  | { readonly kind: 'set' }
  /** `{0, 2 .. n}`. */
  | { readonly kind: 'progression' }
  /** The values of `i` in `0 <= i < n`. The operands are the two limits. */
  | { readonly kind: 'interval'; readonly withFirst: boolean; readonly withLast: boolean }
  | { readonly kind: 'measure'; readonly op: Measure }
  | { readonly kind: 'binary'; readonly op: BinaryOperator }
  /** A chain of `&&` or of `||` is one expression. */
  | { readonly kind: 'connective'; readonly op: Connective }
  /** `X[2] a` and `F[1:3] a`. The formula is the last operand. */
  | { readonly kind: 'bounded'; readonly op: 'X' | 'F' | 'G'; readonly operator: Span }
  /** The operands are the variable's set and the body. With several variables, the body is another `big`. */
  | { readonly kind: 'big'; readonly op: BigOperator; readonly variable: Word };

/** Its own span leaves out the brackets around it, and `outer` has them. */
export type Expression = Construct & Span & { readonly outer: Span; readonly operands: readonly Expression[] };

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export interface Case {
  /** Absent in a definition that has no other case. */
  readonly guard: Expression | undefined;
  /** The shape that the guard's formula must have. */
  readonly pattern: Expression | undefined;
  readonly value: Expression;
}

export interface Member {
  readonly name: Word;
  /** Such as `1*0`, which starts with the signal at index 0. */
  readonly patterns: readonly Word[];
}

export type Content =
  | { readonly kind: 'parameter'; readonly name: Word; readonly value: Expression }
  | {
      readonly kind: 'definition';
      readonly name: Word;
      readonly parameters: readonly Word[];
      readonly cases: readonly Case[];
    }
  | { readonly kind: 'enumeration'; readonly name: Word; readonly members: readonly Member[] }
  | {
      readonly kind: 'signal';
      readonly name: Word;
      readonly width: Expression | undefined;
      readonly type: Word | undefined;
    }
  | { readonly kind: 'formula'; readonly formula: Expression }
  /** `names` are what it seems to define. */
  | { readonly kind: 'broken'; readonly names: readonly Word[]; readonly error: Diagnostic };

/** One entry of a section. Its span has the closing `;`, and its `body` has not. */
export type Item = Content & Span & { readonly body: Span };

export type ItemOf<Kind extends Item['kind']> = Item & { readonly kind: Kind };

export type FormulaSection = 'INITIALLY' | 'PRESET' | 'REQUIRE' | 'ASSERT' | 'ASSUME' | 'GUARANTEE';

/** As in version 1.1 of the format. */
export type SectionName = 'PARAMETERS' | 'DEFINITIONS' | 'INPUTS' | 'OUTPUTS' | FormulaSection;

export interface Section extends Span {
  readonly name: SectionName;
  readonly keyword: Word;
  readonly items: readonly Item[];
}

/** A line of the INFO section. */
export interface Field extends Span {
  readonly key: string;
  readonly values: readonly string[];
}
