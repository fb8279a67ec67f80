import { LtlGrammar } from '../../generated/grammar';
import type { Spelt } from '../../model/dialect';
import { keywordsOf } from '../../syntax/grammar';
import type { GrammarSymbol } from './keywords';

/**
 * What every dialect reads. Words are read in any letter case. The first is the grammar's keyword, repeated because an
 * `infix` rule cannot say what its keywords mean. The compiler and a test hold the two together.
 */
export const SPELLINGS: Readonly<Record<Spelt, readonly [GrammarSymbol, ...string[]]>> = {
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
  or: ['∣', '⋁', '∪'],
  xor: ['⊻'],
  and: ['⋀', '∩'],
  not: ['∼', '￢'],
  X: ['⃝', 'Ⓧ'],
  F: ['♢', '♦', '⋄', '⬦'],
  G: ['◻', '☐', '⬜'],
};

/** The operators and constants that have one of these spellings. */
export const speltAs = (spellings: readonly string[]): Spelt[] =>
  (Object.keys(SPELLINGS) as Spelt[]).filter((op) => SPELLINGS[op].some((one) => spellings.includes(one)));

const PREFIXES = new Set<Spelt | undefined>(speltAs(keywordsOf(LtlGrammar(), 'Operand', 'operator')));
const PAST = new Set<Spelt | undefined>(['Y', 'Z', 'O', 'H', 'S', 'T']);

export const isPrefix = (op: Spelt | undefined): boolean => PREFIXES.has(op);

export const isPast = (op: Spelt | undefined): boolean => PAST.has(op);

/** The temporal operators are those whose names are one letter. */
export const isTemporal = (op: Spelt | undefined): boolean => op?.length === 1;

export const isInfix = (op: Spelt | undefined): boolean =>
  op !== undefined && op !== 'true' && op !== 'false' && !isPrefix(op);

/** Words that other notations use for our operators. */
const OTHER_NAMES = new Map([
  ['globally', 'G'],
  ['henceforth', 'G'],
  ['finally', 'F'],
  ['future', 'F'],
  ['unless', 'W'],
  ['releases', 'R'],
  ['imp', '->'],
  ['biimp', '<->'],
  ['xnor', '<->'],
  ['sometime', 'F'],
  ['sometimes', 'F'],
  ['yesterday', 'Y'],
  ['prev', 'Y'],
  ['pre', 'Y'],
]);

/** The operator that an atom such as `u` or `globally` was probably meant to be. */
export function intendedOperator(word: string): { op: Spelt; spelling: string } | undefined {
  const lower = word.toLowerCase();
  const spelling = OTHER_NAMES.get(lower) ?? (word.length === 1 ? word.toUpperCase() : lower);
  const [op] = speltAs([spelling]);
  return op && spelling !== word ? { op, spelling } : undefined;
}
