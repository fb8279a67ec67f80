// Expands expressions to values. An evaluation is a generator that yields whatever it needs evaluated, so neither deep
// text nor deep recursion uses the call stack.
import { isConstant, type Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import { diagnostic, type Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/span';
import { shown, withCommas } from '../../text/wording';
import { expandBound } from '../../model/bounds';
import { MAX_NESTING } from '../../model/limits';
import { widthOf } from './enumerations';
import type { Declaration, Names } from './names';
import { applyBig, applyBinary, applyMeasure, boundOf, connect, signalAt, shortCut } from './operations';
import { matchPattern } from './patterns';
import type { Case, Expression, ExpressionOf, Item, ItemOf, Word } from './syntax';
import { describeScope, expect, formulaValue, keyOf, numberValue, setOf, type Scope, type Value } from './values';
import { Fault, fail, attempt } from '../../syntax/fault';

/** For a whole file. They take about a second, during which the editor answers nothing. */
const MOST_STEPS = 2_000_000;

/** Of a bus. Each signal is an atom, which costs as much memory as many steps. */
const STEPS_FOR_A_SIGNAL = 20;

/** For a call that is new: its result is kept, and in a deep recursion all that led to it. */
const STEPS_FOR_A_CALL = 15;

/** For each step of a bound, which makes up to two formulas. */
export const STEPS_FOR_A_DELAY = 4;

/** A value that an expression had, and where. */
export interface Instance {
  readonly value: Value;
  readonly scope: Scope | undefined;
}

export interface Result {
  readonly value: Value;
  /** One of the parameters that it depends on. */
  readonly parameter: string | undefined;
}

type Request = [Expression, Scope | undefined];

type Evaluation = Generator<Request, Value, Value>;

/** A fault in an evaluation, with what is needed to tell how it got there. */
export class ExpansionFault extends Fault {
  constructor(
    { error }: Fault,
    /** The outermost name that was being expanded. */
    readonly entry: Word | undefined,
    readonly scope: Scope | undefined,
  ) {
    super(error);
  }
}

export class Evaluator {
  /** The first value of each expression. */
  readonly instances = new Map<Expression, Instance>();
  /** For each function in which two guards hold at once, a warning. */
  readonly overlaps = new Map<Item, Diagnostic>();
  private readonly results = new Map<string, Result>();
  /** The calls under way, outermost first. */
  private active = new Map<string, Word>();
  /** One of the parameters that the innermost call has depended on so far. */
  private parameter: string | undefined;
  private steps = 0;
  /** How many guards are under way. */
  private guards = 0;
  private isProbing = false;

  constructor(
    private readonly names: Names,
    /** The items that cannot be used. */
    private readonly errors: ReadonlyMap<Item, Diagnostic>,
    private readonly overrides: ReadonlyMap<string, number>,
    readonly table: FormulaTable,
  ) {}

  get isExhausted(): boolean {
    return this.steps > MOST_STEPS;
  }

  /** Of an expression outside all functions and big operators. */
  evaluate(root: Expression): Result {
    // Most of a generated file is signals.
    const known = root.kind === 'name' ? this.results.get(root.name.text) : undefined;
    return known ?? this.run(this.evaluation(root, undefined), root);
  }

  /** Of a parameter, a signal, or a definition without arguments. */
  valueOf(name: Word): Result {
    return this.run(this.lookUp(name, [], undefined), undefined);
  }

  charge(steps: number, at: Span): void {
    this.steps += steps;
    if (!this.isExhausted) return;
    fail(at, `Expanding this file takes more than ${withCommas(MOST_STEPS)} steps, which is the limit.`, 'limit');
  }

  private run(evaluation: Evaluation, root: Expression | undefined): Result {
    const frames = [{ evaluation, expression: root, scope: undefined as Scope | undefined }];
    let value: Value | undefined;
    this.parameter = undefined;
    try {
      for (;;) {
        const frame = frames[frames.length - 1];
        const step = value ? frame.evaluation.next(value) : frame.evaluation.next();
        if (step.done) {
          value = step.value;
          const { expression, scope } = frame;
          if (expression && !this.instances.has(expression)) this.instances.set(expression, { value, scope });
          frames.pop();
          if (frames.length === 0) return { value, parameter: this.parameter };
        } else {
          const [expression, scope] = step.value;
          this.charge(1, expression);
          frames.push({ evaluation: this.evaluation(expression, scope), expression, scope });
          value = undefined;
        }
      }
    } catch (thrown) {
      const [entry] = this.active.values();
      this.active.clear();
      this.guards = 0;
      throw thrown instanceof Fault ? new ExpansionFault(thrown, entry, frames.at(-1)?.scope) : thrown;
    }
  }

  private *evaluation(expression: Expression, scope: Scope | undefined): Evaluation {
    if (expression.kind === 'big') return yield* this.iterate(expression, scope);
    const values: Value[] = [];
    for (const operand of expression.operands) {
      values.push(yield [operand, scope]);
      const decided = this.guards > 0 && shortCut(expression, values, this.table);
      if (decided) return formulaValue(decided);
    }
    if (expression.kind === 'name' || expression.kind === 'call')
      return yield* this.lookUp(expression.name, values, scope);
    if (expression.kind !== 'index') return this.apply(expression, values);
    return formulaValue(signalAt(expression, yield* this.lookUp(expression.name, [], scope), values[0]));
  }

  private apply(expression: Exclude<Expression, { kind: 'big' | 'name' | 'call' | 'index' }>, values: Value[]): Value {
    const { table } = this;
    const { operands } = expression;
    const formula = (index: number): Written => expect('formula', values[index], operands[index]).formula;
    const number = (index: number): number => expect('number', values[index], operands[index]).number;
    for (const value of values) this.inspect(value, expression);
    switch (expression.kind) {
      case 'constant': {
        const { value } = expression;
        return typeof value === 'number'
          ? numberValue(value, expression)
          : formulaValue(value ? table.true : table.false);
      }
      case 'otherwise':
      case 'wildcard':
        return formulaValue(table.true);
      case 'set':
        return setOf(values);
      case 'progression':
        if (number(0) === number(1)) fail(expression, 'The first two values of a range must differ.');
        return this.numbers(number(0), number(1) - number(0), number(2), expression);
      case 'interval':
        return this.numbers(
          number(0) + Number(!expression.withFirst),
          1,
          number(1) - Number(!expression.withLast),
          expression,
        );
      case 'measure':
        return numberValue(applyMeasure(expression, values[0]), expression);
      case 'binary':
        return applyBinary(expression, values, table);
      case 'connective':
        return formulaValue(
          connect(
            expression.op,
            values.map((_, index) => formula(index)),
            table,
          ),
        );
      case 'bounded': {
        const bound = boundOf(expression, values.slice(0, -1));
        const operand = formula(values.length - 1);
        this.charge(STEPS_FOR_A_DELAY * (bound?.to ?? 0), expression);
        return formulaValue(bound ? expandBound(expression.op, bound, operand) : table.true);
      }
    }
  }

  /** Accounts for an operation on a value as a whole. */
  private inspect(value: Value, at: Expression): void {
    if (value.kind === 'bus') this.parameter ??= value.parameter;
    if (value.kind === 'bus' && at.kind === 'binary') this.charge(value.signals.length, at);
    if (value.kind === 'member') this.charge(value.member.patterns.length * value.member.patterns[0].text.length, at);
    if (value.kind === 'set') this.charge(keyOf(value).length, at);
  }

  private numbers(first: number, step: number, last: number, at: Span): Value {
    const length = Math.max(0, Math.floor((last - first) / step) + 1);
    this.charge(length, at);
    return setOf(Array.from({ length }, (_, index) => numberValue(first + index * step, at)));
  }

  private *iterate(
    { op, variable, operands: [range, body] }: ExpressionOf<'big'>,
    outer: Scope | undefined,
  ): Evaluation {
    const values: Value[] = [];
    for (const element of expect('set', yield [range, outer], range).elements.values()) {
      const value: Value = yield [body, { name: variable, value: element, outer }];
      this.inspect(value, body);
      values.push(value);
    }
    return applyBig(op, values, body, this.table);
  }

  /** What a name stands for. Each call is expanded once. */
  private *lookUp(name: Word, values: readonly Value[], scope: Scope | undefined): Evaluation {
    const declaration = this.names.declarations.get(name) as Declaration;
    for (let local = scope; declaration.isLocal && local; local = local.outer) {
      if (local.name === declaration.name) return local.value;
    }
    const call = values.length > 0 ? `${name.text}(${values.map(keyOf).join()})` : name.text;
    this.charge(call.length >> 4, name);
    let result = this.results.get(call);
    if (!result) {
      const before = this.parameter;
      this.charge(STEPS_FOR_A_CALL, name);
      this.enter(call, name, declaration);
      const value = yield* this.expand(declaration, values, name);
      this.active.delete(call);
      // Which signal `grant[0]` is does not depend on the width of `grant`.
      result = { value, parameter: declaration.item.kind === 'signal' ? undefined : this.parameter };
      this.results.set(call, result);
      this.parameter = before;
    }
    this.parameter ??= result.parameter;
    return result.value;
  }

  private enter(call: string, name: Word, { item }: Declaration): void {
    const title = shown(name.text);
    if (this.errors.has(item)) fail(name, `${title} has an error where it is declared.`, 'broken-name');
    if (this.active.has(call)) {
      const how =
        call === name.text ? 'is defined by itself' : 'calls itself with the same arguments, so it never ends';
      fail(name, `${title} ${how}.`, 'cycle');
    }
    if (this.active.size >= MAX_NESTING) {
      fail(
        name,
        `${title} is called more than ${withCommas(MAX_NESTING)} levels deep. Does its recursion end?`,
        'cycle',
      );
    }
    this.active.set(call, name);
    this.parameter = undefined;
  }

  private *expand({ item, member }: Declaration, values: readonly Value[], use: Word): Evaluation {
    if (member) return { kind: 'member', member };
    if (item.kind === 'signal') return yield* this.signal(item);
    if (item.kind === 'definition') return yield* this.call(item, values, use);
    if (item.kind !== 'parameter') return fail(use, `${shown(use.text)} is an enumeration. Name one of its values.`);
    const override = this.overrides.get(item.name.text);
    this.parameter = item.name.text;
    return override === undefined
      ? expect('number', yield [item.value, undefined], item.value)
      : numberValue(override, use);
  }

  private *call(item: ItemOf<'definition'>, values: readonly Value[], use: Word): Evaluation {
    const scope = item.parameters.reduce<Scope | undefined>(
      (outer, name, index) => ({ name, value: values[index], outer }),
      undefined,
    );
    // `otherwise` holds if no other guard does, wherever it stands.
    const guarded = item.cases.filter(({ guard }) => guard?.kind !== 'otherwise');
    const cases = [...guarded, ...item.cases.filter(({ guard }) => guard?.kind === 'otherwise')];
    for (const [index, each] of cases.entries()) {
      const bound = yield* this.holds(each, scope);
      if (!bound) continue;
      const value: Value = yield [each.value, bound.scope];
      if (!this.overlaps.has(item) && !this.isProbing) this.probe(item, guarded.slice(index + 1), scope, value);
      return value;
    }
    const given = values.map((value) => (value.kind === 'formula' ? '…' : keyOf(value)));
    return fail(use, `No guard holds for ${shown(given.length > 0 ? `${use.text}(${given.join(', ')})` : use.text)}.`);
  }

  /** The scope of a case's value, if its guard holds. */
  private *holds(
    { guard, pattern }: Case,
    scope: Scope | undefined,
  ): Generator<Request, { scope: Scope | undefined } | undefined, Value> {
    if (!guard) return { scope };
    this.guards++;
    const { formula } = expect('formula', yield [guard, scope], guard);
    this.guards--;
    if (!pattern) {
      if (!isConstant(formula)) fail(guard, 'A guard cannot depend on signals or time.');
      return formula.op === 'true' ? { scope } : undefined;
    }
    this.charge(formula.args.length + pattern.end - pattern.start, pattern);
    const bindings = matchPattern(pattern, formula);
    return (
      bindings && {
        scope: bindings.reduce((outer, [name, part]) => ({ name, value: formulaValue(part), outer }), scope),
      }
    );
  }

  private *valueIf(each: Case, scope: Scope | undefined, otherwise: Value): Evaluation {
    const bound = yield* this.holds(each, scope);
    return bound ? yield [each.value, bound.scope] : otherwise;
  }

  /** Looks for a later case that gives another value. One that cannot be evaluated here gives none. */
  private probe(item: ItemOf<'definition'>, later: readonly Case[], scope: Scope | undefined, value: Value): void {
    for (const each of later) {
      const { active, parameter, guards } = this;
      [this.active, this.isProbing] = [new Map(), true];
      const other = attempt(() => this.run(this.valueIf(each, scope, value), undefined));
      [this.active, this.parameter, this.guards, this.isProbing] = [active, parameter, guards, false];
      if (other instanceof Fault || keyOf(other.value) === keyOf(value)) continue;
      const message = `This guard holds as well as an earlier one${scope ? `, with ${describeScope(scope)}` : ''}. The first is taken here, but syfco may take either.`;
      this.overlaps.set(item, diagnostic('warning', 'ambiguous', each.guard ?? each.value, message));
      return;
    }
  }

  private *signal({ name, width, type }: ItemOf<'signal'>): Evaluation {
    let length: number;
    if (width) {
      length = expect('number', yield [width, undefined], width).number;
      if (length < 0) fail(width, `A bus cannot have ${length} signals.`);
    } else if (type) {
      const { item, member } = this.names.declarations.get(type) as Declaration;
      if (this.errors.has(item)) fail(type, `${shown(type.text)} has an error where it is declared.`, 'broken-name');
      if (item.kind !== 'enumeration' || member)
        return fail(type, `${shown(type.text)} is not an enumeration. Is a \`;\` missing?`);
      length = widthOf(item);
    } else {
      return formulaValue(this.table.literal(name.text));
    }
    this.charge(length * STEPS_FOR_A_SIGNAL, name);
    const signals = Array.from({ length }, (_, index) => this.table.literal(`${name.text}[${index}]`));
    return { kind: 'bus', name: name.text, signals, parameter: this.parameter };
  }
}
