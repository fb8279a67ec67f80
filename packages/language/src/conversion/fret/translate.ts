// FRET's expressions in our language.
import { Refusal } from '#core/budget';
import { shown } from '../../text/wording';
import type { FretNode } from './expressions';

/** What an expression's words mean. */
export interface FretScope {
  /** Our name for a variable, which is used as a truth value or as a number there. */
  nameOf(variable: string, isTruth: boolean): string;
  isBoolean(variable: string): boolean;
  /** FRET's conditions on the past stop at the start of a requirement's scope, such as `in mode`. */
  readonly isScoped?: boolean;
  warn(message: string): void;
}

const CONNECTIVES = ['&', '|', 'xor', '->', '<->', 'U', 'R', 'S', 'T'];
const PREFIXES = ['!', 'X', 'F', 'G', 'Y', 'Z', 'O', 'H'];
const RELATIONS = ['=', '!=', '<', '<=', '>', '>='];
const TIGHTNESS: Readonly<Record<string, number | undefined>> = { '+': 1, '-': 1, '*': 2, '/': 2, '%': 2 };
const TRUTHS = /^(true|false|LAST)$/i;
const CONDITIONS = /^(preBool|persisted|occurred|persists|occurs|prevOcc|nextOcc)$/;

const over = (text: string, ...operands: FretNode[]): FretNode => ({ kind: 'operator', text, operands });
const named = (text: string): FretNode => ({ kind: 'name', text, operands: [] });
const isOperator = ({ kind, text }: FretNode, among: readonly string[]): boolean =>
  kind === 'operator' && among.includes(text);

function operandsOf({ text, operands }: FretNode, ...counts: number[]): readonly FretNode[] {
  if (!counts.includes(operands.length)) throw new Refusal(`${shown(text)} takes ${counts.join(' or ')} arguments`);
  return operands;
}

/** `persisted(n, p)`, `persisted(m, n, p)` and their kin. */
function within(node: FretNode, operator: string): FretNode & { readonly bound: readonly [number, number] } {
  const limits = operandsOf(node, 2, 3).slice(0, -1);
  if (!limits.every(({ text }) => /^\d+$/.test(text))) throw new Refusal(`${shown(node.text)} needs whole numbers`);
  const [to, from = 0] = limits.map(({ text }) => Number(text)).reverse();
  return { ...over(operator, ...node.operands.slice(-1)), bound: [from, to] };
}

/** A condition of FRET's, in operators. */
function expanded(node: FretNode, { isScoped }: FretScope): FretNode {
  const { text } = node;
  if (isScoped && /^(persisted|occurred|prevOcc)$/.test(text))
    throw new Refusal(
      `${shown(text)} stops at the start of the requirement's scope, which the exported formula does not say`,
    );
  if (text === 'persisted') {
    const held = within(node, 'H');
    const steps = held.bound[1];
    return steps > 0 ? over('&', held, { ...over('Y', named('true')), bound: [steps, steps] }) : held;
  }
  if (text === 'occurred' || text === 'persists' || text === 'occurs')
    return within(node, { occurred: 'O', persists: 'G', occurs: 'F' }[text]);
  const [first, second] = operandsOf(node, 2);
  const atThatStep = [over('!', first), over('&', first, second)];
  if (text === 'nextOcc') return over('X', over('->', over('F', first), over('U', ...atThatStep)));
  if (text === 'prevOcc') return over('Z', over('->', over('O', first), over('S', ...atThatStep)));
  if (/^(true|false)$/i.test(first.text)) return over(/^t/i.test(first.text) ? 'Z' : 'Y', second);
  return over('|', over('&', over('Z', named('false')), first), over('Y', second));
}

export class FretTranslation {
  constructor(private readonly scope: FretScope) {}

  isTruth(node: FretNode): boolean {
    const { kind, text, operands } = node;
    if (kind === 'name') return TRUTHS.test(text) || this.scope.isBoolean(text);
    if (kind === 'call')
      return text === 'ite' ? operands.slice(1).some((each) => this.isTruth(each)) : CONDITIONS.test(text);
    if (isOperator(node, ['first', 'pre'])) return operands.some((each) => this.isTruth(each));
    return isOperator(node, [...CONNECTIVES, ...PREFIXES, ...RELATIONS]);
  }

  /** The same truth value in our operators alone, at its root. */
  private inOperators(node: FretNode): FretNode {
    const { kind, text, operands } = node;
    const choice = (test: FretNode, ifTrue: FretNode, ifFalse: FretNode): FretNode =>
      over('|', over('&', test, ifTrue), over('&', over('!', test), ifFalse));
    if (kind === 'call' && CONDITIONS.test(text)) return expanded(node, this.scope);
    if (kind === 'call' && text === 'ite') return choice(...(operandsOf(node, 3) as [FretNode, FretNode, FretNode]));
    if (kind !== 'operator') return node;
    if (text === 'pre') return over('Y', ...operands);
    if (text === 'first') {
      const [start, later] = operands;
      if (!isOperator(later, ['pre'])) return choice(over('Z', named('false')), start, later);
      return expanded({ kind: 'call', text: 'preBool', operands: [start, ...later.operands] }, this.scope);
    }
    const comparesTruths = (text === '=' || text === '!=') && operands.some((each) => this.isTruth(each));
    return comparesTruths ? over(text === '=' ? '<->' : 'xor', ...operands) : node;
  }

  /** With brackets wherever two kinds of operator meet, but for a comparison between Boolean ones. */
  formula(given: FretNode, parent?: string): string {
    const node = this.inOperators(given);
    const { kind, text, operands, bound } = node;
    if (kind === 'name') return TRUTHS.test(text) ? String(/^t/i.test(text)) : this.scope.nameOf(text, true);
    if (kind === 'call') return this.term(node);
    const isUnderPrefix = parent !== undefined && PREFIXES.includes(parent);
    if (isOperator(node, RELATIONS)) {
      const comparison = operands.map((operand) => this.term(operand, 0)).join(` ${text} `);
      return isUnderPrefix ? `(${comparison})` : comparison;
    }
    if (!isOperator(node, [...PREFIXES, ...CONNECTIVES])) throw new Refusal('a number stands where a condition should');
    const operator = text + (bound ? (/[XYZ]/.test(text) ? `[${bound[1]}]` : `[${bound.join('..')}]`) : '');
    const [left, right] = operands.map((operand) => this.formula(operand, text));
    if (right === undefined) return operator + (text === '!' || left.startsWith('(') ? '' : ' ') + left;
    const isBare = parent === undefined || (parent === text && (text === '&' || text === '|'));
    return isBare ? `${left} ${operator} ${right}` : `(${left} ${operator} ${right})`;
  }

  /** In brackets unless it binds tighter than `around`. Without that, it stands alone. */
  term(node: FretNode, around = -1): string {
    const { kind, text, operands } = node;
    const call = (name: string, args: readonly FretNode[]): string =>
      `${name}(${args.map((arg) => this.term(arg)).join(', ')})`;
    const choice = (test: string, ifTrue: FretNode, ifFalse: FretNode): string => {
      const whole = `if ${test} then ${this.term(ifTrue, 0)} else ${this.term(ifFalse, 0)}`;
      return around < 0 ? whole : `(${whole})`;
    };
    if (kind === 'number') return text.replace(/\.(?!\d)/, '.0');
    if (kind === 'name') return this.scope.nameOf(text, false);
    if (kind === 'call') {
      const ours = /^(abs|min|max|pre)(?:Real|Int)$/.exec(text)?.[1];
      if (ours === 'pre') return call('prev', operandsOf(node, 2).toReversed());
      if (text === 'ite') return choice(this.formula(operandsOf(node, 3)[0]), operands[1], operands[2]);
      if (CONDITIONS.test(text)) throw new Refusal('a condition stands where a number should');
      return call(ours ?? text, operands);
    }
    const [left, right] = operands;
    if (text === 'pre') return call('prev', operands);
    if (text === 'first')
      return isOperator(right, ['pre'])
        ? call('prev', [...right.operands, left])
        : choice('prev(0, 1) = 1', left, right);
    if (text === '^') return right.text === '2' ? this.term(over('*', left, left), around) : call('pow', operands);
    if (text === 'negative') return around > 0 ? `(-${this.term(left, 2)})` : `-${this.term(left, 2)}`;
    const tightness = TIGHTNESS[text];
    if (tightness === undefined) throw new Refusal('a condition stands where a number should');
    if (text === '%') this.scope.warn('the remainder of a negative number is negative here, and may not be in FRET');
    const whole = `${this.term(left, tightness - 1)} ${text} ${this.term(right, tightness)}`;
    return tightness > around ? whole : `(${whole})`;
  }
}
