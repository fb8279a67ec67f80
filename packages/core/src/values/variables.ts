// The names in an expression, and what the declarations say of them.
import type { Domain, Expression } from './expression';

export type DomainOf = (name: string) => Domain | undefined;

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'number':
    case 'truth':
    case 'name':
    case 'opaque':
      return [];
    case 'negative':
    case 'complement':
    case 'abs':
    case 'not':
    case 'next':
      return [expression.operand];
    case 'prev':
      return expression.first ? [expression.operand, expression.first] : [expression.operand];
    case 'min':
    case 'max':
    case 'application':
      return expression.operands;
    case 'conditional':
      return [expression.condition, expression.ifTrue, expression.ifFalse];
    case 'arithmetic':
    case 'logic':
    case 'relation':
      return [expression.left, expression.right];
    case 'membership':
      return [expression.left, ...expression.values];
  }
}

/** The same expression with each operand changed. */
export function mapOperands(expression: Expression, change: (operand: Expression) => Expression): Expression {
  const operands = operandsOf(expression).map((operand) => change(operand));
  const [first, second, third] = operands;
  switch (expression.kind) {
    case 'number':
    case 'truth':
    case 'name':
    case 'opaque':
      return expression;
    case 'negative':
    case 'complement':
    case 'abs':
    case 'not':
    case 'next':
      return { ...expression, operand: first };
    case 'prev':
      return { ...expression, operand: first, ...(expression.first && { first: second }) };
    case 'min':
    case 'max':
    case 'application':
      return { ...expression, operands };
    case 'conditional':
      return { ...expression, condition: first, ifTrue: second, ifFalse: third };
    case 'arithmetic':
    case 'logic':
    case 'relation':
      return { ...expression, left: first, right: second };
    case 'membership':
      return { ...expression, left: first, values: operands.slice(1) };
  }
}

/** An expression and all that `within` leads to, left to right. */
export function walk(root: Expression, within: typeof operandsOf): Expression[] {
  const parts: Expression[] = [];
  const pending = [root];
  for (let part = pending.pop(); part; part = pending.pop()) {
    parts.push(part);
    for (const operand of within(part).toReversed()) pending.push(operand);
  }
  return parts;
}

/** An expression and all inside it, left to right. */
export const partsOf = (root: Expression): Expression[] => walk(root, operandsOf);

/** How many steps before and after its own an expression may read. From step `back` on, no `prev` meets the start. */
export function reachOf(root: Expression): { back: number; ahead: number } {
  const reach = { back: 0, ahead: 0 };
  // Where `prev` meets the start it stays there, so `latest` counts only the steps forward.
  const pending = [{ part: root, earliest: 0, latest: 0 }];
  for (let at = pending.pop(); at; at = pending.pop()) {
    const earliest = at.earliest + Number(at.part.kind === 'next') - Number(at.part.kind === 'prev');
    const latest = at.latest + Number(at.part.kind === 'next');
    reach.back = Math.max(reach.back, -earliest);
    reach.ahead = Math.max(reach.ahead, latest);
    for (const part of operandsOf(at.part)) pending.push({ part, earliest, latest });
  }
  return reach;
}

export const isUninterpreted = ({ kind }: Expression): boolean => kind === 'opaque' || kind === 'application';

/** With repeats. */
export const namesIn = (expression: Expression): string[] =>
  partsOf(expression).flatMap((part) => (part.kind === 'name' ? [part.name] : []));

/** The distinct names in an expression, but for the values of an enumeration whose variable it mentions. */
export function variablesOf(expression: Expression, domainOf: DomainOf): string[] {
  const names = [...new Set(namesIn(expression))];
  const isValueOf = (variable: string, name: string): boolean => {
    const domain = domainOf(variable);
    return domain?.kind === 'enumeration' && variable !== name && domain.values.includes(name);
  };
  return names.filter((name) => !names.some((variable) => isValueOf(variable, name)));
}

/** What is known of an expression's type. Whole numerals alone, as in `7 / 2`, fit either kind of number. */
export function numberTypeOf(expression: Expression, domainOf: DomainOf): 'int' | 'real' | undefined {
  const parts = walk(expression, (part) =>
    part.kind === 'application' ? [] : operandsOf(part).slice(part.kind === 'conditional' ? 1 : 0),
  );
  const domains = parts.flatMap((part) => (part.kind === 'name' ? [domainOf(part.name)] : []));
  const isReal = (domain: Domain | undefined): boolean =>
    domain?.kind === 'real' || (domain?.kind === 'enumeration' && domain.values.some((value) => value.includes('.')));
  if (domains.some(isReal) || parts.some((part) => part.kind === 'number' && /[./]/.test(part.text))) return 'real';
  const isDeclared = domains.length > 0 && domains.every(Boolean) && !parts.some(isUninterpreted);
  return isDeclared ? 'int' : undefined;
}
