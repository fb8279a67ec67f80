// Inside a definition with parameters, a formula says less than the text does.
import { atomsOf } from '#core/formula/traverse';
import { termsOf } from '../model/locate';
import type { Statement, Term } from '../model/specification';
import { shown } from '../text/wording';

/** The words of the definitions that some terms lead to, but for their own parameters. */
function wordsBehind(terms: readonly Term[]): Set<string> {
  const definitions = new Set(terms.flatMap(termsOf).flatMap(({ definition }) => definition ?? []));
  const words = new Set<string>();
  for (const { term, parameters = [] } of definitions) {
    if (!term) continue;
    const own = atomsOf(term.formula).flatMap((atom) => atom.split(/[^\p{L}\p{N}_]+/u));
    for (const word of own) if (!parameters.some(({ text }) => text === word)) words.add(word);
    for (const { definition } of termsOf(term)) if (definition) definitions.add(definition);
  }
  return words;
}

/** Why an atom that some terms of a statement lead to could be taken for one of its parameters, if one could. */
export function shadowing({ parameters }: Statement, terms: readonly Term[]): string | undefined {
  const words = parameters && wordsBehind(terms);
  const shadow = parameters?.find(({ text }) => words?.has(text));
  return (
    shadow &&
    `first rename the parameter ${shown(shadow.text)}: a definition that is used here has an atom of that name`
  );
}

/** Why some terms of a statement cannot be replaced by what their formulas are equivalent to. */
export function parameterObstacle(statement: Statement, terms: readonly Term[]): string | undefined {
  if (!statement.isSchematic) return shadowing(statement, terms);
  return `${shown(statement.name?.text ?? '')} has a parameter in a bound, a comparison or an index; rewrite its calls instead`;
}
