import type { Server } from '../server/context';

/** Shows what the reader found: syntax errors, unknown names, and text that another tool would read differently. */
export function registerDiagnostics(server: Server): void {
  server.addDiagnostics((document) => document.specification.problems);
}
