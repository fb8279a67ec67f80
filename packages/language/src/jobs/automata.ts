import { describeFormula } from '#core/alternating/describe';
import { toAlternating } from '#core/alternating/from-formula';
import { pairsOf } from '#core/formats/writable';
import type { WrittenOperator } from '#core/formula/formula';
import { toNnf } from '#core/formula/nnf';
import { unpack, type Packed } from '#core/formula/pack';
import { refusePast } from '#core/past/obstacles';
import { toDrw, type DrwOptions } from '#core/translation/drw';
import { alternatingText, autJobs, type AlternatingText } from './aut';
import { automatonText, type AutomatonFormat } from './automaton-text';
import type { JobTable } from './job';
import { pictureJobs } from './picture';
import type { Scale } from '#core/formats/scales';

interface TranslationInput {
  readonly formula: Packed<WrittenOperator>;
  readonly format: AutomatonFormat;
  /** For HOA's `name:`. Without it, that is the formula. */
  readonly name?: string;
  /** For a picture, which shows values where HOA has atoms. */
  readonly scales?: readonly Scale[];
}

export const automataJobs = {
  async drw(input: TranslationInput & DrwOptions, table): Promise<{ text: string; states: number; pairs: number }> {
    const formula = unpack(table, input.formula);
    const drw = toDrw(formula, input);
    const name = input.name ?? describeFormula(formula);
    const text = await automatonText(drw, input.format, {
      name,
      scales: input.scales,
      properties: input.complete ? ['complete'] : [],
    });
    return { text, states: drw.edges.length, pairs: pairsOf(drw.acceptance) };
  },

  a1w(input: TranslationInput, table): Promise<AlternatingText> {
    const formula = unpack(table, input.formula);
    refusePast(formula, 'an alternating automaton');
    return alternatingText(
      toAlternating(toNnf(formula)),
      input.format,
      input.name ?? describeFormula(formula),
      input.scales,
    );
  },

  ...autJobs,
  ...pictureJobs,
} satisfies JobTable;
