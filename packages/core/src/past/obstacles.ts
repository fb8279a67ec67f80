// Refusals that name the subformula in the way.
import { Refusal } from '../budget';
import { isPastOperator, type Written } from '../formula/formula';
import { printFormula } from '../formula/print';
import { subformulas } from '../formula/traverse';

/** A larger subformula would swamp the message. */
const LARGEST_QUOTED = 40;

const quoted = (formula: Written): string =>
  formula.size <= LARGEST_QUOTED ? `\`${printFormula(formula)}\`` : `a long subformula under \`${formula.op}\``;

/** An innermost past subformula with a future operator inside, if there is one. */
const futureInPast = (root: Written): Written | undefined =>
  root.hasPast ? subformulas(root).find(({ op, delta }) => isPastOperator(op) && delta > 0) : undefined;

/** Why `task`, such as "a DRW", cannot be done with the formula, if a future operator inside a past one prevents it. */
export function futureInPastRefusal(root: Written, task: string): string | undefined {
  const obstacle = futureInPast(root);
  return obstacle && `${quoted(obstacle)} has a future operator inside a past one, which ${task} does not support`;
}

export function refuseFutureInPast(root: Written, task: string): void {
  const refusal = futureInPastRefusal(root, task);
  if (refusal) throw new Refusal(refusal);
}

/** Throws if the formula has any past operator, which `task` cannot handle. */
export function refusePast(root: Written, task: string): void {
  const obstacle = root.hasPast && subformulas(root).find(({ op }) => isPastOperator(op));
  if (obstacle) throw new Refusal(`${quoted(obstacle)} has a past operator, which ${task} does not support`);
}
