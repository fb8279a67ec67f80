import { blame, isTautology, isUnsatisfiable } from '#core/decide/alone';
import { clashOf, type Clash } from '#core/decide/clash';
import { exactClassesOfValues, type Exact } from '#core/decide/exact-class';
import { livelyExample, shortExample } from '#core/decide/examples';
import { continueReview, type Review } from '#core/decide/review';
import { Semantics, type Purpose } from '#core/decide/semantics';
import { PropertySet } from '#core/decide/together';
import type { Written, WrittenOperator } from '#core/formula/formula';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { atomsOf, subformulas } from '#core/formula/traverse';
import { printExpression } from '#core/values/print';
import { LACKS_SOLVER, Undecided, unlessUndecided } from '#core/values/smt';
import { termsOutOfReach } from '#core/values/linear';
import { Theory, type Signature } from '#core/values/theory';
import { partsOf } from '#core/values/variables';
import type { Comparison } from '#core/values/expression';
import { witnessOf, type Witness } from '#core/values/witness';
import { listOf, shown } from '../text/wording';
import { EvidenceCache, type EvidenceRecord, type Lessons, type NewEvidence } from './evidence';
import type { JobTable } from './job';

type Sent = Packed<WrittenOperator>;

const theoryOf = (table: FormulaTable, signature: Signature, formulas: readonly Written[]): Theory =>
  new Theory(
    table,
    signature,
    signature.comparisons.length + signature.domains.length > 0 ? formulas.flatMap(atomsOf) : [],
  );

export const semanticsOf = (signature: Signature, formulas: readonly Written[], purpose?: Purpose): Semantics =>
  new Semantics(formulas[0].table, theoryOf(formulas[0].table, signature, formulas), purpose);

/** For a verdict that rests on a behaviour of these atoms, which is in doubt if one has a term out of reach. */
export function refuseOutOfReach({ comparisons, domains }: Signature, atoms: readonly string[]): void {
  const declared = new Map(domains);
  const terms = comparisons
    .flatMap(([atom, comparison]) =>
      atoms.includes(atom) ? termsOutOfReach(comparison, (name) => declared.get(name)) : [],
    )
    .filter(({ kind }) => kind !== 'opaque');
  const texts = [...new Set(terms.map((term) => shown(printExpression(term))))];
  if (texts.length > 0) throw new Undecided(`the answer depends on ${listOf(texts)}, whose value is not modelled`);
}

/** `blamed` is the result of `blame`, with positions in the packed formula. */
export type Judgement =
  | { readonly verdict: 'unsatisfiable'; readonly blamed: readonly (readonly number[])[] }
  | { readonly verdict: 'tautology' | 'contingent' };

function judge(input: { formula: Sent; signature: Signature }, table: FormulaTable): Judgement {
  const formula = unpack(table, input.formula);
  const semantics = semanticsOf(input.signature, [formula]);
  if (!isUnsatisfiable(formula, semantics)) {
    if (isTautology(formula, semantics)) return { verdict: 'tautology' };
    if (semantics.lacksSolver) throw new Undecided(LACKS_SOLVER);
    return { verdict: 'contingent' };
  }
  const positions = new Map(subformulas(formula).map((part, position) => [part, position]));
  const blamed = blame(formula, semantics).map((parts) => parts.map((part) => positions.get(part) as number));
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
  readonly lessons?: Lessons;
}

function withEvidence<Answer>(
  { members, signature }: GroupInput,
  table: FormulaTable,
  work: (formulas: readonly Written[], semantics: Semantics, cache: EvidenceCache) => Answer,
): WithEvidence<Answer> {
  const formulas = members.map(({ formula }) => unpack(table, formula));
  const semantics = semanticsOf(signature, formulas);
  const records = members.map(({ record }) => record);
  const cache = new EvidenceCache(formulas, semantics, records);
  return { answer: work(formulas, semantics, cache), entries: cache.entries, lessons: cache.lessons };
}

const conflict = (input: GroupInput, table: FormulaTable): WithEvidence<number[] | undefined> =>
  withEvidence(input, table, (formulas, semantics, cache) => new PropertySet(formulas, semantics, cache).conflict());

const review = (input: GroupInput & { review: Review }, table: FormulaTable): WithEvidence<Review> =>
  withEvidence(input, table, (formulas, semantics, cache) => {
    const members = formulas.map((formula, index) => ({ formula, assumed: input.members[index].assumed }));
    return continueReview(members, input.review, semantics, cache);
  });

/** For formulas that are known not to hold together. */
function clash(input: { formulas: readonly Sent[]; signature: Signature }, table: FormulaTable): Clash | undefined {
  const formulas = input.formulas.map((formula) => unpack(table, formula));
  return clashOf(formulas, theoryOf(table, input.signature, formulas));
}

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

const mayBeUndefined = (comparison: Comparison): boolean =>
  partsOf(comparison).some((part) => part.kind === 'arithmetic' && !'+-*'.includes(part.op));

/** A word that `search` finds for the formula, with values for its variables. */
export function witness(search: typeof shortExample, formula: Written, signature: Signature): Witness | undefined {
  function found(purpose: Purpose): Witness | undefined {
    const semantics = semanticsOf(signature, [formula], purpose);
    const word = search(formula, semantics);
    return word && { ...witnessOf(word, semantics.theory), ...(semantics.lacksSolver && { lacksSolver: true }) };
  }
  const first = found('example');
  if (!first?.unmodelled.length || !signature.comparisons.some(([, comparison]) => mayBeUndefined(comparison)))
    return first;
  const defined = unlessUndecided(() => found('defined example'));
  return defined && defined.unmodelled.length < first.unmodelled.length ? defined : first;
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
  const [onlyFirst, onlySecond] = [only(first, second), only(second, first)];
  refuseOutOfReach(input.signature, [...(onlyFirst?.unmodelled ?? []), ...(onlySecond?.unmodelled ?? [])]);
  return { onlyFirst, onlySecond };
}

function exact(input: { formula: Sent; signature: Signature }, table: FormulaTable): Exact {
  const formula = unpack(table, input.formula);
  return exactClassesOfValues(formula, theoryOf(table, input.signature, [formula]));
}

export const meaningJobs = {
  judge,
  conflict,
  review,
  clash,
  shortWitness,
  example,
  examples,
  compare,
  exact,
} satisfies JobTable;
