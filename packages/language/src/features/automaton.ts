import { ResponseError, type Position } from 'vscode-languageserver';
import { pack } from '#core/formula/pack';
import { atomsOf, subformulas } from '#core/formula/traverse';
import { scalesIn } from '../analysis/scales';
import { whyNoAnswer, type Outcome } from '../jobs/outcome';
import type { AutomatonSource, Focus, PackedNames, Sketch } from '../jobs/picture';
import type { RunOptions } from '../jobs/runner';
import type { Specification } from '../model/specification';
import { withCommas } from '../text/wording';
import { signalOf } from '../server/cancellation';
import type { Server } from '../server/context';
import type { OpenDocument } from '../server/document';
import { refusal, statementNear, subjectAt, type Subject } from '../server/subject';
import {
  AutomatonTextRequest,
  PictureRequest,
  ViewSubjectRequest,
  RunRequest,
  type Picture,
  type ViewSubject,
} from '../protocol/automaton';
import { keysOf } from './timeline/outline';

/** Layout time and legibility depend on the edges more than on the states, so `ltl.view.maxStates` bounds both. */
const EDGES_PER_STATE = 5;

const counted = (count: number, noun: string): string => `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;

function describeCounts({ states, edges, pairs, height }: Sketch['counts']): string {
  const parts = [counted(states, 'state'), counted(edges, 'edge')];
  if (pairs !== undefined) parts.push(counted(pairs, 'Rabin pair'));
  if (height !== undefined) parts.push(`height ${height}`);
  return parts.join(', ');
}

function namesIn({ definitions }: Specification, { formula, statement }: Subject): PackedNames {
  const positions = new Map(subformulas(formula).map((part, position) => [part, position]));
  return [...definitions].flatMap(([name, definition]) => {
    const isUsed = definition.role === 'definition' && definition !== statement;
    const position = isUsed && definition.term ? positions.get(definition.term.formula) : undefined;
    return position === undefined ? [] : [{ name, position }];
  });
}

function viewSubjectAt(document: OpenDocument, position: Position | undefined): ViewSubject | { problem: string } {
  try {
    const subject = subjectAt(document, position);
    const { specification } = document;
    const { label, formula } = subject;
    return {
      label,
      formula: pack(formula),
      names: namesIn(specification, subject),
      scales: scalesIn(specification, atomsOf(formula)),
    };
  } catch (error) {
    // While the user types, an error in the text is nothing exceptional.
    if (error instanceof ResponseError) return { problem: error.message };
    throw error;
  }
}

async function pictureOf(
  { runner, settings }: Server,
  source: AutomatonSource,
  wanted: Focus | undefined,
  options: RunOptions,
): Promise<Picture> {
  const { maxStates } = settings.view;
  const maxEdges = EDGES_PER_STATE * maxStates;
  const sketch = await runner.run('sketch', { source, focus: wanted, maxStates, maxEdges }, options);
  if (sketch.status !== 'done')
    return { status: 'no-automaton', reason: `No automaton: ${whyNoAnswer(sketch, 'editor')}.` };

  const { drawing, legend, focus, fitsWhole, counts } = sketch.value;
  const about = { counts: describeCounts(counts), states: counts.states, focus, fitsWhole };
  if (!drawing) {
    const most = `${counted(maxStates, 'state')} and ${counted(maxEdges, 'edge')}`;
    const reason = `Too large to draw. The view draws up to ${most}; the setting ltl.view.maxStates raises both.`;
    return { status: 'not-drawn', ...about, reason };
  }
  const layout = await runner.run('layOut', drawing, options);
  if (layout.status === 'done') return { status: 'drawn', ...about, svg: layout.value, legend };
  return { status: 'not-drawn', ...about, reason: `No picture: ${whyNoAnswer(layout, 'editor')}.` };
}

function toSave<Value>(outcome: Outcome<Value>): Value {
  if (outcome.status !== 'done') throw refusal(`Nothing was saved: ${whyNoAnswer(outcome, 'editor')}.`);
  return outcome.value;
}

/** The server's half of the automaton view. */
export function registerAutomatonView(server: Server): void {
  const runOptions = (signal: AbortSignal): RunOptions => ({
    limits: server.settings.limits,
    signal,
    priority: 'long',
  });

  server.onRequest(ViewSubjectRequest, (document, { position, key }) => {
    if (!position) return viewSubjectAt(document, undefined);
    const { specification } = document;
    const keys = keysOf(specification);
    const near = statementNear(document, position);
    const kept = key === undefined ? specification.properties.at(0) : [...keys].find(([, each]) => each === key)?.[0];
    const statement = near && keys.has(near) ? near : kept;
    if (!statement) return null;
    return { ...viewSubjectAt(document, document.positionAt(statement.start)), key: keys.get(statement) };
  });

  server.connection.onRequest(PictureRequest, ({ focus, ...source }, token) =>
    pictureOf(server, source, focus, runOptions(signalOf(token))),
  );

  server.connection.onRequest(AutomatonTextRequest, async ({ format, ...source }, token) => {
    const options = runOptions(signalOf(token));
    if (format !== 'hoa') return toSave(await server.runner.run('pictureText', { source, format }, options));
    if (source.kind === 'controller') return source.hoa;
    return toSave(await server.runner.run(source.kind, { formula: source.formula, format }, options)).text;
  });

  server.connection.onRequest(RunRequest, async (params, token) => {
    const outcome = await server.runner.run('runOn', params, runOptions(signalOf(token)));
    return outcome.status === 'done' ? (outcome.value ?? null) : null;
  });
}
