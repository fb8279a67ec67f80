import { CodeActionKind } from 'vscode-languageserver';
import type { Specification } from '../../model/specification';
import type { Action } from '../../server/context';
import { contains, type Span } from '../../text/span';
import { declareEnumeration, enumerationAt } from '../../writing/refactorings/declare';
import { tried } from '../../server/resolution';
import { inlineConstant } from '../../writing/refactorings/inline';

function constantActions(specification: Specification, selection: Span): Action[] {
  return specification.statements.flatMap((statement) => {
    const { role, name } = statement;
    if (role !== 'constant' || !name) return [];
    const isDefinition = contains(name, selection);
    const uses = isDefinition ? name.uses : name.uses.filter((use) => contains(use, selection));
    if (uses.length === 0) return [];
    return {
      title: `Inline ${name.text}${isDefinition ? ' everywhere' : ''}`,
      kind: 'refactor.inline.definition',
      ...tried(specification, () => inlineConstant(specification, statement, uses)),
    };
  });
}

function enumerationActions(specification: Specification, selection: Span): Action[] {
  const enumeration = enumerationAt(specification, selection);
  if (!enumeration) return [];
  const title = `Declare ${enumeration.variable} as an enumeration`;
  return [
    {
      title,
      kind: CodeActionKind.QuickFix,
      ...tried(specification, () => declareEnumeration(specification, enumeration)),
    },
  ];
}

/** The actions on a constant or a variable, which stand inside an atom. */
export const valueActions = (specification: Specification, selection: Span): Action[] => [
  ...enumerationActions(specification, selection),
  ...constantActions(specification, selection),
];
