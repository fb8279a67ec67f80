// A property as a Boolean combination of parts that are run apart, so that their automata are never multiplied.
import { isA, isJunction, type PastFormula, type Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { isKnown, junction } from './continuations';
import { emptyMemory, resumed } from './memory';
import { isSignal, type Rows } from './signals';
import { UniversalAutomaton, type UniversalConfiguration } from './universal';
import { isWaiting, type Obligation } from './waiting';

/** Whether its progression piles up alternatives, as that of `F(a & X[9] b)` does. Its negation piles up conjuncts. */
function isExistential(formula: PastFormula): boolean {
  while ((formula.bounded ?? formula).op === 'X' && !isSignal(formula)) formula = formula.args[0];
  if (isSignal(formula)) return false;
  const [{ op }, { args }] = [formula.bounded ?? formula, formula];
  if (isA(op, 'until')) return isSignal(args[0]) && !isSignal(args[1]);
  if (isA(op, 'release')) return isSignal(args[1]) && !isSignal(args[0]);
  return op === 'F';
}

interface Part {
  /** What the automaton runs: the part, or if it is existential its negation. */
  readonly formula: PastFormula;
  readonly negated: boolean;
  readonly automaton: UniversalAutomaton;
}

/** A configuration for each part. */
export type Configurations = readonly UniversalConfiguration[];

export class Parts {
  readonly parts: Part[] = [];
  private readonly numbers = new Map<Written, number>();

  constructor(private readonly root: PastFormula) {
    this.combine(
      (written) => {
        const negated = isExistential(written);
        const formula = negated ? negate(written) : written;
        this.numbers.set(
          written,
          this.parts.push({ formula, negated, automaton: new UniversalAutomaton(formula) }) - 1,
        );
      },
      () => undefined,
    );
  }

  start(): Configurations {
    return this.parts.map(({ formula }) => ({
      obligations: [{ formula, since: 0 }],
      queues: [],
      memory: emptyMemory(formula),
    }));
  }

  run(configurations: Configurations, rows: Rows, first: number): Configurations {
    return this.parts.map(({ automaton }, index) => automaton.run(configurations[index], rows, first));
  }

  /** What the continuation must satisfy, from its own first position, which is the row `next`. */
  residual(configurations: Configurations, next: number): PastFormula {
    const { table } = this.root;
    return this.combine(
      (written) => {
        const index = this.numbers.get(written) as number;
        const obligations = this.parts[index].automaton.obligationsOf(configurations[index], next);
        const formulas = obligations.map(({ formula }) => formula);
        const rest = resumed(junction(table, 'and', formulas), configurations[index].memory);
        return this.parts[index].negated ? negate(rest) : rest;
      },
      (op, args) => junction(table, op, args),
    );
  }

  /** The obligations that need something to happen, oldest first. */
  waiting(configurations: Configurations, next: number): Obligation[] {
    const { table } = this.root;
    const isLost = (waits: readonly Obligation[]): boolean => waits.some(({ formula }) => formula === table.false);
    const oldest = (waits: readonly Obligation[]): number =>
      waits.reduce((row, { since }) => Math.min(row, since), Infinity);
    const together = (op: 'and' | 'or', waits: readonly Obligation[]): PastFormula =>
      junction(
        table,
        op,
        waits.map(({ formula }) => formula),
      );

    const ofPart = (written: PastFormula): Obligation[] => {
      const index = this.numbers.get(written) as number;
      const obligations = this.parts[index].automaton.obligationsOf(configurations[index], next);
      if (!this.parts[index].negated) return obligations.filter(({ formula }) => isWaiting(formula));
      const formula = negate(together('and', obligations));
      return isWaiting(formula) ? [{ formula, since: 0 }] : [];
    };

    function ofJunction(op: 'and' | 'or', args: Obligation[][]): Obligation[] {
      if (op === 'and') return [...new Set(args.flat())];
      const alternatives = args.filter((waits) => !isLost(waits));
      if (alternatives.length <= 1) return alternatives[0] ?? args[0];
      if (alternatives.some((waits) => waits.length === 0)) return [];
      const options = alternatives.map((waits) => ({ formula: together('and', waits), since: oldest(waits) }));
      return [{ formula: together('or', options), since: options.reduce((row, { since }) => Math.max(row, since), 0) }];
    }

    const waits = this.combine(ofPart, ofJunction)
      .filter(({ formula }) => isKnown(formula))
      .toSorted((left, right) => left.since - right.since);
    const oldestOfEach = new Map(waits.toReversed().map((wait) => [wait.formula, wait]));
    return waits.filter((wait) => oldestOfEach.get(wait.formula) === wait);
  }

  private combine<T>(ofPart: (part: PastFormula) => T, ofJunction: (op: 'and' | 'or', args: T[]) => T): T {
    const known = new Map<PastFormula, T>();
    function visit(formula: PastFormula): T {
      if (!known.has(formula)) {
        const op = formula.op === 'and' ? 'and' : 'or';
        const isPart = !isJunction(formula) || isSignal(formula);
        known.set(formula, isPart ? ofPart(formula) : ofJunction(op, operandsOf(formula, op).map(visit)));
      }
      return known.get(formula) as T;
    }
    return visit(this.root);
  }
}
