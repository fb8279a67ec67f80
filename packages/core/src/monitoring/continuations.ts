// Whether some continuation satisfies what is left of a property. A long bound is too dear to expand, so a stronger
// formula with short bounds is asked first, then a weaker one, and last a model is guessed.
import { STEPS } from '../allowances';
import { findModel } from '../decide/satisfiable';
import { AuxiliaryAtoms } from '../formula/auxiliary';
import { longBoundIn, unroll, unrolled } from '../formula/bounded';
import { isA, isConstant, isLiteral, type BoundedOperator, type PastFormula, type Written } from '../formula/formula';
import { negate, toPastNnf } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { atomsOf, fold, subformulas } from '../formula/traverse';
import { withoutPast } from '../past/definitions';
import { satisfies } from '../words/evaluate';
import { hasStretchedModel } from './stretching';

/** No bound that can be expanded has more deadlines, or spans, at a time. What is beyond them is left unknown. */
export const MOST_LISTED = 2_000;

/** What a stronger or a weaker formula keeps of a bound. */
const SHORT = 8;

/** Up to this many atoms, every letter is tried. Of more, the fourth goes with the first, and so on. */
const ATOMS_VARIED = 3;

const UNKNOWN = new AuxiliaryAtoms<true>('unknown');

/** Stands for a formula that is not known. Each of its occurrences may stand for another. */
export const unknownOf = (table: FormulaTable): PastFormula => UNKNOWN.atomFor(table, 'monitor', true);

const isUnknown = (formula: Written): boolean => formula.name === unknownOf(formula.table).name;

export const isKnown = (root: Written): boolean =>
  fold(root, (formula, args: boolean[]) => !isUnknown(formula) && args.every(Boolean), root.table.memo(isKnown));

/** With constants folded. */
export function junction(table: FormulaTable, op: 'and' | 'or', args: readonly PastFormula[]): PastFormula {
  const [unit, zero] = op === 'and' ? [table.true, table.false] : [table.false, table.true];
  if (args.includes(zero)) return zero;
  const rest = [...new Set(args)].filter((arg) => !isConstant(arg));
  return rest.length > 1 ? table.make(op, rest) : (rest[0] ?? unit);
}

/** What implies a bounded operator, if its bound is at least `least`. */
function whateverTheBound(operator: BoundedOperator, args: readonly PastFormula[], least: number): PastFormula {
  const { op, step } = operator;
  const { table } = args[0];
  if (isA(op, 'least')) return unroll({ ...operator, to: least }, args) as PastFormula;
  if (op === 'G') return table.make(step ? 'H' : 'G', args);
  if (op === 'R') return table.make(step ? 'T' : 'R', args);
  if (step === 'Y') return table.false;
  return unroll({ ...operator, from: least, to: least }, [table.make(step ? 'H' : 'G', args)]) as PastFormula;
}

/** A bounded future operator of which it is not known how much is left. */
export function withAnyBound(formula: PastFormula): PastFormula {
  const { table } = formula;
  const stronger = ({ bounded, args }: PastFormula): PastFormula =>
    whateverTheBound(bounded as BoundedOperator, args, 0);
  const weaker = negate(stronger(negate(formula)));
  return table.make('or', [stronger(formula), table.make('and', [unknownOf(table), weaker])]);
}

/** What implies that a formula holds from some row on. In the end no bound reaches back to the start. */
function inTheEnd(root: PastFormula): PastFormula {
  const { table } = root;
  function step(formula: PastFormula, args: PastFormula[]): PastFormula {
    const { op } = formula;
    if (isConstant(formula)) return formula;
    if (isLiteral(formula)) return isUnknown(formula) ? table.false : table.make('F', [table.make('G', [formula])]);
    if (isA(op, 'junction')) return junction(table, op, args);
    if (isA(op, 'weakPast') && !isA(op, 'previous')) return table.false;
    return op === 'M' ? junction(table, 'and', args) : args[args.length - 1];
  }
  return fold(root, step, table.memo(inTheEnd));
}

const hasBoundedPast = (root: PastFormula): boolean =>
  root.hasPast &&
  fold(
    root,
    ({ bounded }, args: boolean[]) => Boolean(bounded?.step) || args.includes(true),
    root.table.memo(hasBoundedPast),
  );

/** A formula without bounds or unknowns that implies this one, whose bounds are as `timedForm` makes them. */
function strengthened(root: PastFormula): PastFormula {
  const { table } = root;
  function step(formula: PastFormula, args: PastFormula[]): PastFormula {
    const { op, bounded } = formula;
    if (isLiteral(formula)) return isUnknown(formula) ? table.false : formula;
    if (isA(op, 'junction')) return junction(table, op, args);
    if (bounded)
      return bounded.to <= SHORT ? (unroll(bounded, args) as PastFormula) : whateverTheBound(bounded, args, SHORT);
    const plain = table.remake(formula, args);
    return op === 'F' && hasBoundedPast(formula) ? junction(table, 'or', [plain, inTheEnd(formula)]) : plain;
  }
  return fold(root, step, table.memo(strengthened));
}

/** Whether one letter, repeated, is a model. That spares most searches. */
function hasConstantModel(formula: Written): boolean {
  const atoms = atomsOf(formula);
  const count = 2 ** Math.min(atoms.length, ATOMS_VARIED);
  const letterOf = (bits: number): string[] => atoms.filter((_, index) => (bits >> (index % ATOMS_VARIED)) & 1);
  return Array.from({ length: count }, (_, bits) => letterOf(bits)).some((letter) =>
    satisfies({ letters: [letter], loop: 0 }, formula),
  );
}

const hasModel = (formula: Written): boolean =>
  hasConstantModel(formula) || findModel(withoutPast(formula)) !== undefined;

/** Whether a word satisfies both formulas. It is undefined if that depends on an unknown, or on a long bound. */
export function canHold(formula: PastFormula, possible: Written): boolean | undefined {
  const { table } = formula;
  if (isConstant(formula)) return formula === table.true;
  const wanted = table.make('and', [formula, toPastNnf(possible)]);
  if (isKnown(formula) && !subformulas(formula).some(({ bounded }) => bounded)) return hasModel(wanted);

  const [stronger, weaker] = [strengthened(wanted), negate(strengthened(negate(wanted)))];
  if (hasConstantModel(stronger)) return true;
  const isLastResort = !isKnown(formula) || longBoundIn(formula) !== undefined;
  const ask = (other: Written): boolean | undefined =>
    isLastResort ? hasModel(other) : table.budget.attempt(STEPS.shortenedBounds, () => hasModel(other));
  if (ask(stronger)) return true;
  if (ask(weaker) === false) return false;
  if (!isLastResort) return hasModel(unrolled(wanted));
  return isKnown(formula) && hasStretchedModel(wanted) ? true : undefined;
}
