import { isLiteral, type FormulaNode, type Written, type WrittenOperator } from './formula';

/** Computes a value for each distinct subformula from those of its operands. It uses no call stack. */
export function fold<Op extends WrittenOperator, T>(
  root: FormulaNode<Op>,
  step: (formula: FormulaNode<Op>, args: T[]) => T,
  memo: Map<Written, T> = new Map(),
): T {
  const pending = [root];
  while (pending.length > 0) {
    const height = pending.length;
    const formula = pending[height - 1];
    if (!memo.has(formula)) {
      const { args } = formula;
      for (let index = args.length - 1; index >= 0; index--) if (!memo.has(args[index])) pending.push(args[index]);
      if (pending.length > height) continue;
      const values = args.map((arg) => memo.get(arg) as T);
      memo.set(formula, step(formula, values));
    }
    pending.pop();
  }
  return memo.get(root) as T;
}

/** The distinct subformulas, left to right, each after its operands. */
export function subformulas<Op extends WrittenOperator>(root: FormulaNode<Op>): FormulaNode<Op>[] {
  const found: FormulaNode<Op>[] = [];
  fold(root, (formula) => found.push(formula));
  return found;
}

/** The atoms' names, in order of first appearance. */
export function atomsOf(root: Written): string[] {
  const literals = subformulas(root).filter(isLiteral);
  return [...new Set(literals.map((literal) => literal.name))];
}

/** The distinct operands of a chain of `op`, however it is bracketed, left to right. Anything else is its own operand. */
export function operandsOf<Op extends WrittenOperator>(root: FormulaNode<Op>, op: 'and' | 'or'): FormulaNode<Op>[] {
  const operands: FormulaNode<Op>[] = [];
  const seen = new Set<Written>();
  const pending = [root];
  for (let formula = pending.pop(); formula; formula = pending.pop()) {
    if (seen.has(formula)) continue;
    seen.add(formula);
    if (formula.op !== op) operands.push(formula);
    else for (let index = formula.args.length - 1; index >= 0; index--) pending.push(formula.args[index]);
  }
  return operands;
}
