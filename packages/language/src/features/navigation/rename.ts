import { shown } from '../../text/wording';
import { spansWithin, type Edit, type Span } from '../../text/span';
import type { Specification, Token } from '../../model/specification';
import { lineOf } from '../../writing/doubts';
import { readEdited, type Rewrite } from '../../writing/guard';
import { occurrenceAt, ofAtom, type Referent } from './referent';
import { objectionTo, type Objection } from './rename-objections';

/**
 * The edits that call an atom or a name otherwise. How a word is read depends on the other words of the file, so the
 * edited text is read again, and must give the same tokens.
 */
export function rename(specification: Specification, referent: Referent, newName: string): Rewrite {
  const refusal = objectionTo(specification, referent, newName);
  if (refusal) return { refusal };

  const attempt = (glued: boolean): Rewrite => {
    const edits = referent.occurrences.map((span) => editOf(specification, span, newName, glued));
    const refusal = misreading(specification, referent, newName, edits);
    return refusal ? { refusal } : { edits };
  };
  // `GFa` stays as it is for `b`, but is easier to read as `GF ready`, and `Fready` would be one atom but in Spot.
  const glued = /^[a-z]\d*$/.test(newName) || specification.dialect.glue === 'always' ? attempt(true) : undefined;
  return glued && 'edits' in glued ? glued : attempt(false);
}

function editOf({ text }: Specification, { start, end }: Span, newName: string, glued: boolean): Edit {
  const gap = (neighbour = ''): string => (!glued && /\w/.test(neighbour) ? ' ' : '');
  return { start, end, text: gap(text[start - 1]) + newName + gap(text[end]) };
}

/** Where the new name stands in the edited text. */
function spansAfter(edits: readonly Edit[], newName: string): Span[] {
  let shift = 0;
  return edits.map(({ start, end, text }) => {
    const moved = start + shift + text.indexOf(newName);
    shift += text.length - (end - start);
    return { start: moved, end: moved + newName.length };
  });
}

/** The new name of an atom may have several words, as `door.open` does, but it is no comparison. */
function atomAt({ atoms }: Specification, { start }: Span): Referent | undefined {
  const atom = [...atoms.values()].find(({ declaration, uses }) =>
    (declaration ? [declaration, ...uses] : uses).some((use) => use.start === start),
  );
  return atom && !atom.comparison ? ofAtom(atom) : undefined;
}

function misreading(before: Specification, referent: Referent, newName: string, edits: readonly Edit[]): Objection {
  const after = readEdited(before, edits);
  if (after.dialect !== before.dialect) return `the file would no longer be read as ${before.dialect.title}`;

  const expected = spansAfter(edits, newName);
  const found =
    referent.kind === 'atom' ? atomAt(after, expected[0]) : occurrenceAt(after, expected[0].start)?.referent;
  const starts = new Map(found?.kind === referent.kind ? found.occurrences.map(({ start, end }) => [start, end]) : []);
  const lost = expected.findIndex(({ start, end }) => starts.get(start) !== end);
  if (lost >= 0) {
    const advice = referent.kind === 'atom' && !/["']/.test(newName) ? ', unless you put it in quotes' : '';
    return `${shown(newName)} would not be read as one ${referent.kind} on line ${lineOf(before, edits[lost])}${advice}`;
  }

  const readAlike = (old: Token, now: Token | undefined): boolean =>
    old.kind === now?.kind && (old.text === now.text || spansWithin(edits, old).length > 0);
  const changed = before.tokens.find((token, index) => !readAlike(token, after.tokens[index]));
  if (changed) return `it would change how ${shown(changed.text)} on line ${lineOf(before, changed)} is read`;
  if (starts.size > expected.length) return `${shown(newName)} is already in use`;
  // As where `x > 1` is also written in quotes.
  if (referent.kind === 'word' && after.atoms.size !== before.atoms.size)
    return 'it would change which atoms are the same';
  const doubt = after.problems.find(({ code, start }) => code === 'glued' && starts.has(start));
  return doubt && `the new text could be misread. ${doubt.message.replace(/\.$/, '')}`;
}
