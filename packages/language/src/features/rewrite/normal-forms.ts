import type { Limits } from '#core/budget';
import type { Written } from '#core/formula/formula';
import { pack, unpack } from '#core/formula/pack';
import { whyNoAnswer } from '../../jobs/outcome';
import type { JobInput } from '../../jobs/registry';
import type { Specification } from '../../model/specification';
import type { Server } from '../../server/context';
import { habitsOf } from '../../writing/habits';
import type { Part } from '../../writing/part';

export type Method = JobInput<'normalise'>['method'];

export interface NormalForm {
  readonly part: Part;
  readonly formula: Written;
}

/** The results of the method `best`. An entry dies with its version of the document. */
const BEST = new WeakMap<Written, Written>();

/** All or nothing: if one part runs out of budget, it gives the reason. */
export async function normalForms(
  { runner }: Server,
  specification: Specification,
  parts: readonly Part[],
  method: Method,
  options: { readonly limits: Limits; readonly signal: AbortSignal },
): Promise<NormalForm[] | string> {
  const known = method === 'best' ? BEST : new WeakMap<Written, Written>();
  const results: NormalForm[] = [];
  for (const part of parts) {
    let formula = known.get(part.formula);
    if (!formula) {
      const input = { formula: pack(part.formula), method, habits: habitsOf(specification, part) };
      const outcome = await runner.run('normalise', input, options);
      if (outcome.status !== 'done') return whyNoAnswer(outcome, 'editor');
      formula = unpack(specification.table, outcome.value.result);
      known.set(part.formula, formula);
    }
    results.push({ part, formula });
  }
  return results;
}
