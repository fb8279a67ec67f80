// "Add clarifying brackets": those that we would write ourselves, so that no reader or tool needs a precedence table.
import { termsOf } from '../reading/locate';
import type { Specification, Term } from '../reading/specification';
import { needsBrackets } from './brackets';
import { guard, type Rewrite } from './guard';
import type { Part } from './part';
import { phraseOfTerm, type Phrase } from './phrase';
import { styleOf } from './style';

/** The operands in a part whose extent depends on how tightly the operators bind. */
export function unclearTerms(specification: Specification, part: Part): Term[] {
  const style = styleOf(specification);
  const phrases = new Map<Term, Phrase>();
  return part.terms
    .flatMap((root) => [...termsOf(root)])
    .filter((term) => {
      const { parent } = term;
      if (!parent?.op || term.outer.start < term.start) return false;
      return needsBrackets(phraseOfTerm(term, phrases), { op: parent.op, followed: term.end < parent.end }, style);
    });
}

export function addBrackets(specification: Specification, part: Part): Rewrite {
  const insertions = new Map<number, string>();
  const insert = (offset: number, bracket: string): unknown =>
    insertions.set(offset, (insertions.get(offset) ?? '') + bracket);
  for (const { start, end } of unclearTerms(specification, part)) {
    insert(start, '(');
    insert(end, ')');
  }
  const edits = [...insertions].map(([offset, text]) => ({ start: offset, end: offset, text }));
  return guard(specification, edits);
}
