// Comparisons in C, with the values that they have on a log. What C's own operators could get wrong goes through the
// functions of `arithmetic.ts`, which are exact or else have no value.
import { Refusal } from '../../budget';
import type { ArithmeticOperator, Expression, Relation } from '../../values/expression';
import { isWhole, parseNumber } from '../../values/numbers';
import { numberTypeOf, variablesOf } from '../../values/variables';
import type { Member, StepLayout } from './members';
import { PREFIX } from './text';

/** An expression of C that is 0 or 1. If it `canFail`, it is 2 where there is no truth value. */
export interface Condition {
  readonly code: string;
  readonly canFail: boolean;
  /** It needs brackets under `!`, and `loose` also under `&&` and `||`. */
  readonly binds?: 'relation' | 'loose';
}

export const call = (name: string, ...args: readonly (string | number)[]): string =>
  `${PREFIX}${name}(${args.join(', ')})`;

const fallible = (name: string, ...args: readonly string[]): Condition => ({
  code: call(name, ...args),
  canFail: true,
});

export function not({ code, canFail, binds }: Condition): Condition {
  if (canFail) return fallible('not', code);
  return { code: binds ? `!(${code})` : code.startsWith('!') ? code.slice(1) : `!${code}`, canFail };
}

export function joined(op: 'and' | 'or', operands: readonly Condition[]): Condition {
  if (operands.length === 1) return operands[0];
  if (operands.some(({ canFail }) => canFail))
    return operands.reduce((left, right) => fallible(op, left.code, right.code));
  const codes = operands.map(({ code, binds }) => (binds === 'loose' ? `(${code})` : code));
  return { code: codes.join(op === 'and' ? ' && ' : ' || '), canFail: false, binds: 'loose' };
}

const FUNCTIONS: Readonly<Partial<Record<ArithmeticOperator, string>>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
};

const INT64_MAX = 2n ** 63n - 1n;

/** A constant of C that compares with a member of that type as the decimal `text` does, if there is one. */
export function constantFor(text: string, type: Member['type']): string | undefined {
  const number = parseNumber(text);
  if (!number) return undefined;
  if (type !== 'double') return isWhole(number) && number.n < INT64_MAX ? String(number.s * number.n) : undefined;
  const printed = String(Number(text));
  return parseNumber(printed)?.equals(number) ? printed.replace(/^-?\d+$/, '$&.0') : undefined;
}

/** Writes the comparisons of one property, and notes what they read. */
export class Comparisons {
  readonly read = new Set<Member>();
  /** How many earlier steps they look at, or count. */
  depth = 0;

  constructor(private readonly layout: StepLayout) {}

  /** With `ahead` steps of `next`, it speaks of the step that many before this one. */
  ofAtom(atom: string, ahead: number): Condition {
    const comparison = this.layout.comparisons.get(atom);
    if (!comparison) return this.truth({ kind: 'name', name: atom }, 0, new Set([atom]));
    const variables = new Set(variablesOf(comparison, (name) => this.layout.members.get(name)?.domain));
    const truth = this.truth(comparison, ahead, variables);
    return ahead > 0 ? joined('and', [this.hasSteps(ahead), truth]) : truth;
  }

  private hasSteps(count: number): Condition {
    this.depth = Math.max(this.depth, count);
    return { code: `monitor->steps >= ${count}`, canFail: false, binds: 'relation' };
  }

  private variable(name: string, back: number): Pick<Member, 'type'> & { code: string } {
    const member = this.layout.members.get(name) as Member;
    this.read.add(member);
    this.depth = Math.max(this.depth, back);
    return { type: member.type, code: `${back > 0 ? `monitor->earlier[${back - 1}].` : 'step->'}${member.identifier}` };
  }

  private isWord(term: Expression, variables: ReadonlySet<string>): boolean {
    if (term.kind === 'name') return !variables.has(term.name) || this.layout.members.get(term.name)?.type === 'word';
    if (term.kind === 'conditional') return this.isWord(term.ifTrue, variables) || this.isWord(term.ifFalse, variables);
    return (term.kind === 'next' || term.kind === 'prev') && this.isWord(term.operand, variables);
  }

  /** A value of an enumeration, which may be written as a number. */
  private word(term: Expression, back: number, variables: ReadonlySet<string>): string {
    const word = (operand: Expression, at = back): string => this.word(operand, at, variables);
    if (term.kind === 'name' && variables.has(term.name) && this.isWord(term, variables))
      return this.variable(term.name, back).code;
    if (term.kind === 'next') return word(term.operand, back - 1);
    if (term.kind === 'prev')
      return `(${this.hasSteps(back + 1).code} ? ${word(term.operand, back + 1)} : ${word(term.first ?? term.operand)})`;
    if (term.kind === 'conditional') {
      const { code, canFail } = this.truth(term.condition, back, variables);
      return `(${canFail ? call('needed', '&p->failed', code) : code} ? ${word(term.ifTrue)} : ${word(term.ifFalse)})`;
    }
    const text = term.kind === 'name' && !variables.has(term.name) ? term.name : numeralOf(term);
    const identifier = this.layout.words.get(text ?? '');
    if (!identifier)
      throw new Refusal('a value of an enumeration is compared with something that is none of its values');
    return PREFIX + identifier;
  }

  private relation(
    op: Relation,
    left: Expression,
    right: Expression,
    back: number,
    variables: ReadonlySet<string>,
  ): Condition {
    const direct = (a: string, b: string): Condition =>
      a === b
        ? { code: String(['=', '<=', '>='].includes(op)), canFail: false }
        : { code: `${a} ${op === '=' ? '==' : op} ${b}`, canFail: false, binds: 'relation' };
    if ((op === '=' || op === '!=') && [left, right].some((side) => this.isWord(side, variables))) {
      return direct(this.word(left, back, variables), this.word(right, back, variables));
    }
    const [first, second] = [left, right].map((side) =>
      side.kind === 'name' && !this.isWord(side, variables) ? this.variable(side.name, back) : undefined,
    );
    const { type } = first ?? second ?? { type: 'bool' };
    if (type !== 'bool') {
      const a = first?.code ?? constantFor(numeralOf(left) ?? '', type);
      const b = second ? second.type === type && second.code : constantFor(numeralOf(right) ?? '', type);
      if (a && b) return direct(a, b);
    }
    const [a, b] = [this.number(left, back, variables), this.number(right, back, variables)];
    const positive =
      op === '=' || op === '!='
        ? fallible('equal', a, b)
        : op === '<' || op === '>='
          ? fallible('less', a, b)
          : fallible('less', b, a);
    return op.length === 2 ? not(positive) : positive;
  }

  private truth(term: Expression, back: number, variables: ReadonlySet<string>): Condition {
    const truth = (operand: Expression): Condition => this.truth(operand, back, variables);
    if (term.kind === 'relation') return this.relation(term.op, term.left, term.right, back, variables);
    if (term.kind === 'membership')
      return joined(
        'or',
        term.values.map((value) => this.relation('=', term.left, value, back, variables)),
      );
    if (term.kind === 'not') return not(truth(term.operand));
    if (term.kind === 'logic') {
      const [left, right] = [truth(term.left), truth(term.right)];
      if (term.op === '&&' || term.op === '||') return joined(term.op === '&&' ? 'and' : 'or', [left, right]);
      if (term.op === '->') return joined('or', [not(left), right]);
      return fallible('xor', left.code, (term.op === 'xor' ? right : not(right)).code);
    }
    if (term.kind === 'name' && variables.has(term.name) && this.layout.members.get(term.name)?.type === 'bool') {
      return { code: this.variable(term.name, back).code, canFail: false };
    }
    return this.relation('!=', term, { kind: 'number', text: '0' }, back, variables);
  }

  private number(term: Expression, back: number, variables: ReadonlySet<string>): string {
    const number = (operand: Expression, at = back): string => this.number(operand, at, variables);
    switch (term.kind) {
      case 'number': {
        const [whole, real] = [constantFor(term.text, 'int64_t'), constantFor(term.text, 'double')];
        if (whole ?? real) return whole ? call('whole', whole) : call('real', real as string);
        const nearest = Number(term.text);
        return Number.isFinite(nearest) ? call('near', nearest.toExponential(), 0) : call('none');
      }
      case 'truth':
        return call('whole', Number(term.value));
      case 'name': {
        if (this.isWord(term, variables))
          throw new Refusal(`the values of an enumeration, as in '${term.name}', have no order or sum`);
        const { type, code } = this.variable(term.name, back);
        return call(type === 'double' ? 'real' : 'whole', code);
      }
      case 'negative':
      case 'abs':
        return call(term.kind, number(term.operand));
      case 'complement':
        return call('bits', number(term.operand), "'^'", call('whole', -1));
      case 'min':
      case 'max':
        return term.operands.map((operand) => number(operand)).reduce((left, right) => call(term.kind, left, right));
      case 'next':
        return number(term.operand, back - 1);
      case 'prev':
        return `(${this.hasSteps(back + 1).code} ? ${number(term.operand, back + 1)} : ${number(term.first ?? term.operand)})`;
      case 'conditional':
        return call(
          'choose',
          this.truth(term.condition, back, variables).code,
          number(term.ifTrue),
          number(term.ifFalse),
        );
      case 'arithmetic': {
        const { members, numbers } = this.layout;
        const truncates =
          term.op === '/' && (numberTypeOf(term, (name) => members.get(name)?.domain) ?? numbers) === 'int';
        const name = truncates ? 'quotient' : FUNCTIONS[term.op];
        return name
          ? call(name, number(term.left), number(term.right))
          : call('bits', number(term.left), `'${term.op[0]}'`, number(term.right));
      }
      case 'not':
      case 'logic':
      case 'relation':
      case 'membership':
        return call('counted', this.truth(term, back, variables).code);
      case 'application':
      case 'opaque':
        throw new Error('internal error: a monitor works out an uninterpreted term');
    }
  }
}

function numeralOf(term: Expression): string | undefined {
  if (term.kind === 'negative' && term.operand.kind === 'number') return `-${term.operand.text}`;
  return term.kind === 'number' ? term.text : undefined;
}
