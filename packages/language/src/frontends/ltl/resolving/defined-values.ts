// What the names of quantities, of conditions and of macros stand for inside a value.
import type { Comparison, Expression } from '#core/values/expression';
import { mapOperands, operandsOf } from '#core/values/variables';
import { MAX_VALUE_SIZE } from '../../../model/limits';
import { fail } from '../../../syntax/fault';
import type { Span } from '../../../text/span';
import { shown, withCommas } from '../../../text/wording';
import { CONNECTIVES, conditionNames } from '../conditions';
import { isEnclosed, popped, type Draft } from '../lowering/draft';
import type { Entry } from '../lowering/statements';
import { inExpression, replacementOf, type Lookup } from './substitution';
import { printExpression } from '#core/values/print';

interface DefinedValue {
  readonly parameters: readonly string[];
  /** With all other definitions put in. */
  readonly value: Expression;
  /** Its name stands for it only as a condition. */
  readonly isFormula: boolean;
}

/** A term without a temporal operator but `X`, whose operands have these values. */
function valueOfTerm({ op, tokens: [token] }: Draft, operands: readonly Expression[]): Expression | undefined {
  const { atom, symbol, ends } = token;
  if (atom) {
    const { name, isNumber } = atom;
    if (isNumber) return (atom.value as Comparison).left;
    const value: Expression =
      symbol === 'CALLED' ? { kind: 'application', name, operands } : (atom.value ?? { kind: 'name', name });
    return atom.negated ? { kind: 'not', operand: value } : value;
  }
  if (op === 'true' || op === 'false') return { kind: 'number', text: op === 'true' ? '1' : '0' };
  if (op === 'not' || (op === 'X' && !ends)) return { kind: op === 'X' ? 'next' : 'not', operand: operands[0] };
  const connective = op && CONNECTIVES[op];
  return connective && operands.reduce((left, right) => ({ kind: 'logic', op: connective, left, right }));
}

export class DefinedValues {
  private readonly known = new Map<string, DefinedValue>();
  private readonly sizes = new WeakMap<Expression, number>();

  /** For a bound, a range or a constant. */
  readonly quantityNamed: Lookup = (word) => {
    const defined = this.known.get(word);
    return defined?.isFormula === false && defined.parameters.length === 0
      ? replacementOf(word, defined.value)
      : undefined;
  };

  has(name: string): boolean {
    return this.known.has(name);
  }

  /** The definitions that it uses must have been given first. A formula that is too long, or about many steps, has no value. */
  define({ head, statement, terms }: Entry): void {
    const { name, parameters = [], isQuantity } = statement;
    if (!name || (!isQuantity && terms.length > MAX_VALUE_SIZE)) return;
    // A macro's text is pasted in, and only brackets keep it together.
    const root = terms[terms.length - 1];
    if (head.wrapper && (parameters.length > 0 || !isEnclosed(root))) return;
    const own = parameters.map(({ text }) => text);
    const pending: Expression[] = [];
    for (const term of terms) {
      const [{ kind, atom }] = term.tokens;
      const value = valueOfTerm(term, popped(pending, term.operands.length));
      if (!value || (kind === 'name' && atom && !own.includes(atom.name) && !this.has(atom.name))) return;
      pending.push(value);
    }
    const written = pending[0];
    const conditions = conditionNames(isQuantity ? written : { kind: 'not', operand: written });
    const value = this.expand(written, statement.body, conditions, own);
    this.known.set(name.text, { parameters: own, value, isFormula: !isQuantity && !head.wrapper });
  }

  /** A value that is written at `place`, with the definitions put in. */
  expanded(value: Expression, place: Span): Expression {
    return this.known.size === 0 ? value : this.expand(value, place, conditionNames(value), []);
  }

  private expand(
    root: Expression,
    place: Span,
    conditions: ReadonlySet<string>,
    hidden: readonly string[],
  ): Expression {
    const expand = (written: Expression): Expression => {
      const part = mapOperands(written, expand);
      const defined = 'name' in part && !hidden.includes(part.name) ? this.known.get(part.name) : undefined;
      if (!defined || !('name' in part)) return part;
      const given = operandsOf(part);
      if (defined.parameters.length !== given.length) {
        if (defined.isFormula && given.length === 0) return part;
        const count = defined.parameters.length;
        fail(
          place,
          `${shown(part.name)} takes ${count} argument${count === 1 ? '' : 's'} but is given ${given.length}.`,
          'arguments',
        );
      }
      if (given.length === 0) return defined.isFormula && !conditions.has(part.name) ? part : defined.value;
      const bindings = new Map(
        given.map((each, index) => [defined.parameters[index], replacementOf(printExpression(each), each)]),
      );
      return this.limited(
        inExpression(defined.value, (word) => bindings.get(word)),
        place,
      );
    };
    const value = expand(root);
    return this.sizeOf(value) > this.sizeOf(root) ? this.limited(value, place) : value;
  }

  private limited(value: Expression, place: Span): Expression {
    const message = `With its definitions put in, this has more than ${withCommas(MAX_VALUE_SIZE)} parts, which is the limit.`;
    return this.sizeOf(value) > MAX_VALUE_SIZE ? fail(place, message, 'limit') : value;
  }

  private sizeOf(value: Expression): number {
    const size = this.sizes.get(value) ?? operandsOf(value).reduce((sum, part) => sum + this.sizeOf(part), 1);
    this.sizes.set(value, size);
    return size;
  }
}
