import { termAt } from '../../model/locate';
import type { Term } from '../../model/specification';
import type { Action, Server } from '../../server/context';
import { addBrackets, unclearTerms } from '../../writing/refactorings/clarify';
import { canExtract, extractDefinition } from '../../writing/refactorings/extract';
import type { Rewrite } from '../../writing/guard';
import { inlineNames, usesOf } from '../../writing/refactorings/inline';
import { movableNegations, pushNegations } from '../../writing/refactorings/negations';
import { contains } from '../../text/span';
import { isCursor, type Focus } from './focus';
import { tried } from '../../server/resolution';

/** The one name at the cursor or the selection. */
function nameAt({ specification, selection, part }: Focus): Term | undefined {
  const candidates = isCursor(selection)
    ? [0, 1].map((back) => termAt(specification, selection.start - back))
    : part.terms;
  return isCursor(selection) || part.terms.length === 1 ? candidates.find((term) => term?.definition?.term) : undefined;
}

/** The rewrites that need no search, each only where it would change something. */
export function refactorings({ settings }: Server, focus: Focus): Action[] {
  const { specification, selection, statement, part } = focus;
  const width = settings.format.lineWidth;
  const actions: Action[] = [];
  const offer = (title: string, kind: string, rewrite: () => Rewrite): number =>
    actions.push({ title, kind, ...tried(specification, rewrite) });

  if (!isCursor(selection) && canExtract(specification, part)) {
    offer('Extract a definition', 'refactor.extract.definition', () => extractDefinition(specification, part, width));
  }
  const { name } = statement;
  const used = nameAt(focus);
  if (used) {
    offer(`Inline ${used.tokens[0].text}`, 'refactor.inline.definition', () =>
      inlineNames(specification, [used], width),
    );
  } else if (name && name.uses.length > 0 && contains(name, selection)) {
    offer(`Inline ${name.text} everywhere`, 'refactor.inline.definition', () =>
      inlineNames(specification, usesOf(specification, statement), width),
    );
  }
  if (movableNegations(specification, part).length > 0) {
    offer('Push negations inward', 'refactor.rewrite.negations', () => pushNegations(specification, part, width));
  }
  if (unclearTerms(specification, part).length > 0) {
    offer('Add clarifying brackets', 'refactor.rewrite.brackets', () => addBrackets(specification, part));
  }
  return actions;
}
