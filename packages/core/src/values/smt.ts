// Questions about linear arithmetic, put to a solver that the host supplies. Terms and formulas are SMT-LIB text.
import type Fraction from 'fraction.js';
import { Refusal, type Budget } from '../budget';
import type { FormulaTable } from '../formula/table';
import { ONE, parseNumber, ZERO } from './numbers';

/** A fresh session of Z3. */
export interface SmtSession {
  /** Runs SMT-LIB commands, and gives what they print. It throws `GaveUp` at the memory limit. */
  run(commands: string): string;
  bytesInUse(): number;
}

export type Sort = 'Bool' | 'Int' | 'Real';

type SExpression = string | readonly SExpression[];

/** The values that were asked for, with 0 and 1 for truth, or the positions of some assumptions that clash. */
export type Solution =
  { readonly values: Fraction[]; readonly core?: undefined } | { readonly core: number[]; readonly values?: undefined };

/** There is no answer, however long one waits. */
export class Undecided extends Refusal {
  constructor(why: string) {
    super(`cannot decide: ${why}`);
  }
}

export function unlessUndecided<Answer>(work: () => Answer): Answer | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Undecided) return undefined;
    throw thrown;
  }
}

export const LACKS_SOLVER = 'the solver Z3 needs SharedArrayBuffer, which this browser withholds';

/** Z3 counts its work too, the same on every machine. It is stopped after this much, then after twice that, and so on. */
const FIRST_SLICE = 100_000;

/** What a call, and a unit of Z3's work, cost in steps of the `Budget`. */
const STEPS_A_CALL = 2000;
const STEPS_A_UNIT = 4;

/** The core of more assumptions is taken as it comes, since making it minimal would take seconds. */
const MOST_MINIMISED = 100;

const QUANTIFIER = /\((exists|forall) /;

function parseSExpressions(text: string): SExpression[] {
  const open: SExpression[][] = [[]];
  for (const [token] of text.matchAll(/[()]|"[^"]*"|[^\s()]+/g)) {
    if (token === '(') open.push([]);
    else {
      const finished = token === ')' ? open.pop()! : token;
      open.at(-1)!.push(finished);
    }
  }
  return open[0];
}

const printSExpression = (tree: SExpression): string =>
  typeof tree === 'string' ? tree : `(${tree.map(printSExpression).join(' ')})`;

export const conjunction = (formulas: readonly string[]): string => `(and true ${formulas.join(' ')})`;

export const disjunction = (formulas: readonly string[]): string => `(or false ${formulas.join(' ')})`;

const NAMED_NUMBERS = new Map([
  ['true', ONE],
  ['false', ZERO],
  ['epsilon', ZERO],
]);

/** Undefined for what is no rational number, such as infinity. A bound that is never reached has an `epsilon`. */
function numberIn(tree: SExpression): Fraction | undefined {
  if (typeof tree === 'string') return NAMED_NUMBERS.get(tree) ?? parseNumber(tree);
  const [first, second] = tree.slice(1).map(numberIn);
  if (tree.length === 2) return tree[0] === '-' ? first?.neg() : undefined;
  if (tree.length > 3 || !second) return undefined;
  return tree[0] === '/'
    ? first?.div(second)
    : tree[0] === '*'
      ? first?.mul(second)
      : tree[0] === '+'
        ? first?.add(second)
        : undefined;
}

const SOLVERS = new WeakMap<FormulaTable, Smt>();

/** Lets a table's job use a solver. `start` is called at the first question, so a job that has none pays nothing. */
export const supplySolver = (table: FormulaTable, start: () => SmtSession): void =>
  void SOLVERS.set(table, new Smt(table.budget, start));

/** The job's solver, unless the host has none. Then `LACKS_SOLVER` says why. */
export const solverOf = (table: FormulaTable): Smt | undefined => SOLVERS.get(table);

/** Each question stands alone, but for the constants. All its work is charged to the budget. */
export class Smt {
  private session: SmtSession | undefined;
  private readonly symbols = new Map<string, string>();
  private readonly sorts = new Map<string, Sort>();
  private undeclared = '';
  private work = 0;

  constructor(
    private readonly budget: Budget,
    private readonly start: () => SmtSession,
  ) {}

  /** The symbol of an unknown. One key and sort give one symbol, and no text of the user's reaches the solver. */
  constant(key: string, sort: Sort): string {
    let symbol = this.symbols.get(sort + key);
    if (!symbol) {
      symbol = `k${this.symbols.size}`;
      this.symbols.set(sort + key, symbol);
      this.sorts.set(symbol, sort);
      this.undeclared += `(declare-const ${symbol} ${sort})`;
    }
    return symbol;
  }

  /** Without repeats. */
  constantsIn(formula: string): string[] {
    return [...new Set(formula.match(/\bk\d+/g))];
  }

  /** Binds some of the constants in a formula. */
  quantified(quantifier: 'exists' | 'forall', constants: readonly string[], formula: string): string {
    const bound = this.constantsIn(formula)
      .filter((symbol) => constants.includes(symbol))
      .map((symbol) => `(${symbol} ${this.sorts.get(symbol)})`);
    return bound.length > 0 ? `(${quantifier} (${bound.join('')}) ${formula})` : formula;
  }

  /** Whether the facts and the assumptions can all hold, and if so the values of the `wanted` terms. */
  solve(facts: readonly string[], assumptions: readonly string[] = [], wanted: readonly string[] = []): Solution {
    const flags = assumptions.map((_, index) => this.constant(`\nassumption ${index}`, 'Bool'));
    const guarded = assumptions.map((assumption, index) => `(=> ${flags[index]} ${assumption})`);
    return this.given([...facts, ...guarded], () => {
      if (flags.length > 0) this.ask(`(set-option :smt.core.minimize ${flags.length <= MOST_MINIMISED})`);
      if (this.persist(`(check-sat-assuming (${flags.join(' ')}))`) === 'unsat') {
        if (flags.length === 0) return { core: [] };
        const core = new Set(this.ask('(get-unsat-core)')[0]);
        return { core: [...flags.keys()].filter((index) => core.has(flags[index])) };
      }
      const [pairs] = wanted.length > 0 ? this.ask(`(get-value (${wanted.join(' ')}))`) : [[]];
      const values = [...pairs].map((pair) => numberIn(pair[1]));
      if (values.includes(undefined)) throw new Undecided('the solver gave a value that is not rational');
      return { values: values as Fraction[] };
    });
  }

  /** An equivalent formula without quantifiers. It may use `let`, `div` and `mod`. */
  eliminate(formula: string): string {
    if (!QUANTIFIER.test(formula)) return formula;
    const result = this.given([formula], () => {
      const [, ...goals] = this.persist('(apply (then qe_rec simplify))');
      const formulasOf = (goal: SExpression): string[] =>
        [...goal].slice(1, goal.indexOf(':precision')).map(printSExpression);
      return disjunction(goals.map((goal) => conjunction(formulasOf(goal))));
    });
    // A tactic need keep only satisfiability, and this one does no more for a goal that has lost its quantifiers.
    const differs = (): boolean => this.persist('(check-sat-using (then simplify qsat))') !== 'unsat';
    if (QUANTIFIER.test(result) || this.given([`(distinct ${formula} ${result})`], differs))
      throw new Undecided('the solver cannot eliminate a quantifier');
    return result;
  }

  /** The infimum or supremum of a term where the facts hold, if it has one. */
  optimum(direction: 'minimize' | 'maximize', term: string, facts: readonly string[]): Fraction | undefined {
    return this.given(facts, () => {
      this.ask(`(${direction} ${term})`);
      if (this.persist('(check-sat)') !== 'sat') return undefined;
      const [[, objective]] = this.ask('(get-objectives)');
      return numberIn(objective[objective.length - 1]);
    });
  }

  private given<Answer>(facts: readonly string[], question: () => Answer): Answer {
    const commands = `${this.undeclared}(push)${facts.map((fact) => `(assert ${fact})`).join('')}`;
    this.budget.spend(STEPS_A_CALL + (commands.length >> 1));
    this.ask(commands);
    this.undeclared = '';
    try {
      return question();
    } finally {
      this.session!.run('(pop)');
    }
  }

  /** Runs a search in ever longer slices, between which the budget may end it. */
  private persist(command: string): SExpression {
    for (let slice = FIRST_SLICE; ; slice = Math.min(2 * slice, 2 ** 31)) {
      const printed = this.session!.run(
        `(set-option :rlimit ${slice})${command}(set-option :rlimit 0)(get-info :rlimit)`,
      );
      const replies = parseSExpressions(printed);
      // Z3's count wraps round.
      const work = (Number(replies.at(-1)![1]) - this.work) >>> 0;
      this.work += work;
      const isUnknown = replies[0] === 'unknown';
      const why = isUnknown ? printSExpression(this.ask('(get-info :reason-unknown)')[0][1]) : printed;
      this.budget.allow(this.session!.bytesInUse());
      this.budget.spend(work * STEPS_A_UNIT);
      if (!isUnknown && !printed.includes('(error ')) return replies[0];
      if (work < slice && !/canceled|resource limit/.test(why)) throw new Undecided(`the solver says ${why.trim()}`);
    }
  }

  private ask(commands: string): SExpression[] {
    if (!this.session) {
      this.session = this.start();
      this.session.run('(set-option :produce-unsat-cores true)');
    }
    const printed = this.session.run(commands);
    if (printed.includes('(error ')) throw new Error(`internal error: the solver says ${printed.trim()}`);
    return parseSExpressions(printed);
  }
}
