import { exactClasses } from '#core/decide/exact-class';
import type { Formula, Written, WrittenOperator } from '#core/formula/formula';
import { isInClass, SYNTAX_OF, type LanguageClass } from '#core/formula/hierarchy';
import { toNnf, toPastNnf } from '#core/formula/nnf';
import { pack, unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { fold, subformulas } from '#core/formula/traverse';
import { inStyleOf } from '#core/normal/as-written';
import { explainForm } from '#core/normal/explain';
import { mapExplanation, type Explanation } from '#core/normal/explanation';
import { dualForm, primalForm, stableForm } from '#core/normal/normal-form';
import { inOrderOf } from '#core/normal/operand-order';
import { rewriteForm } from '#core/normal/rewrite';
import { isNoHigher } from '#core/normal/traits';
import { withPastAtoms, withPastRestored } from '#core/past/atoms';
import { refuseFutureInPast } from '#core/past/obstacles';
import { bestForm } from '#core/search/best';
import type { Notation } from '#core/search/cost';
import { rewriteForFile, type Habits } from '#core/search/for-file';
import { lowestForm } from '#core/search/lowest';
import { simplestForm } from '#core/search/minimise';
import type { JobTable } from './job';

type PackedWritten = Packed<WrittenOperator>;

const METHODS = { best: bestForm, primal: primalForm, dual: dualForm, rewrite: rewriteForm, stable: stableForm };

export type Method = keyof typeof METHODS;

/** The methods that apply one of the paper's theorems. `best` is explained by way of Theorem 23. */
export type ExplainedMethod = Exclude<Method, 'rewrite'>;

interface Input {
  readonly formula: PackedWritten;
}

interface Output {
  readonly result: PackedWritten;
}

/** To a rewrite, each past subformula is an atom. */
const nnfOf = (original: Written): Formula => toNnf(withPastAtoms(original));

/** A result in its author's style, or the very formula that they wrote if nothing changed. */
const restyled = (original: Written, result: Formula): Written =>
  result === nnfOf(original) ? original : withPastRestored(inStyleOf(withPastAtoms(original))(result));

interface EditInput extends Input {
  /** Given if the result is to replace text. A subformula is named by its place in `formula`. */
  readonly habits?: Habits<number> | undefined;
}

function habitsIn(original: Written, habits: Habits<number>): Habits {
  const parts = subformulas(original);
  return { ...habits, names: habits.names.map(({ formula, length }) => ({ formula: parts[formula], length })) };
}

/** Without any, a formula's text is as long as the formula. */
const hasAbbreviations = (habits: EditInput['habits']): habits is Habits<number> =>
  habits !== undefined && habits.bounded.length + habits.names.length > 0;

function normalise({ formula, method, habits }: EditInput & { readonly method: Method }, table: FormulaTable): Output {
  const original = unpack(table, formula);
  if (original.delta <= 2 && method !== 'stable') return { result: formula };
  refuseFutureInPast(original, 'normalisation');
  if (!habits) return { result: pack(restyled(original, METHODS[method](nnfOf(original)))) };
  return { result: pack(rewriteForFile(original, habitsIn(original, habits), METHODS[method])) };
}

function lowest(
  { formula, habits }: EditInput,
  table: FormulaTable,
): Output & { classes: LanguageClass[]; reached: boolean } {
  const original = unpack(table, formula);
  refuseFutureInPast(original, 'normalisation');
  const nnf = nnfOf(original);
  const aims = exactClasses(nnf);
  // What the past subformulas mean can put the language lower than they do as atoms.
  const classes = original.hasPast ? exactClasses(original) : aims;
  const isReached = (result: Written): boolean => classes.some((name) => isInClass(result, SYNTAX_OF[name]));
  const search = (each: Formula, notation?: Notation): Formula => lowestForm(each, notation, aims).result;

  const keepsText = hasAbbreviations(habits) && !isReached(original);
  const kept = keepsText ? rewriteForFile(original, habitsIn(original, habits), search, 'names') : undefined;
  // The class can depend on what a bound or a name hides.
  const cut = kept && isReached(kept) ? kept : restyled(original, search(nnf));
  const result = kept && !isReached(cut) && original.delta > 2 ? kept : cut;
  return { result: pack(result), classes, reached: isReached(result) };
}

/** Operators and atoms as a reader counts them: `!a` is one, and so is `<->`. */
function lengthOf(formula: Written): number {
  return fold<WrittenOperator, number>(formula, ({ op, args }, lengths) => {
    const own = op === 'not' && args[0].op === 'atom' ? 0 : Math.max(1, args.length - 1);
    return lengths.reduce((sum, length) => sum + length, own);
  });
}

/** The result is the formula itself unless there is a shorter one, in no higher class. */
function simplify({ formula, habits }: EditInput, table: FormulaTable): Output {
  const original = unpack(table, formula);
  if (hasAbbreviations(habits)) {
    // Only the caller, who has the text, can tell whether this is shorter.
    const result = rewriteForFile(original, habitsIn(original, habits), simplestForm, 'names');
    return { result: isNoHigher(result, original) ? pack(result) : formula };
  }
  const result = restyled(original, simplestForm(nnfOf(original)));
  return { result: lengthOf(result) < lengthOf(original) && isNoHigher(result, original) ? pack(result) : formula };
}

function explain(
  { formula, method }: Input & { readonly method: ExplainedMethod },
  table: FormulaTable,
): Output & { explanation: Explanation<PackedWritten> } {
  // First the result, so that it is the one that `normalise` gives: a search's effort depends on what is memoised.
  const { result } = normalise({ formula, method }, table);
  const original = unpack(table, formula);
  refuseFutureInPast(original, 'normalisation');
  const nnf = nnfOf(original);
  const inOrder = inOrderOf(nnf);
  const explanation = explainForm(nnf, method === 'best' ? 'primal' : method);
  const shown = (each: Formula): Written => toPastNnf(withPastRestored(each === nnf ? nnf : inOrder(each)));
  return { result, explanation: mapExplanation(explanation, (each) => pack(shown(each))) };
}

export const normalJobs = { normalise, lowest, simplify, explain } satisfies JobTable;
