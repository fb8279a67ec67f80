import { blame, isTautology, isUnsatisfiable } from '#core/decide/alone';
import { exactClasses } from '#core/decide/exact-class';
import { livelyExample, shortExample } from '#core/decide/examples';
import { continueReview, type Review } from '#core/decide/review';
import { PropertySet } from '#core/decide/together';
import type { Formula, Written, WrittenOperator } from '#core/formula/formula';
import type { LanguageClass } from '#core/formula/hierarchy';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { atomsOf, subformulas } from '#core/formula/traverse';
import { Theory, type Signature } from '#core/values/theory';
import { unmodelledAtoms } from '#core/values/unmodelled';
import { witnessOf, type Witness } from '#core/values/witness';
import { EvidenceCache, type EvidenceRecord, type NewEvidence } from './evidence';
import type { JobTable } from './job';

type Sent = Packed<WrittenOperator>;

export const theoryOf = (table: FormulaTable, signature: Signature, formulas: readonly Written[]): Theory =>
  new Theory(
    table,
    signature,
    signature.comparisons.length + signature.domains.length > 0 ? formulas.flatMap(atomsOf) : [],
  );

/** `blamed` is the result of `blame`, with positions in the packed formula. */
export type Judgement =
  | { readonly verdict: 'unsatisfiable'; readonly blamed: readonly (readonly number[])[] }
  | { readonly verdict: 'tautology' | 'contingent' };

function judge(input: { formula: Sent; signature: Signature }, table: FormulaTable): Judgement {
  const formula = unpack(table, input.formula);
  const invariants = theoryOf(table, input.signature, [formula]).invariants();
  if (!isUnsatisfiable(formula, invariants))
    return { verdict: isTautology(formula, invariants) ? 'tautology' : 'contingent' };
  const positions = new Map(subformulas(formula).map((part, position) => [part, position]));
  const blamed = blame(formula, invariants).map((parts) => parts.map((part) => positions.get(part) as number));
  return { verdict: 'unsatisfiable', blamed };
}

/** Statements that are meant to hold together, each with what earlier jobs found out about it. */
export interface GroupInput {
  readonly members: readonly { readonly formula: Sent; readonly assumed: boolean; readonly record: EvidenceRecord }[];
  readonly signature: Signature;
}

/** An answer about a group, and the new evidence for its records. */
export interface WithEvidence<Answer> {
  readonly answer: Answer;
  readonly entries: readonly NewEvidence[];
}

function withEvidence<Answer>(
  { members, signature }: GroupInput,
  table: FormulaTable,
  work: (formulas: readonly Written[], invariants: readonly Formula[], cache: EvidenceCache) => Answer,
): WithEvidence<Answer> {
  const formulas = members.map(({ formula }) => unpack(table, formula));
  const invariants = theoryOf(table, signature, formulas).invariants();
  const records = members.map(({ record }) => record);
  const cache = new EvidenceCache(formulas, invariants, records);
  return { answer: work(formulas, invariants, cache), entries: cache.entries };
}

const conflict = (input: GroupInput, table: FormulaTable): WithEvidence<number[] | undefined> =>
  withEvidence(input, table, (formulas, invariants, cache) =>
    new PropertySet(table, formulas, invariants, cache).conflict(),
  );

const review = (input: GroupInput & { review: Review }, table: FormulaTable): WithEvidence<Review> =>
  withEvidence(input, table, (formulas, invariants, cache) => {
    const members = formulas.map((formula, index) => ({ formula, assumed: input.members[index].assumed }));
    return continueReview(members, input.review, invariants, cache);
  });

/** A formula, and for a whole file the conjunction of its assumptions and properties, which implies it. */
export interface ExampleInput {
  readonly formula: Sent;
  readonly intended?: Sent;
  readonly signature: Signature;
}

export interface Example {
  readonly satisfying?: Witness;
  /** The file holds only where one of its assumptions does not. */
  readonly breaksAssumption?: boolean;
}

export interface Examples extends Example {
  readonly violating?: Witness;
}

/** Words that satisfy one of two formulas and violate the other. */
export interface Differences {
  readonly onlyFirst?: Witness;
  readonly onlySecond?: Witness;
}

/** A word that `search` finds for the formula, with values for its variables. */
export function witness(search: typeof shortExample, formula: Written, signature: Signature): Witness | undefined {
  const theory = theoryOf(formula.table, signature, [formula]);
  const word = search(formula, theory.invariants());
  return word && witnessOf(word, theory);
}

function shortWitness(input: { wanted: Sent; signature: Signature }, table: FormulaTable): Witness | undefined {
  return witness(shortExample, unpack(table, input.wanted), input.signature);
}

function example({ formula, intended, signature }: ExampleInput, table: FormulaTable): Example {
  const satisfying = witness(livelyExample, unpack(table, intended ?? formula), signature);
  if (satisfying || !intended) return { satisfying };
  return { satisfying: witness(shortExample, unpack(table, formula), signature), breaksAssumption: true };
}

function examples(input: ExampleInput, table: FormulaTable): Examples {
  const found = example(input, table);
  const negation = table.make('not', [unpack(table, input.formula)]);
  return { ...found, violating: witness(shortExample, negation, input.signature) };
}

function compare(input: { first: Sent; second: Sent; signature: Signature }, table: FormulaTable): Differences {
  const [first, second] = [unpack(table, input.first), unpack(table, input.second)];
  const only = (one: Written, other: Written): Witness | undefined =>
    witness(shortExample, table.make('and', [one, table.make('not', [other])]), input.signature);
  return { onlyFirst: only(first, second), onlySecond: only(second, first) };
}

export interface Exact {
  /** The smallest classes that hold a formula's language. */
  readonly classes: LanguageClass[];
  /** Atoms whose relations are not known, and could put the language in a lower class. */
  readonly unmodelled: readonly string[];
}

function exact(input: { formula: Sent; signature: Signature }, table: FormulaTable): Exact {
  const formula = unpack(table, input.formula);
  const theory = new Theory(table, input.signature, atomsOf(formula));
  const classes = exactClasses(formula, theory);
  const isLowest = classes.includes('safety') && classes.includes('guarantee');
  return { classes, unmodelled: isLowest ? [] : unmodelledAtoms(theory).flat() };
}

export const meaningJobs = {
  judge,
  conflict,
  review,
  shortWitness,
  example,
  examples,
  compare,
  exact,
} satisfies JobTable;
