// Rewriting for a file, where a result should be short as text, and its author should know it again.
import { AuxiliaryAtoms } from '../formula/auxiliary';
import { dualOfBounded, roller, unroll, unrolled } from '../formula/bounded';
import { always, allOf, and, eventually, or, rebuild, until } from '../formula/build';
import {
  isA,
  isLiteral,
  type BoundedOperator,
  type Formula,
  type Operator,
  type Written,
  type WrittenOperator,
} from '../formula/formula';
import { negate, toNnf } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { fold, subformulas } from '../formula/traverse';
import { inStyleOf } from '../normal/as-written';
import { canonical } from '../normal/operand-order';
import { twin } from '../normal/traits';
import { pastBehind, withPastAtoms, withPastRestored } from '../past/atoms';
import type { Notation } from './cost';

/** What a file's text has beyond its formula. */
export interface Habits<Subformula = Written> {
  /** The bounded operators that it uses. */
  readonly bounded: readonly BoundedOperator[];
  /** Whether others can be written too. */
  readonly hasBounds: boolean;
  /** The subformulas that are written as a name, which is one long, or as a call, whose arguments count too. */
  readonly names: readonly { readonly formula: Subformula; readonly length: number }[];
  /** The operators that have to be spelt out. */
  readonly lacks: readonly ('W' | 'R' | 'M')[];
}

/** Which subformulas without a fixed point stay whole: those that have a name, or all of them. */
type Kept = 'names' | 'triggers';

const SEALS = new AuxiliaryAtoms<Written>('seal');
const UNKNOWNS = new AuxiliaryAtoms<Formula>('unknown');

/** What a larger sealed subformula means is left unknown, since every proof would have to go through it. */
const LARGEST_MEANING = 30;

/** How long a past subformula is taken to be at most: its bounds are expanded, and its names. */
const LONGEST_PAST = 6;

/** In the model, a delay or a window has at most this many steps: the pool's lassos are too short for more. */
const STEPS_IN_MODEL = 2;

/**
 * What an operator costs beyond its one letter, unless it continues one of the author's. `F(a W G b)` is shorter than
 * `F G a | F G b`, but few would know it for that, and fewer still read `R` and `M` with ease.
 */
const STRANGENESS: Partial<Record<Operator, number>> = { U: 2, W: 3, R: 3, M: 4 };

/** People know `F G a | F G b` at a glance, and `G F a -> F G b`, but not `F(G a | G b)`. */
const HIDDEN_LIMITS = 2;

function hidesLimits({ op, args: [body] }: Formula): boolean {
  const [junction, inner] = op === 'F' ? ['or', 'G'] : ['and', 'F'];
  return (
    isA(op, 'modal') &&
    body.op === junction &&
    body.args.some((arg) => arg.op === inner) &&
    body.args.every((arg) => arg.op === inner)
  );
}

function shortened({ op, from, to }: BoundedOperator): BoundedOperator {
  const delay = Math.min(from, STEPS_IN_MODEL);
  return { op, from: delay, to: delay + Math.min(to - from, STEPS_IN_MODEL) };
}

/**
 * Whatever the bound, the operator holds if its operands do for ever, and fails if it fails without the bound. In
 * between, an atom of its own decides.
 */
function withAnyBound(formula: Formula, operator: BoundedOperator, args: readonly Formula[]): Formula {
  if (isA(operator.op, 'greatest') || (operator.op === 'X' && negate(formula).id < formula.id)) {
    const dual = negate(formula);
    return negate(
      withAnyBound(
        dual,
        dualOfBounded(operator),
        args.map((arg) => negate(arg)),
      ),
    );
  }
  const { table, id } = formula;
  const goal = args[args.length - 1];
  const enough = operator.from === 0 ? goal : always(allOf(table, args));
  const needed = args.length > 1 ? until(args[0], goal) : eventually(goal);
  return or(enough, and(UNKNOWNS.atomFor(table, id, formula), needed));
}

/**
 * A formula with its bounded operators rolled up, and an atom for each maximal subformula that has no fixed point, such
 * as the trigger `ack & X req`. Neither changes the class, and a search cuts into neither.
 */
class Sealed implements Notation {
  readonly formula: Written;
  readonly generalisation: Notation['generalisation'];
  private readonly table: FormulaTable;
  readonly meanings = new Map<string, Formula>();
  private readonly sizes = new Map<Written, number>();
  private readonly models = new Map<Written, Formula>();
  /** The author's `U`, `W`, `R` and `M`. */
  private readonly waits: readonly Formula[];

  constructor(
    original: Written,
    private readonly habits: Habits,
    keeps: Kept,
  ) {
    const table = (this.table = original.table);
    const roll = roller(habits.bounded, habits.hasBounds);
    const rolled = roll(withPastAtoms(original));
    const names = new Map(habits.names.map(({ formula, length }) => [roll(withPastAtoms(formula)), length]));
    const lengths = new Map(names);
    const sealed = new Map<Written, Written>();

    const seal = (formula: Written): Written => {
      const { op, args, sigma, pi } = formula;
      if (args.length === 0) return formula;
      let result = sealed.get(formula);
      if (result) return result;
      table.budget.spend();
      const isSealed = sigma <= 1 && pi <= 1 && (names.has(formula) || (keeps === 'triggers' && op !== 'not'));
      result = isSealed
        ? this.atomFor(formula, fold(formula, lengthOf, lengths))
        : table.remake(formula, args.map(seal));
      sealed.set(formula, result);
      return result;
    };
    this.formula = seal(rolled);
    for (const [name, length] of names) {
      const content = name.sigma > 1 || name.pi > 1 ? canonical(toNnf(seal(name))) : undefined;
      if (content) for (const version of [content, canonical(negate(content))]) this.sizes.set(version, length);
    }

    const parts = subformulas(rolled);
    this.waits = subformulas(canonical(toNnf(this.formula))).filter(({ op }) => op in STRANGENESS);
    const isShortened = parts.some(({ bounded }) => bounded && bounded.to > shortened(bounded).to);
    const generalisations = new Map<Written, Formula>();
    this.generalisation = isShortened ? (formula) => this.spelt(formula, withAnyBound, generalisations) : undefined;
  }

  sizeOf = (formula: Formula): number =>
    this.sizes.get(formula) ?? fold<Operator, number>(formula, (each, sizes) => this.ownSize(each, sizes), this.sizes);

  model = (formula: Formula): Formula =>
    this.models.get(formula) ??
    this.spelt(formula, (_, operator, args) => unroll(shortened(operator), args), this.models);

  /** A result in the terms of the original. */
  opened(result: Written): Written {
    const { table } = this;
    const step = (formula: Written, args: Written[]): Written => {
      const content = SEALS.meaningOf(table, formula.name);
      if (!content) return table.remake(formula, args);
      return formula.op === 'atom' ? content : content.op === 'not' ? content.args[0] : table.make('not', [content]);
    };
    return withPastRestored(unrolled(fold<WrittenOperator, Written>(result, step)));
  }

  private atomFor(content: Written, length: number): Formula {
    const atom = SEALS.atomFor(this.table, content.id, content);
    const meaning = content.size <= LARGEST_MEANING ? canonical(toNnf(content)) : undefined;
    if (meaning) this.meanings.set(atom.name, meaning);
    // Were it dearer than its meaning, the search would put that in its place.
    const size = Math.min(length, meaning?.size ?? length);
    this.sizes.set(atom, size).set(negate(atom), size);
    return atom;
  }

  private ownSize(formula: Formula, sizes: readonly number[]): number {
    const { op } = formula;
    if (isLiteral(formula)) return lengthOf(formula, []);
    const size = sizes.reduce((sum, each) => sum + each, Math.max(1, sizes.length - 1));
    const strangeness = op in STRANGENESS && !this.isFamiliar(formula) ? (STRANGENESS[op] ?? 0) : 0;
    // `a M b` becomes `b U (a & b)`, `a W b` becomes `b R (a | b)`, and `a R b` becomes `!(!a U !b)`.
    const speltOut = this.habits.lacks.some((lacking) => lacking === op) ? (op === 'R' ? 3 : 1 + sizes[1]) : 0;
    return size + Math.max(strangeness, speltOut) + (hidesLimits(formula) ? HIDDEN_LIMITS : 0);
  }

  /** The author wrote it, or its weak or strong version, with the same first operand, or it with the same second. */
  private isFamiliar(formula: Formula): boolean {
    const { op, args, table } = formula;
    table.budget.spend(this.waits.length >> 3);
    return this.waits.some((own) =>
      own.args[0] === args[0] ? own.op === op || twin(own).op === op : own.op === op && own.args[1] === args[1],
    );
  }

  /** Plain LTL, with what is known of the sealed subformulas, and `expand` for the bounded operators. */
  private spelt(root: Formula, expand: typeof withAnyBound, memo: Map<Written, Formula>): Formula {
    const step = (formula: Formula, args: Formula[]): Formula => {
      const meaning = this.meanings.get(formula.name);
      if (meaning) return this.spelt(formula.op === 'atom' ? meaning : negate(meaning), expand, memo);
      return formula.bounded ? expand(formula, formula.bounded, args) : rebuild(formula, args);
    };
    return fold(root, step, memo);
  }
}

/** In operators and atoms, given those of the operands. `!a` is one, as in negation normal form. */
function lengthOf(formula: Written, lengths: readonly number[]): number {
  if (isLiteral(formula)) return Math.min(pastBehind(formula)?.size ?? 1, LONGEST_PAST);
  return lengths.reduce((sum, length) => sum + length, formula.op === 'not' ? 0 : Math.max(1, lengths.length - 1));
}

/** What a method makes of a formula, in its author's style. Bounded operators are expanded in both. */
export function rewriteForFile(
  original: Written,
  habits: Habits,
  method: (formula: Formula, notation: Notation) => Formula,
  keeps: Kept = 'triggers',
): Written {
  const sealed = new Sealed(original, habits, keeps);
  return sealed.opened(inStyleOf(sealed.formula, true)(method(toNnf(sealed.formula), sealed)));
}
