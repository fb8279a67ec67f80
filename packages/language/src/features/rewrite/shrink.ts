// The actions that search for a better formula. Whether there is one shows only once they are chosen.
import type { Written } from '#core/formula/formula';
import { classSymbol, isInClass, SYNTAX_OF, type LanguageClass } from '#core/formula/hierarchy';
import { pack, unpack } from '#core/formula/pack';
import { whyNoAnswer } from '../../jobs/outcome';
import type { Specification } from '../../model/specification';
import type { Action, Resolution, Server } from '../../server/context';
import { isAboveDelta2 } from '../../writing/cause';
import { habitsOf } from '../../writing/habits';
import { isShorterThan } from '../../writing/length';
import { obstacleIn } from '../../writing/obstacles';
import type { Part } from '../../writing/part';
import { rewriteParts } from '../../writing/replace';
import { unchanged, resolutionOf } from '../../server/resolution';

/** A better formula for a part, or why it stays, or why the search did not end. */
type Found =
  { readonly formula: Written; readonly remark?: string } | { readonly stays: string } | { readonly failure: string };

type Search = (server: Server, specification: Specification, part: Part, signal: AbortSignal) => Promise<Found>;

const describe = (name: LanguageClass): string => `${name} (${classSymbol(SYNTAX_OF[name])})`;

const lowest: Search = async ({ runner, settings }, specification, part, signal) => {
  const { formula } = part;
  const input = { formula: pack(formula), habits: habitsOf(specification, part) };
  const outcome = await runner.run('lowest', input, { limits: settings.limits, signal });
  if (outcome.status !== 'done') return { failure: whyNoAnswer(outcome, 'editor') };
  const { result, classes, reached } = outcome.value;
  const exact = classes.map(describe).join(' and ');
  if (classes.some((name) => isInClass(formula, SYNTAX_OF[name]))) {
    return { stays: `it is already written in its lowest class, ${exact}` };
  }
  const found = unpack(formula.table, result);
  if (reached) return { formula: found };
  const missed = `its lowest class is ${exact}, but the search found no formula there`;
  return isAboveDelta2(formula)
    ? { formula: found, remark: `This is only its Δ₂ form: ${missed}.` }
    : { stays: missed };
};

const simplify: Search = async ({ runner, settings }, specification, part, signal) => {
  const input = { formula: pack(part.formula), habits: habitsOf(specification, part) };
  const outcome = await runner.run('simplify', input, { limits: settings.limits, signal });
  if (outcome.status !== 'done') return { failure: whyNoAnswer(outcome, 'editor') };
  const formula = unpack(part.formula.table, outcome.value.result);
  const isShorter = formula !== part.formula && isShorterThan(specification, part, formula);
  return isShorter ? { formula } : { stays: 'the search found no shorter formula' };
};

const SEARCHES = [
  {
    title: 'Rewrite into its lowest class',
    kind: 'refactor.rewrite.lowest',
    search: lowest,
    appliesTo: ({ formula }: Part): boolean => Math.min(formula.sigma, formula.pi) > 1,
  },
  {
    title: 'Simplify',
    kind: 'refactor.rewrite.simplify',
    search: simplify,
    appliesTo: ({ terms }: Part): boolean => terms.length > 1 || terms[0].operands.length > 0,
  },
];

/** All or nothing: if one search runs out of budget, the file stays as it is. */
async function shrink(
  server: Server,
  specification: Specification,
  parts: readonly Part[],
  search: Search,
  signal: AbortSignal,
): Promise<Resolution> {
  const obstacle = obstacleIn(specification, parts);
  if (obstacle) return unchanged(obstacle);
  const results: { part: Part; formula: Written; remark?: string }[] = [];
  const reasons = new Set<string>();
  for (const part of parts) {
    const found = await search(server, specification, part, signal);
    if ('failure' in found) return unchanged(found.failure);
    if ('stays' in found) reasons.add(found.stays);
    else results.push({ part, ...found });
  }
  if (results.length === 0) return unchanged(reasons.size === 1 ? [...reasons][0] : 'the search improved none of them');
  const remark = results.find((result) => result.remark)?.remark;
  return resolutionOf(rewriteParts(specification, results, server.settings.format.lineWidth), remark);
}

/** `parts` do not overlap. */
export function shrinkActions(server: Server, specification: Specification, parts: readonly Part[]): Action[] {
  return SEARCHES.flatMap(({ title, kind, search, appliesTo }): Action | [] => {
    const some = parts.filter(appliesTo);
    return some.length > 0
      ? {
          title,
          kind,
          obstacle: () => obstacleIn(specification, some),
          resolve: (signal) => shrink(server, specification, some, search, signal),
        }
      : [];
  });
}
