// Expressions evaluated exactly. Where tools disagree about a value, there is none.
import Fraction from 'fraction.js';
import type { ArithmeticOperator, Comparison, Expression, Relation } from './expression';
import { isWhole, ONE, parseNumber, ZERO } from './numbers';
import { numberTypeOf, variablesOf, type DomainOf } from './variables';

/** A number, or the name of a value of an enumeration. As in C, false is 0 and true is 1. */
export type Value = Fraction | string;

/** The variables' values at one step. */
export type Valuation = (variable: string) => Value | undefined;

/**
 * Settles what tools disagree about, for a trace whose rows must have values. It is the type of undeclared numbers.
 * Negative numbers then have the remainders and the bits that they have in C.
 */
export type Convention = 'int' | 'real';

type Evaluator = (valuation: Valuation) => Value | undefined;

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

/** An expression as a function of its variables' values. */
export function expressionEvaluator(root: Expression, domainOf: DomainOf, convention?: Convention): Evaluator {
  const variables = new Set(variablesOf(root, domainOf));
  const constant =
    (value: Value | undefined): Evaluator =>
    () =>
      value;

  function unary(operand: Expression, result: (number: Fraction) => Value | undefined): Evaluator {
    const inner = compile(operand);
    return (valuation) => {
      const value = inner(valuation);
      return isNumber(value) ? result(value) : undefined;
    };
  }

  function compile(expression: Expression): Evaluator {
    switch (expression.kind) {
      case 'number':
        return constant(parseNumber(expression.text));
      case 'truth':
        return constant(fromTruth(expression.value));
      case 'name':
        return variables.has(expression.name) ? (valuation) => valuation(expression.name) : constant(expression.name);
      case 'opaque':
        return constant(undefined);
      case 'negative':
        return unary(expression.operand, (number) => number.neg());
      case 'complement':
        return unary(expression.operand, (number) => (isWhole(number) ? number.neg().sub(ONE) : undefined));
      case 'arithmetic': {
        const { op } = expression;
        const [left, right] = [compile(expression.left), compile(expression.right)];
        const type = op === '/' ? (numberTypeOf(expression, domainOf) ?? convention) : undefined;
        return (valuation) => {
          const [a, b] = [left(valuation), right(valuation)];
          if (!isNumber(a) || !isNumber(b)) return undefined;
          return calculate(op, a, b, type, convention !== undefined);
        };
      }
      case 'relation': {
        const [left, right] = [compile(expression.left), compile(expression.right)];
        return (valuation) => fromTruth(relates(expression.op, left(valuation), right(valuation)));
      }
      case 'membership': {
        const [left, values] = [compile(expression.left), expression.values.map(compile)];
        return (valuation) => {
          const value = left(valuation);
          const matches = values.map((each) => relates('=', value, each(valuation)));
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
): (valuation: Valuation) => boolean | undefined {
  const evaluate = expressionEvaluator(comparison, domainOf, convention);
  return (valuation) => {
    const value = evaluate(valuation);
    return value === undefined ? undefined : value === ONE;
  };
}

/** The value of an expression without names, if it has one. */
export function constantOf(expression: Expression): Fraction | undefined {
  const nothing = (): undefined => undefined;
  const value = expressionEvaluator(expression, nothing)(nothing);
  return isNumber(value) ? value : undefined;
}
