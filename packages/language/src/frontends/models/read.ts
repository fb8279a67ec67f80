// A whole NuSMV or Promela model. Its properties are formulas in its tool's dialect of `.ltl`.
import type { Reader } from '../../model/frontend';
import { readLtl } from '../ltl/read';
import { readPromelaModel } from './promela/model';
import { readSmvModel } from './smv/model';
import type { Model } from './model';

/** The name matters only to a `.pml` file that has properties and takes its model from an `#include`. */
export const modelIn = (text: string, fileName = ''): Model | undefined =>
  readSmvModel(text) ?? readPromelaModel(text, fileName);

export const readModel: Reader = (text, options, readAny) => {
  const model = modelIn(text, options.fileName);
  return model && readLtl(text, options, readAny, model);
};
