// "Inline": a definition's formula takes the place of its name.
import { termsOf } from '../../model/locate';
import type { Specification, Statement, Term } from '../../model/specification';
import type { Rewrite } from '../guard';
import { partOf } from '../part';
import { phraseOfTerm } from '../phrase';
import { deletion } from '../remove';
import { replaceParts } from '../replace';
import { inlineCalls } from './inline-call';

/** The terms that name a definition, in the statements that can be read. */
export function usesOf({ statements }: Specification, definition: Statement): Term[] {
  return statements
    .flatMap(({ term }) => (term ? [...termsOf(term)] : []))
    .filter((term) => term.definition === definition);
}

/** A definition that loses its last use is deleted. A `#define` stays, since the model may use it too. */
export function inlineNames(specification: Specification, names: readonly Term[], width: number): Rewrite {
  if (names[0]?.kind === 'call') return inlineCalls(specification, names);
  const replacements = names.flatMap((name) => {
    const body = name.definition?.term;
    return body ? [{ part: partOf(name), phrase: phraseOfTerm(body) }] : [];
  });
  return replaceParts(specification, replacements, width, deletion);
}
