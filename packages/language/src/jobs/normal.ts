import type { Formula, Written, WrittenOperator } from '#core/formula/formula';
import type { LanguageClass } from '#core/formula/hierarchy';
import { toNnf } from '#core/formula/nnf';
import { pack, unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { fold } from '#core/formula/traverse';
import { inStyleOf } from '#core/normal/as-written';
import { explainForm } from '#core/normal/explain';
import { mapExplanation, type Explanation } from '#core/normal/explanation';
import { dualForm, primalForm, stableForm } from '#core/normal/normal-form';
import { inOrderOf } from '#core/normal/operand-order';
import { rewriteForm } from '#core/normal/rewrite';
import { bestForm } from '#core/search/best';
import { lowestForm } from '#core/search/lowest';
import { simplestForm } from '#core/search/simplest';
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

/** A result in its author's style, or the very formula that they wrote if nothing changed. */
const restyled = (original: Written, result: Formula): Written =>
  result === toNnf(original) ? original : inStyleOf(original)(result);

function normalise({ formula, method }: Input & { readonly method: Method }, table: FormulaTable): Output {
  const original = unpack(table, formula);
  if (original.delta <= 2 && method !== 'stable') return { result: formula };
  return { result: pack(restyled(original, METHODS[method](toNnf(original)))) };
}

function lowest({ formula }: Input, table: FormulaTable): Output & { classes: LanguageClass[]; reached: boolean } {
  const original = unpack(table, formula);
  const { result, classes, reached } = lowestForm(toNnf(original));
  return { result: pack(restyled(original, result)), classes, reached };
}

/** Operators and atoms as a reader counts them: `!a` is one, and so is `<->`. */
function lengthOf(formula: Written): number {
  return fold<WrittenOperator, number>(formula, ({ op, args }, lengths) => {
    const own = op === 'not' && args[0].op === 'atom' ? 0 : Math.max(1, args.length - 1);
    return lengths.reduce((sum, length) => sum + length, own);
  });
}

/** The result is the formula itself unless there is a shorter one, in no higher class. */
function simplify({ formula }: Input, table: FormulaTable): Output {
  const original = unpack(table, formula);
  const result = restyled(original, simplestForm(toNnf(original)));
  return { result: lengthOf(result) < lengthOf(original) ? pack(result) : formula };
}

function explain(
  { formula, method }: Input & { readonly method: ExplainedMethod },
  table: FormulaTable,
): Output & { explanation: Explanation<PackedWritten> } {
  // First the result, so that it is the one that `normalise` gives: a search's effort depends on what is memoised.
  const { result } = normalise({ formula, method }, table);
  const nnf = toNnf(unpack(table, formula));
  const inOrder = inOrderOf(nnf);
  const explanation = explainForm(nnf, method === 'best' ? 'primal' : method);
  return { result, explanation: mapExplanation(explanation, (each) => pack(each === nnf ? nnf : inOrder(each))) };
}

export const normalJobs = { normalise, lowest, simplify, explain } satisfies JobTable;
