import { partsOf } from '#core/values/variables';
import type { Signature } from '#core/values/theory';
import type { Specification } from '../../model/specification';
import { signatureOfAtoms } from '../signature';

/** What a specification's atoms say about the columns of a trace, as plain data. */
export interface Vocabulary extends Signature {
  /** The type of an undeclared number. With `int`, `7 / 2` is 3, and any number but 0 is true. */
  readonly numbers: 'int' | 'real';
}

export function vocabularyOf(specification: Specification): Vocabulary {
  const { dialect, atoms } = specification;
  const isLikeC = ['smv', 'spin', 'divine'].includes(dialect.name);
  return { ...signatureOfAtoms(specification, [...atoms.keys()]), numbers: isLikeC ? 'int' : 'real' };
}

/** The names that a column for these atoms could have. */
export function columnNames(atoms: readonly string[], vocabulary: Vocabulary): string[] {
  const comparisons = new Map(vocabulary.comparisons);
  const parts = atoms.flatMap((atom) => comparisons.get(atom) ?? []).flatMap(partsOf);
  return [...new Set([...atoms, ...parts.flatMap((part) => (part.kind === 'name' ? part.name : []))])];
}
