import { registerAutomatonView } from './automaton';
import { registerCodeLenses } from './code-lens';
import { registerDiagnostics } from './diagnostics';
import { registerDialect } from './dialect';
import { registerExplain } from './explain';
import { registerExport } from './export';
import { registerFormatting } from './format';
import { registerHover } from './hover/register';
import { registerInlayHints } from './inlay-hints';
import { registerMeaning } from './meaning/register';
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

/** Code actions are listed in this order. */
const FEATURES: readonly ((server: Server) => void)[] = [
  registerDiagnostics,
  registerRewriting,
  registerNaming,
  registerMeaning,
  registerHover,
  registerInlayHints,
  registerCodeLenses,
  registerExport,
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
