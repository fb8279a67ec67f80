// How formulas are understood. The prover knows plain LTL, so the past and comparisons reach it as atoms, with formulas
// that are assumed and never blamed: definitions, conditions on each step, and lemmas.
import type { Formula, Written } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { operandsOf } from '../formula/traverse';
import { pastDefinitions } from '../past/definitions';
import { definitionsInBits, NARROW_WIDTH, withBitsRead } from './bits';
import { solverOf, Undecided, unlessUndecided } from '../values/smt';
import { Steps } from '../values/steps';
import { reachOfAll, systemsOf, type System } from '../values/systems';
import { Theory } from '../values/theory';
import type { ValuedLasso } from '../values/valued';
import type { Lasso } from '../words/lasso';
import { decide, minimalCore } from './prover';
import { Refinement, type Model, type Verdict } from './refinement';
import { findModel } from './satisfiable';

/**
 * - `verdict`: whether there is a behaviour.
 * - `example`: one with values. In a `defined example`, every comparison has a value at every step too.
 * - `explanation`: lemmas, even where bits would decide.
 */
export type Purpose = 'verdict' | 'example' | 'defined example' | 'explanation';

/** Where the solver is missing or cannot tell, a system of up to this many bits a step is put to the prover. */
const WIDEST = 64;

export class Semantics {
  /** What every behaviour meets, as far as that is known without the solver. */
  readonly invariants: readonly Formula[];
  /** The systems that the invariants leave to the solver. */
  readonly solved: readonly System[];
  /** Some systems need the solver, and the host has none. So a model may be impossible. */
  readonly lacksSolver: boolean;
  readonly refinement: Refinement | undefined;
  private readonly inBits: readonly System[];

  constructor(
    readonly table: FormulaTable,
    readonly theory = new Theory(table, { comparisons: [], domains: [] }, []),
    private readonly purpose: Purpose = 'verdict',
  ) {
    const smt = solverOf(table);
    const needsValues = purpose.endsWith('example');
    const systems = systemsOf(theory).filter(({ isOnlyForValues }) => needsValues || !isOnlyForValues);
    const widest = purpose === 'explanation' ? -1 : smt ? NARROW_WIDTH : WIDEST;
    const wide = systems.filter(({ width }) => width > widest);
    this.inBits = systems.filter(({ width }) => width <= widest);
    this.invariants = [...theory.invariants(), ...this.definitionsOf(this.inBits)];
    this.solved = smt ? wide : [];
    this.lacksSolver = !smt && wide.some(({ isOnlyForValues }) => !isOnlyForValues);
    const steps = smt && wide.length > 0 && new Steps(smt, wide, purpose === 'defined example');
    this.refinement = steps ? new Refinement(table, steps, new Set(this.invariants), needsValues) : undefined;
  }

  /** What to assume in a question about some plain formulas. */
  backgroundOf(formulas: readonly Formula[]): Formula[] {
    return [...pastDefinitions(formulas), ...this.invariants];
  }

  /** For plain formulas and their background. Throws `Undecided`. */
  decide(formulas: readonly Formula[]): Verdict {
    const { table, refinement, solved } = this;
    const verdict = refinement ? refinement.decide(formulas) : decide(table, formulas);
    if (verdict) return verdict;
    if (solved.every(({ width }) => width <= WIDEST) && this.purpose !== 'explanation') {
      const { model, core } = decide(table, [...formulas, ...this.definitionsOf(solved)]);
      return model ? { model: withBitsRead(table, model, solved) } : { core };
    }
    const across = refinement!.steps.constraints.filter((each) => Object.values(reachOfAll([each])).some(Boolean));
    const atoms = across.slice(0, 3).map(({ atom }) => `\`${atom}\``);
    const list = [...atoms, ...(across.length > atoms.length ? ['…'] : [])].join(', ');
    throw new Undecided(`found neither values that repeat nor a proof that none exist, for ${list}`);
  }

  /** Of `suspects`, which cannot hold together with `given`, a set from which no member is known to be spare. */
  minimalCore(given: readonly Formula[], suspects: readonly Formula[]): readonly Formula[] {
    return minimalCore(this.table, given, suspects, (formulas) => unlessUndecided(() => this.decide(formulas)) ?? {});
  }

  /** A word that satisfies a plain formula against its background. Its letters may hold past atoms and bits. */
  findBehaviour(formula: Formula): Model | undefined {
    const background = this.backgroundOf([formula]);
    if (this.refinement) return this.decide([...operandsOf(formula, 'and'), ...background]).model;
    return findModel(background.length > 0 ? this.table.make('and', [formula, ...background]) : formula);
  }

  /** For a word that satisfies some formulas and the invariants, one that does so with values, if it is at hand. */
  confirmed(word: Lasso, formulas: readonly Written[]): ValuedLasso | undefined {
    return this.refinement ? this.refinement.withValues(word, formulas) : word;
  }

  withBitsRead(word: ValuedLasso): ValuedLasso {
    return withBitsRead(this.table, word, this.inBits);
  }

  private definitionsOf(systems: readonly System[]): Formula[] {
    const definitions = systems.flatMap((each) =>
      definitionsInBits(this.table, each, this.purpose === 'defined example'),
    );
    return definitions.filter(({ op }) => op !== 'true');
  }
}
