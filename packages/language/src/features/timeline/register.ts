import { MessageType } from 'vscode-languageserver';
import { unpackBounded } from '#core/formula/pack';
import { FormulaTable } from '#core/formula/table';
import { scalesIn } from '../../analysis/scales';
import { checkTrace } from '../../analysis/traces/verdicts';
import { ExpectationRequest, VerdictsRequest, OutlineRequest } from '../../protocol/timeline';
import { signalOf } from '../../server/cancellation';
import type { Server } from '../../server/context';
import { refusal } from '../../server/subject';
import { addExpectation } from '../../writing/expectation';
import { outlineOf } from './outline';
import { showMessage } from '../../server/client';

/** The server's half of the timeline. */
export function registerTimeline(server: Server): void {
  server.onRequest(OutlineRequest, (document, { formulas }) => outlineOf(document, formulas));

  server.connection.onRequest(VerdictsRequest, ({ formulas, vocabulary, trace }, token) => {
    const table = new FormulaTable();
    const options = { limits: server.settings.limits, signal: signalOf(token), priority: 'long' } as const;
    const subjects = formulas.map((formula) => unpackBounded(table, formula));
    return checkTrace(subjects, vocabulary, trace, (kind, input) => server.runner.run(kind, input, options));
  });

  server.onRequest(ExpectationRequest, (document, { role, length, loop, truths }) => {
    const rows = new Map(truths);
    const word = {
      length,
      loop,
      atoms: [...rows.keys()],
      scales: scalesIn(document.specification, [...rows.keys()]),
      holds: (atom: string, step: number) => rows.get(atom)?.[step] === '1',
    };
    const rewrite = addExpectation(document.specification, role, word, server.settings.format.lineWidth);
    if ('refusal' in rewrite) throw refusal(`Nothing was added: ${rewrite.refusal}.`);
    if (rewrite.note) showMessage(server.connection, MessageType.Warning, rewrite.note);
    return { edits: document.textEdits(rewrite.edits) };
  });
}
