import { Option } from 'commander';
import type { AutomatonFormat } from '#language/jobs/automaton-text';
import type { Answer } from '../frame/answers';
import type { Property } from '../frame/properties';
import type { JobInput } from '#language/jobs/registry';
import { pack } from '#core/formula/pack';
import { scalesIn } from '#language/analysis/scales';
import { atomsOf } from '#core/formula/traverse';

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

/** What the jobs that translate a property have in common. */
export const translationOf = (
  { formula, statement, document }: Property,
  format: AutomatonFormat,
): JobInput<'a1w'> => ({
  formula: pack(formula),
  name: statement?.name?.text,
  format,
  scales: format === 'hoa' ? undefined : scalesIn(document.specification, atomsOf(formula)),
});
