import type { Model } from './model';
import { readPromelaModel } from './promela/model';
import { readSmvModel } from './smv/model';

/**
 * The whole NuSMV or Promela model that a text is, or undefined for a list of properties. The name matters only to a
 * `.pml` file that has properties and takes its model from an `#include`.
 */
export const readModel = (text: string, fileName = ''): Model | undefined =>
  readSmvModel(text) ?? readPromelaModel(text, fileName);
