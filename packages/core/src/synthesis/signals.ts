import { allOf, anyOf } from '../formula/build';
import { isConstant, isJunction, isLiteral, type Formula } from '../formula/formula';
import { negate, toPastNnf } from '../formula/nnf';
import { fold } from '../formula/traverse';
import { pastBehind } from '../past/atoms';
import { unfoldPast } from '../past/unfold';
import type { Circuit, Signal } from './circuit';
import { definitionOf } from './derived';

/** How many steps ahead a formula looks: its depth of `X`, or infinity if it has another temporal operator. */
export function lookahead(root: Formula): number {
  const step = (formula: Formula, args: number[]): number => {
    if (formula.delta === 0) return 0;
    if (formula.op === 'X') return args[0] + 1;
    return isJunction(formula) ? args.reduce((most, each) => Math.max(most, each)) : Infinity;
  };
  return fold(root, step, root.table.memo<number>(lookahead));
}

export const isBounded = (formula: Formula): boolean => lookahead(formula) < Infinity;

/** Computes formulas of bounded lookahead in a circuit, by waiting until all that they speak of has happened. */
export class Signals {
  private readonly known = new Map<Formula, Signal[]>();

  /** For each past atom `Y φ`, its latch and φ. */
  private readonly memories = new Map<string, { latch: Signal; remembered: Formula }>();

  constructor(readonly circuit: Circuit) {}

  /** Call last. What a past atom remembers can mention that atom, and any number of others. */
  connectPast(): void {
    for (const { latch, remembered } of this.memories.values()) this.circuit.connect(latch, this.of(remembered, 0));
  }

  /** The value that the formula had `delay` steps ago, which is at least its lookahead. Before that step, any value. */
  of(formula: Formula, delay: number): Signal {
    let byDelay = this.known.get(formula);
    if (!byDelay) this.known.set(formula, (byDelay = []));
    const least = lookahead(formula);
    byDelay[0] ??= this.soonest(formula, least);
    while (byDelay.length <= delay - least) byDelay.push(this.circuit.earlier(byDelay[byDelay.length - 1]));
    return byDelay[delay - least];
  }

  private ofAtom(literal: Formula): Signal {
    const definition = definitionOf(literal);
    if (definition) return this.of(definition, 0);
    const past = pastBehind(literal);
    if (!past) return this.circuit.atom(literal.name);
    let memory = this.memories.get(literal.name);
    memory ??= { latch: this.circuit.latch(), remembered: unfoldPast(toPastNnf(past.args[0])) };
    this.memories.set(literal.name, memory);
    return memory.latch;
  }

  private soonest(formula: Formula, delay: number): Signal {
    const { table } = this.circuit;
    const { op, args } = formula;
    table.budget.spend();
    if (isConstant(formula)) return op === 'true' ? table.true : table.false;
    if (isLiteral(formula)) return op === 'atom' ? this.ofAtom(formula) : negate(this.ofAtom(formula));
    if (op === 'X') return this.of(args[0], delay - 1);
    // The operands that are known sooner share their latches.
    const junction = op === 'and' ? allOf : anyOf;
    const early = junction(
      formula.table,
      args.filter((arg) => lookahead(arg) < delay),
    );
    const late = args.filter((arg) => lookahead(arg) === delay);
    return junction(
      table,
      [early, ...late].map((arg) => this.of(arg, delay)),
    );
  }
}
