// Expressions evaluated exactly. Where tools disagree about a value, there is none.
import Fraction from 'fraction.js';
import type { ArithmeticOperator, Comparison, Connective, Expression, Relation } from './expression';
import { applyFunction } from './functions';
import { isWhole, ONE, parseNumber, ZERO } from './numbers';
import { namesIn, numberTypeOf, operandsOf, variablesOf, type DomainOf } from './variables';

/** A number, or the name of a value of an enumeration. As in C, false is 0 and true is 1. */
export type Value = Fraction | string;

/** The variables' values, by step. A step that a finite trace lacks has none. */
export type Valuation = (variable: string, step: number) => Value | undefined;

/**
 * Settles what tools disagree about, for a trace whose rows must have values. It is the type of undeclared numbers.
 * Negative numbers then have the remainders and the bits that they have in C, and the usual mathematical functions have
 * the values that they have in double precision.
 */
export type Convention = 'int' | 'real';

/** Steps count from 0. Without a step, the valuation is of one step alone, so `next` and `prev` have no value. */
type Evaluator = (valuation: Valuation, step?: number) => Value | undefined;

export const parseValue = (text: string): Value => parseNumber(text) ?? text;

const isNumber = (value: Value | undefined): value is Fraction => typeof value === 'object';

const fromTruth = (truth: boolean | undefined): Value | undefined =>
  truth === undefined ? undefined : truth ? ONE : ZERO;

/** C leaves a longer shift undefined. */
const LONGEST_SHIFT = 31n;

/** Whole numbers divide towards zero in C and in NuSMV, so an inexact quotient depends on the operands' type. */
function divide(left: Fraction, right: Fraction, type: 'int' | 'real' | undefined): Fraction | undefined {
  if (right.equals(ZERO)) return undefined;
  const quotient = left.div(right);
  if (type === 'real' || isWhole(quotient) || !isWhole(left) || !isWhole(right)) return quotient;
  return type === 'int' ? new Fraction((quotient.s * quotient.n) / quotient.d) : undefined;
}

/** `type` is that of the operands, where it is known. */
export function calculate(
  op: ArithmeticOperator,
  left: Fraction,
  right: Fraction,
  type?: Convention,
  asInC = false,
): Fraction | undefined {
  /** Tools differ on the remainders and the bits of negative numbers. */
  const onWholeNumbers = (result: (a: bigint, b: bigint) => bigint | undefined): Fraction | undefined => {
    const fits = (number: Fraction): boolean => isWhole(number) && (asInC || number.gte(ZERO));
    const value = fits(left) && fits(right) ? result(left.s * left.n, right.s * right.n) : undefined;
    return value === undefined ? undefined : new Fraction(value);
  };
  switch (op) {
    case '+':
      return left.add(right);
    case '-':
      return left.sub(right);
    case '*':
      return left.mul(right);
    case '/':
      return divide(left, right, type);
    case '%':
      if (right.equals(ZERO)) return undefined;
      return asInC ? left.mod(right) : onWholeNumbers((a, b) => a % b);
    case '<<':
      return onWholeNumbers((a, b) => (b < 0n || b > LONGEST_SHIFT ? undefined : a << b));
    case '>>':
      return onWholeNumbers((a, b) => (b < 0n || b > LONGEST_SHIFT ? undefined : a >> b));
    case '&':
      return onWholeNumbers((a, b) => a & b);
    case '^':
      return onWholeNumbers((a, b) => a ^ b);
    case '|':
      return onWholeNumbers((a, b) => a | b);
  }
}

function relates(op: Relation, left: Value | undefined, right: Value | undefined): boolean | undefined {
  if (left === undefined || right === undefined) return undefined;
  // The values of an enumeration have no order.
  if (!isNumber(left) || !isNumber(right))
    return op === '=' ? left === right : op === '!=' ? left !== right : undefined;
  const order = left.compare(right);
  switch (op) {
    case '=':
      return order === 0;
    case '!=':
      return order !== 0;
    case '<':
      return order < 0;
    case '<=':
      return order <= 0;
    case '>':
      return order > 0;
    case '>=':
      return order >= 0;
  }
}

const truthOf = (value: Value | undefined): boolean | undefined => (isNumber(value) ? value.n !== 0n : undefined);

/** One side may settle it, as in `n != 0 && 10 / n > 1`. */
function connect(op: Connective, left: boolean | undefined, right: boolean | undefined): boolean | undefined {
  const isKnown = left !== undefined && right !== undefined;
  if (op === '<->' || op === 'xor') return isKnown ? (left === right) === (op === '<->') : undefined;
  if (left === (op === '||') || right === (op !== '&&')) return op !== '&&';
  return isKnown ? op === '&&' : undefined;
}

/** An expression as a function of its variables' values. */
export function expressionEvaluator(root: Expression, domainOf: DomainOf, convention?: Convention): Evaluator {
  const variables = new Set(variablesOf(root, domainOf));
  const constant =
    (value: Value | undefined): Evaluator =>
    () =>
      value;

  function unary(operand: Expression, result: (number: Fraction) => Value | undefined): Evaluator {
    const inner = compile(operand);
    return (valuation, step) => {
      const value = inner(valuation, step);
      return isNumber(value) ? result(value) : undefined;
    };
  }

  function ofNumbers(operands: readonly Expression[], result: (numbers: Fraction[]) => Value | undefined): Evaluator {
    const inner = operands.map(compile);
    return (valuation, step) => {
      const values = inner.map((operand) => operand(valuation, step));
      return values.every(isNumber) ? result(values) : undefined;
    };
  }

  function compile(expression: Expression): Evaluator {
    switch (expression.kind) {
      case 'number':
        return constant(parseNumber(expression.text));
      case 'truth':
        return constant(fromTruth(expression.value));
      case 'name':
        return variables.has(expression.name)
          ? (valuation, step) => valuation(expression.name, step ?? 0)
          : constant(expression.name);
      case 'opaque':
        return constant(undefined);
      case 'negative':
        return unary(expression.operand, (number) => number.neg());
      case 'complement':
        return unary(expression.operand, (number) => (isWhole(number) ? number.neg().sub(ONE) : undefined));
      case 'abs':
        return unary(expression.operand, (number) => number.abs());
      case 'not':
        return unary(expression.operand, (number) => fromTruth(number.equals(ZERO)));
      case 'min':
      case 'max': {
        const isMin = expression.kind === 'min';
        return ofNumbers(expression.operands, (numbers) => numbers.reduce((a, b) => (a.lt(b) === isMin ? a : b)));
      }
      case 'application':
        return ofNumbers(expression.operands, (numbers) => convention && applyFunction(expression.name, numbers));
      case 'next': {
        const operand = compile(expression.operand);
        return (valuation, step) => (step === undefined ? undefined : operand(valuation, step + 1));
      }
      case 'prev': {
        const operand = compile(expression.operand);
        const first = expression.first ? compile(expression.first) : operand;
        return (valuation, step) => {
          if (step === undefined) return undefined;
          return step > 0 ? operand(valuation, step - 1) : first(valuation, 0);
        };
      }
      case 'conditional': {
        const [condition, ifTrue, ifFalse] = operandsOf(expression).map(compile);
        return (valuation, step) => {
          const holds = truthOf(condition(valuation, step));
          return holds === undefined ? undefined : (holds ? ifTrue : ifFalse)(valuation, step);
        };
      }
      case 'logic': {
        const [left, right] = [compile(expression.left), compile(expression.right)];
        return (valuation, step) =>
          fromTruth(connect(expression.op, truthOf(left(valuation, step)), truthOf(right(valuation, step))));
      }
      case 'arithmetic': {
        const { op } = expression;
        const [left, right] = [compile(expression.left), compile(expression.right)];
        const type = op === '/' ? (numberTypeOf(expression, domainOf) ?? convention) : undefined;
        return (valuation, step) => {
          const [a, b] = [left(valuation, step), right(valuation, step)];
          if (!isNumber(a) || !isNumber(b)) return undefined;
          return calculate(op, a, b, type, convention !== undefined);
        };
      }
      case 'relation': {
        const [left, right] = [compile(expression.left), compile(expression.right)];
        return (valuation, step) => fromTruth(relates(expression.op, left(valuation, step), right(valuation, step)));
      }
      case 'membership': {
        const [left, values] = [compile(expression.left), expression.values.map(compile)];
        return (valuation, step) => {
          const value = left(valuation, step);
          const matches = values.map((each) => relates('=', value, each(valuation, step)));
          return fromTruth(matches.includes(true) || (matches.includes(undefined) ? undefined : false));
        };
      }
    }
  }

  return compile(root);
}

/** Whether a comparison holds, as a function of its variables' values. It is undefined where we cannot tell. */
export function testOf(
  comparison: Comparison,
  domainOf: DomainOf,
  convention?: Convention,
): (valuation: Valuation, step?: number) => boolean | undefined {
  const evaluate = expressionEvaluator(comparison, domainOf, convention);
  return (valuation, step) => {
    const value = evaluate(valuation, step);
    return value === undefined ? undefined : value === ONE;
  };
}

/** The value of an expression without names, if it has one. */
export function constantOf(expression: Expression): Fraction | undefined {
  if (namesIn(expression).length > 0) return undefined;
  const nothing = (): undefined => undefined;
  const value = expressionEvaluator(expression, nothing)(nothing);
  return isNumber(value) ? value : undefined;
}
