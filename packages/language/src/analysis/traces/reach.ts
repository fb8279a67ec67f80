// Comparisons that read other steps, through `prev` and `next`.
import { isLiteral, type Written } from '#core/formula/formula';
import { fold } from '#core/formula/traverse';
import type { Signature } from '#core/values/theory';
import { reachOf } from '#core/values/variables';
import { stepAt } from '#core/words/truth-table';
import { pickedRows, type Trace } from '../../text/trace';

/** How many steps something reads before its own and after it, at most. */
interface Reach {
  readonly back: number;
  readonly ahead: number;
}

const NO_REACH: Reach = { back: 0, ahead: 0 };

const widest = (reaches: readonly Reach[]): Reach =>
  reaches.reduce((a, b) => ({ back: Math.max(a.back, b.back), ahead: Math.max(a.ahead, b.ahead) }), NO_REACH);

const reaches = new WeakMap<Signature, Reaches>();

export class Reaches {
  readonly ofAll: Reach;
  private readonly byAtom: ReadonlyMap<string, Reach>;

  static of(signature: Signature): Reaches {
    if (!reaches.has(signature)) reaches.set(signature, new Reaches(signature));
    return reaches.get(signature)!;
  }

  private constructor({ comparisons }: Signature) {
    const all = comparisons.map(([atom, comparison]) => [atom, reachOf(comparison)] as const);
    this.byAtom = new Map(all.filter(([, { back, ahead }]) => back + ahead > 0));
    this.ofAll = widest([...this.byAtom.values()]);
  }

  has(atom: string): boolean {
    return this.byAtom.has(atom);
  }

  ofAtoms(...atoms: readonly string[]): Reach {
    return widest(atoms.flatMap((atom) => this.byAtom.get(atom) ?? []));
  }

  /**
   * A log shows `next(x) > x` one row late. So its column is delayed by a row, and the formula reads it under an `X`.
   * The last row then leaves it open, like anything else about the future.
   */
  delayed(root: Written): Written {
    return this.shifted(root, 'X');
  }

  /** For what is left of a `delayed` formula: the same about the atoms as they are written. */
  undelayed(root: Written): Written {
    return this.shifted(root, 'Y');
  }

  private shifted(root: Written, op: 'X' | 'Y'): Written {
    if (this.ofAll.ahead === 0) return root;
    const { table } = root;
    return fold<Written['op'], Written>(root, (formula, args) => {
      const isUndone = op === 'Y' && formula.op === 'X' && !formula.bounded && args[0].op === 'Y' && !args[0].bounded;
      let result = isUndone ? args[0].args[0] : table.remake(formula, args);
      const steps = isLiteral(formula) ? this.ofAtoms(formula.name).ahead : 0;
      for (let step = 0; step < steps; step++) result = table.make(op, [result]);
      return result;
    });
  }
}

/** The same lasso, with a loop that starts so much later that `prev` finds the same values in each of its turns. */
export function withLoopPostponed(trace: Trace, steps: number): Trace {
  if (trace.loop === undefined || steps === 0) return trace;
  const rows = Array.from({ length: trace.length + steps }, (_, position) => stepAt(trace, position));
  return { ...pickedRows(trace, rows), loop: trace.loop + steps };
}
