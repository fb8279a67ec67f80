// The actions that search for a better formula. Whether there is one shows only once they are chosen.
import type { Written } from '#core/formula/formula';
import { classSymbol, isInClass, SYNTAX_OF, type LanguageClass } from '#core/formula/hierarchy';
import { pack, unpack } from '#core/formula/pack';
import { whyNoAnswer } from '../../jobs/outcome';
import type { Action, Resolution, Server } from '../../server/context';
import { isAboveDelta2 } from '../../writing/cause';
import { isShorterThan } from '../../writing/length';
import { rewriteParts } from '../../writing/replace';
import { resolutionOf, unchanged, type Focus } from './focus';

const describe = (name: LanguageClass): string => `${name} (${classSymbol(SYNTAX_OF[name])})`;

function replaceBy(
  { settings }: Server,
  { specification, part }: Focus,
  formula: Written,
  remark?: string,
): Resolution {
  return resolutionOf(rewriteParts(specification, [{ part, formula }], settings.format.lineWidth), remark);
}

async function lowest(server: Server, focus: Focus, signal: AbortSignal): Promise<Resolution> {
  const { formula } = focus.part;
  const outcome = await server.runner.run(
    'lowest',
    { formula: pack(formula) },
    { limits: server.settings.limits, signal },
  );
  if (outcome.status !== 'done') return unchanged(whyNoAnswer(outcome, 'editor'));
  const { result, classes, reached } = outcome.value;
  const exact = classes.map(describe).join(' and ');
  if (classes.some((name) => isInClass(formula, SYNTAX_OF[name]))) {
    return unchanged(`it is already written in its lowest class, ${exact}`);
  }
  const found = unpack(formula.table, result);
  if (reached) return replaceBy(server, focus, found);
  const failure = `its lowest class is ${exact}, but the search found no formula there`;
  return isAboveDelta2(formula)
    ? replaceBy(server, focus, found, `This is only its Δ₂ form: ${failure}.`)
    : unchanged(failure);
}

async function simplify(server: Server, focus: Focus, signal: AbortSignal): Promise<Resolution> {
  const { part } = focus;
  const outcome = await server.runner.run(
    'simplify',
    { formula: pack(part.formula) },
    { limits: server.settings.limits, signal },
  );
  if (outcome.status !== 'done') return unchanged(whyNoAnswer(outcome, 'editor'));
  const found = unpack(part.formula.table, outcome.value.result);
  const isShorter = found !== part.formula && isShorterThan(focus.specification, part, found);
  return isShorter ? replaceBy(server, focus, found) : unchanged('the search found no shorter formula');
}

export function shrinkActions(server: Server, focus: Focus): Action[] {
  const { formula, terms } = focus.part;
  const actions: Action[] = [];
  if (Math.min(formula.sigma, formula.pi) > 1) {
    const resolve: Action['resolve'] = (signal) => lowest(server, focus, signal);
    actions.push({ title: 'Rewrite into its lowest class', kind: 'refactor.rewrite.lowest', resolve });
  }
  if (terms.length > 1 || terms[0].operands.length > 0) {
    actions.push({
      title: 'Simplify',
      kind: 'refactor.rewrite.simplify',
      resolve: (signal) => simplify(server, focus, signal),
    });
  }
  return actions;
}
