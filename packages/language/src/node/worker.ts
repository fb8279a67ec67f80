import { parentPort, workerData } from 'node:worker_threads';
import { serveJobs } from '../jobs/serve';
import { memoryMeter } from './memory';
import { loadZ3 } from './z3';

const cancelledJob = (): number => Atomics.load(workerData as Int32Array, 0);
const receive = serveJobs((message) => parentPort?.postMessage(message), loadZ3, memoryMeter, cancelledJob);
parentPort?.on('message', receive);
