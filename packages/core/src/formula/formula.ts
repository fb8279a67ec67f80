import type { FormulaTable } from './table';

/** The operators of negation normal form. `atom` and `notAtom` are the two literals of an atom. */
export type Operator = 'true' | 'false' | 'atom' | 'notAtom' | 'and' | 'or' | 'X' | 'F' | 'G' | 'U' | 'W' | 'R' | 'M';

/** Previous, weak previous, once, historically, since and triggered. The paper's constructions never see them. */
export type PastOperator = 'Y' | 'Z' | 'O' | 'H' | 'S' | 'T';

/** The operators that people write. */
export type WrittenOperator = Operator | PastOperator | 'not' | 'implies' | 'iff' | 'xor';

/** The least i with a formula in Σi, in Πi and in Δi (Def. 5). */
export interface Levels {
  readonly sigma: number;
  readonly pi: number;
  readonly delta: number;
}

/** Such as `F[2..4]`. `X[3]` goes from 3 to 3. */
export interface BoundedOperator {
  readonly op: 'X' | 'F' | 'G' | 'U' | 'R';
  readonly from: number;
  readonly to: number;
  /** Makes it the mirror image in the past, which moves by this operator: `O` is `F` by `Y`, and `H` is `G` by `Z`. */
  readonly step?: 'Y' | 'Z';
}

/** An immutable, hash-consed formula: within one table, equal formulas are the same object. */
export interface FormulaNode<Op extends WrittenOperator> extends Levels {
  readonly table: FormulaTable;
  /** Counts up from 0 in order of creation, so an operand's is smaller than its parent's. */
  readonly id: number;
  readonly op: Op;
  /** Two or more for `and` and `or`. */
  readonly args: readonly FormulaNode<Op>[];
  /** A literal's atom, else empty. */
  readonly name: string;
  /** Nodes of the binary syntax tree, a literal counting once. Sharing can make it astronomical. */
  readonly size: number;
  /** Whether a past operator occurs in it. */
  readonly hasPast: boolean;
  /**
   * Makes an `X`, `Y` or `Z` stand for this operator, which is in the same classes. The stages `words` and `monitoring`
   * know such nodes, and `normal` and `search` know short future ones. `unpack` keeps them from all others.
   */
  readonly bounded: BoundedOperator | undefined;
}

/** A formula in negation normal form: what the paper and every construction work on. */
export type Formula = FormulaNode<Operator>;

/** A formula in negation normal form that may have past operators. */
export type PastFormula = FormulaNode<Operator | PastOperator>;

/** A formula as written. Every `Formula` is one. */
export type Written = FormulaNode<WrittenOperator>;

/** What each operator becomes under a negation. */
export const DUAL: Readonly<Record<Operator, Operator> & Record<PastOperator, PastOperator>> = {
  true: 'false',
  false: 'true',
  atom: 'notAtom',
  notAtom: 'atom',
  and: 'or',
  or: 'and',
  X: 'X',
  F: 'G',
  G: 'F',
  U: 'R',
  R: 'U',
  W: 'M',
  M: 'W',
  Y: 'Z',
  Z: 'Y',
  O: 'H',
  H: 'O',
  S: 'T',
  T: 'S',
};

/**
 * The classes of each operator. Code asks `isA` instead of listing operators, so a new one needs only its row here.
 *
 * - `least`, `greatest`: the future fixed points. Each is also `modal` (one operand), an `until` or a `release`.
 * - `conjunctive`: a conjunction, perhaps an empty one. `distributive`: a future operator that distributes over `and`.
 * - `universal`, `existential`: all operands, or one, at this position or from it on.
 * - `pointwise`: each operand, at just one position.
 * - `needsRight`: a future fixed point that a constant right operand decides.
 * - `weakPast`: holds where there is no past.
 */
const CLASSES = {
  true: ['constant', 'conjunctive'],
  false: ['constant'],
  atom: ['literal'],
  notAtom: ['literal'],
  not: [],
  and: ['junction', 'conjunctive', 'distributive', 'universal', 'pointwise'],
  or: ['junction', 'existential'],
  implies: ['binary'],
  iff: ['binary', 'parity'],
  xor: ['binary', 'parity'],
  X: ['distributive', 'pointwise'],
  F: ['least', 'modal', 'existential'],
  G: ['greatest', 'modal', 'distributive', 'universal'],
  U: ['binary', 'least', 'until', 'needsRight'],
  W: ['binary', 'greatest', 'until'],
  R: ['binary', 'greatest', 'release', 'needsRight'],
  M: ['binary', 'least', 'release'],
  Y: ['past', 'previous'],
  Z: ['past', 'previous', 'weakPast'],
  O: ['past'],
  H: ['past', 'weakPast'],
  S: ['binary', 'past'],
  T: ['binary', 'past', 'weakPast'],
} as const satisfies Record<WrittenOperator, readonly string[]>;

type OperatorClass = (typeof CLASSES)[WrittenOperator][number];

export type OperatorIn<Class extends OperatorClass> = {
  [Op in WrittenOperator]: Class extends (typeof CLASSES)[Op][number] ? Op : never;
}[WrittenOperator];

const MEMBERS = {} as Record<OperatorClass, string[]>;
for (const [op, classes] of Object.entries(CLASSES)) for (const name of classes) (MEMBERS[name] ??= []).push(op);

/** Every pass asks this at every node, and a loop over so few is quicker than a set. */
export function isA<Class extends OperatorClass>(op: string, name: Class): op is OperatorIn<Class> {
  const members = MEMBERS[name];
  for (let index = 0; index < members.length; index++) if (members[index] === op) return true;
  return false;
}

export const isConstant = ({ op }: Written): boolean => isA(op, 'constant');

export const isLiteral = ({ op }: Written): boolean => isA(op, 'literal');

export const isJunction = ({ op }: Written): boolean => isA(op, 'junction');

export const isPastOperator = (op: string): op is PastOperator => isA(op, 'past');

/** Without any temporal operator, past or future. */
export const isPropositional = ({ delta, hasPast }: Written): boolean => delta === 0 && !hasPast;

/** In the paper's μ(φ): a least fixed point, which promises something. */
export const isMu = ({ op }: Written): boolean => isA(op, 'least');

/** In the paper's ν(φ): a greatest fixed point, which may wait forever. */
export const isNu = ({ op }: Written): boolean => isA(op, 'greatest');
