// The expansion laws, which say what a fixed point asks of this position and of the next:
//
//   F y ≡ y ∨ X F y       x U y ≡ y ∨ (x ∧ X(x U y))       x W y ≡ y ∨ (x ∧ X(x W y))
//   G y ≡ y ∧ X G y       x M y ≡ y ∧ (x ∨ X(x M y))       x R y ≡ y ∧ (x ∨ X(x R y))

import type { OperatorIn } from './formula';

export type FixedPoint = OperatorIn<'least' | 'greatest'>;

export interface ExpansionLaw {
  /** What joins the last operand, y, to the rest. The other connective joins x to the X. */
  readonly outer: 'and' | 'or';
  /** There is no x. */
  readonly isUnary: boolean;
  /** Whether the operator is the least solution of its law, which cannot be put off for ever, or the greatest. */
  readonly isLeast: boolean;
}

export const EXPANSION_LAWS: Readonly<Record<FixedPoint, ExpansionLaw>> = {
  F: { outer: 'or', isUnary: true, isLeast: true },
  U: { outer: 'or', isUnary: false, isLeast: true },
  W: { outer: 'or', isUnary: false, isLeast: false },
  G: { outer: 'and', isUnary: true, isLeast: false },
  R: { outer: 'and', isUnary: false, isLeast: false },
  M: { outer: 'and', isUnary: false, isLeast: true },
};

/** The past fixed points obey the laws of their mirror images, with the position before in place of the next. */
export const MIRROR_IMAGES = { O: 'F', H: 'G', S: 'U', T: 'R' } as const;

export const isFixedPoint = (op: string): op is FixedPoint => op in EXPANSION_LAWS;

export interface Connectives<T> {
  and(left: T, right: T): T;
  or(left: T, right: T): T;
}

/** The right side of the law, from the operands' values at this position and the formula's own at the next. */
export function expand<T>(connectives: Connectives<T>, op: FixedPoint, operands: readonly T[], atNext: T): T {
  const { outer, isUnary } = EXPANSION_LAWS[op];
  if (isUnary) return connectives[outer](operands[0], atNext);
  const inner = outer === 'or' ? 'and' : 'or';
  return connectives[outer](operands[1], connectives[inner](operands[0], atNext));
}
