import { EXPANSION_LAWS, type ExpansionLaw } from '../formula/expansion';
import { isMu, type Formula, type Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import type { Lasso } from '../words/lasso';
import { ALWAYS, not, Solver, type Literal } from './solver';

/** Formulas that must all hold from some position on: a set of states of the alternating automaton. */
export type TableauState = readonly Formula[];

/** A word that satisfies all the formulas, or some of them that no word satisfies together. */
export type Satisfiability =
  { readonly model: Lasso; readonly core?: undefined } | { readonly model?: undefined; readonly core: TableauState };

/** A step lists its lasting obligations first, so two states most likely differ at the end. */
export function includesAll(state: TableauState, part: TableauState): boolean {
  if (part.length > state.length) return false;
  for (let index = part.length - 1; index >= 0; index--) if (!state.includes(part[index])) return false;
  return true;
}

/** One way to meet a state at one position. */
export interface Step {
  readonly letter: readonly string[];
  readonly next: TableauState;
  /** The promises (`F`, `U` and `M` formulas) that it puts off. */
  readonly postponed: readonly Formula[];
}

/** Why there is no step: a part of the state that has none either, and whether the extra condition is to blame too. */
export interface UnsatisfiableCore {
  readonly core: TableauState;
  readonly conditional: boolean;
}

/** For one formula. Recalling them must stay cheaper than finding them again. */
const DEAD_ENDS_KEPT = 128;

/** What a true variable adds to a step. */
interface Meaning {
  readonly part: keyof Step;
  readonly formula: Formula;
}

/**
 * Options that oblige to less come first, so that words stay short and few atoms hold. `G F` comes before `F G`,
 * which commits for good and so leads into more dead ends.
 */
const byBurden = (left: Formula, right: Formula): number =>
  left.delta - right.delta ||
  left.pi - right.pi ||
  left.size - right.size ||
  Number(left.op === 'atom') - Number(right.op === 'atom');

const isPersistence = ({ op, args }: Formula): boolean => op === 'F' && args[0].op === 'G';

/** The expansion laws of LTL as clauses, written down as formulas turn up. Steps are found without listing letters. */
export class Tableau {
  readonly solver: Solver;
  private readonly nows = new Map<Formula, Literal>();
  private readonly nexts = new Map<Formula, Literal>();
  /** For `G x`, the formula `F G x` if it has turned up. */
  private readonly persistences = new Map<Formula, Formula>();
  private readonly waits = new Map<Formula, Literal>();
  /** Unsatisfiable states, under each of their formulas. They outlast this tableau and spare the next one a proof. */
  private readonly deadEnds: Map<Written, TableauState[]>;
  private readonly meanings: (Meaning | undefined)[] = [undefined];

  constructor(private readonly table: FormulaTable) {
    this.solver = new Solver(table.budget);
    this.deadEnds = table.memo(Tableau);
  }

  /** A step from `state` in which `condition` holds. */
  step(state: TableauState, condition: Literal = ALWAYS): Step | UnsatisfiableCore {
    const assumptions = [condition];
    for (const formula of state) assumptions.push(this.now(formula));
    const blamed = this.solver.refute(assumptions);
    if (blamed) {
      const core = state.filter((_, index) => blamed.includes(assumptions[index + 1]));
      return { core, conditional: condition !== ALWAYS && blamed.includes(condition) };
    }
    const step = { letter: [] as string[], next: [] as Formula[], postponed: [] as Formula[] };
    for (const literal of this.solver.solution) {
      const meaning = literal & 1 ? undefined : this.meanings[literal >> 1];
      if (meaning?.part === 'letter') step.letter.push(meaning.formula.name);
      else if (meaning) step[meaning.part].push(meaning.formula);
    }
    return step;
  }

  /** No step may lead to a state that includes `core`, or none in which all the `conditions` hold. */
  avoid(core: TableauState, ...conditions: Literal[]): void {
    this.solver.forbid([...conditions, ...core.map((formula) => this.next(formula))]);
  }

  /** Avoids `core`, which no word satisfies, from now on. */
  learnUnsatisfiable(core: TableauState): void {
    this.avoid(core);
    for (const formula of core) {
      const known = this.deadEnds.get(formula) ?? [];
      if (known.at(-1) !== core) known.push(core);
      this.deadEnds.set(formula, known.length > DEAD_ENDS_KEPT ? known.slice(DEAD_ENDS_KEPT / 2) : known);
    }
  }

  /**
   * Formulas `G x` and `F G y` that cannot hold together cannot with `F G x` either, since a suffix would meet them all.
   * Without this, n formulas `F G x` are refuted once for each set of them that a word has begun to keep.
   */
  inTheLimit(core: TableauState): TableauState | undefined {
    if (!core.every((formula) => formula.op === 'G' || isPersistence(formula))) return undefined;
    if (!core.some((formula) => this.persistences.has(formula))) return undefined;
    return [...new Set(core.map((formula) => this.persistences.get(formula) ?? formula))];
  }

  /** Holds in the steps that leave a fixed point to the next position. */
  waiting(formula: Formula): Literal {
    let literal = this.waits.get(formula);
    if (literal === undefined) {
      literal = this.variable(isMu(formula) ? { part: 'postponed', formula } : undefined);
      this.waits.set(formula, literal);
      this.solver.imply(literal, this.next(formula));
    }
    return literal;
  }

  variable(meaning?: Meaning): Literal {
    this.meanings.push(meaning);
    return this.solver.fresh();
  }

  private next(formula: Formula): Literal {
    const known = this.nexts.get(formula);
    if (known !== undefined) return known;
    const literal = this.record(this.nexts, formula, this.variable({ part: 'next', formula }));
    for (const core of this.deadEnds.get(formula) ?? []) {
      if (core.every((member) => this.nexts.has(member))) this.avoid(core);
    }
    return literal;
  }

  private now(formula: Formula): Literal {
    const known = this.nows.get(formula);
    if (known !== undefined) return known;
    const { op, args } = formula;
    const { solver } = this;
    switch (op) {
      case 'true':
        return ALWAYS;
      case 'false':
        return not(ALWAYS);
      case 'notAtom':
        return not(this.now(negate(formula)));
      case 'X':
        return this.next(formula.args[0]);
      case 'atom': {
        const literal = this.variable({ part: 'letter', formula });
        this.nows.set(formula, literal);
        return literal;
      }
      case 'and':
        return this.define(formula, (literal) => {
          const operands = args.map((arg) => this.now(arg));
          for (const operand of operands) solver.imply(literal, operand);
        });
      case 'or':
        return this.define(formula, (literal) => {
          const operands = args.toSorted(byBurden).map((arg) => this.now(arg));
          solver.choose(literal, operands);
        });
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M':
        return this.define(formula, (literal) => this.expand(formula, EXPANSION_LAWS[op], literal));
    }
  }

  /** A fresh literal for `formula`, whose clauses `describe` adds. */
  private define(formula: Formula, describe: (literal: Literal) => void): Literal {
    this.table.budget.spend(2);
    const literal = this.variable();
    describe(literal);
    return this.record(this.nows, formula, literal);
  }

  /** A formula excludes its negation. Saying so at once settles most comparisons of formulas that share parts. */
  private record(literals: Map<Formula, Literal>, formula: Formula, literal: Literal): Literal {
    const opposite = literals.get(negate(formula));
    if (opposite !== undefined) this.solver.forbid([literal, opposite]);
    literals.set(formula, literal);
    return literal;
  }

  private expand(formula: Formula, { outer, isUnary }: ExpansionLaw, literal: Literal): void {
    const { solver } = this;
    const operands = formula.args.map((arg) => this.now(arg));
    const first = operands[0];
    const last = operands[operands.length - 1];
    if (isPersistence(formula)) {
      // No prefix changes it, so it stays in the state after it is kept, where `inTheLimit` needs it.
      solver.imply(literal, this.next(formula));
      this.persistences.set(formula.args[0], formula);
    }
    if (outer === 'or') {
      solver.choose(literal, [last, this.waiting(formula)]);
      if (!isUnary) solver.imply(this.waiting(formula), first);
    } else {
      solver.imply(literal, last);
      if (isUnary) solver.imply(literal, this.next(formula));
      else solver.choose(literal, [first, this.waiting(formula)]);
    }
  }
}

export const isCore = (outcome: object): outcome is UnsatisfiableCore => 'core' in outcome;
