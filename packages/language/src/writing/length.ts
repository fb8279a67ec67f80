import type { Written } from '#core/formula/formula';
import type { Specification } from '../model/specification';
import { widthOf } from './layout/layout';
import { statementOf, type Part } from './part';
import { junction, phraseOfTerm, sizeOfPhrase, type Phrase } from './phrase';
import { layoutOfPhrase } from './print';
import { spellOut } from './spell-out';
import { styleAt } from './style';
import { inWordsOf } from './wording';

/** Whether a formula is shorter than a part as text, where a name is short and an operator may have to be spelt out. */
export function isShorterThan(specification: Specification, part: Part, formula: Written): boolean {
  const style = styleAt(specification, statementOf(specification, part));
  const old = junction(
    part.formula.op === 'or' ? 'or' : 'and',
    part.terms.map((term) => phraseOfTerm(term)),
  );
  const found = spellOut(inWordsOf(specification, part, formula), style.spelling);
  const lengthOf = (phrase: Phrase): number => widthOf(layoutOfPhrase(phrase, style));
  return sizeOfPhrase(found) < sizeOfPhrase(old) && lengthOf(found) < lengthOf(old);
}
