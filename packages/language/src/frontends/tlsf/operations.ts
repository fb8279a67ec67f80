// What TLSF's operators do with values.
import { isConstant, type Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import type { Span } from '../../text/span';
import { shown, withCommas } from '../../text/wording';
import { MAX_BOUND } from '../../model/limits';
import type { Bound } from '../../model/bounds';
import { haveValue } from './enumerations';
import type { Arithmetic, BigOperator, Connective, ExpressionOf, SetOperator, Expression } from './syntax';
import {
  expect,
  formulaValue,
  junction,
  keyOf,
  nounFor,
  numberValue,
  setOf,
  type Value,
  type ValueSet,
} from './values';
import { fail } from '../../syntax/fault';

/** Folds constants into the Boolean operators, so that guards are decided and `i != j -> φ` leaves no trace. */
export function connect(op: Connective, operands: readonly Written[], table: FormulaTable): Written {
  const [left, right] = operands;
  if (op === 'and' || op === 'or') {
    const decisive = op === 'and' ? table.false : table.true;
    if (operands.includes(decisive)) return decisive;
    return junction(
      op,
      operands.filter((operand) => !isConstant(operand)),
      table,
    );
  }
  if (!operands.some(isConstant)) return table.make(op, operands);
  if (op === 'not') return left === table.true ? table.false : table.true;
  if (op === 'implies') return connect('or', [connect('not', [left], table), right], table);
  if (op !== 'iff') return table.make(op, operands);
  const [constant, other] = isConstant(left) ? [left, right] : [right, left];
  return constant === table.true ? other : connect('not', [other], table);
}

/** The value of a connective whose first operands decide it. A guard stops there, as `n > 0 && 4 / n == 2` must. */
export function shortCut(expression: Expression, values: readonly Value[], table: FormulaTable): Written | undefined {
  const last = values[values.length - 1];
  if (expression.kind !== 'connective' || last.kind !== 'formula') return undefined;
  if (expression.op === 'implies') return values.length === 1 && last.formula === table.false ? table.true : undefined;
  const decisive = expression.op === 'and' ? table.false : expression.op === 'or' && table.true;
  return last.formula === decisive ? decisive : undefined;
}

/** Division rounds down, so this cannot be core's `calculate`, whose quotients are exact or rounded towards zero. */
function calculate(op: Arithmetic, left: number, right: number, at: Span): number {
  if (right === 0 && (op === '/' || op === '%')) fail(at, 'This divides by zero.');
  switch (op) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return Math.floor(left / right);
    case '%':
      return left - right * Math.floor(left / right);
  }
}

function combineSets(op: SetOperator, left: ValueSet, right: ValueSet): ValueSet {
  if (op === 'union') return setOf([...left.elements.values(), ...right.elements.values()]);
  const kept = [...left.elements].filter(([key]) => right.elements.has(key) === (op === 'intersection'));
  return { kind: 'set', elements: new Map(kept) };
}

/** A single signal can be compared like a bus of one. */
function signalsOf(value: Value): readonly Written[] | undefined {
  if (value.kind === 'bus') return value.signals;
  return value.kind === 'formula' && value.formula.op === 'atom' ? [value.formula] : undefined;
}

function equality(left: Value, right: Value, at: Span, table: FormulaTable): Written {
  if (left.kind === 'member' && right.kind !== 'member') return equality(right, left, at, table);
  const [own, others] = [signalsOf(left), signalsOf(right)];
  const width = right.kind === 'member' ? right.member.patterns[0].text.length : others?.length;
  if (own && width !== undefined && (left.kind !== 'formula' || right.kind !== 'formula')) {
    if (own.length !== width) fail(at, `This compares ${own.length} signals with ${width}.`);
    if (right.kind === 'member') return haveValue(own, right.member.patterns, table);
    const pairs = (others ?? []).map((other, index) => table.make('iff', [own[index], other]));
    return junction('and', pairs, table);
  }
  if (left.kind !== right.kind) fail(at, `This compares ${nounFor(left)} with ${nounFor(right)}.`);
  if ([left, right].some((side) => side.kind === 'formula' && !isConstant(side.formula))) {
    fail(at, 'Formulas cannot be compared. For "both or neither", write `<->`.');
  }
  return keyOf(left) === keyOf(right) ? table.true : table.false;
}

export function applyBinary(expression: ExpressionOf<'binary'>, values: readonly Value[], table: FormulaTable): Value {
  const { op, operands } = expression;
  const number = (index: number): number => expect('number', values[index], operands[index]).number;
  const set = (index: number): ValueSet => expect('set', values[index], operands[index]);
  const truth = (holds: boolean): Value => formulaValue(holds ? table.true : table.false);
  switch (op) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return numberValue(calculate(op, number(0), number(1), expression), expression);
    case 'union':
    case 'intersection':
    case 'difference':
      return combineSets(op, set(0), set(1));
    case '<':
      return truth(number(0) < number(1));
    case '<=':
      return truth(number(0) <= number(1));
    case '>':
      return truth(number(0) > number(1));
    case '>=':
      return truth(number(0) >= number(1));
    case 'in':
      return truth(set(1).elements.has(keyOf(values[0])));
    case '==':
      return formulaValue(equality(values[0], values[1], expression, table));
    case '!=':
      return formulaValue(connect('not', [equality(values[0], values[1], expression, table)], table));
  }
}

export function applyMeasure(expression: ExpressionOf<'measure'>, value: Value): number {
  const { op, operands } = expression;
  if (op === 'width') return expect('bus', value, operands[0]).signals.length;
  const { elements } = expect('set', value, operands[0]);
  if (op === 'size') return elements.size;
  const numbers = [...elements.values()].map((element) => expect('number', element, operands[0]).number);
  return numbers.at(op === 'min' ? 0 : -1) ?? fail(operands[0], 'This set is empty.');
}

/** `values` are those of the body, which is written at `at`. */
export function applyBig(op: BigOperator, values: readonly Value[], at: Span, table: FormulaTable): Value {
  if (op === 'and' || op === 'or') {
    const formulas = values.map((value) => expect('formula', value, at).formula);
    return formulaValue(connect(op, formulas, table));
  }
  if (op === '+' || op === '*') {
    const numbers = values.map((value) => expect('number', value, at).number);
    return numberValue(
      numbers.reduce((left, right) => calculate(op, left, right, at), op === '+' ? 0 : 1),
      at,
    );
  }
  const sets = values.map((value) => expect('set', value, at));
  if (op === 'union') return setOf(sets.flatMap(({ elements }) => [...elements.values()]));
  if (sets.length === 0) fail(at, 'An intersection needs at least one set.');
  return sets.reduce((left, right) => combineSets(op, left, right));
}

export function signalAt(expression: ExpressionOf<'index'>, bus: Value, index: Value): Written {
  const { name, signals } = expect('bus', bus, expression.name);
  const { number } = expect('number', index, expression.operands[0]);
  const range = signals.length > 0 ? `its indices are 0 to ${signals.length - 1}` : 'it is empty';
  return signals[number] ?? fail(expression, `The bus ${shown(name)} has no signal ${number}: ${range}.`);
}

/** `limits` are the values in its brackets. Undefined for a `G` over no step, which is true. */
export function boundOf(
  { op, operator, operands }: ExpressionOf<'bounded'>,
  limits: readonly Value[],
): Bound | undefined {
  const [from, to = from] = limits.map((limit, index) => expect('number', limit, operands[index]).number);
  if (from < 0) fail(operator, `A number of steps cannot be negative, but this is ${from}.`);
  if (to > MAX_BOUND) fail(operator, `This bound is ${to}, and the limit is ${withCommas(MAX_BOUND)}.`, 'limit');
  if (from <= to) return { from, to };
  // Logic makes `F` over no step false, and the format's own tool true.
  return op === 'G' ? undefined : fail(operator, `There is no step from ${from} to ${to}.`);
}
