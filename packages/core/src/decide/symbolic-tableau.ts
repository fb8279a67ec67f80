// Formulas as a transition system in decision diagrams, whose fair paths are their models.
//
// Atoms and fixed points are elementary: all else is made of them by `&`, `|` and `X`. Each has a window of variables,
// for its value now, a step later, and so on as far as some formula looks ahead. A state gives a value to all but the
// last of each window. A step gives a value to all of them, and then slides the windows on.
import { Bdd, conjunction, disjunction, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { TransitionRelation } from '../diagrams/relation';
import { expand, isFixedPoint, type FixedPoint } from '../formula/expansion';
import { isLiteral, isMu, isNu, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { operandsOf } from '../formula/traverse';

export interface SymbolicTableau {
  readonly bdd: Bdd;
  /** The variables of a state, in the order of the diagrams. */
  readonly variables: readonly number[];
  /** For each atom, the variable for its value now. */
  readonly atoms: ReadonlyMap<string, number>;
  readonly initial: BddNode;
  readonly relation: TransitionRelation;
  /** A fair path has infinitely many steps that meet each of these. */
  readonly fairness: readonly BddNode[];
}

/** Diagrams recurse once for each of their variables, and with more than this they are hopeless anyway. */
const MAX_VARIABLES = 2000;

const isElementary = (formula: Formula): boolean => isLiteral(formula) || isFixedPoint(formula.op);

/** A formula and its negation share a window. This is the one that its variables assert. */
const positive = (formula: Formula): Formula => (formula.op === 'notAtom' || isNu(formula) ? negate(formula) : formula);

/** How far ahead some formulas look at each elementary one, in the order of first appearance. */
class Lookahead {
  /** By positive formula, the delay of its window's last variable. */
  readonly widths = new Map<Formula, number>();
  readonly fixedPoints = new Set<Formula>();
  private readonly delays = new Map<Formula, number>();

  add(formula: Formula, delay: number): void {
    if (delay <= (this.delays.get(formula) ?? -1)) return;
    this.delays.set(formula, delay);
    formula.table.budget.spend();
    if (isElementary(formula)) {
      const own = positive(formula);
      this.widths.set(own, Math.max(this.widths.get(own) ?? 1, delay));
    }
    if (isFixedPoint(formula.op)) this.fixedPoints.add(formula);
    const below = isElementary(formula) ? 0 : delay + Number(formula.op === 'X');
    for (const arg of formula.args) this.add(arg, below);
  }
}

/**
 * Numbers the variables. A window of two stays together, as the two sides of `a <-> X a` must. Longer windows are
 * interleaved by time, so that a diagram reads them as an automaton reads a word.
 */
function windowsOf(widths: ReadonlyMap<Formula, number>): Map<Formula, number[]> {
  const windows = new Map<Formula, number[]>();
  let count = 0;
  for (const [formula, width] of widths) {
    windows.set(formula, width === 1 ? [count, count + 1] : []);
    if (width === 1) count += 2;
  }
  let open = [...widths].filter(([, width]) => width > 1);
  for (let delay = 0; open.length > 0; delay++) {
    for (const [formula] of open) windows.get(formula)?.push(count++);
    open = open.filter(([, width]) => width > delay);
  }
  return windows;
}

class Encoder {
  private readonly values = new Map<Formula, BddNode[]>();
  private readonly slacks = new Map<Formula, number>();

  constructor(
    private readonly bdd: Bdd,
    private readonly windows: ReadonlyMap<Formula, readonly number[]>,
  ) {}

  /** That the formula holds `delay` steps from now. */
  value(formula: Formula, delay: number): BddNode {
    const byDelay = this.values.get(formula) ?? [];
    this.values.set(formula, byDelay);
    byDelay[delay] ??= this.encode(formula, delay);
    return byDelay[delay];
  }

  /** The longest delay at which the windows still hold all that a formula looks at. */
  slack(formula: Formula): number {
    if (isElementary(formula)) return this.windowOf(formula).length - 1;
    let slack = this.slacks.get(formula);
    if (slack === undefined) {
      slack = formula.args.reduce((least, arg) => Math.min(least, this.slack(arg)), Infinity);
      if (formula.op === 'X') slack--;
      this.slacks.set(formula, slack);
    }
    return slack;
  }

  /** That a fixed point holds now only as its expansion law allows, with `atNext` for its value a step later. */
  law(formula: Formula, atNext: BddNode): BddNode {
    const operands = formula.args.map((arg) => this.value(arg, 0));
    return this.bdd.ite(this.value(formula, 0), expand(this.bdd, formula.op as FixedPoint, operands, atNext), TRUE);
  }

  private encode(formula: Formula, delay: number): BddNode {
    const { bdd } = this;
    const { op, args } = formula;
    const operands = (): BddNode[] => args.map((arg) => this.value(arg, delay));
    bdd.budget.spend();
    switch (op) {
      case 'true':
      case 'and':
        return conjunction(bdd, operands());
      case 'false':
      case 'or':
        return disjunction(bdd, operands());
      case 'X':
        return this.value(args[0], delay + 1);
      case 'atom':
      case 'notAtom':
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M':
        return bdd.variable(this.windowOf(formula)[delay], formula === positive(formula));
    }
  }

  private windowOf(formula: Formula): readonly number[] {
    return this.windows.get(positive(formula)) as number[];
  }
}

/** Undefined if it needs too many variables. */
export function symbolicTableau(table: FormulaTable, formulas: readonly Formula[]): SymbolicTableau | undefined {
  const conjuncts = formulas.flatMap((formula) => operandsOf(formula, 'and'));
  const atStart = conjuncts.filter(({ op }) => op !== 'G');
  const invariants = conjuncts.filter(({ op }) => op === 'G').flatMap(({ args }) => operandsOf(args[0], 'and'));
  const lookahead = new Lookahead();
  for (const formula of invariants) lookahead.add(formula, 0);
  // The first state alone must hold all that these look at.
  for (const formula of atStart) lookahead.add(formula, 1);
  if ([...lookahead.widths.values()].reduce((sum, width) => sum + width + 1, 0) > MAX_VARIABLES) return undefined;

  const bdd = new Bdd(table.budget);
  const windows = windowsOf(lookahead.widths);
  const encoder = new Encoder(bdd, windows);
  const inFirstState = atStart.map((formula) => encoder.value(formula, 0));
  const inEachStep: BddNode[] = [];
  // An outermost G needs no window. Its operand is asked for as far ahead as can be, so no state holds a doomed guess.
  for (const invariant of invariants) {
    const slack = encoder.slack(invariant) === Infinity ? 0 : encoder.slack(invariant);
    for (let delay = 0; delay < slack; delay++) inFirstState.push(encoder.value(invariant, delay));
    inEachStep.push(encoder.value(invariant, slack));
  }
  const fixedPoints = [...lookahead.fixedPoints];
  for (const formula of fixedPoints) inEachStep.push(encoder.law(formula, encoder.value(formula, 1)));

  const atoms = [...windows].filter(([{ op }]) => op === 'atom');
  return {
    bdd,
    variables: [...windows.values()].flatMap((window) => window.slice(0, -1)).sort((left, right) => left - right),
    atoms: new Map(atoms.map(([{ name }, window]) => [name, window[0]])),
    initial: conjunction(
      bdd,
      inFirstState.sort((left, right) => bdd.top(left) - bdd.top(right)),
    ),
    relation: new TransitionRelation(bdd, [...windows.values()], inEachStep),
    fairness: fixedPoints.filter(isMu).map((promise) => encoder.law(promise, FALSE)),
  };
}
