import type { Written } from '#core/formula/formula';
import type { Expression, Word } from './syntax';
import { junction } from './values';

/** What the names of a pattern such as `x U _` stand for in a formula. Undefined if the formula has another shape. */
export function matchPattern(pattern: Expression, formula: Written): [Word, Written][] | undefined {
  const bindings: [Word, Written][] = [];
  const pairs: [Expression, Written][] = [[pattern, formula]];
  for (const [part, candidate] of pairs) {
    if (part.kind === 'name') bindings.push([part.name, candidate]);
    if (part.kind === 'constant' && candidate.op !== String(part.value)) return undefined;
    if (part.kind !== 'connective') continue;
    const { op, operands } = part;
    const { args, table } = candidate;
    if (candidate.op !== op) return undefined;
    if (op !== 'and' && op !== 'or') {
      operands.forEach((operand, index) => pairs.push([operand, args[index]]));
      continue;
    }
    // Chains group to the left, so `x && y` takes `a && b && c` as `a && b` and `c`.
    const rest = (parts: readonly Expression[]): Expression =>
      parts.length > 1 ? { ...part, operands: parts } : parts[0];
    pairs.push([rest(operands.slice(0, -1)), junction(op, args.slice(0, -1), table)]);
    pairs.push([operands[operands.length - 1], args[args.length - 1]]);
  }
  return bindings;
}
