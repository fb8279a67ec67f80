// The C of one property: its state, and the function that moves it by a step.
import { isA, isLiteral, isPastOperator, type PastFormula } from '../../formula/formula';
import { negate } from '../../formula/nnf';
import { printFormula } from '../../formula/print';
import { operandsOf } from '../../formula/traverse';
import type { Decision, Machine, Move, Test } from '../machine';
import { isWeak } from '../memory';
import type { Plan } from '../plan';
import type { Clock } from '../progression';
import { call, Comparisons, constantFor, joined, not, type Condition } from './comparisons';
import type { Member, StepLayout } from './members';
import { block, comment, indented, PREFIX } from './text';

export interface PropertyCode {
  /** The members of its state, which start as zeros. */
  readonly fields: readonly string[];
  /** The body of its function, which sets `p->verdict` from `step` and `monitor`. */
  readonly body: readonly string[];
  readonly isExact: boolean;
  /** How many earlier steps it needs. */
  readonly depth: number;
}

const ENDS = { violated: `${PREFIX}VIOLATED`, satisfied: `${PREFIX}SATISFIED`, open: `${PREFIX}STAYS_OPEN` };

/** A longer formula would not help in a comment. */
const LARGEST_SHOWN = 40;

const about = (formula: PastFormula): string =>
  formula.size > LARGEST_SHOWN ? '' : ` ${comment(printFormula(formula))}`;

class PropertyWriter {
  readonly fields: string[] = [];
  /** What works out the past operators. It runs at every step. */
  readonly past: string[] = [];
  readonly tables: string[] = [];
  readonly comparisons: Comparisons;
  private readonly conditions = new Map<PastFormula, Condition>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly layout: StepLayout,
    private readonly ahead: ReadonlyMap<string, number>,
  ) {
    this.comparisons = new Comparisons(layout);
  }

  /** Gives the expression for its verdict. */
  plan(plan: Plan): string {
    if (!('parts' in plan)) return this.machine(plan);
    return plan.parts
      .map((part) => this.plan(part))
      .reduce((left, right) => call(plan.op === 'and' ? 'both' : 'either', left, right));
  }

  /** What the declaration rules out, or what is no number. */
  outside({ identifier, type, domain }: Member): Condition[] {
    const code = `step->${identifier}`;
    const test = (op: string, value: string | undefined): Condition[] =>
      value ? [{ code: `${code} ${op} ${value}`, canFail: false, binds: 'relation' }] : [];
    if (domain?.kind === 'enumeration') {
      const valueOf = (text: string): string | undefined =>
        type === 'word' ? PREFIX + this.layout.words.get(text) : constantFor(text, type);
      const others = [...new Set(domain.values.map(valueOf))].flatMap((value) => test('!=', value));
      return others.length > 0 ? [joined('and', others)] : [];
    }
    if (domain?.kind === 'range')
      return [...test('<', constantFor(domain.from, type)), ...test('>', constantFor(domain.to, type))];
    return type === 'double' ? [{ code: `!${call('finite', code)}`, canFail: false }] : [];
  }

  private fresh(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return stem + count;
  }

  private sure(signal: PastFormula): Condition {
    const condition = this.condition(signal);
    return condition.canFail ? { code: call('needed', '&p->failed', condition.code), canFail: false } : condition;
  }

  private condition(signal: PastFormula): Condition {
    let condition = this.conditions.get(signal);
    if (!condition) this.conditions.set(signal, (condition = this.newCondition(signal)));
    return condition;
  }

  private newCondition(signal: PastFormula): Condition {
    const { op, name } = signal;
    if (op === 'notAtom' || isWeak(signal)) return not(this.condition(negate(signal)));
    if (isLiteral(signal)) return this.comparisons.ofAtom(name, this.ahead.get(name) ?? 0);
    if (isPastOperator(op)) return { code: this.remember(signal), canFail: false };
    if (!isA(op, 'junction')) return { code: op, canFail: false };
    const condition = joined(
      op,
      operandsOf(signal, op).map((operand) => this.condition(operand)),
    );
    if (condition.code.length < 200) return condition;
    // Definitions that double at each step would otherwise double the code.
    const local = this.fresh('condition');
    this.past.push(`const ${condition.canFail ? 'int' : 'bool'} ${local} = ${condition.code};`);
    return { code: local, canFail: condition.canFail };
  }

  /** Gives the name of a constant with the truth of `Y`, `O` or `S`. */
  private remember(signal: PastFormula): string {
    const { op, bounded } = signal;
    const [goal, hold] = signal.args.map((arg) => this.sure(arg)).reverse() as [Condition, Condition?];
    const name = this.fresh('past');
    const kept = `p->${name}`;
    const is = (code: string): string => `const bool ${name} = ${code};${about(signal)}`;
    if (bounded?.op === 'X') {
      this.fields.push(`uint8_t ${name}[${Math.ceil(bounded.to / 8)}];${about(signal)}`, `uint32_t ${name}_at;`);
      this.past.push(is(call('delay', kept, `&${kept}_at`, bounded.to, goal.code)));
    } else if (bounded) {
      this.fields.push(`uint32_t ${name};${about(signal)}`);
      const goesOn = joined('and', [{ code: `${kept} > 0`, canFail: false }, ...(hold ? [hold] : [])]);
      this.past.push(
        `${kept} = ${goal.code} ? ${bounded.to + 1} : ${goesOn.code} ? ${kept} - 1 : 0;`,
        is(`${kept} > 0`),
      );
    } else {
      this.fields.push(`bool ${name};${about(signal)}`);
      const before = joined('and', [{ code: kept, canFail: false }, ...(hold ? [hold] : [])]);
      if (op === 'Y') this.past.push(is(kept), `${kept} = ${goal.code};`);
      else this.past.push(is(joined('or', [before, goal]).code), `${kept} = ${name};`);
    }
    return name;
  }

  private machine({ states }: Machine): string {
    const state = this.fresh('state');
    this.fields.push(`int16_t ${state};`);
    const deadlines = new Map<number, string>();
    const deadlineOf = ({ variable, formula }: Clock): string => {
      if (!deadlines.has(variable)) {
        deadlines.set(variable, this.fresh('deadline'));
        this.fields.push(`uint32_t ${deadlines.get(variable)};${about(formula)}`);
      }
      return deadlines.get(variable) as string;
    };

    const tested = (test: Test): Condition =>
      'id' in test
        ? this.sure(test)
        : { code: `p->${deadlineOf(test)} == monitor->now`, canFail: false, binds: 'relation' };
    const copied = new Set<string>();
    function moved({ target, clocks }: Move, from: number): string[] {
      const changes = clocks.flatMap(({ clock, source }) => {
        if (!source) return `p->${deadlineOf(clock)} = monitor->now + ${clock.length};`;
        if (source.variable === clock.variable) return [];
        copied.add(deadlineOf(source));
        return `p->${deadlineOf(clock)} = old_${deadlineOf(source)};`;
      });
      return target === from
        ? changes
        : [...changes, `p->${state} = ${typeof target === 'number' ? target : ENDS[target]};`];
    }
    function decided(decision: Decision, from: number): string[] {
      if (!('test' in decision)) return moved(decision, from);
      const test = tested(decision.test);
      const [ifTrue, ifFalse] = [decided(decision.ifTrue, from), decided(decision.ifFalse, from)];
      if (ifTrue.length === 0) return ifFalse.length === 0 ? [] : block(`if (${not(test).code})`, ifFalse);
      if (ifFalse.length === 0) return block(`if (${test.code})`, ifTrue);
      const rest = 'test' in decision.ifFalse ? ifFalse : block('', ifFalse);
      return [`if (${test.code}) {`, ...indented(ifTrue), `} else ${rest[0].trim()}`, ...rest.slice(1)];
    }

    const cases = states.flatMap(({ rest, decision }, from) => [
      `case ${from}:${about(rest)}`,
      ...indented([...decided(decision, from), 'break;']),
    ]);
    this.tables.push(
      ...[...copied].map((name) => `const uint32_t old_${name} = p->${name};`),
      ...block(`switch (p->${state})`, [...cases, 'default:', '  break;']),
    );
    return call('outcome', `p->${state}`);
  }
}

/** `ahead` says by how many steps the atoms with a `next` are delayed. */
export function propertyCode(plan: Plan, layout: StepLayout, ahead: ReadonlyMap<string, number>): PropertyCode {
  const writer = new PropertyWriter(layout, ahead);
  const verdict = writer.plan(plan);
  const { fields, past, tables, comparisons } = writer;
  const outside = [...comparisons.read].flatMap((member) => writer.outside(member));
  const lines = [
    ...(outside.length > 0 ? [`if (${joined('or', outside).code}) p->failed = true;`] : []),
    ...past,
    ...tables,
  ];
  const canFail = lines.some((line) => line.replace(/\/\*.*/, '').includes('p->failed'));
  return {
    fields: [...(canFail ? ['bool failed;'] : []), ...fields],
    body: [...lines, `p->verdict = ${canFail ? `p->failed ? -2 : ${verdict}` : verdict};`],
    isExact: plan.isExact,
    depth: comparisons.depth,
  };
}
