// Advice on a classic mistake, with what to write instead and a behaviour that tells the two apart.
import { pack } from '#core/formula/pack';
import type { Specification } from '../../model/specification';
import { diagnostic } from '../../text/diagnostic';
import { shown } from '../../text/wording';
import type { Ignored } from '../../writing/ignore';
import { printPhrase } from '../../writing/print';
import { signalsOf } from '../behaviours';
import { signatureOf } from '../signature';
import type { Checker } from './checker';
import { illustration, type Illustrated } from './illustrated';
import { mistakesOf, type Mistake } from './mistakes';

export interface Advice extends Illustrated {
  readonly mistake: Mistake;
  /** The text of each of its proposals. */
  readonly suggestions: readonly string[];
}

/** None if the likeliest proposal would change nothing. */
async function adviceFor(specification: Specification, mistake: Mistake, checker: Checker): Promise<Advice[]> {
  const { code, statement, term, explanation, proposals } = mistake;
  const { table } = specification;
  const difference = table.make('and', [term.formula, table.make('not', [proposals[0].formula])]);
  const outcome = await checker.recall('shortWitness', {
    wanted: pack(difference),
    signature: signatureOf(specification, difference),
  });
  const word = outcome.status === 'done' ? outcome.value : undefined;
  if (outcome.status === 'done' && !word) return [];

  const suggestions = proposals.map(({ phrase }) => printPhrase(specification, phrase));
  const remedies = proposals.map(({ purpose }, index) => `${purpose}, write ${shown(suggestions[index])}.`);
  const advice = {
    ...diagnostic('information', code, term, [explanation, ...remedies].join(' ')),
    mistake,
    suggestions,
  };
  if (!word) return [advice];
  const title = `A behaviour that satisfies it as written, but violates ${shown(suggestions[0])}`;
  const formulas = proposals.map(({ purpose }, index) => ({ label: purpose, text: suggestions[index] }));
  const signals = signalsOf([specification, difference]);
  return [{ ...advice, ...illustration(word, signals, { title, about: [statement.start], formulas }) }];
}

export async function adviceOn(specification: Specification, ignored: Ignored, checker: Checker): Promise<Advice[]> {
  const wanted = mistakesOf(specification).filter(
    ({ code, statement, term }) => !ignored.covers(code, term) && !ignored.covers(code, statement),
  );
  return (await Promise.all(wanted.map((mistake) => adviceFor(specification, mistake, checker)))).flat();
}
