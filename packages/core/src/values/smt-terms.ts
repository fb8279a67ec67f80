// Comparisons as a solver's formulas, over a constant for each variable at each step.
import type Fraction from 'fraction.js';
import type { Expression } from './expression';
import { linearise, type Arithmetic, type Extent } from './linear';
import { isWhole, ONE } from './numbers';
import type { Smt } from './smt';
import type { DomainOf } from './variables';

interface SmtNumber {
  readonly text: string;
  readonly whole: boolean;
}

const OPPOSITES = new Map([true, false].map((truth) => [String(truth), String(!truth)]));

export function numeral(number: Fraction): string {
  const size = isWhole(number) ? `${number.n}` : `(/ ${number.n}.0 ${number.d}.0)`;
  return number.s < 0n ? `(- ${size})` : size;
}

/** The constant for a variable at a step. `extent` is from `extentOf` or `unknownsOf`. */
export const unknownAt = (smt: Smt, name: string, step: number, { whole }: Extent): string =>
  smt.constant(`${step} ${name}`, whole ? 'Int' : 'Real');

/** That a constant is within its bounds. The formulas of comparisons leave that unsaid. */
export const isWithin = (constant: string, { bounds }: Extent): string =>
  bounds ? `(<= ${numeral(bounds[0])} ${constant} ${numeral(bounds[1])})` : 'true';

/** An expression at a step: its value, that it is not zero, and that it is defined, which is mostly just `true`. */
export function smtMeaningOf(
  smt: Smt,
  expression: Expression,
  step: number,
  domainOf: DomainOf,
): { value: string; holds: string; defined: string } {
  // Each term is named once, so that the text is no larger than the graph.
  const names = new Map<string, string>();
  const bodies = new Map<string, string>();
  function named(text: string): string {
    if (!names.has(text)) bodies.set(names.set(text, `t${names.size}`).get(text)!, text);
    return names.get(text)!;
  }
  function closed(text: string): string {
    const used = new Set(bodies.has(text) ? [text] : []);
    for (const name of used) for (const inner of bodies.get(name)!.match(/\bt\d+/g) ?? []) used.add(inner);
    const bindings = [...bodies].filter(([name]) => used.has(name)).map(([name, body]) => `(let ((${name} ${body})) `);
    return bindings.join('') + text + ')'.repeat(used.size);
  }
  function apply(head: string, ...operands: SmtNumber[]): SmtNumber {
    const whole = operands.every((operand) => operand.whole);
    const texts = operands.map((operand) => (operand.whole === whole ? operand.text : `(to_real ${operand.text})`));
    return { text: named(`(${head} ${texts.join(' ')})`), whole };
  }
  const constant = (number: Fraction): SmtNumber => ({ text: numeral(number), whole: isWhole(number) });
  const not = (bit: string): string =>
    OPPOSITES.get(bit) ?? /^\(not (\w+)\)$/.exec(bodies.get(bit) ?? '')?.[1] ?? named(`(not ${bit})`);

  const arithmetic: Arithmetic<SmtNumber, string> = {
    truth: String,
    not,
    and: (left, right) => (left === 'true' ? right : right === 'true' ? left : named(`(and ${left} ${right})`)),
    less: (left, right) => apply('<', left, right).text,
    equal(left, right) {
      // A truth value that was made a number is a truth value again.
      const bit = right.text === '0' && /^\(ite (\w+) 1 0\)$/.exec(bodies.get(left.text) ?? '')?.[1];
      return bit ? not(bit) : apply('=', left, right).text;
    },
    constant,
    unknown: (name, at, extent) => ({ text: unknownAt(smt, name, at, extent), whole: extent.whole }),
    add: (left, right) => apply('+', left, right),
    scale: (number, factor) => (factor.equals(ONE) ? number : apply('*', constant(factor), number)),
    quotient: (number, divisor) => apply('div', number, { text: String(divisor), whole: true }),
    choose: (condition, ifTrue, ifFalse) => apply(`ite ${condition}`, ifTrue, ifFalse),
  };
  const { value, holds, defined } = linearise(arithmetic, expression, step, domainOf);
  return { value: closed(value.text), holds: closed(holds), defined: closed(defined) };
}
