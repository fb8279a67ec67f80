// What the checks that run while the user types have in common.
import { Checker } from '../../analysis/checks/checker';
import { Memory } from '../../analysis/checks/memory';
import type { Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { onAbort } from '../../jobs/runner';

/** A pause in typing. Once a key has interrupted a check, starting at the next would only start work to cancel it. */
const PAUSE_MILLISECONDS = 150;

/** It ends early once the text changes, so that no timer keeps an old version alive. */
function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    onAbort(signal, () => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** Does some work, after a pause if the user types faster than it finishes. It rejects if the text changes first. */
export type AfterPause = <Result>(
  document: OpenDocument,
  work: (checker: Checker) => Promise<Result>,
) => Promise<Result>;

/** For one kind of check. Its checker remembers the answers that the document's last version needed. */
export function inBackground(server: Server): AfterPause {
  const memories = new Map<string, Memory>();
  /** The memories whose last check came to its end. The next one has little to do, so it starts at once. */
  const complete = new WeakSet<Memory>();
  server.onClose((uri) => memories.delete(uri));
  return async ({ uri, signal }, work) => {
    const memory = memories.get(uri) ?? new Memory();
    memories.set(uri, memory);
    await pause(complete.has(memory) ? 0 : PAUSE_MILLISECONDS, signal);
    complete.delete(memory);
    signal.throwIfAborted();
    try {
      return await work(new Checker(server.runner, server.settings.limits, memory, signal));
    } finally {
      memory.prune(signal.aborted ? 'interrupted' : 'complete');
      if (!signal.aborted) complete.add(memory);
    }
  };
}
