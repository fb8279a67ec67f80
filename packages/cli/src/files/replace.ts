import fs from 'node:fs';
import path from 'node:path';
import { decode, encode } from '#language/text/encoding';
import { UsageError } from '../frame/command';
import { report, type Session } from '../frame/session';
import { STANDARD_INPUT, type Source } from './sources';
import { reasonFor } from './system-error';
import { Refusal } from '#core/budget';

/** Call first when `--write` is given. */
export function requireFiles({ formulas, operands }: Session): void {
  if (formulas.length > 0 || operands.length === 0 || operands.includes(STANDARD_INPUT)) {
    throw new UsageError('--write needs files; it cannot change -f or standard input');
  }
}

/**
 * Replaces a file's text in one step, keeping its encoding and permissions. On any failure it reports why, leaves the
 * file as it was and returns false.
 */
export function replaceFile({ name, text: original, file }: Source, text: string): boolean {
  if (text === original) return true;
  try {
    if (!file || !fs.statSync(file.path).isFile()) throw new Refusal('this is not a regular file');
    const bytes = encode(text, file.encoding);
    if (decode(bytes)?.text !== text) throw new Refusal("the file's encoding cannot hold the new text");
    // Renaming over a link would replace the link, not the file behind it.
    swapIn(fs.realpathSync(file.path), file.bytes, bytes);
    return true;
  } catch (error) {
    report(name, 'error', `left unchanged: ${reasonFor(error)}`);
    return false;
  }
}

function swapIn(target: string, expected: Buffer, bytes: Uint8Array): void {
  // Renaming needs only the folder's permission, so it would get round a read-only file.
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = path.join(path.dirname(target), `.ltl-${crypto.randomUUID()}.tmp`);
  const release = holdSignals();
  try {
    writeLike(fs.statSync(target), temporary, bytes);
    if (!fs.readFileSync(target).equals(expected)) throw new Refusal('another program changed it meanwhile');
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
    release();
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

let holders = 0;

function endBy(signal: NodeJS.Signals): void {
  for (const each of SIGNALS) process.off(each, endBy);
  process.kill(process.pid, signal);
}

/** A signal with a listener waits for the running code, and so cannot leave a temporary file behind. */
function holdSignals(): () => void {
  if (holders++ === 0) for (const signal of SIGNALS) process.on(signal, endBy);
  const release = (): void => {
    if (--holders === 0) for (const signal of SIGNALS) process.off(signal, endBy);
  };
  // Only the second turn of the event loop is sure to come after a waiting signal.
  return () => setImmediate(() => setImmediate(release));
}

function writeLike({ mode, uid, gid }: fs.Stats, file: string, bytes: Uint8Array): void {
  const descriptor = fs.openSync(file, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    try {
      fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
    } catch {
      // Only a member may give a file to a group. The file then has the user's own, as after any editor's save.
    }
    fs.fchmodSync(descriptor, mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
