// `G(n != 0 -> total / n < 5)` has a truth value where `n` is 0, though its last comparison has none.
import { isJunction, isLiteral, isPastOperator, type PastFormula, type Written } from '#core/formula/formula';
import { toPastNnf } from '#core/formula/nnf';
import { atomsOf, fold, subformulas } from '#core/formula/traverse';
import { TraceError } from '../../text/trace';
import { shown } from '../../text/wording';
import { placeOf } from './columns';
import type { Truths } from './truths';

/** A truth value, null for one that other rows decide, or the atom whose lack of a value it depends on. */
type Outcome = boolean | null | string;

const isGap = (outcome: Outcome | undefined): outcome is string => typeof outcome === 'string';

function outcomesAt(root: PastFormula, truths: Truths, lacking: readonly string[], row: number): Map<Written, Outcome> {
  function step(formula: PastFormula, args: Outcome[]): Outcome {
    const { op, name } = formula;
    if (isLiteral(formula) && row >= truths.knownRows(name)) return null;
    if (isLiteral(formula)) return lacking.includes(name) ? name : (truths.of(name)[row] === 1) === (op === 'atom');
    if (!isJunction(formula)) return null;
    const decisive = op === 'or';
    return args.includes(decisive) ? decisive : (args.find(isGap) ?? (args.includes(null) ? null : !decisive));
  }
  const outcomes = new Map<Written, Outcome>();
  fold(root, step, outcomes);
  return outcomes;
}

/** Which rows to look at. */
interface Stretch {
  readonly from?: number;
  readonly to?: number;
  /** They start the trace. Then the `ack` of `G(req -> F ack)` is not asked for before the first `req`. */
  readonly isStart?: boolean;
}

/** Throws if the formula depends on an atom in a row where that has no value. */
export function checkGaps(formula: Written, truths: Truths, stretch: Stretch = { isStart: true }): void {
  if (truths.gaps.size === 0) return;
  const lacking = new Map<number, string[]>();
  for (const atom of atomsOf(formula)) {
    for (const row of truths.gaps.get(atom) ?? []) lacking.set(row, [...(lacking.get(row) ?? []), atom]);
  }
  if (lacking.size === 0) return;
  const { from = 0, to = Infinity, isStart } = stretch;
  const root = toPastNnf(formula);
  const temporal = subformulas(root).filter((part) => !isJunction(part) && !isLiteral(part));
  // The operators whose operands may matter by now.
  const started = new Set(
    temporal.filter(({ op }) => !isStart || truths.trace.loop !== undefined || isPastOperator(op)),
  );
  const end = [...lacking.keys()].reduce((last, row) => Math.max(last, row + 1), 0);

  for (let row = 0; row < Math.min(end, to); row++) {
    if (started.size === temporal.length && !lacking.has(row)) continue;
    const outcomes = outcomesAt(root, truths, lacking.get(row) ?? [], row);
    const asked = new Set([root, ...started]);
    for (const part of asked) {
      const outcome = outcomes.get(part);
      if (isGap(outcome) && row >= from) {
        const where = placeOf(truths.trace, row);
        throw new TraceError(`In ${where}, ${shown(outcome)} has no value: ${truths.reasonForGap(outcome, row)}.`, row);
      }
      if (typeof outcome === 'boolean' || isLiteral(part)) continue;
      if (!isJunction(part)) started.add(part);
      for (const arg of part.args) asked.add(arg);
    }
  }
}
