import { DIALECT_NAMES, type DialectName } from '../model/dialect';
import { DIALECTS } from '../frontends/ltl/dialects';
import type { Server } from '../server/context';
import { DialectEditRequest, DialectRequest, type DialectChoice } from '../protocol/documents';
import { dialectComment } from '../writing/choices';

function choiceOf(name: DialectName): DialectChoice {
  const { title, lineComments } = DIALECTS[name];
  return { name, title, lineComment: lineComments[0] };
}

/** Answers the status bar item that shows and changes a file's dialect. */
export function registerDialect(server: Server): void {
  server.onRequest(DialectRequest, ({ specification: { dialect, dialectFrom } }) =>
    dialect.name === 'tlsf'
      ? null
      : { current: choiceOf(dialect.name), from: dialectFrom, all: DIALECT_NAMES.map(choiceOf) },
  );
  server.onRequest(DialectEditRequest, (document, { dialect }) => {
    const comment = dialectComment(document.specification, dialect);
    return document.textEdits(comment ? [comment] : []);
  });
}
