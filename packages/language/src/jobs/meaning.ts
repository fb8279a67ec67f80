import { blame, isTautology, isUnsatisfiable } from '#core/decide/alone';
import { livelyExample, shortExample } from '#core/decide/examples';
import { continueReview, type Review } from '#core/decide/review';
import { Company } from '#core/decide/together';
import type { Written, WrittenOperator } from '#core/formula/formula';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { subformulas } from '#core/formula/traverse';
import type { Lasso } from '#core/words/lasso';
import type { JobTable } from './job';

type Sent = Packed<WrittenOperator>;

/** `blamed` is the result of `blame`, with positions in the packed formula. */
export type Judgement =
  | { readonly verdict: 'unsatisfiable'; readonly blamed: readonly (readonly number[])[] }
  | { readonly verdict: 'tautology' | 'contingent' };

function judge(input: { formula: Sent }, table: FormulaTable): Judgement {
  const formula = unpack(table, input.formula);
  if (!isUnsatisfiable(formula)) return { verdict: isTautology(formula) ? 'tautology' : 'contingent' };
  const positions = new Map(subformulas(formula).map((part, position) => [part, position]));
  const blamed = blame(formula).map((parts) => parts.map((part) => positions.get(part) as number));
  return { verdict: 'unsatisfiable', blamed };
}

function conflict({ formulas }: { formulas: readonly Sent[] }, table: FormulaTable): number[] | undefined {
  const properties = formulas.map((formula) => unpack(table, formula));
  return new Company(table, properties).conflict();
}

function review(
  input: { members: readonly { formula: Sent; assumed: boolean }[]; review: Review },
  table: FormulaTable,
): Review {
  const members = input.members.map(({ formula, assumed }) => ({ formula: unpack(table, formula), assumed }));
  return continueReview(members, input.review);
}

/** A formula, and for a whole file the conjunction of its assumptions and properties, which implies it. */
export interface ExampleInput {
  readonly formula: Sent;
  readonly intended?: Sent;
}

export interface Example {
  readonly satisfying?: Lasso;
  /** The file holds only where one of its assumptions does not. */
  readonly breaksAssumption?: boolean;
}

export interface Examples extends Example {
  readonly violating?: Lasso;
}

/** Words that satisfy one of two formulas and violate the other. */
export interface Differences {
  readonly onlyFirst?: Lasso;
  readonly onlySecond?: Lasso;
}

function example({ formula, intended }: ExampleInput, table: FormulaTable): Example {
  const satisfying = livelyExample(unpack(table, intended ?? formula));
  if (satisfying || !intended) return { satisfying };
  return { satisfying: shortExample(unpack(table, formula)), breaksAssumption: true };
}

function examples(input: ExampleInput, table: FormulaTable): Examples {
  return { ...example(input, table), violating: shortExample(table.make('not', [unpack(table, input.formula)])) };
}

function compare(input: { first: Sent; second: Sent }, table: FormulaTable): Differences {
  const [first, second] = [unpack(table, input.first), unpack(table, input.second)];
  const only = (one: Written, other: Written): Lasso | undefined =>
    shortExample(table.make('and', [one, table.make('not', [other])]));
  return { onlyFirst: only(first, second), onlySecond: only(second, first) };
}

export const meaningJobs = { judge, conflict, review, example, examples, compare } satisfies JobTable;
