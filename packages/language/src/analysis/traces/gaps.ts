// `G(n != 0 -> total / n < 5)` has a truth value where `n` is 0, though its last comparison has none.
import { isJunction, isLiteral, type PastFormula, type Written } from '#core/formula/formula';
import { toPastNnf } from '#core/formula/nnf';
import { atomsOf, fold } from '#core/formula/traverse';
import { TraceError } from '../../text/trace';
import { shown } from '../../text/wording';
import { placeOf } from './columns';
import type { Truths } from './truths';

/** A truth value, null for one that other rows decide, or the atom whose lack of a value it depends on. */
type Outcome = boolean | null | string;

const isGap = (outcome: Outcome): outcome is string => typeof outcome === 'string';

/** The atom whose gap in this row no Boolean operator hides, if there is one. */
function unguardedGap(root: PastFormula, truths: Truths, lacking: readonly string[], row: number): string | undefined {
  let exposed: string | undefined;
  function step(formula: PastFormula, args: Outcome[]): Outcome {
    const { op, name } = formula;
    if (isLiteral(formula) && row >= truths.knownRows(name)) return null;
    if (isLiteral(formula)) return lacking.includes(name) ? name : (truths.of(name)[row] === 1) === (op === 'atom');
    if (!isJunction(formula)) {
      exposed ??= args.find(isGap);
      return null;
    }
    const decisive = op === 'or';
    return args.includes(decisive) ? decisive : (args.find(isGap) ?? (args.includes(null) ? null : !decisive));
  }
  const outcome = fold(root, step);
  return isGap(outcome) ? outcome : exposed;
}

/** Throws if the formula depends on a comparison in a row where that has no value, from one row and before another. */
export function checkGaps(formula: Written, truths: Truths, from = 0, to = Infinity): void {
  if (truths.gaps.size === 0) return;
  const lacking = new Map<number, string[]>();
  for (const atom of atomsOf(formula)) {
    for (const row of truths.gaps.get(atom) ?? []) {
      if (row >= from && row < to) lacking.set(row, [...(lacking.get(row) ?? []), atom]);
    }
  }
  for (const [row, atoms] of [...lacking].sort(([left], [right]) => left - right)) {
    const atom = unguardedGap(toPastNnf(formula), truths, atoms, row);
    if (atom === undefined) continue;
    const why = 'it divides by zero, or applies an operator or a function outside its domain';
    throw new TraceError(`In ${placeOf(truths.trace, row)}, ${shown(atom)} has no value: ${why}.`, row);
  }
}
