/** A Boolean expression in negation normal form. The empty `and` is true and the empty `or` is false. */
export type BooleanExpression =
  | { readonly op: 'literal'; readonly variable: number; readonly positive: boolean; readonly literals: 1 }
  | { readonly op: 'and' | 'or'; readonly args: readonly BooleanExpression[]; readonly literals: number };

export const ALWAYS: BooleanExpression = { op: 'and', args: [], literals: 0 };
export const NEVER: BooleanExpression = { op: 'or', args: [], literals: 0 };

export function literal(variable: number, positive: boolean): BooleanExpression {
  return { op: 'literal', variable, positive, literals: 1 };
}

/** A flat chain, with constants folded. */
export function chain(op: 'and' | 'or', operands: readonly BooleanExpression[]): BooleanExpression {
  const args: BooleanExpression[] = [];
  let literals = 0;
  for (const operand of operands) {
    if (operand.op === op) for (const arg of operand.args) args.push(arg);
    else if (operand.literals === 0) return operand;
    else args.push(operand);
    literals += operand.literals;
  }
  return args.length === 1 ? args[0] : { op, args, literals };
}

export function negation(root: BooleanExpression): BooleanExpression {
  const known = new Map<BooleanExpression, BooleanExpression>();
  const negate = (expression: BooleanExpression): BooleanExpression => {
    if (expression.op === 'literal') return literal(expression.variable, !expression.positive);
    const { op, args, literals } = expression;
    if (!known.has(expression))
      known.set(expression, { op: op === 'and' ? 'or' : 'and', args: args.map(negate), literals });
    return known.get(expression) as BooleanExpression;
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
export function expressionPrinter(syntax: LabelSyntax): (expression: BooleanExpression) => string {
  const printed = new Map<BooleanExpression, string>();
  return function print(expression: BooleanExpression): string {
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
