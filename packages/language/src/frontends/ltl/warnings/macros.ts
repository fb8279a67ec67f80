import type { Grouping } from '../../../model/dialect';
import { isTerm, levelOf, listsOf, type ListItem } from './grouper';
import type { Entry } from '../lowering/statements';
import { diagnostic, type Diagnostic } from '../../../text/diagnostic';
import { shown } from '../../../text/wording';
import type { Lexeme } from '../lexer/lexeme';
import type { Term } from '../../../model/specification';
import type { ReadFile } from './reading';
import { bracketEdits } from '../../../text/span';

/** Whether an operator next to a macro's name takes only part of the macro's text. */
function tearsApart(body: Term, neighbour: ListItem | undefined, grouping: Grouping): boolean {
  const root = body.tokens[0] as Lexeme;
  if (!neighbour || isTerm(neighbour) || body.outer.start < body.start) return false;
  if (root.kind !== 'infix') return root.atom?.form === 'comparison' && neighbour.kind === 'prefix';
  if (neighbour.kind === 'prefix') return true;
  const isOneChain = neighbour.op === root.op && (root.op === 'and' || root.op === 'or');
  return !isOneChain && levelOf(grouping, neighbour) >= levelOf(grouping, root);
}

/** The preprocessor pastes a macro's text where we put its formula. Without brackets around it, the two can differ. */
export function macroWarnings({ dialect: { preprocessor, grouping }, entries, names }: ReadFile): Diagnostic[] {
  if (!preprocessor || !grouping) return [];
  const torn = new Set<Entry>();
  for (const items of entries.filter(({ head }) => head.wrapper).flatMap(listsOf)) {
    for (const [index, item] of items.entries()) {
      const macro = !isTerm(item) && item.kind === 'name' ? names.definitions.get(item.text)?.entry : undefined;
      const body = macro?.head.wrapper && macro.statement.term;
      if (body && [items[index - 1], items[index + 1]].some((next) => tearsApart(body, next, grouping)))
        torn.add(macro);
    }
  }
  return [...torn].map(({ statement: { name, body } }) => {
    const message =
      `${shown(name?.text ?? '')} is read as one formula, but ${grouping.tool} pastes in its text without brackets, ` +
      'and an operator beside one of its uses then takes only part of it.';
    return diagnostic('warning', 'grouping', body, message, [
      { title: 'Bracket the macro', edits: bracketEdits([body]) },
    ]);
  });
}
