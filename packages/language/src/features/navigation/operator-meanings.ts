import type { Spelt } from '../../model/dialect';

export interface OperatorMeaning {
  readonly position: 'prefix' | 'infix' | 'constant';
  /** How it is read aloud. */
  readonly name: string;
  /** Markdown about its operands `a` and `b`. */
  readonly meaning: string;
}

const prefix = (name: string, meaning: string): OperatorMeaning => ({ position: 'prefix', name, meaning });
const infix = (name: string, meaning: string): OperatorMeaning => ({ position: 'infix', name, meaning });

/** In the order in which completion lists them. */
export const OPERATOR_MEANINGS: Readonly<Record<Spelt, OperatorMeaning>> = {
  G: prefix('always', '`a` holds now and at every later step.'),
  F: prefix('eventually', '`a` holds now or at some later step.'),
  X: prefix('next', '`a` holds at the next step.'),
  not: prefix('not', '`a` does not hold.'),
  and: infix('and', 'Both `a` and `b` hold.'),
  or: infix('or', '`a` holds, or `b`, or both.'),
  implies: infix('implies', 'If `a` holds, so does `b`.'),
  iff: infix('if and only if', 'Both `a` and `b` hold, or neither.'),
  xor: infix('exclusive or', 'Exactly one of `a` and `b` holds.'),
  U: infix('until', '`b` holds now or later, and `a` holds at every step before that.'),
  W: infix('weak until', '`a` holds at every step before the first `b`, or for ever if there is none.'),
  R: infix('release', '`b` holds up to and including the first `a`, or for ever if there is none.'),
  M: infix('strong release', '`a` holds now or later, and `b` holds up to and including that step.'),
  Y: prefix('previous', '`a` held at the previous step. False at the first step.'),
  Z: prefix('weak previous', '`a` held at the previous step, or this is the first step.'),
  O: prefix('once', '`a` holds now or held at some earlier step.'),
  H: prefix('historically', '`a` holds now and held at every earlier step.'),
  S: infix('since', '`b` holds now or held earlier, and `a` has held at every step after that.'),
  T: infix('triggered', '`b` has held from the last `a` on, or from the start if there was none.'),
  true: { position: 'constant', name: 'constant', meaning: 'Holds at every step.' },
  false: { position: 'constant', name: 'constant', meaning: 'Holds at no step.' },
};

/** The operators that take a bound, each with an example of one. */
export const BOUNDED_MEANINGS: readonly (OperatorMeaning & { op: Spelt; bound: string })[] = [
  {
    op: 'G',
    bound: '[${1:0}..${2:3}]',
    ...prefix('always within', '`a` holds at every step in that range. Now is 0.'),
  },
  {
    op: 'F',
    bound: '[${1:0}..${2:3}]',
    ...prefix('eventually within', '`a` holds at some step in that range. Now is 0.'),
  },
  { op: 'X', bound: '[${1:2}]', ...prefix('steps later', '`a` holds that many steps from now.') },
  {
    op: 'H',
    bound: '[${1:0}..${2:3}]',
    ...prefix('historically within', '`a` held at every step in that range, counting back. Now is 0.'),
  },
  {
    op: 'O',
    bound: '[${1:0}..${2:3}]',
    ...prefix('once within', '`a` held at some step in that range, counting back. Now is 0.'),
  },
  { op: 'Y', bound: '[${1:2}]', ...prefix('steps earlier', '`a` held that many steps ago.') },
  {
    op: 'U',
    bound: '[${1:0}..${2:3}]',
    ...infix('until within', '`b` holds at some step in that range, and `a` at every step before it.'),
  },
  {
    op: 'R',
    bound: '[${1:0}..${2:3}]',
    ...infix('release within', '`b` holds at each step in that range, unless `a` held before that step.'),
  },
];
