import type { Written } from '../formula/formula';
import { operandsOf } from '../formula/traverse';

/** Each `p -> q` that a property demands at all times, as in `G(p -> q) & …`. `p -> false` only says "never p". */
export function rulesOf(property: Written): Written[] {
  const invariants = operandsOf(property, 'and').filter(({ op }) => op === 'G');
  const demands = invariants.flatMap(({ args: [body] }) => operandsOf(body, 'and'));
  return [...new Set(demands)].filter(({ op, args }) => op === 'implies' && args[1].op !== 'false');
}

/** The p of each of those rules. */
export const triggersOf = (property: Written): Written[] => rulesOf(property).map(({ args: [trigger] }) => trigger);
