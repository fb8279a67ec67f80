import type { Written } from '#core/formula/formula';
import { MAX_BOUND_STEPS } from './limits';
import type { Bound, Spelt } from './specification';

/** Spells out bounded operators, within one file's allowance. */
export class BoundExpander {
  private steps = 0;
  private readonly known = new Map<string, Written>();

  /** `F[1..3] a` is `X(a | X(a | X a))`, and `G` has `&` instead. Undefined once the allowance is spent. */
  expand(op: Spelt, { from, to }: Bound, operand: Written): Written | undefined {
    const key = `${op} ${from} ${to} ${operand.id}`;
    const known = this.known.get(key);
    if (known) return known;
    if (this.steps + to > MAX_BOUND_STEPS) return undefined;
    this.steps += to;

    const { table } = operand;
    let formula = operand;
    for (let step = to; step > 0; step--) {
      formula = table.make('X', [formula]);
      if (step > from) formula = table.make(op === 'F' ? 'or' : 'and', [operand, formula]);
    }
    this.known.set(key, formula);
    return formula;
  }
}
