// What a comparison says, as plain data. To the paper's constructions a comparison is an atom like any other.

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** `mod` is read as `%`. The last three are C's bit operators, which only Spin has. */
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '&' | '^' | '|';

export type Connective = '&&' | '||' | '->' | '<->' | 'xor';

export type Expression =
  /** `text` is exact and in decimal: digits, and perhaps a point and more digits. */
  | { readonly kind: 'number'; readonly text: string }
  | { readonly kind: 'truth'; readonly value: boolean }
  /** A variable or a value of an enumeration. `rq[0]`, `P.cs` and `len(queue)` are each one name. */
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'negative' | 'complement' | 'abs'; readonly operand: Expression }
  /** Of one operand or more. */
  | { readonly kind: 'min' | 'max'; readonly operands: readonly Expression[] }
  | { readonly kind: 'next'; readonly operand: Expression }
  /** At the first step it is `first`, or else the operand, as they are at that step. */
  | { readonly kind: 'prev'; readonly operand: Expression; readonly first?: Expression }
  /** As in C, a condition holds unless it is zero. So it may be a comparison, a variable, or one of the next two. */
  | {
      readonly kind: 'conditional';
      readonly condition: Expression;
      readonly ifTrue: Expression;
      readonly ifFalse: Expression;
    }
  | { readonly kind: 'not'; readonly operand: Expression }
  | { readonly kind: 'logic'; readonly op: Connective; readonly left: Expression; readonly right: Expression }
  /** Any other function. It is uninterpreted, except that on a log the usual mathematical ones are evaluated. */
  | { readonly kind: 'application'; readonly name: string; readonly operands: readonly Expression[] }
  | {
      readonly kind: 'arithmetic';
      readonly op: ArithmeticOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  /** Text whose value we cannot work out, such as a formula in brackets or a NuSMV word constant. */
  | { readonly kind: 'opaque'; readonly text: string }
  | Comparison;

export type Comparison =
  | { readonly kind: 'relation'; readonly op: Relation; readonly left: Expression; readonly right: Expression }
  /** NuSMV's `x in {a, b}`. */
  | { readonly kind: 'membership'; readonly left: Expression; readonly values: readonly Expression[] };

/** The values that a variable can take. The bounds are decimal, and both are included. */
export type Domain =
  | { readonly kind: 'boolean' | 'int' | 'real' }
  | { readonly kind: 'range'; readonly from: string; readonly to: string }
  /** Each value is a name or a decimal number. */
  | { readonly kind: 'enumeration'; readonly values: readonly string[] };
