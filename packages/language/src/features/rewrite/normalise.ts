import type { Specification, Term } from '../../model/specification';
import type { Action, Resolution, Server } from '../../server/context';
import { isAboveDelta2 } from '../../writing/cause';
import { obstacleIn } from '../../writing/obstacles';
import { partOf, partsToNormalise, termsAboveDelta2, type Part } from '../../writing/part';
import { rewriteParts } from '../../writing/replace';
import { contains } from '../../text/span';
import { ABOVE_DELTA2, partsResponsible } from './above-delta2';
import { isCursor, type Focus } from './focus';
import { normalForms, type Method } from './normal-forms';
import { unchanged, resolutionOf } from '../../server/resolution';
import type { Objection } from '../../model/frontend';

const TITLE = 'Normalise to Δ₂';

const FORMS = [
  { method: 'best', title: TITLE },
  { method: 'primal', title: 'Rewrite into the primal Δ₂ form' },
  { method: 'dual', title: 'Rewrite into the dual Δ₂ form' },
] as const;

const FIX = { title: TITLE, kind: 'quickfix', isPreferred: true, fixes: ABOVE_DELTA2 };

const kindOf = (method: Method): string => `refactor.rewrite.normalise.${method}`;

/** All or nothing: if one part runs out of budget, the file stays as it is. */
function normalising(
  server: Server,
  specification: Specification,
  parts: () => readonly Part[],
  method: Method,
): Pick<Action, 'obstacle' | 'resolve'> {
  const obstacle = (): Objection => obstacleIn(specification, parts());
  async function resolve(signal: AbortSignal): Promise<Resolution> {
    const { limits, format } = server.settings;
    const results = obstacle() ?? (await normalForms(server, specification, parts(), method, { limits, signal }));
    return typeof results === 'string'
      ? unchanged(results)
      : resolutionOf(rewriteParts(specification, results, format.lineWidth));
  }
  return { obstacle, resolve };
}

/** The quick fix, which puts a whole property in Δ₂, and the normal forms of a selection. */
export function normaliseActions(server: Server, { specification, selection, statement, part }: Focus): Action[] {
  // A model's macros are not ours to edit.
  const { isModel } = specification;
  const workOn = (
    method: Method,
    roots: readonly Term[],
    enters: (name: Term) => boolean = () => !isModel,
  ): Partial<Action> => normalising(server, specification, () => termsAboveDelta2(roots, enters).map(partOf), method);

  // A selection leaves alone the definitions that other text relies on.
  const enters = ({ definition }: Term): boolean =>
    !isModel && (isCursor(selection) || definition?.name?.uses.length === 1);
  const responsible = partsResponsible(statement);
  const [first] = part.terms;
  const keepsDefinition = !isModel && termsAboveDelta2(part.terms, enters).some(({ definition }) => definition);
  const isAllOfIt = first === statement.term || (!keepsDefinition && responsible.every((term) => contains(part, term)));
  const forms = (isAboveDelta2(part.formula) ? FORMS : []).map(({ method, title }) => ({
    title: method === 'best' && !isAllOfIt ? `${title} (selection only)` : title,
    kind: kindOf(method),
    ...workOn(method, part.terms, enters),
  }));

  if (responsible.length === 0 || !statement.term) return forms;
  const fix = { ...FIX, ...workOn('best', [statement.term]) };
  return isAllOfIt || first === responsible[0] ? [fix, ...forms] : forms.toSpliced(1, 0, fix);
}

/** The same for a selection over several statements, which takes each of them whole. */
export function normaliseSeveralActions(
  server: Server,
  specification: Specification,
  terms: readonly Term[],
): Action[] {
  if (!terms.some(({ formula }) => isAboveDelta2(formula))) return [];
  const forms = FORMS.map(({ method, title }): Action => ({
    title,
    kind: kindOf(method),
    ...normalising(
      server,
      specification,
      () => termsAboveDelta2(terms, () => !specification.isModel).map(partOf),
      method,
    ),
  }));
  return [{ ...forms[0], ...FIX }, ...forms];
}

export function normaliseFileActions(server: Server, specification: Specification): Action[] {
  if (!specification.properties.some(({ term }) => term && isAboveDelta2(term.formula))) return [];
  const work = normalising(server, specification, () => partsToNormalise(specification), 'best');
  return [{ title: 'Normalise the whole file to Δ₂', kind: 'source.normalise', ...work }];
}
