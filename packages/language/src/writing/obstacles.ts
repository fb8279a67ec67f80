// Why text must stay as it is. Each reason is in lower case and without a full stop.
import { statementAt, termsOf, lineOf, isMacro } from '../model/locate';
import type { Specification, Statement, Term } from '../model/specification';
import { spansWithin } from '../text/span';
import { quoted, shown } from '../text/wording';
import { unsettled } from '../model/doubts';
import { parameterObstacle } from './parameters';
import { statementOf, type Part } from './part';
import { atomsIn, type Phrase } from './phrase';
import { unreadOrigin } from '../frontends/models/promela/unread-macros';

/** An atom that may be a macro and stands beside an operator, in the parts or in the definitions that they lead to. */
function unreadMacro(specification: Specification, parts: readonly Part[]): string | undefined {
  if (!specification.dialect.preprocessor) return undefined;
  const roots = new Set<Term>(parts.flatMap(({ terms }) => terms));
  for (const root of roots) {
    for (const term of termsOf(root)) {
      if (term.definition?.term) roots.add(term.definition.term);
      const isExposed = term.kind === 'atom' && term.outer.start === term.start;
      const origin = isExposed && unreadOrigin(specification, term.formula.name);
      if (!origin) continue;
      const what = origin === '#include' ? 'may be a macro from an `#include`' : 'is a macro that is not read';
      const atom = `${quoted(specification.text, term)} on line ${lineOf(specification, term)}`;
      return `first put ${atom} in brackets. It ${what}, and Spin pastes in its text as it is`;
    }
  }
  return undefined;
}

/** What forbids any rewrite of these parts. Ask before searching for one. */
export function obstacleIn(specification: Specification, parts: readonly Part[]): string | undefined {
  if (parts.length === 0) return undefined;
  const statements = parts.map((part) => statementOf(specification, part));
  const withSkips = parts.find((part) =>
    spansWithin(specification.comments, part).some(({ kind }) => kind === 'skipped'),
  );
  const subject = (part: Part): string =>
    statementOf(specification, part).name?.text ?? `line ${lineOf(specification, part)}`;
  return (
    unsettled(specification, statements) ??
    (withSkips && `first move the lines that are not read out of ${subject(withSkips)}`) ??
    unreadMacro(specification, parts) ??
    parts.map((part, index) => parameterObstacle(statements[index], part.terms)).find(Boolean) ??
    specification.frontend.objectionToEdit?.(
      parts.flatMap(({ terms }) => terms),
      'rewrite',
    )
  );
}

/** What a statement's tool could not read in a phrase, although we can. */
export function beyondTool(specification: Specification, statement: Statement, phrase: Phrase): string | undefined {
  const { dialect, atoms } = specification;
  if (!dialect.predicatesInMacros || isMacro(statement)) return undefined;
  const isInMacrosOnly = (name: string): boolean =>
    (atoms.get(name)?.uses ?? []).every(({ start }) => statementAt(specification, start)?.role === 'definition');
  const expression = atomsIn(phrase).find((name) => !/^\w+$/.test(name) && isInMacrosOnly(name));
  return expression && `${dialect.title} reads ${shown(expression)} in a \`#define\`, but not in a \`#property\``;
}
