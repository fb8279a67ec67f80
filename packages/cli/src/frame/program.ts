import type { Command as Parser } from 'commander';
import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_LIMITS, Refusal } from '#core/budget';
import { DIALECT_NAMES, type DialectName } from '#language/model/dialect';
import { UsageError, type Command, type CommandGroup } from './command';
import { printPictures } from './pictures';
import { withProgress } from './progress';
import { report, type Session } from './session';
import { createBatchRunner, prepareWorker } from './workers';

interface SharedOptions {
  readonly formula?: string[];
  readonly json?: boolean;
  readonly dialect?: DialectName;
  readonly param?: Record<string, number>;
  readonly timeout?: number;
  readonly memory?: number;
}

/** For an option's `argParser`. */
export function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a number above 0.');
  return Number(text);
}

function addParameter(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const [, name, value] = /^\s*([^\s=]+)\s*=\s*(\d{1,15})\s*$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('It must be a name and a whole number, as in n=3.');
  return { ...earlier, [name]: Number(value) };
}

export function examplesHelp(examples: Command['examples']): string {
  return `\nExamples:\n${examples.map(([commandLine, purpose]) => `  # ${purpose}\n  ${commandLine}`).join('\n\n')}`;
}

export function addCommand(parent: Parser, command: Command | CommandGroup): void {
  const parser = parent.command(command.name).summary(command.summary).description(command.description);
  parser.addHelpText('after', examplesHelp(command.examples));
  if ('commands' in command) {
    for (const member of command.commands) addCommand(parser, member);
    return;
  }
  parser.aliases(command.aliases ?? []);
  const operands = command.operands ?? [['[files...]', 'what to read; standard input if there is none, or for -']];
  for (const [syntax, description] of operands) parser.argument(syntax, description);
  for (const option of optionsOf(command)) parser.addOption(option);
  parser.action(() => execute(command, parser));
}

function optionsOf({ operands, options = [], without = [], usesWorker }: Command): Option[] {
  const formula = new Option('-f, --formula <formula>', 'read this formula; can be repeated');
  formula.argParser((text: string, earlier: string[] = []) => {
    if (text.trim() === '') throw new InvalidArgumentError('The formula is empty.');
    return [...earlier, text];
  });
  const limit = (flags: string, description: string, value: number): Option =>
    new Option(flags, description).argParser(positiveNumber).default(value);
  const shared = [
    new Option('--json', 'print one line of JSON for each answer'),
    new Option('--dialect <name>', 'read this dialect instead of detecting one').choices(DIALECT_NAMES),
  ];
  const parameter = new Option('--param <name=value>', 'give a TLSF parameter this value; can be repeated');
  if (!without.includes('dialect')) shared.push(parameter.argParser(addParameter));
  const limits = [
    limit('--timeout <seconds>', 'give up on an answer after this long', DEFAULT_LIMITS.seconds),
    limit('--memory <megabytes>', 'give up on an answer that needs more', DEFAULT_LIMITS.megabytes),
  ];
  return [
    ...(operands ? [] : [formula]),
    ...options,
    ...shared.filter((option) => !without.some((name) => name === option.name())),
    ...(usesWorker ? limits : []),
  ];
}

async function execute(command: Command, parser: Parser): Promise<void> {
  const options = parser.opts<SharedOptions>();
  const session: Session = {
    operands: parser.args,
    formulas: options.formula ?? [],
    json: options.json ?? false,
    dialect: options.dialect,
    parameters: options.param,
    limits: {
      seconds: options.timeout ?? DEFAULT_LIMITS.seconds,
      megabytes: options.memory ?? DEFAULT_LIMITS.megabytes,
    },
    runner: createBatchRunner(),
  };
  if (command.usesWorker?.(options)) prepareWorker(session.runner, session.limits);
  try {
    await withProgress(command.name, () => command.run(session, options));
  } catch (error) {
    if (error instanceof UsageError) parser.error(`error: ${error.message}`);
    report('ltl', 'error', error instanceof Refusal ? error.message : `internal error: ${error}`);
  } finally {
    printPictures();
    session.runner.dispose();
  }
}
