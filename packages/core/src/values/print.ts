import type { Domain, Expression } from './expression';
import { operandsOf } from './variables';

/** Equal texts are equal expressions. */
export function printExpression(expression: Expression): string {
  const operand = (inner: Expression): string =>
    'left' in inner || inner.kind === 'conditional' ? `(${printExpression(inner)})` : printExpression(inner);
  const call = (name: string): string => `${name}(${operandsOf(expression).map(printExpression).join(',')})`;
  switch (expression.kind) {
    case 'number':
    case 'opaque':
      return expression.text;
    case 'truth':
      return String(expression.value);
    case 'name':
      return expression.name;
    case 'negative':
      return `-${operand(expression.operand)}`;
    case 'complement':
      return `~${operand(expression.operand)}`;
    case 'not':
      return `!${operand(expression.operand)}`;
    case 'abs':
    case 'min':
    case 'max':
    case 'next':
    case 'prev':
      return call(expression.kind);
    case 'application':
      return call(expression.name);
    case 'conditional':
      return `${operand(expression.condition)}?${operand(expression.ifTrue)}:${operand(expression.ifFalse)}`;
    case 'logic':
      return [operand(expression.left), expression.op, operand(expression.right)].join(' ');
    case 'arithmetic':
    case 'relation':
      return operand(expression.left) + expression.op + operand(expression.right);
    case 'membership':
      return `${operand(expression.left)} in {${expression.values.map(printExpression).join(',')}}`;
  }
}

/** As after the `in` of a declaration. */
export function printDomain(domain: Domain): string {
  if (domain.kind === 'range') return `${domain.from}..${domain.to}`;
  if (domain.kind === 'enumeration') return `{${domain.values.join(', ')}}`;
  return domain.kind === 'boolean' ? 'bool' : domain.kind;
}
