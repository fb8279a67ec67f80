// An edit writes our reading of a text into the file, and with that the evidence of any other reading is gone.
import type { Specification, Statement } from './specification';
import { isDoubt, type Diagnostic } from '../text/diagnostic';
import { lastFrom, spansWithin, type Span } from '../text/span';
import { lineOf } from './locate';

interface Doubts {
  readonly ofFile: Diagnostic | undefined;
  /** A statement's first doubt, or else one of a definition that it leads to. */
  readonly ofStatement: ReadonlyMap<Statement, Diagnostic>;
}

/** The definitions that a statement names. */
export function namesUsedBy(
  { definitions }: Specification,
  { tokens, body, usedInValues = [] }: Statement,
): Statement[] {
  const named = spansWithin(tokens, body).flatMap(({ kind, text }) => (kind === 'name' && definitions.get(text)) || []);
  return [...named, ...usedInValues];
}

function statementsTouching({ statements }: Specification, { start, end }: Span): Statement[] {
  const [first, last] = [start, Math.max(start, end - 1)].map((at) => lastFrom(statements, at, (each) => each.start));
  return statements.slice(Math.max(0, first), last + 1).filter((statement) => start <= statement.end);
}

/** None if it is about the whole file. A word gets one message, but its fixes reach every use. */
function statementsInDoubt(specification: Specification, doubt: Diagnostic): Statement[] {
  const own = doubt.start < doubt.end ? statementsTouching(specification, doubt) : [];
  if (own.length === 0) return [];
  const others = [...(doubt.related ?? []), ...doubt.fixes.flatMap(({ edits }) => edits)];
  return [...own, ...others.flatMap((span) => statementsTouching(specification, span))];
}

function findDoubts(specification: Specification): Doubts {
  let ofFile: Diagnostic | undefined;
  const ofStatement = new Map<Statement, Diagnostic>();
  for (const doubt of specification.problems.filter(isDoubt)) {
    const statements = statementsInDoubt(specification, doubt);
    if (statements.length === 0) ofFile ??= doubt;
    for (const statement of statements) if (!ofStatement.has(statement)) ofStatement.set(statement, doubt);
  }
  if (ofStatement.size === 0) return { ofFile, ofStatement };

  const users = new Map(specification.statements.map((statement): [Statement, Statement[]] => [statement, []]));
  for (const user of users.keys()) for (const used of namesUsedBy(specification, user)) users.get(used)?.push(user);
  for (const [statement, doubt] of ofStatement) {
    for (const user of users.get(statement) ?? []) if (!ofStatement.has(user)) ofStatement.set(user, doubt);
  }
  return { ofFile, ofStatement };
}

const DOUBTS = new WeakMap<Specification, Doubts>();

/** The first message that puts the reading of the file, or of one of these statements, in doubt, ignored or not. */
export function doubtAbout(specification: Specification, statements: readonly Statement[]): Diagnostic | undefined {
  const doubts = DOUBTS.get(specification) ?? findDoubts(specification);
  DOUBTS.set(specification, doubts);
  const first = statements.find((statement) => doubts.ofStatement.has(statement));
  return doubts.ofFile ?? (first && doubts.ofStatement.get(first));
}

/** It quotes the message, which an ignore comment may hide. */
export function settleFirst(specification: Specification, doubt: Diagnostic): string {
  return `first settle how line ${lineOf(specification, doubt)} is read. ${doubt.message.replace(/\.$/, '')}`;
}

/** Why these statements must not be edited, if they must not. */
export function unsettled(specification: Specification, statements: readonly Statement[]): string | undefined {
  const doubt = doubtAbout(specification, statements);
  return doubt && settleFirst(specification, doubt);
}
