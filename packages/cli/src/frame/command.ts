import type { Option } from 'commander';
import type { Session } from './session';

/** One command of `ltl`. `Options` are the values of its own options; the session has the shared ones. */
export interface Command<Options = unknown> {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** One line for `ltl --help`, in lower case and without a full stop. */
  readonly summary: string;
  /** A paragraph for its own help. */
  readonly description: string;
  /**
   * Its operands, as syntax and description. Without this it reads `.ltl` text: files, `-f` or standard input.
   * Their values are `session.operands`.
   */
  readonly operands?: readonly (readonly [syntax: string, description: string])[];
  readonly options?: readonly Option[];
  /** Shared options that make no sense for it. */
  readonly without?: readonly ('json' | 'dialect')[];
  /** Whether this call will run jobs. A command that can has `--timeout` and `--memory`. */
  usesWorker?(options: Options): boolean;
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  run(session: Session, options: Options): Promise<void>;
}

/** Commands under one name, as in `ltl aut info`. */
export interface CommandGroup extends Pick<Command, 'name' | 'summary' | 'description' | 'examples'> {
  readonly commands: readonly Command[];
}

/** The command was called wrongly: exit status 2. */
export class UsageError extends Error {}
