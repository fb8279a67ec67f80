// The shapes of formulas that have a sentence of their own, and how a term is matched against one.
import type { WrittenOperator } from '#core/formula/formula';
import type { Term, Token } from '../../model/specification';

/** Stands for any subformula. A shape has each at most once. */
export type Placeholder = 'a' | 'b' | 'c' | 'd';

export type Shape =
  Placeholder | { readonly op: WrittenOperator; readonly operands: readonly Shape[]; readonly isBounded?: boolean };

export interface Match {
  readonly terms: Partial<Record<Placeholder, Term>>;
  /** A shape has at most one bounded operator. */
  bounded?: Token;
}

/** Whether a term is no more than its operator over its operands. TLSF has terms that stand for more. */
function isPlain({ op, operands, formula }: Term): boolean {
  const { args } = formula;
  return (
    formula.op === op && args.length === operands.length && operands.every((each, at) => each.formula === args[at])
  );
}

function fits(shape: Shape, term: Term, match: Match): boolean {
  if (typeof shape === 'string') {
    match.terms[shape] = term;
    return true;
  }
  if (term.op !== shape.op || term.operands.length !== shape.operands.length) return false;
  const bound = term.tokens.at(0)?.bound;
  if (shape.isBounded ? !bound : bound || !isPlain(term)) return false;
  if (bound) match.bounded = term.tokens[0];
  return shape.operands.every((operand, index) => fits(operand, term.operands[index], match));
}

/** Names are not looked into: they are the user's own words. */
export function matchShape(shape: Shape, term: Term): Match | undefined {
  const match: Match = { terms: {} };
  return fits(shape, term, match) ? match : undefined;
}
