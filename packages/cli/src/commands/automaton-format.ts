import { Option } from 'commander';
import type { AutomatonFormat } from '#language/jobs/automaton-text';
import type { Answer } from '../frame/answers';

export interface FormatOptions {
  readonly format: AutomatonFormat;
}

export const formatOption = (): Option =>
  new Option('--format <format>', 'HOA text, Graphviz source or a picture')
    .choices(['hoa', 'dot', 'svg'])
    .default('hoa');

/** In JSON the automaton's field is named after its format. */
export function automatonAnswer<Result extends { text: string }>(format: AutomatonFormat, result: Result): Answer {
  const { text, ...facts } = result;
  return { fields: { ...facts, [format]: text }, text, isPicture: format === 'svg' };
}
