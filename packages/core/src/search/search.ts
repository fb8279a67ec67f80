import { STEPS } from '../allowances';
import type { Budget } from '../budget';
import { findCounterexample } from '../decide/satisfiable';
import { always, eventually, next } from '../formula/build';
import { isConstant, isLiteral, type Formula } from '../formula/formula';
import { atomsOf, subformulas } from '../formula/traverse';
import { canonical } from '../normal/operand-order';
import { simplify } from '../normal/simplify';
import { twin } from '../normal/traits';
import type { Lasso } from '../words/lasso';
import { noveltyAmong, PLAIN } from './cost';
import { Pool, type PoolRow } from './pool';

/** A formula to build replacements from, with its values on the pool. */
export interface Piece {
  readonly formula: Formula;
  readonly size: number;
  readonly row: PoolRow;
}

/** A step of the prover takes as long as this many of the search. */
const PROOF_STEP_WEIGHT = 8;

/** Undefined if it was too hard. */
type Comparison = { readonly counterexample: Lasso | undefined } | undefined;

const compare = (left: Formula, right: Formula): Comparison =>
  left.table.budget.attempt(STEPS.searchProof, () => ({
    counterexample: findCounterexample(left, right) ?? findCounterexample(right, left),
  }));

const isProof = (comparison: Comparison): boolean => comparison !== undefined && !comparison.counterexample;

const boundedIn = (formula: Formula): Formula[] => subformulas(formula).filter(({ bounded }) => bounded);

/** What a search for formulas equivalent to one target knows. The pool only ever refutes: `proves` has the last word. */
export class Search {
  /** What the user wrote, and the same simplified. */
  readonly original: Formula;
  readonly target: Formula;
  readonly pool: Pool;
  readonly budget: Budget;
  /** How far a formula is from what the user wrote. */
  readonly novelty: (formula: Formula) => number;
  /** The unary operators that may be brought in. X only if the user has one: Spin, for one, can be built without it. */
  readonly prefixes: readonly ('X' | 'F' | 'G')[];
  private readonly verdicts = new Map<Formula, boolean>();
  /** The smallest formula known to be equivalent: proofs against it are the cheapest. */
  private reference: Formula;
  private readonly vocabulary: Set<Formula>;
  private cached?: { readonly formula: Formula; readonly pieces: readonly Piece[] };

  constructor(
    formula: Formula,
    readonly notation = PLAIN,
  ) {
    this.original = canonical(formula);
    this.target = this.reference = canonical(simplify(formula));
    this.pool = new Pool(formula, notation.model);
    this.budget = formula.table.budget;
    this.vocabulary = new Set(subformulas(this.original));
    this.novelty = noveltyAmong(new Set(this.vocabulary));
    this.verdicts.set(this.original, true).set(this.target, true);
    this.borrowFrom(this.target);
    const hasNext = [...this.vocabulary].some(({ op, bounded }) => op === 'X' && !bounded);
    for (const meaning of atomsOf(this.target).flatMap((atom) => notation.meanings.get(atom) ?? []))
      this.borrowFrom(meaning);
    this.prefixes = hasNext ? ['X', 'F', 'G'] : ['F', 'G'];
    for (const literal of subformulas(this.target).filter(isLiteral)) {
      if (hasNext) this.borrowFrom(next(literal));
      this.borrowFrom(always(eventually(literal)));
      this.borrowFrom(eventually(always(literal)));
    }
  }

  /** Lets replacements use the subformulas of `formula`. */
  borrowFrom(formula: Formula): void {
    for (const piece of subformulas(formula)) this.vocabulary.add(piece);
    this.cached = undefined;
  }

  /** Takes a formula as equivalent because a theorem says so. */
  trust(formula: Formula): void {
    this.verdicts.set(formula, true);
    if (formula.size < this.reference.size) this.reference = formula;
  }

  /** False once a lasso has told the formula from the target, or its proof was too hard. */
  isPlausible(formula: Formula): boolean {
    return this.verdicts.get(formula) ?? this.pool.agree(formula, this.target);
  }

  /** Checks equivalence exactly. A counterexample joins the pool, which voids all pieces and holes. */
  proves(formula: Formula): boolean {
    const known = this.verdicts.get(formula);
    if (known !== undefined) return known;
    const { budget, reference } = this;
    const { model, generalisation } = this.notation;
    const before = budget.steps;
    const holdsInGeneral =
      generalisation &&
      this.referencesFor(formula).some((other) => isProof(compare(generalisation(formula), generalisation(other))));
    const outcome = holdsInGeneral ? undefined : compare(model(formula), model(reference));
    const proved = holdsInGeneral ?? isProof(outcome);
    if (proved) this.trust(formula);
    else this.verdicts.set(formula, false);
    if (outcome?.counterexample) this.pool.learn(outcome.counterexample);
    this.cached = undefined;
    budget.spend((PROOF_STEP_WEIGHT - 1) * (budget.steps - before));
    return proved;
  }

  /** A generalisation knows nothing of two bounded operators that differ, so a proof needs a formula with the same. */
  private referencesFor(formula: Formula): Formula[] {
    const wanted = boundedIn(formula);
    const [closest] = [...this.verdicts]
      .flatMap(([other, holds]) => (holds ? [{ other, bounded: boundedIn(other) }] : []))
      .filter(({ bounded }) => wanted.every((each) => bounded.includes(each)))
      .sort((left, right) => left.bounded.length - right.bounded.length || left.other.size - right.other.size)
      .map(({ other }) => other);
    return [...new Set([closest ?? this.target, this.target])];
  }

  /** The vocabulary, and the subformulas of `formula` with their twins, smallest first. */
  piecesFor(formula: Formula): readonly Piece[] {
    if (this.cached?.formula === formula) return this.cached.pieces;
    const { sizeOf } = this.notation;
    const own = subformulas(formula);
    const all = [...new Set([...this.vocabulary, ...own, ...own.map(twin)])];
    this.budget.spend(3 * all.length);
    const pieces = all
      .filter((piece) => !isConstant(piece))
      .sort((left, right) => sizeOf(left) - sizeOf(right))
      .map((piece) => ({ formula: piece, size: sizeOf(piece), row: this.pool.rowOf(piece) }));
    this.cached = { formula, pieces };
    return pieces;
  }
}
