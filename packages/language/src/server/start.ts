import type { Connection } from 'vscode-languageserver';
import { registerAutomatonView } from '../features/automaton';
import { registerCodeLenses } from '../features/code-lens';
import { registerDiagnostics } from '../features/diagnostics';
import { registerDialect } from '../features/dialect';
import { registerExplain } from '../features/explain/register';
import { registerExport } from '../features/export';
import { registerFormatting } from '../features/format';
import { registerHover } from '../features/hover/register';
import { registerInlayHints } from '../features/inlay-hints';
import { registerMeaning } from '../features/meaning/register';
import { registerNavigation } from '../features/navigation/register';
import { registerRewriting } from '../features/rewrite/register';
import type { JobRunner } from '../jobs/runner';
import type { Server } from './context';
import { LanguageServer } from './server';

/** Code actions are listed in this order. */
const FEATURES: readonly ((server: Server) => void)[] = [
  registerDiagnostics,
  registerRewriting,
  registerMeaning,
  registerHover,
  registerInlayHints,
  registerCodeLenses,
  registerExport,
  registerExplain,
  registerAutomatonView,
  registerFormatting,
  registerDialect,
  registerNavigation,
];

export function startServer(connection: Connection, runner: JobRunner): void {
  const server = new LanguageServer(connection, runner);
  for (const register of FEATURES) register(server);
  connection.listen();
}
