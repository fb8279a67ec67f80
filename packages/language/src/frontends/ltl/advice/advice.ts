// What is worth saying although it leaves the reading in no doubt. Only the editor and `--strict` ask for it.
import type { Diagnostic } from '../../../text/diagnostic';
import { inTextOrder } from '../../../text/span';
import type { Model } from '../../models/model';
import type { ReadFile } from '../warnings/reading';
import { foreignOperators } from './operators';
import { undeclaredNames } from './undeclared';
import { uninterpretedTerms } from './uninterpreted';

export function adviceOnReading(reading: ReadFile, model: Model | undefined): Diagnostic[] {
  const sound = { ...reading, entries: reading.entries.filter(({ statement }) => !statement.error) };
  return inTextOrder([...foreignOperators(sound), ...undeclaredNames(sound, model), ...uninterpretedTerms(reading)]);
}
