import { LSPErrorCodes, ResponseError, type Position } from 'vscode-languageserver';
import type { Written } from '#core/formula/formula';
import type { Diagnostic } from '../text/diagnostic';
import type { Statement } from '../model/specification';
import type { OpenDocument } from './document';

/** What a command works on: one statement's formula, or the whole file's. */
export interface Subject {
  /** Plain text: its name, `line 7` or `the whole file`. */
  readonly label: string;
  readonly formula: Written;
  readonly statement: Statement | undefined;
}

/** Fails a request with a message that is meant for the user. */
export const refusal = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, message);

const lineOf = (document: OpenDocument, offset: number): number => document.positionAt(offset).line + 1;

export const labelOf = (document: OpenDocument, { name, start }: Statement): string =>
  name?.text ?? `line ${lineOf(document, start)}`;

/** The statement with a formula at `position`, or else the first on its line, so the cursor may be in the margin. */
export function statementNear(document: OpenDocument, position: Position): Statement | undefined {
  const offset = document.offsetAt(position);
  const onLine = document.specification.statements.filter(
    ({ role, start, end }) =>
      role !== 'declaration' &&
      document.positionAt(start).line <= position.line &&
      position.line <= document.positionAt(end).line,
  );
  return onLine.findLast(({ start }) => start <= offset) ?? onLine[0];
}

/** The statement near `position`, or without one the whole file. Throws a `refusal` if there is no formula. */
export function subjectAt(document: OpenDocument, position: Position | undefined): Subject {
  const unreadable = ({ start, message }: Diagnostic): ResponseError =>
    refusal(`Fix the error on line ${lineOf(document, start)} first: ${message}`);

  if (!position) {
    const { formula, properties, problems } = document.specification;
    const error = problems.find(({ severity }) => severity === 'error');
    if (!formula && error) throw unreadable(error);
    if (!formula || properties.length === 0) throw refusal('This file has no property.');
    return { label: 'the whole file', formula, statement: undefined };
  }
  const statement = statementNear(document, position);
  if (statement?.error) throw unreadable(statement.error);
  if (!statement?.term) throw refusal(`There is no property on line ${position.line + 1}. Put the cursor on one.`);
  if (statement.isSchematic)
    throw refusal(
      `${labelOf(document, statement)} has a parameter in a bound, a comparison or an index, so it has no formula of its own. Put the cursor on a property that calls it.`,
    );
  return { label: labelOf(document, statement), formula: statement.term.formula, statement };
}
