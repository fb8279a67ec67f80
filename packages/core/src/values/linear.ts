// What a comparison says, in linear arithmetic. A solver's terms and circuits of bits are both built from this.
import Fraction from 'fraction.js';
import { constantOf, parseValue, type Value } from './evaluate';
import type { ArithmeticOperator, Connective, Domain, Expression, Relation } from './expression';
import { isWhole, ONE, parseNumber, ZERO } from './numbers';
import { printExpression } from './print';
import { numberTypeOf, operandsOf, partsOf, reachOf, variablesOf, walk, type DomainOf } from './variables';

/** What is known of a number. Only a whole one has bounds, which are included. */
export interface Extent {
  readonly whole: boolean;
  readonly bounds?: readonly [low: Fraction, high: Fraction];
}

export interface Arithmetic<Num, Bit> {
  truth(value: boolean): Bit;
  not(bit: Bit): Bit;
  and(left: Bit, right: Bit): Bit;
  less(left: Num, right: Num): Bit;
  equal(left: Num, right: Num): Bit;
  constant(number: Fraction): Num;
  /** A variable, or a `term` that is out of reach and so stands for any number. */
  unknown(name: string, step: number, extent: Extent, term?: Expression): Num;
  add(left: Num, right: Num): Num;
  scale(number: Num, factor: Fraction): Num;
  /** Of a whole number by a positive one, rounded down. */
  quotient(number: Num, divisor: bigint): Num;
  choose(condition: Bit, ifTrue: Num, ifFalse: Num): Num;
}

/** Where it is not `defined`, as after a division by zero, a comparison may have either truth value. */
export interface Meaning<Num, Bit> {
  readonly value: Num;
  readonly holds: Bit;
  readonly defined: Bit;
}

interface Term<Num, Bit> extends Extent {
  readonly value: Num;
  /** For what may be a name in an enumeration: a code for that name, or 0 where it is a number. */
  readonly symbol?: Num;
  readonly constant?: Fraction;
  readonly defined: Bit;
}

/** A product is linear in the bits of one factor, and a quotient in each value of its divisor. */
const MOST_BITS_OF_FACTOR = 16;
const MOST_DIVISORS = 256;
const WIDEST_WORD = 32;

const MINUS_ONE = ONE.neg();

/** The unknown for a variable of an enumeration is its value's position in the list. */
export function extentOf(domain: Domain | undefined): Extent {
  if (domain?.kind === 'range') return { whole: true, bounds: [parseNumber(domain.from)!, parseNumber(domain.to)!] };
  if (domain?.kind === 'enumeration') return { whole: true, bounds: [ZERO, new Fraction(domain.values.length - 1)] };
  return domain?.kind === 'boolean' ? { whole: true, bounds: [ZERO, ONE] } : { whole: domain?.kind === 'int' };
}

export const valueOfUnknown = (domain: Domain | undefined, number: Fraction): Value =>
  domain?.kind === 'enumeration' ? parseValue(domain.values[number.valueOf()]) : number;

const bitLength = (number: Fraction): number => (number.lte(ZERO) ? 0 : number.n.toString(2).length);

/** How many bits tell its values apart. */
export const widthOf = ({ bounds }: Extent): number => (bounds ? bitLength(bounds[1].sub(bounds[0])) : Infinity);

const powerOfTwo = (exponent: number): Fraction => new Fraction(2n ** BigInt(exponent));

/** For an operation whose extremes are among those that `corners` makes of its operands' extremes. */
function combined(left: Extent, right: Extent, corners: (a: Fraction, b: Fraction) => Fraction[]): Extent {
  const all = left.bounds?.flatMap((a) => right.bounds?.flatMap((b) => corners(a, b)) ?? []) ?? [];
  all.sort((a, b) => a.compare(b));
  return { whole: left.whole && right.whole, bounds: all.length > 0 ? [all[0], all.at(-1)!] : undefined };
}

class Linearisation<Num, Bit> {
  private readonly variables: ReadonlySet<string>;
  private readonly nameless = new Set<Expression>();
  private readonly symbols: string[] = [];
  private readonly yes: Bit;
  private readonly zero: Term<Num, Bit>;

  constructor(
    private readonly on: Arithmetic<Num, Bit>,
    root: Expression,
    private readonly domainOf: DomainOf,
  ) {
    this.variables = new Set(variablesOf(root, domainOf));
    for (const part of partsOf(root).reverse()) {
      if (part.kind !== 'name' && operandsOf(part).every((each) => this.nameless.has(each))) this.nameless.add(part);
    }
    this.yes = on.truth(true);
    this.zero = this.literal(ZERO);
  }

  meaningOf(expression: Expression, step: number): Meaning<Num, Bit> {
    const { value, defined } = this.number(expression, step);
    return { value, defined, holds: this.on.not(this.on.equal(value, this.zero.value)) };
  }

  private number(expression: Expression, step: number): Term<Num, Bit> {
    const { symbol, ...term } = this.term(expression, step);
    return symbol === undefined ? term : this.onlyWhere(this.on.equal(symbol, this.zero.value), term);
  }

  private term(expression: Expression, step: number): Term<Num, Bit> {
    const constant = this.nameless.has(expression) && constantOf(expression);
    const term = constant ? this.literal(constant) : this.understood(expression, step);
    if (term) return term;
    const extent = { whole: numberTypeOf(expression, this.domainOf) === 'int' };
    const value = this.on.unknown(printExpression(expression), step, extent, expression);
    return { ...extent, value, defined: this.yes };
  }

  private understood(expression: Expression, step: number): Term<Num, Bit> | undefined {
    const { on } = this;
    const numbers = (): Term<Num, Bit>[] => operandsOf(expression).map((operand) => this.number(operand, step));
    switch (expression.kind) {
      case 'number':
      case 'opaque':
      case 'application':
        return undefined;
      case 'truth':
        return this.literal(expression.value ? ONE : ZERO);
      case 'name':
        return this.variables.has(expression.name)
          ? this.variable(expression.name, step)
          : this.literal(expression.name);
      case 'next':
        return this.term(expression.operand, step + 1);
      case 'prev':
        return step > 0
          ? this.term(expression.operand, step - 1)
          : this.term(expression.first ?? expression.operand, 0);
      case 'negative':
        return this.scale(numbers()[0], MINUS_ONE);
      case 'complement': {
        const [operand] = numbers();
        return operand.whole ? this.subtract(this.literal(MINUS_ONE), operand) : undefined;
      }
      case 'abs': {
        const [operand] = numbers();
        return this.choose(on.less(operand.value, this.zero.value), this.scale(operand, MINUS_ONE), operand);
      }
      case 'min':
      case 'max':
        return numbers().reduce((a, b) => ({
          ...this.choose(
            on.less(a.value, b.value),
            ...(expression.kind === 'min' ? ([a, b] as const) : ([b, a] as const)),
          ),
          defined: on.and(a.defined, b.defined),
        }));
      case 'conditional': {
        const { holds, defined } = this.meaningOf(expression.condition, step);
        const [ifTrue, ifFalse] = [this.term(expression.ifTrue, step), this.term(expression.ifFalse, step)];
        return this.onlyWhere(defined, this.choose(holds, ifTrue, ifFalse));
      }
      case 'not': {
        const { holds, defined } = this.meaningOf(expression.operand, step);
        return this.fromBit(on.not(holds), defined);
      }
      case 'logic':
        return this.connect(expression.op, expression.left, expression.right, step);
      case 'relation':
        return this.relate(expression.op, expression.left, expression.right, step);
      case 'membership': {
        const { left, values } = expression;
        const matches = values.map((right): Expression => ({ kind: 'relation', op: '=', left, right }));
        const any = matches.reduce((left, right) => ({ kind: 'logic', op: '||', left, right }), {
          kind: 'truth',
          value: false,
        });
        return this.term(any, step);
      }
      case 'arithmetic': {
        const [left, right] = numbers();
        const result = this.calculate(expression.op, left, right, numberTypeOf(expression, this.domainOf));
        return result && this.onlyWhere(on.and(left.defined, right.defined), result);
      }
    }
  }

  private literal(value: Value): Term<Num, Bit> {
    if (typeof value === 'string') {
      if (!this.symbols.includes(value)) this.symbols.push(value);
      return { ...this.zero, symbol: this.on.constant(new Fraction(this.symbols.indexOf(value) + 1)) };
    }
    const bounds = isWhole(value) ? ([value, value] as const) : undefined;
    return { value: this.on.constant(value), constant: value, whole: isWhole(value), bounds, defined: this.yes };
  }

  private variable(name: string, step: number): Term<Num, Bit> {
    const domain = this.domainOf(name);
    const extent = extentOf(domain);
    const unknown = { ...extent, value: this.on.unknown(name, step, extent), defined: this.yes };
    if (domain?.kind !== 'enumeration') return unknown;
    return this.byCases(unknown, (position) => this.literal(valueOfUnknown(domain, position)));
  }

  private connect(op: Connective, left: Expression, right: Expression, step: number): Term<Num, Bit> {
    const { on } = this;
    const [a, b] = [this.meaningOf(left, step), this.meaningOf(right, step)];
    const both = on.and(a.defined, b.defined);
    if (op === '<->' || op === 'xor') {
      const differ = this.or(on.and(a.holds, on.not(b.holds)), on.and(on.not(a.holds), b.holds));
      return this.fromBit(op === 'xor' ? differ : on.not(differ), both);
    }
    const settles = ({ holds, defined }: Meaning<Num, Bit>, by: boolean): Bit =>
      on.and(defined, by ? holds : on.not(holds));
    const settled = this.or(settles(a, op === '||'), settles(b, op !== '&&'));
    return this.fromBit(op === '&&' ? on.not(settled) : settled, this.or(both, settled));
  }

  private relate(op: Relation, left: Expression, right: Expression, step: number): Term<Num, Bit> {
    const { on, zero } = this;
    const isOrder = op !== '=' && op !== '!=';
    const [a, b] = [left, right].map((side) => (isOrder ? this.number(side, step) : this.term(side, step)));
    const sameSymbol =
      (a.symbol ?? b.symbol) === undefined ? this.yes : on.equal(a.symbol ?? zero.value, b.symbol ?? zero.value);
    const [low, high] = op === '<' || op === '>=' ? [a, b] : [b, a];
    const test = isOrder ? on.less(low.value, high.value) : on.and(sameSymbol, on.equal(a.value, b.value));
    return this.fromBit(op.length === 1 ? test : on.not(test), on.and(a.defined, b.defined));
  }

  /** As `calculate` in `evaluate.ts` has it. */
  private calculate(
    op: ArithmeticOperator,
    left: Term<Num, Bit>,
    right: Term<Num, Bit>,
    type: 'int' | 'real' | undefined,
  ): Term<Num, Bit> | undefined {
    const { on, zero } = this;
    if (op === '+') return this.add(left, right);
    if (op === '-') return this.subtract(left, right);
    if (op === '*') return this.multiply(left, right);
    const nothing = { ...zero, defined: on.truth(false) };
    const byRight = (result: (number: Fraction) => Term<Num, Bit>): Term<Num, Bit> | undefined => {
      const constant = right.constant;
      if (constant) return result(constant);
      return 2 ** widthOf(right) <= MOST_DIVISORS ? this.byCases(right, result) : undefined;
    };
    if (op === '/' && type === 'real')
      return byRight((by) => (by.equals(ZERO) ? nothing : this.scale(left, by.inverse())));
    if (!left.whole || !right.whole) return undefined;
    const isNegative = (term: Term<Num, Bit>): Bit => on.less(term.value, zero.value);
    if (op === '/') {
      const towardsZero = (by: Fraction): Term<Num, Bit> => {
        const below = this.scale(this.quotient(this.scale(left, MINUS_ONE), by.n), MINUS_ONE);
        return this.scale(this.choose(isNegative(left), below, this.quotient(left, by.n)), new Fraction(by.s));
      };
      return type && byRight((by) => (by.equals(ZERO) ? nothing : towardsZero(by)));
    }
    const shifted = (by: Fraction): Term<Num, Bit> => {
      if (by.lt(ZERO) || by.gte(WIDEST_WORD)) return nothing;
      const power = powerOfTwo(by.valueOf());
      return op === '<<' ? this.scale(left, power) : this.quotient(left, power.n);
    };
    const result =
      op === '%'
        ? byRight((by) => (by.lte(ZERO) ? nothing : this.remainder(left, by.n)))
        : op === '<<' || op === '>>'
          ? byRight(shifted)
          : this.bitwise(op, left, right);
    return result && this.onlyWhere(on.not(this.or(isNegative(left), isNegative(right))), result);
  }

  private multiply(left: Term<Num, Bit>, right: Term<Num, Bit>): Term<Num, Bit> | undefined {
    const width = (term: Term<Num, Bit>): number => (term.constant ? -1 : widthOf(term));
    const [factor, other] = width(left) <= width(right) ? [left, right] : [right, left];
    const constant = factor.constant;
    if (constant) return this.scale(other, constant);
    if (widthOf(factor) > MOST_BITS_OF_FACTOR) return undefined;
    const [low] = factor.bounds!;
    const bits = this.bitsOf(this.subtract(factor, this.literal(low)), widthOf(factor));
    const sum = this.add(this.scale(other, low), this.weighted(bits, other));
    return { ...sum, ...combined(left, right, (a, b) => [a.mul(b)]) };
  }

  private bitwise(op: '&' | '^' | '|', left: Term<Num, Bit>, right: Term<Num, Bit>): Term<Num, Bit> | undefined {
    const width = Math.min(...[left, right].map(({ bounds }) => (bounds ? bitLength(bounds[1]) : Infinity)));
    if (width > WIDEST_WORD) return undefined;
    const others = this.bitsOf(right, width);
    const both = this.bitsOf(left, width).map((bit, index) => this.on.and(bit, others[index]));
    const common = this.weighted(both, this.literal(ONE));
    return op === '&'
      ? common
      : this.subtract(this.add(left, right), this.scale(common, new Fraction(op === '|' ? 1 : 2)));
  }

  private bitsOf(term: Term<Num, Bit>, width: number): Bit[] {
    return Array.from({ length: width }, (_, index) =>
      this.on.less(this.zero.value, this.remainder(this.quotient(term, 2n ** BigInt(index)), 2n).value),
    );
  }

  /** `unit` times the number that has these bits. */
  private weighted(bits: readonly Bit[], unit: Term<Num, Bit>): Term<Num, Bit> {
    const parts = bits.map((bit, index) => this.choose(bit, this.scale(unit, powerOfTwo(index)), this.zero));
    return parts.reduce((sum, part) => this.add(sum, part), this.zero);
  }

  /** For a term with bounds. */
  private byCases(term: Term<Num, Bit>, result: (value: Fraction) => Term<Num, Bit>): Term<Num, Bit> {
    const among = (low: Fraction, high: Fraction): Term<Num, Bit> => {
      if (low.gte(high)) return result(low);
      const middle = low.add(high).div(2).ceil();
      const isLow = this.on.less(term.value, this.on.constant(middle));
      return this.choose(isLow, among(low, middle.sub(ONE)), among(middle, high));
    };
    return among(...term.bounds!);
  }

  private choose(condition: Bit, ifTrue: Term<Num, Bit>, ifFalse: Term<Num, Bit>): Term<Num, Bit> {
    const { on, zero, yes } = this;
    const hasSymbol = (ifTrue.symbol ?? ifFalse.symbol) !== undefined;
    const isTotal = ifTrue.defined === yes && ifFalse.defined === yes;
    return {
      ...combined(ifTrue, ifFalse, (a, b) => [a, b]),
      value: on.choose(condition, ifTrue.value, ifFalse.value),
      symbol: hasSymbol ? on.choose(condition, ifTrue.symbol ?? zero.value, ifFalse.symbol ?? zero.value) : undefined,
      defined: isTotal ? yes : this.or(on.and(condition, ifTrue.defined), on.and(on.not(condition), ifFalse.defined)),
    };
  }

  private add(left: Term<Num, Bit>, right: Term<Num, Bit>): Term<Num, Bit> {
    const value = this.on.add(left.value, right.value);
    return { ...combined(left, right, (a, b) => [a.add(b)]), value, defined: this.on.and(left.defined, right.defined) };
  }

  private subtract(left: Term<Num, Bit>, right: Term<Num, Bit>): Term<Num, Bit> {
    return this.add(left, this.scale(right, MINUS_ONE));
  }

  private scale(term: Term<Num, Bit>, factor: Fraction): Term<Num, Bit> {
    const extent = combined(term, this.literal(factor), (a, b) => [a.mul(b)]);
    return { ...extent, value: this.on.scale(term.value, factor), defined: term.defined };
  }

  private quotient(term: Term<Num, Bit>, divisor: bigint): Term<Num, Bit> {
    if (divisor === 1n) return term;
    const extent = combined(term, this.zero, (a) => [a.div(new Fraction(divisor)).floor()]);
    return { ...extent, value: this.on.quotient(term.value, divisor), defined: term.defined };
  }

  private remainder(term: Term<Num, Bit>, divisor: bigint): Term<Num, Bit> {
    const rest = this.subtract(term, this.scale(this.quotient(term, divisor), new Fraction(divisor)));
    return { ...rest, bounds: [ZERO, new Fraction(divisor - 1n)] };
  }

  private fromBit(bit: Bit, defined: Bit): Term<Num, Bit> {
    return { ...this.choose(bit, this.literal(ONE), this.zero), defined };
  }

  private onlyWhere(condition: Bit, term: Term<Num, Bit>): Term<Num, Bit> {
    return { ...term, defined: this.on.and(condition, term.defined) };
  }

  private or(left: Bit, right: Bit): Bit {
    const { on } = this;
    return on.not(on.and(on.not(left), on.not(right)));
  }
}

/** An expression at a step, counted from 0. It agrees with `expressionEvaluator` wherever it is defined. */
export const linearise = <Num, Bit>(
  arithmetic: Arithmetic<Num, Bit>,
  expression: Expression,
  step: number,
  domainOf: DomainOf,
): Meaning<Num, Bit> => new Linearisation(arithmetic, expression, domainOf).meaningOf(expression, step);

/** A variable, or a `term` that is out of reach, under its text. */
export interface Unknown extends Extent {
  readonly name: string;
  readonly term?: Expression;
}

/** What an expression depends on, from left to right and with repeats. */
export function unknownsOf(expression: Expression, domainOf: DomainOf): Unknown[] {
  const found = new Map<Expression | string, Unknown>();
  const nothing = (): null => null;
  const recording: Arithmetic<null, null> = {
    ...{ truth: nothing, not: nothing, and: nothing, less: nothing, equal: nothing },
    ...{ constant: nothing, add: nothing, scale: nothing, quotient: nothing, choose: nothing },
    unknown: (name, _, extent, term) => found.set(term ?? name, { ...extent, name, term }) && null,
  };
  for (let step = reachOf(expression).back; step >= 0; step--) linearise(recording, expression, step, domainOf);
  const parts = walk(expression, (part) => (found.has(part) ? [] : operandsOf(part)));
  return parts.flatMap((part) => found.get(part.kind === 'name' ? part.name : part) ?? []);
}

/**
 * The parts of a comparison that count as numbers about which nothing is known: other functions, products and
 * quotients of unbounded variables, and what tools disagree on. They are the very objects that stand in `expression`.
 */
export const termsOutOfReach = (expression: Expression, domainOf: DomainOf): Expression[] =>
  unknownsOf(expression, domainOf).flatMap(({ term }) => term ?? []);
