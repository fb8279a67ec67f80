// A worker for jobs. Its first message is the name of the channel that Z3 comes by; all that follow are requests.
import type { JobRequest, WorkerMessage } from '../jobs/messages';
import { serveJobs } from '../jobs/serve';
import type { MessageEndpoint } from './web-worker';
import { z3From } from './z3';

declare const self: MessageEndpoint<WorkerMessage, JobRequest | string>;

self.onmessage = ({ data: channel }) => {
  const receive = serveJobs((message) => self.postMessage(message), z3From(channel as string));
  self.onmessage = ({ data }) => receive(data as JobRequest);
};
