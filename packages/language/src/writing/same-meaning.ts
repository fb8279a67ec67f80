// The guard for an edit that changes a text's words, and must leave each statement's expansion as it is.
import type { Specification, Statement } from '../model/specification';
import { isDoubt } from '../text/diagnostic';
import type { Edit } from '../text/span';
import { canonicalForms } from './canonical';
import { lineOf } from './doubts';
import { readEdited, type Rewrite } from './guard';

const troublesOf = ({ problems }: Specification): number =>
  problems.filter((problem) => problem.severity === 'error' || isDoubt(problem)).length;

/** The edits, if all statements but the `removed` ones keep their roles and formulas. Declarations may be added to. */
export function guardMeaning(
  before: Specification,
  edits: readonly Edit[],
  removed: readonly Statement[] = [],
): Rewrite {
  const after = readEdited(before, edits);
  if (after.dialect !== before.dialect)
    return { refusal: `the file would no longer be read as ${before.dialect.title}` };
  const canonical = canonicalForms();
  const [old, now] = [before, after].map(({ statements }) =>
    statements.filter((statement) => statement.role !== 'declaration' && !removed.includes(statement)),
  );
  const readAlike = ({ role, name, term }: Statement, other: Statement | undefined): boolean =>
    role === other?.role &&
    name?.text === other.name?.text &&
    (term && canonical(term.formula)) === (other.term && canonical(other.term.formula));
  const retyped = [...before.variables.values()].find(
    ({ name, domain }) => JSON.stringify(domain) !== JSON.stringify(after.variables.get(name)?.domain),
  );
  const changed = old.find((statement, index) => !readAlike(statement, now[index])) ?? retyped?.declaration;
  if (changed) return { refusal: `it would change how line ${lineOf(before, changed)} is read` };
  if (now.length > old.length) return { refusal: 'it would add a statement' };
  return troublesOf(after) > troublesOf(before) ? { refusal: 'the new text could be misread' } : { edits };
}
