// Games over unbounded numbers, by fixed points with quantifier elimination, after Katis et al. (TACAS 2018).
import type Fraction from 'fraction.js';
import { FALSE, TRUE, type BddNode } from '../../diagrams/bdd';
import { not, type VariableSet } from '../../diagrams/dynamic-bdd';
import { allOf, and, or } from '../../formula/build';
import { isConstant, type Formula } from '../../formula/formula';
import { negate } from '../../formula/nnf';
import { subformulas } from '../../formula/traverse';
import { Undecided } from '../../values/smt';
import { Arena, type GameRules, type Player, type Sides } from '../arena';
import { testBehind, testsIn, type Test } from '../derived';
import type { Constraints } from './constraints';
import { eliminated, Predicates } from './elimination';

const MOST_FORMULAS = 1 << 14;

/** A fixed point over numbers need never settle. It may take this many rounds, and two more for each `X`. */
const MOST_ROUNDS = 100;

/**
 * A state also has the values of the last few steps, and a move the present ones. The lowest variables of a diagram
 * stand for linear formulas, so each path through the others ends in a *part* that speaks only of numbers.
 */
class ValueArena extends Arena {
  private readonly constraints: Constraints;
  private readonly firstFormula: number;
  /** By variable of the diagrams, from `firstFormula` on. */
  private readonly formulas: Formula[];
  private readonly nodes = new Map<Formula, BddNode>();
  private readonly parts = new Map<BddNode, Formula>();
  private readonly replacements: (BddNode | undefined)[];
  /** The numbers that are chosen with some atoms. */
  private readonly numbers = new Map<VariableSet, readonly number[]>();
  /** For each number of the memory, the one whose value it takes in a move. */
  private readonly successors = new Map<number, number>();
  private readonly predicates: Predicates;
  private readonly projections = new Map<string, BddNode>();
  private roundsLeft: number;

  constructor(
    roots: readonly Formula[],
    rules: GameRules,
    private readonly tests: readonly Test[],
  ) {
    super(roots, rules, MOST_FORMULAS);
    const constraints = (this.constraints = tests[0].constraints);
    this.formulas = this.atoms.flatMap((atom) => (atom && testBehind(roots[0].table, atom)?.formula) || []);
    this.firstFormula = this.atoms.length - this.formulas.length;
    this.bdd.setReplacements((this.replacements = [...this.next]));
    this.holders.add(() => [...this.nodes.values(), ...this.parts.keys()]);
    this.roundsLeft = MOST_ROUNDS + 2 * roots.flatMap(subformulas).filter(({ op }) => op === 'X').length;

    const present = { controller: new Set<number>(), environment: new Set<number>() };
    const start: (Fraction | undefined)[] = [];
    for (const { unknowns, memory } of tests) {
      for (const unknown of unknowns) {
        const steps = Array.from({ length: memory + 1 }, (_, back) => constraints.variable(unknown, back));
        present[unknown.isOutput ? 'controller' : 'environment'].add(steps[0]);
        for (const [at, variable] of steps.entries()) {
          if (at > 0) this.successors.set(variable, steps[at - 1]);
          start[variable] = unknown.extent.bounds?.[0];
        }
      }
    }
    for (const player of ['controller', 'environment'] as const)
      this.numbers.set(this.sides.owned[player], [...present[player]]);
    const bounds = [...start.keys()].flatMap((variable) => (start[variable] ? constraints.boundsOf(variable) : []));
    // Nothing reads the memory at the start, so any values will do. No predicate holds for these, as no latch is set.
    this.predicates = new Predicates(constraints, allOf(constraints.table, bounds), start);
  }

  override alone(player: Player): Sides {
    const sides = super.alone(player);
    const all = Object.values(this.sides.owned).flatMap((own) => this.numbers.get(own) ?? []);
    this.numbers.set(sides.owned[player], all);
    return sides;
  }

  override exists(set: VariableSet, left: BddNode, right?: BddNode): BddNode {
    return this.project(super.exists(set, left, right), this.numbers.get(set) ?? []);
  }

  override narrowed(states: BddNode, by: BddNode): BddNode {
    const result = this.project(super.narrowed(states, by), []);
    if (result !== states && this.successors.size > 0 && this.roundsLeft-- === 0) {
      const { source } = this.tests.find(({ memory }) => memory > 0)!;
      throw new Undecided(`\`${source}\` relates unbounded values across steps, and the fixed point does not settle`);
    }
    return result;
  }

  /** Takes some numbers out of each part, and leaves a single predicate in its place. */
  private project(root: BddNode, numbers: readonly number[]): BddNode {
    const { bdd, constraints, projections } = this;
    const known = new Map<BddNode, BddNode>();
    const visit = (node: BddNode): BddNode => {
      if (node <= TRUE) return node;
      const top = bdd.top(node);
      if (top >= this.firstFormula) {
        const [key, part] = [`${node} ${String(numbers)}`, this.formulaOf(node)];
        if (!projections.has(key))
          projections.set(key, this.predicateFor(numbers.length > 0 ? eliminated(constraints, part, numbers) : part));
        return projections.get(key)!;
      }
      if (!known.has(node)) known.set(node, bdd.ite(bdd.variable(top), visit(bdd.high(node)), visit(bdd.low(node))));
      return known.get(node)!;
    };
    return visit(root);
  }

  private predicateFor(formula: Formula): BddNode {
    const { predicate, isNegated } = this.predicates.find(formula);
    const node = this.nodeFor(predicate);
    if (node > TRUE)
      this.replacements[this.bdd.top(node)] ??= this.nodeFor(this.constraints.renamed(predicate, this.successors));
    return isNegated ? not(node) : node;
  }

  private nodeFor(formula: Formula): BddNode {
    if (isConstant(formula)) return formula.op === 'true' ? TRUE : FALSE;
    if (!this.nodes.has(formula)) {
      const variable = this.firstFormula + this.formulas.push(formula) - 1;
      if (variable >= this.bdd.variables) throw new Undecided(`\`${this.tests[0].source}\` leads to too many cases`);
      this.nodes.set(formula, this.bdd.variable(variable));
    }
    return this.nodes.get(formula)!;
  }

  private formulaOf(part: BddNode): Formula {
    const { bdd, parts } = this;
    const { table } = this.constraints;
    if (part <= TRUE) return part === TRUE ? table.true : table.false;
    if (!parts.has(part)) {
      const test = this.formulas[bdd.top(part) - this.firstFormula];
      const [high, low] = [this.formulaOf(bdd.high(part)), this.formulaOf(bdd.low(part))];
      // Where one branch is true, the other needs no guard.
      const ifTrue = low.op === 'true' ? high : and(test, high);
      parts.set(part, or(ifTrue, high.op === 'true' ? low : and(negate(test), low)));
    }
    return parts.get(part)!;
  }
}

/** The arena of some formulas. One with tests gives regions, but no strategies. */
export function arenaFor(formulas: readonly Formula[], rules: GameRules): Arena {
  const tests = formulas.flatMap(testsIn);
  return tests.length > 0 ? new ValueArena(formulas, rules, tests) : new Arena(formulas, rules);
}
