import type { JobRequest, WorkerMessage } from '../jobs/messages';
import { serveJobs } from '../jobs/serve';
import type { MessageEndpoint } from './web-worker';

declare const self: MessageEndpoint<WorkerMessage, JobRequest>;

const receive = serveJobs((message) => self.postMessage(message));
self.onmessage = ({ data }) => receive(data);
