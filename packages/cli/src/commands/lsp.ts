import { Option } from 'commander';
import { createRequire } from 'node:module';
import type { Command } from '../frame/command';

export const lsp: Command = {
  name: 'lsp',
  summary: 'run the language server for an editor',
  description: 'Run the language server, which gives any LSP editor hover, quick fixes, checks and the rest.',
  operands: [],
  options: [
    new Option('--stdio', 'talk over standard input and output').makeOptionMandatory(),
    // Some clients add it, and the server then exits when they do.
    new Option('--clientProcessId <id>').hideHelp(),
  ],
  without: ['json', 'dialect'],
  examples: [['ltl lsp --stdio', "The command to put in your editor's configuration"]],
  // The server is a bundle of its own, shared with the extension, and finds `--stdio` in `process.argv`.
  run: async () => createRequire(__filename)('./server.cjs'),
};
