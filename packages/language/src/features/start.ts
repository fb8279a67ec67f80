import { registerAutomatonView } from './automaton';
import { registerCodeLenses } from './code-lens';
import { registerDialect } from './dialect';
import { registerExplain } from './explain';
import { registerExport } from './export';
import { registerFormatting } from './format';
import { registerHover } from './hover/register';
import { registerInlayHints } from './inlay-hints';
import { registerMonitor } from './monitor';
import { registerNavigation } from './navigation/register';
import { registerRealisability } from './realisability';
import { registerNaming } from './rewrite/naming';
import { registerRewriting } from './rewrite/register';
import { registerTimeline } from './timeline/register';
import type { JobRunner } from '../jobs/runner';
import type { Server } from '../server/context';
import type { Heap } from '../server/heap';
import { connectInOrder, type Connect } from '../server/lifecycle';
import { LanguageServer } from '../server/server';
import { registerChecks } from './meaning/diagnostics';
import { registerExpectations } from './meaning/expectations';
import { registerAdvice } from './meaning/advice';
import { registerRequests } from './meaning/requests';
import { registerConversion } from './convert';

/** Shows what the reader found: syntax errors, unknown names, and text that another tool would read differently. */
function registerDiagnostics(server: Server): void {
  server.addDiagnostics((document) => document.specification.problems);
}

/** Code actions are listed in this order. */
const FEATURES: readonly ((server: Server) => void)[] = [
  registerDiagnostics,
  registerRewriting,
  registerNaming,
  registerChecks,
  registerExpectations,
  registerAdvice,
  registerRequests,
  registerHover,
  registerInlayHints,
  registerCodeLenses,
  registerExport,
  registerMonitor,
  registerConversion,
  registerExplain,
  registerAutomatonView,
  registerTimeline,
  registerFormatting,
  registerDialect,
  registerNavigation,
  registerRealisability,
];

export function startServer(connect: Connect, runner: JobRunner, heap: Heap): void {
  const connection = connectInOrder(connect);
  const server = new LanguageServer(connection, runner, heap);
  for (const register of FEATURES) register(server);
  connection.listen();
}
