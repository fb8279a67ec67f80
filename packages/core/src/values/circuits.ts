// Comparisons of bounded variables as formulas over the bits of those variables.
import Fraction from 'fraction.js';
import { allOf, and, or } from '../formula/build';
import { isConstant, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { widthOf, type Arithmetic, type Extent } from './linear';

/** In two's complement, lowest bit first. The last bit is the sign, and stands for all higher ones too. */
type Word = readonly Formula[];

/** A word over a fixed denominator. */
interface Ratio {
  readonly word: Word;
  readonly over: bigint;
}

const bitAt = (word: Word, index: number): Formula => word[Math.min(index, word.length - 1)];

const mux = (condition: Formula, ifTrue: Formula, ifFalse: Formula): Formula =>
  ifTrue === ifFalse ? ifTrue : or(and(condition, ifTrue), and(negate(condition), ifFalse));

function xor(left: Formula, right: Formula): Formula {
  if (left === right) return left.table.false;
  return isConstant(right) ? mux(right, negate(left), left) : mux(left, negate(right), right);
}

function trimmed(bits: Formula[]): Word {
  while (bits.length > 1 && bits.at(-1) === bits.at(-2)) bits.pop();
  return bits;
}

function zip(left: Word, right: Word, extra: number, gate: (a: Formula, b: Formula) => Formula): Formula[] {
  const length = Math.max(left.length, right.length) + extra;
  left[0].table.budget.spend(length);
  return Array.from({ length }, (_, index) => gate(bitAt(left, index), bitAt(right, index)));
}

function sum(left: Word, right: Word, carry = left[0].table.false): Word {
  return trimmed(
    zip(left, right, 1, (a, b) => {
      const bit = xor(xor(a, b), carry);
      carry = or(and(a, b), and(carry, or(a, b)));
      return bit;
    }),
  );
}

const difference = (left: Word, right: Word): Word =>
  sum(
    left,
    right.map((bit) => negate(bit)),
    left[0].table.true,
  );

function isLess(left: Word, right: Word): Formula {
  const length = Math.max(left.length, right.length);
  let less = left[0].table.false;
  for (let index = 0; index < length; index++) {
    const [a, b] = (index < length - 1 ? [left, right] : [right, left]).map((word) => bitAt(word, index));
    if (a !== b) less = or(and(negate(a), b), and(less, or(negate(a), b)));
  }
  return less;
}

const either = (condition: Formula, ifTrue: Word, ifFalse: Word): Word =>
  trimmed(zip(ifTrue, ifFalse, 0, (a, b) => mux(condition, a, b)));

/** The number that some bits stand for, lowest first. Those beyond the bounds stand for the last, so all bits will do. */
export function numberFromBits(bits: readonly boolean[], { bounds }: Extent): Fraction {
  const [low, high] = bounds!;
  const number = low.add(new Fraction(bits.reduceRight((code, bit) => 2n * code + BigInt(bit), 0n)));
  return number.gt(high) ? high : number;
}

/** Every unknown must have bounds. `bitOf` gives each of its `widthOf` bits, which `numberFromBits` reads. */
export function circuits(
  table: FormulaTable,
  bitOf: (name: string, step: number, index: number) => Formula,
): Arithmetic<Ratio, Formula> {
  function wordOf(number: bigint): Word {
    const length = number.toString(2).length + 1;
    return trimmed(Array.from({ length }, (_, index) => ((number >> BigInt(index)) & 1n ? table.true : table.false)));
  }
  function times(word: Word, factor: bigint): Word {
    if (factor < 0n) return difference(wordOf(0n), times(word, -factor));
    if (factor <= 1n) return factor === 1n ? word : wordOf(0n);
    const doubled = [table.false, ...times(word, factor / 2n)];
    return factor % 2n === 0n ? doubled : sum(doubled, word);
  }
  /** Long division. A negative number is divided through its complement, which rounds it down. */
  function quotient(word: Word, divisor: bigint): Word {
    if (divisor % 2n === 0n) return quotient(word.length > 1 ? word.slice(1) : word, divisor / 2n);
    if (divisor === 1n) return word;
    const [sign, by] = [word.at(-1)!, wordOf(divisor)];
    const bits = [sign];
    let rest = wordOf(0n);
    for (const bit of word.slice(0, -1).toReversed()) {
      rest = [xor(bit, sign), ...rest];
      const fits = negate(isLess(rest, by));
      const reduced = either(fits, difference(rest, by), rest);
      rest = [...by.slice(1).map((_, index) => bitAt(reduced, index)), table.false];
      bits.unshift(xor(fits, sign));
    }
    return trimmed(bits);
  }
  function aligned(left: Ratio, right: Ratio): [Word, Word, bigint] {
    const over = new Fraction(left.over).lcm(new Fraction(right.over)).n;
    return [times(left.word, over / left.over), times(right.word, over / right.over), over];
  }
  const whole = (word: Word): Ratio => ({ word, over: 1n });
  const numerator = ({ s, n }: Fraction): bigint => s * n;

  return {
    truth: (value) => (value ? table.true : table.false),
    not: negate,
    and,
    less(left, right) {
      const [a, b] = aligned(left, right);
      return isLess(a, b);
    },
    equal(left, right) {
      const [a, b] = aligned(left, right);
      return allOf(
        table,
        zip(a, b, 0, (one, other) => negate(xor(one, other))),
      );
    },
    constant: (number) => ({ word: wordOf(numerator(number)), over: number.d }),
    unknown(name, step, extent) {
      const [low, high] = extent.bounds!.map(numerator);
      const code = [...Array.from({ length: widthOf(extent) }, (_, index) => bitOf(name, step, index)), table.false];
      const last = wordOf(high - low);
      return whole(sum(either(isLess(last, code), last, code), wordOf(low)));
    },
    add(left, right) {
      const [a, b, over] = aligned(left, right);
      return { word: sum(a, b), over };
    },
    scale: ({ word, over }, factor) => ({ word: times(word, numerator(factor)), over: over * factor.d }),
    quotient: ({ word, over }, divisor) => whole(quotient(word, divisor * over)),
    choose(condition, ifTrue, ifFalse) {
      const [a, b, over] = aligned(ifTrue, ifFalse);
      return { word: either(condition, a, b), over };
    },
  };
}
