import { parentPort } from 'node:worker_threads';
import { serveJobs } from '../jobs/serve';
import { memoryMeter } from './memory';

const receive = serveJobs((message) => parentPort?.postMessage(message), memoryMeter);
parentPort?.on('message', receive);
