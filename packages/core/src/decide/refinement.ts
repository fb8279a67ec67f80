// Satisfiability modulo arithmetic. The prover proposes a word, and the solver finds values for it or a lemma against it.
import { STEPS } from '../allowances';
import type { Formula, Written } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { atomsOf } from '../formula/traverse';
import { conjunction, disjunction, unlessUndecided } from '../values/smt';
import { upTo, type Steps, type TimedLiteral } from '../values/steps';
import type { Constraint } from '../values/theory';
import type { ValuedLasso } from '../values/valued';
import { causesOf } from '../words/causes';
import type { Lasso } from '../words/lasso';
import { NO, pastDepth, stepAt, TruthTable, YES } from '../words/truth-table';
import { boundedValues } from './bounded-values';
import { Lemmas } from './lemmas';
import { decide } from './prover';
import type { TableauState } from './tableau';

/** With `isSketch`, values exist for the comparisons that matter in it but never repeat. Its other ones mean nothing. */
export type Model = ValuedLasso & { readonly isSketch?: boolean };

export type Verdict =
  { readonly model: Model; readonly core?: undefined } | { readonly core: TableauState; readonly model?: undefined };

/** A word, with the literals at each position that make some formulas true on it. */
interface Demands extends Lasso {
  readonly literals: readonly (readonly TimedLiteral[])[];
}

/** Values may repeat only after several turns of a word's loop. These are tried, up to a loop of `LONGEST_LOOP` steps. */
const FEW_TURNS = [1, 2];
const MANY_TURNS = [8, 32, 128];
const LONGEST_LOOP = 256;

/** The longest word that the solver looks for by itself. */
const LONGEST_SEARCH = 32;

/** After this many lemmas for one question, the solver has a go at all of it. */
const ROUNDS_BEFORE_SEARCH = 24;

export class Refinement {
  readonly lemmas: Lemmas;
  private readonly byAtom: ReadonlyMap<string, Constraint>;

  /** `given` are formulas that all values satisfy. With `needsValues`, a sketch is no model. */
  constructor(
    private readonly table: FormulaTable,
    readonly steps: Steps,
    private readonly given: ReadonlySet<Written>,
    private readonly needsValues: boolean,
  ) {
    this.lemmas = new Lemmas(table, steps);
    this.byAtom = new Map(steps.constraints.map((constraint) => [constraint.atom, constraint]));
  }

  /** Undefined if it cannot tell, which happens only with comparisons across steps. */
  decide(formulas: readonly Formula[]): Verdict | undefined {
    const { table, steps, lemmas } = this;
    const refine = (): Verdict | undefined => {
      for (let round = 1; ; round++) {
        const verdict = decide(table, [...formulas, ...lemmas.all.keys()]);
        if (!verdict.model) return verdict;
        const outcome = this.examine(this.demandsOf(verdict.model, formulas));
        if (typeof outcome === 'object') return { model: outcome };
        const model = outcome === 'open' || round === ROUNDS_BEFORE_SEARCH ? this.search(formulas) : undefined;
        if (model || outcome === 'open') return model && { model };
      }
    };
    return steps.back + steps.ahead > 0 ? table.budget.attempt(STEPS.acrossSteps, refine) : refine();
  }

  /** A word of the same shape that has values and satisfies the formulas, as this one does. */
  withValues(word: Lasso, formulas: readonly Written[]): ValuedLasso | undefined {
    const outcome = this.unroll(this.demandsOf(word, formulas), [1]);
    return typeof outcome === 'object' ? outcome : undefined;
  }

  /** A word with values of at most this length, if the solver soon finds one. */
  search(formulas: readonly Formula[], longest = LONGEST_SEARCH): ValuedLasso | undefined {
    const { table, steps } = this;
    return table.budget.attempt(STEPS.searchValues, () => {
      for (let length = steps.back + 1; length <= longest; length = Math.ceil(length * 1.5)) {
        const model = boundedValues(table, formulas, steps, length);
        if (model) return model;
      }
      return undefined;
    });
  }

  private demandsOf(word: Lasso, formulas: readonly Written[]): Demands {
    const { table, byAtom } = this;
    const concerned = table.memo<readonly string[]>(Refinement);
    for (const each of formulas) if (!concerned.has(each)) concerned.set(each, atomsOf(each));
    const relevant = formulas.filter(
      (each) => !this.given.has(each) && concerned.get(each)!.some((atom) => byAtom.has(atom)),
    );
    const root = table.make('and', [table.true, table.true, ...relevant]);
    const truths = new TruthTable({ length: word.letters.length, loop: word.loop }, pastDepth(root), (atom) =>
      Uint8Array.from(word.letters, (letter) => (letter.includes(atom) ? YES : NO)),
    );
    const letters = upTo(truths.size).map(
      (position) => word.letters[stepAt({ length: word.letters.length, loop: word.loop }, position)],
    );
    const needed = letters.map(() => new Set<Constraint>());
    for (const [{ name }, marks] of causesOf(root, truths)) {
      table.budget.spend(1 + (letters.length >> 2));
      const constraint = byAtom.get(name);
      if (constraint) marks.forEach((mark, position) => mark && needed[position].add(constraint));
    }
    const literals = needed.map((constraints, step) =>
      [...constraints].map((constraint) => ({ constraint, step, truth: letters[step].includes(constraint.atom) })),
    );
    return { letters, loop: truths.loop!, literals };
  }

  private examine(demands: Demands): Model | 'refuted' | 'open' {
    const soon = this.unroll(demands, FEW_TURNS);
    if (soon !== 'open') return soon;
    if (this.lemmas.learnFromDescent(demands.literals.slice(demands.loop))) return 'refuted';
    if (
      !this.needsValues &&
      this.table.budget.attempt(STEPS.searchValues, () => unlessUndecided(() => this.goesOnForEver(demands)))
    )
      return { ...this.lemmas.withoutOwnAtoms(demands), isSketch: true };
    const period = demands.letters.length - demands.loop;
    const turns = MANY_TURNS.filter((count) => count * period <= LONGEST_LOOP);
    return this.table.budget.attempt(STEPS.searchValues, () => this.unroll(demands, turns)) ?? 'open';
  }

  private literalsBetween({ literals, loop }: Demands, from: number, to: number): TimedLiteral[] {
    const at = (step: number): TimedLiteral[] =>
      literals[stepAt({ length: literals.length, loop }, step)].map((literal) => ({ ...literal, step }));
    return upTo(to - from).flatMap((offset) => at(from + offset));
  }

  /** Looks for values that repeat within each of these numbers of turns. */
  private unroll(demands: Demands, turns: readonly number[]): ValuedLasso | 'refuted' | 'open' {
    const { steps, lemmas } = this;
    const shape = { length: demands.letters.length, loop: demands.loop };
    const period = shape.length - shape.loop;
    const first = Math.max(shape.loop, steps.back);
    const { letters } = lemmas.withoutOwnAtoms(demands);
    for (const count of turns) {
      const end = first + count * period;
      const starts = upTo(count).map((turn) => first + turn * period);
      const repeats = starts.map((start) => steps.repeats(start, end));
      const literals = this.literalsBetween(demands, 0, end);
      const [facts, assumptions] = [steps.factsFor(end), literals.map((literal) => steps.says(literal))];
      const wanted = [...repeats, ...steps.wantedFor(end)];
      const { values } = steps.smt.solve([...facts, ...assumptions, disjunction(repeats)], [], wanted);
      if (values) {
        const loop = starts.findLast((_, turn) => values[turn].n !== 0n)!;
        const word = { letters: upTo(end).map((step) => letters[stepAt(shape, step)]), loop };
        return steps.wordFrom(word, values.slice(count));
      }
      const clash = steps.smt.solve(facts, assumptions).core;
      if (!clash) continue;
      const clashing = clash.map((index) => literals[index]);
      lemmas.forbid(clashing);
      if (clashing.some(({ step }) => step > clashing[0].step + 1)) lemmas.learnFromNeighbours(demands);
      return 'refuted';
    }
    return 'open';
  }

  /** Whether values can reach a turn of the loop, and any that meet one turn can go on to meet the next. */
  private goesOnForEver(demands: Demands): boolean {
    const { steps } = this;
    const { smt } = steps;
    const period = demands.letters.length - demands.loop;
    // From here on, all that shares a value with a turn is in the loop too.
    const start = Math.max(demands.loop, steps.back) + steps.back + steps.ahead;
    const says = (from: number, to: number): string =>
      conjunction(this.literalsBetween(demands, from, to).map((literal) => steps.says(literal)));
    const [soFar, nextTurn] = [says(0, start + period), says(start + period, start + 2 * period)];
    const types = steps.typesFor(start + 2 * period);
    if (smt.solve([...types.values(), soFar]).core) return false;
    const settled = new Set(smt.constantsIn(soFar));
    const free = smt.constantsIn(nextTurn).filter((constant) => !settled.has(constant));
    const goesOn = smt.quantified(
      'exists',
      free,
      conjunction([nextTurn, ...free.flatMap((each) => types.get(each) ?? [])]),
    );
    return !!smt.solve([...types.values(), says(start, start + period), `(not ${smt.eliminate(goesOn)})`]).core;
  }
}
