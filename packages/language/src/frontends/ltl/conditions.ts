// Values that stand for true or false, and the formulas that can stand inside a value.
import type { Comparison, Connective, Expression } from '#core/values/expression';
import { operandsOf } from '#core/values/variables';
import type { Spelt } from '../../model/dialect';

export const CONNECTIVES: Readonly<Partial<Record<Spelt, Connective>>> = {
  and: '&&',
  or: '||',
  implies: '->',
  iff: '<->',
  xor: 'xor',
};

const isComparison = (value: Expression): value is Comparison =>
  value.kind === 'relation' || value.kind === 'membership';

/** What an atom says whose text is a value, such as `prev(on)` or `wet ? slow : fast`. */
export const asCondition = (value: Expression): Comparison =>
  isComparison(value) ? value : { kind: 'relation', op: '!=', left: value, right: { kind: 'truth', value: false } };

/** Undoes `asCondition`. */
export function withoutCondition(value: Expression): Expression {
  const isWrapped =
    value.kind === 'relation' && value.op === '!=' && value.right.kind === 'truth' && !value.right.value;
  return isWrapped ? value.left : value;
}

/** The names that an expression takes for true or false, as it does `wet` in `(wet ? 80 : 120) > speed`. */
export function conditionNames(root: Expression): Set<string> {
  const names = new Set<string>();
  const inner = withoutCondition(root);
  const pending = [{ part: inner, isTruth: inner !== root && inner.kind !== 'name' }];
  for (const { part, isTruth } of pending) {
    if (part.kind === 'name' && isTruth) names.add(part.name);
    const handsOn = isTruth && (part.kind === 'conditional' || part.kind === 'next' || part.kind === 'prev');
    const takesTruths = handsOn || part.kind === 'not' || part.kind === 'logic';
    for (const [index, operand] of operandsOf(part).entries()) {
      pending.push({ part: operand, isTruth: takesTruths || (part.kind === 'conditional' && index === 0) });
    }
  }
  return names;
}
