// A formula that the user types into a box, read as if it stood in their file: in its dialect and with its names.
import type { Written } from '#core/formula/formula';
import { statementAt } from '../../model/locate';
import type { Specification, Statement, Term } from '../../model/specification';
import type { OpenDocument } from '../../server/document';
import { refusal } from '../../server/subject';
import { overlaps, type Span } from '../../text/span';

export interface TypedFormula {
  /** The file with the formula in it. */
  readonly specification: Specification;
  readonly term: Term;
  readonly formula: Written;
  /** What the reader has to say about it, such as how it split a word. */
  readonly warnings: readonly string[];
}

interface Reading {
  readonly specification: Specification;
  readonly span: Span;
  readonly statement: Statement | undefined;
}

function readAt(document: OpenDocument, { start, end }: Span, before: string, typed: string, after: string): Reading {
  const specification = document.readAfter({ start, end, text: before + typed + after });
  const span = { start: start + before.length, end: start + before.length + typed.length };
  return { specification, span, statement: statementAt(specification, span.start) };
}

/** It goes on a last line. A model or a file with sections has no formula there, so it takes the place of that of `beside`. */
export function readTypedFormula(document: OpenDocument, typed: string, beside: Statement): TypedFormula {
  const end = { start: document.text.length, end: document.text.length };
  const appended = readAt(document, end, '\n', typed, document.specification.dialect.needsSemicolons ? ';' : '');
  const standsAlone = appended.statement?.start === appended.span.start;
  const { specification, span, statement } = standsAlone ? appended : readAt(document, beside.body, '', typed, '');

  const problems = specification.problems.filter((problem) => overlaps(problem, span));
  const error = statement?.error ?? problems.find(({ severity }) => severity === 'error');
  if (error) throw refusal(`That formula cannot be read: ${error.message}`);
  const count = specification.statements.filter((each) => overlaps(each, span)).length;
  if (!statement?.term || count !== 1 || statement.start > span.start) throw refusal('Type one formula.');
  return {
    specification,
    term: statement.term,
    formula: statement.term.formula,
    warnings: problems.map(({ message }) => message),
  };
}
