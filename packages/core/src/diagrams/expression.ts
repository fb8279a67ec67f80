/** A Boolean expression in negation normal form. The empty `and` is true and the empty `or` is false. */
export type Expression =
  | { readonly op: 'literal'; readonly variable: number; readonly positive: boolean; readonly literals: 1 }
  | { readonly op: 'and' | 'or'; readonly args: readonly Expression[]; readonly literals: number };

export const ALWAYS: Expression = { op: 'and', args: [], literals: 0 };
export const NEVER: Expression = { op: 'or', args: [], literals: 0 };

export function literal(variable: number, positive: boolean): Expression {
  return { op: 'literal', variable, positive, literals: 1 };
}

/** A flat chain, with constants folded. */
export function chain(op: 'and' | 'or', operands: readonly Expression[]): Expression {
  const args: Expression[] = [];
  let literals = 0;
  for (const operand of operands) {
    if (operand.op === op) for (const arg of operand.args) args.push(arg);
    else if (operand.literals === 0) return operand;
    else args.push(operand);
    literals += operand.literals;
  }
  return args.length === 1 ? args[0] : { op, args, literals };
}

export function negation(root: Expression): Expression {
  const known = new Map<Expression, Expression>();
  const negate = (expression: Expression): Expression => {
    if (expression.op === 'literal') return literal(expression.variable, !expression.positive);
    const { op, args, literals } = expression;
    if (!known.has(expression))
      known.set(expression, { op: op === 'and' ? 'or' : 'and', args: args.map(negate), literals });
    return known.get(expression) as Expression;
  };
  return negate(root);
}

export interface LabelSyntax {
  readonly literal: (variable: number, positive: boolean) => string;
  readonly and: string;
  readonly or: string;
  readonly true: string;
  readonly false: string;
}

/** Prints expressions, each shared part once. `and` binds tighter than `or`. */
export function expressionPrinter(syntax: LabelSyntax): (expression: Expression) => string {
  const printed = new Map<Expression, string>();
  return function print(expression: Expression): string {
    if (expression.op === 'literal') return syntax.literal(expression.variable, expression.positive);
    const { op, args } = expression;
    if (args.length === 0) return op === 'and' ? syntax.true : syntax.false;
    let text = printed.get(expression);
    if (text === undefined) {
      text = args.map((arg) => (arg.op === 'or' ? `(${print(arg)})` : print(arg))).join(syntax[op]);
      printed.set(expression, text);
    }
    return text;
  };
}
