// Bounded variables as atoms: one for each bit, named by the comparison that it amounts to.
import Fraction from 'fraction.js';
import { and, or } from '../../formula/build';
import type { Formula } from '../../formula/formula';
import type { FormulaTable } from '../../formula/table';
import { numberFromBits } from '../../values/circuits';
import type { Value } from '../../values/evaluate';
import type { ArithmeticOperator, Comparison, Domain, Expression } from '../../values/expression';
import { valueOfUnknown, widthOf } from '../../values/linear';
import { parseNumber, printNumber } from '../../values/numbers';
import { printExpression } from '../../values/print';
import type { Unknown } from '../derived';

/** Bit `index` of a variable's distance from its least value, or of its position in an enumeration. */
function bitAsComparison({ name, extent }: Unknown, domain: Domain, index: number): Comparison {
  const variable: Expression = { kind: 'name', name };
  if (domain.kind === 'enumeration') {
    const values = domain.values
      .filter((_, position) => (position >> index) & 1)
      .map((text): Expression => (parseNumber(text) ? { kind: 'number', text } : { kind: 'name', name: text }));
    return { kind: 'membership', left: variable, values };
  }
  const numeral = (number: Fraction): Expression => ({ kind: 'number', text: printNumber(number) });
  const apply = (left: Expression, op: ArithmeticOperator, right: Fraction): Expression => ({
    kind: 'arithmetic',
    op,
    left,
    right: numeral(right),
  });
  const [low] = extent.bounds!;
  const weight = new Fraction(2n ** BigInt(index));
  if (index === widthOf(extent) - 1)
    return { kind: 'relation', op: '>=', left: variable, right: numeral(low.add(weight)) };
  const distance = low.n === 0n ? variable : apply(variable, low.s < 0n ? '+' : '-', low.abs());
  const shifted = index === 0 ? distance : apply(distance, '/', weight);
  return { kind: 'relation', op: '=', left: apply(shifted, '%', new Fraction(2)), right: numeral(new Fraction(1)) };
}

export class Bits {
  /** Lowest first. A Boolean variable is its own bit. */
  readonly atoms: readonly string[];
  readonly comparisons: readonly (readonly [atom: string, Comparison])[];

  constructor(
    readonly unknown: Unknown,
    private readonly domain: Domain,
    taken: ReadonlySet<string>,
  ) {
    const length = domain.kind === 'boolean' ? 0 : widthOf(unknown.extent);
    this.comparisons = Array.from({ length }, (_, index) => {
      const comparison = bitAsComparison(unknown, domain, index);
      let atom = printExpression(comparison);
      while (taken.has(atom)) atom += "'";
      return [atom, comparison];
    });
    this.atoms = domain.kind === 'boolean' ? [unknown.name] : this.comparisons.map(([atom]) => atom);
  }

  /** That the bits stand for a value of the type. To a circuit, any others stand for the last value. */
  invariant(table: FormulaTable): Formula {
    const [low, high] = this.unknown.extent.bounds!;
    const last = high.sub(low).n;
    return this.atoms.reduce(
      (lower, atom, index) => ((last >> BigInt(index)) & 1n ? or : and)(table.literal(atom, false), lower),
      table.true,
    );
  }

  valueIn(letter: readonly string[]): Value {
    const bits = this.atoms.map((atom) => letter.includes(atom));
    return valueOfUnknown(this.domain, numberFromBits(bits, this.unknown.extent));
  }
}

/** Narrower variables do well in any order, and are left near the latches that read them. */
const WIDE = 4;

/** The bits of variables that meet in sums, those of one weight together, if that matters. */
export function interleaved(variables: readonly Bits[]): string[] {
  const width = Math.max(0, ...variables.map(({ atoms }) => atoms.length));
  const weights = Array.from({ length: width < WIDE ? 0 : width }, (_, index) => width - 1 - index);
  return weights.flatMap((index) => variables.flatMap(({ atoms }) => atoms[index] ?? []));
}
