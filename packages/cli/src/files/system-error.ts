import { getSystemErrorMap } from 'node:util';
import { Refusal } from '#core/budget';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder; name the files in it',
};

/** What went wrong with a file, without Node's codes and repeated path. Any other error is thrown on. */
export function reasonFor(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === undefined || errno === undefined) throw error;
  return REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
}
