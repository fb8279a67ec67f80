import { Command as Parser, CommanderError } from 'commander';
import { description, version } from '../../../package.json';
import type { Command, CommandGroup } from './frame/command';
import { addCommand, examplesHelp } from './frame/program';
import { exitWhenOutputFails, writeError } from './frame/terminal';

/** In the order of `ltl --help`. A command is loaded only if it runs, or for the help. */
const COMMANDS = new Map<string, () => Promise<Command | CommandGroup>>([
  ['classify', async () => (await import('./commands/classify')).classify],
  ['normalise', async () => (await import('./commands/normalise')).normalise],
  ['drw', async () => (await import('./commands/drw')).drw],
  ['a1w', async () => (await import('./commands/a1w')).a1w],
  ['aut', async () => (await import('./commands/aut')).aut],
  ['check', async () => (await import('./commands/check')).check],
  ['realise', async () => (await import('./commands/realise')).realise],
  ['equiv', async () => (await import('./commands/equiv')).equiv],
  ['examples', async () => (await import('./commands/examples')).examples],
  ['trace', async () => (await import('./commands/trace')).trace],
  ['convert', async () => (await import('./commands/convert')).convert],
  ['monitor', async () => (await import('./commands/monitor')).monitor],
  ['fmt', async () => (await import('./commands/fmt')).fmt],
  ['lsp', async () => (await import('./commands/lsp')).lsp],
]);

const EXAMPLES: Command['examples'] = [
  ["ltl classify -f 'G(req -> F ack)'", 'Where a formula stands in the hierarchy'],
  ['ltl normalise --write arbiter.ltl', 'Bring every property of a file into Δ₂'],
  ['ltl drw --whole arbiter.ltl > arbiter.hoa', 'One Rabin automaton for the whole file'],
  ['ltl check arbiter.ltl', 'Find contradictions and other mistakes'],
];

const EXIT_STATUS = `
Exit status:
  0  done
  1  the input had an error or a finding, or ran out of budget
  2  wrong usage`;

async function main(args: readonly string[]): Promise<void> {
  const program = new Parser('ltl')
    .description(description)
    .version(version)
    .addHelpText('after', `${examplesHelp(EXAMPLES)}\n${EXIT_STATUS}`)
    .showHelpAfterError('(add --help for the options and some examples)')
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ writeErr: writeError })
    .exitOverride();
  const chosen = COMMANDS.get(args[0]);
  for (const load of chosen ? [chosen] : COMMANDS.values()) addCommand(program, await load());
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}

exitWhenOutputFails();
void main(process.argv.slice(2));
