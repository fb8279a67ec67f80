import type { JobRequest, WorkerMessage } from '../jobs/messages';
import { createRunner } from '../jobs/pool';
import type { JobRunner } from '../jobs/runner';
import type { WebWorker } from './web-worker';

declare const Worker: new (url: string) => WebWorker<JobRequest | string, WorkerMessage>;

/**
 * Runs jobs in web workers. `url` is that of the bundled `worker.ts`, and names the channel of `serveZ3`. A browser
 * lets us neither size a worker's stack nor measure its heap, so the memory limit covers only decision diagrams and Z3.
 */
export function createBrowserRunner(url: string): JobRunner {
  return createRunner((_megabytes, listener) => {
    const worker = new Worker(url);
    worker.postMessage(url);
    worker.onmessage = ({ data }) => listener.received(data);
    worker.onerror = (event) => {
      event.preventDefault();
      listener.died({ outOfMemory: false, message: event.message ?? `${url} did not load` });
    };
    return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
  });
}
