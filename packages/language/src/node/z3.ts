import path from 'node:path';
import type { LoadZ3 } from '../jobs/z3';

/** The build puts both of Z3's files beside the worker. */
export const loadZ3: LoadZ3 = async (options) => {
  const { default: instantiate } = await import('z3-solver/build/z3-built.js');
  return instantiate({ ...options, locateFile: () => path.join(__dirname, 'z3.wasm') });
};
