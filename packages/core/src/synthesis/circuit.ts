import type { Budget } from '../budget';
import { negate } from '../formula/nnf';
import { isLiteral, type Formula } from '../formula/formula';
import { FormulaTable } from '../formula/table';

/** A Boolean formula over a circuit's wires, each named by its number. It has a value at every step. */
export type Signal = Formula;

/** A wire carries an atom, or is a latch: false at the first step, and then what `next` was a step before. */
export type Wire = { readonly atom: string; readonly next?: undefined } | { readonly atom?: undefined; next: Signal };

export const wireOf = (literal: Signal): number => Number(literal.name);

/** A deterministic automaton whose state is a vector of latches, so that n of them can hold 2ⁿ states. */
export class Circuit {
  readonly table: FormulaTable;
  readonly wires: Wire[] = [];
  /** Holds at the first step only. */
  readonly first: Signal;
  private readonly atoms = new Map<string, Signal>();
  private readonly delayed = new Map<Signal, Signal>();

  constructor(budget: Budget) {
    this.table = new FormulaTable(budget);
    this.first = negate(this.previous(this.table.true));
  }

  atom(name: string): Signal {
    let signal = this.atoms.get(name);
    if (!signal) this.atoms.set(name, (signal = this.add({ atom: name })));
    return signal;
  }

  /** A latch that stays false until it is connected. */
  latch(): Signal {
    return this.add({ next: this.table.false });
  }

  connect(latch: Signal, next: Signal): void {
    this.wires[wireOf(latch)] = { next };
  }

  /** The signal one step late, and false at the first step. */
  previous(signal: Signal): Signal {
    if (signal.op === 'false') return signal;
    let latch = this.delayed.get(signal);
    if (!latch) this.delayed.set(signal, (latch = this.add({ next: signal })));
    return latch;
  }

  /** The signal one step late, with any value at the first step. A signal and its negation then share a latch. */
  earlier(signal: Signal): Signal {
    if (signal.op === 'true') return signal;
    const opposite = this.delayed.get(negate(signal));
    return opposite ? negate(opposite) : this.previous(signal);
  }

  /** The atom that a wire carries, or that it repeats some steps late. */
  sourceOf(wire: number): string | undefined {
    const seen = new Set([wire]);
    for (const each of seen) {
      const { atom, next } = this.wires[each];
      if (!next) return atom;
      if (isLiteral(next)) seen.add(wireOf(next));
    }
    return undefined;
  }

  private add(wire: Wire): Signal {
    this.table.budget.spend();
    return this.table.literal(String(this.wires.push(wire) - 1));
  }
}
