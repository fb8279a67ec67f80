import type { Spelt } from '../../model/dialect';

/** What every dialect reads, our own spelling first. Words are read in any letter case. */
export const SPELLINGS: Readonly<Record<Spelt, readonly string[]>> = {
  implies: ['->', '=>', '-->', '==>', '→', '⇒', 'imply', 'implies'],
  iff: ['<->', '<=>', '<-->', '<==>', '↔', '⇔', 'iff', 'equivalent'],
  or: ['|', '||', '\\/', '∨', 'or'],
  xor: ['xor', '^', '⊕'],
  and: ['&', '&&', '/\\', '∧', 'and'],
  U: ['U', 'until', 'stronguntil'],
  W: ['W', 'weakuntil'],
  R: ['R', 'V', 'release'],
  M: ['M'],
  not: ['!', '~', '¬', 'not'],
  X: ['X', '○', '◯', 'next'],
  F: ['F', '<>', '◇', '◊', 'eventually'],
  G: ['G', '[]', '□', 'always'],
  Y: ['Y', 'previous'],
  Z: ['Z'],
  O: ['O', 'once'],
  H: ['H', 'historically'],
  S: ['S', 'since'],
  T: ['T'],
  true: ['true', '1', '⊤'],
  false: ['false', '0', '⊥'],
};

/** What the same symbols become when they are copied out of a PDF or a word processor. */
export const PASTED_SPELLINGS: Readonly<Partial<Record<Spelt, readonly string[]>>> = {
  implies: ['⟶', '⟹', '−>', '–>', '—>', '−→', '=⇒', '⊃'],
  iff: ['⟷', '⟺', '<−>', '<–>', '←→', '⇐⇒', '≡'],
  or: ['∣', '⋁'],
  xor: ['⊻'],
  and: ['⋀'],
  not: ['∼', '￢'],
  X: ['⃝'],
  F: ['♢', '♦', '⋄', '⬦'],
  G: ['◻', '☐', '⬜'],
};

const PREFIXES = new Set<Spelt | undefined>(['not', 'X', 'F', 'G', 'Y', 'Z', 'O', 'H']);
const PAST = new Set<Spelt | undefined>(['Y', 'Z', 'O', 'H', 'S', 'T']);

export const isPrefix = (op: Spelt | undefined): boolean => PREFIXES.has(op);

export const isPast = (op: Spelt | undefined): boolean => PAST.has(op);

/** The temporal operators are those whose names are one letter. */
export const isTemporal = (op: Spelt | undefined): boolean => op?.length === 1;

export const isInfix = (op: Spelt | undefined): boolean =>
  op !== undefined && op !== 'true' && op !== 'false' && !isPrefix(op);
