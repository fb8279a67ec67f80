// What the atoms of a formula say about values, in the form that a job takes.
import type { Written } from '#core/formula/formula';
import { atomsOf } from '#core/formula/traverse';
import type { Comparison, Domain } from '#core/values/expression';
import { joinSignatures, type Signature } from '#core/values/theory';
import { namesIn } from '#core/values/variables';
import type { Specification } from '../model/specification';
import { shown } from '../text/wording';

/** A formula with the text that it was read from. */
export type Source = readonly [Specification, Written];

const domainIn = ({ variables }: Specification, name: string): Domain | undefined => variables.get(name)?.domain;

function entries<Value>(keys: readonly string[], valueOf: (key: string) => Value | undefined): [string, Value][] {
  return [...new Set(keys)].flatMap((key): [string, Value][] => {
    const value = valueOf(key);
    return value ? [[key, value]] : [];
  });
}

const namesOf = (atoms: readonly string[], { comparisons }: Pick<Signature, 'comparisons'>): string[] => [
  ...atoms,
  ...comparisons.flatMap(([, comparison]) => namesIn(comparison)),
];

/** It holds nothing else of the text, so it can be part of a cache key. */
export function signatureOfAtoms(specification: Specification, atoms: readonly string[]): Signature {
  const comparisons = entries(atoms, (atom) => specification.atoms.get(atom)?.comparison);
  return { comparisons, domains: entries(namesOf(atoms, { comparisons }), (name) => domainIn(specification, name)) };
}

export const signatureOf = (specification: Specification, ...formulas: Written[]): Signature =>
  signatureOfAtoms(specification, formulas.flatMap(atomsOf));

const contentOf = (meaning: Comparison | Domain): string =>
  JSON.stringify(meaning.kind === 'enumeration' ? meaning.values.toSorted() : meaning);

/** For formulas of several texts. A declaration in one holds for all, so there is a `clash` where two disagree. */
export function jointSignature(...sources: Source[]): { signature: Signature; clash?: string } {
  const own = sources.map(([specification, formula]) => signatureOf(specification, formula));
  const names = namesOf(
    sources.flatMap(([, formula]) => atomsOf(formula)),
    joinSignatures(own),
  );
  const declared = sources.map(([specification]) => entries(names, (name) => domainIn(specification, name)));
  const signature = joinSignatures([...own, { comparisons: [], domains: declared.flat() }]);

  const chosen = new Map<string, Comparison | Domain>([...signature.comparisons, ...signature.domains]);
  const all = [...own.flatMap(({ comparisons }) => comparisons), ...declared.flat()];
  const disputed = all.find(([name, meaning]) => contentOf(meaning) !== contentOf(chosen.get(name)!));
  if (!disputed) return { signature };
  return {
    signature,
    clash: `${shown(disputed[0])} is declared differently in the two texts, so they cannot be compared`,
  };
}
