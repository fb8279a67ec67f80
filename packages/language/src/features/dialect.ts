import { DIALECT_NAMES, type DialectName } from '../model/dialect';
import { DIALECTS } from '../frontends/ltl/dialects';
import type { Server } from '../server/context';
import { DialectEditRequest, DialectRequest, type DialectChoice } from '../protocol/documents';
import { dialectComment } from '../writing/choices';
import { guard } from '../writing/guard';
import { refusal } from '../server/subject';

function choiceOf(name: DialectName): DialectChoice {
  const { title, lineComments } = DIALECTS[name];
  return { name, title, lineComment: lineComments[0] };
}

/** Answers the status bar item that shows and changes a file's dialect. */
export function registerDialect(server: Server): void {
  server.onRequest(DialectRequest, ({ specification: { dialect, dialectFrom } }) => {
    const all = DIALECT_NAMES.map(choiceOf);
    const current = all.find(({ name }) => name === dialect.name);
    return current ? { current, from: dialectFrom, all } : null;
  });
  server.onRequest(DialectEditRequest, (document, { dialect }) => {
    const comment = dialectComment(document.specification, dialect);
    const rewrite = guard(document.specification, comment ? [comment] : [], { kind: 'choice' });
    if ('refusal' in rewrite) throw refusal(`The dialect was not changed: ${rewrite.refusal}.`);
    return document.textEdits(rewrite.edits);
  });
}
