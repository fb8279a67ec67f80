import path from 'node:path';
import { createNodeRunner } from './runner';

/** Its worker starts with the first job, and never keeps a program from exiting. */
export const libraryRunner = createNodeRunner(path.join(__dirname, '../worker.cjs'));
