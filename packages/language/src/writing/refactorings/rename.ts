import type { SourceSymbol } from '../../model/frontend';
import type { Specification } from '../../model/specification';
import type { Edit, Span } from '../../text/span';
import { guard, type Rewrite } from '../guard';

function editOf({ text }: Specification, { start, end }: Span, newName: string, glued: boolean): Edit {
  const gap = (neighbour = ''): string => (!glued && /\w/.test(neighbour) ? ' ' : '');
  return { start, end, text: gap(text[start - 1]) + newName + gap(text[end]) };
}

/** The edits that call an atom or a name otherwise. */
export function rename(specification: Specification, symbol: SourceSymbol, newName: string): Rewrite {
  const refusal = newName === '' ? 'the new name is empty' : specification.frontend.objectionToRename(symbol, newName);
  if (refusal) return { refusal };

  const attempt = (glued: boolean): Rewrite => {
    const edits = symbol.occurrences.map((span) => editOf(specification, span, newName, glued));
    return guard(specification, edits, { kind: 'rename', symbol, newName });
  };
  // `GFa` stays as it is for `b`, but is easier to read as `GF ready`, and `Fready` would be one atom but in Spot.
  const glued = /^[a-z]\d*$/.test(newName) || specification.dialect.glue === 'always' ? attempt(true) : undefined;
  return glued && 'edits' in glued ? glued : attempt(false);
}
