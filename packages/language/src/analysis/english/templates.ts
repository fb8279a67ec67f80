/**
 * What formulas say, in English. The first template that fits is used, so a pattern stands before its operator.
 *
 * - `{a}` is the subformula as the user wrote it, and `{a holds}` or `{a held}` a clause. For `!x` the clause is "`x` is false",
 *   which, unlike "does not hold", cannot be taken to negate the rest of the sentence.
 * - `{steps}` is the bound.
 * - `[this|that]` is `this` for a whole property, which speaks of the first step, and `that` for a part of one.
 */
import type { WrittenOperator } from '#core/formula/formula';
import type { Shape } from './shape';

export type Template = readonly [shape: Shape, sentence: string];

const operator =
  (op: WrittenOperator) =>
  (...operands: Shape[]): Shape => ({ op, operands });

const [not, and, or] = [operator('not'), operator('and'), operator('or')];
const [implies, iff, xor] = [operator('implies'), operator('iff'), operator('xor')];
const [X, F, G] = [operator('X'), operator('F'), operator('G')];
const [U, W, R, M] = [operator('U'), operator('W'), operator('R'), operator('M')];
const [Y, Z, O, H] = [operator('Y'), operator('Z'), operator('O'), operator('H')];
const [S, T] = [operator('S'), operator('T')];
const bounded = (op: WrittenOperator, ...operands: Shape[]): Shape => ({ op, operands, isBounded: true });
const [a, b, c, d] = ['a', 'b', 'c', 'd'] as const;

const FROM_NOW = '[|from now on, ]';
const AT_FIRST = '[at the first step, |]';
const NOW = '[ at the first step|]';

const whenever = (consequence: Shape, sentence: string): Template => [
  G(implies(a, consequence)),
  `${FROM_NOW}whenever {a holds}, ${sentence}`,
];

const RESPONSES: readonly Template[] = [
  whenever(F(G(b)), 'there is a step, then or later, from which {b holds} for ever'),
  whenever(F(b), '{b holds} then or later'),
  whenever(X(F(b)), '{b holds} at some later step'),
  whenever(X(G(b)), '{b holds} at every later step'),
  whenever(X(U(b, c)), '{c holds} at some later step, and {b holds} at every step in between'),
  whenever(X(W(b, c)), '{b holds} from the next step up to just before {c holds}, or for ever if that never comes'),
  whenever(X(b), '{b holds} at the next step'),
  whenever(G(b), '{b holds} then and for ever after'),
  whenever(U(b, c), '{c holds} then or later, and {b holds} from then up to just before that step'),
  whenever(W(b, c), '{b holds} from then up to just before {c holds}, or for ever if that never comes'),
  whenever(R(b, c), '{c holds} from then up to and including a step where {b holds}, or for ever if that never comes'),
  whenever(bounded('X', b), '{b holds} {steps} later'),
  whenever(bounded('F', b), '{b holds} at some point {steps} later'),
  whenever(bounded('G', b), '{b holds} at every point {steps} later'),
  whenever(Y(O(b)), '{b held} at some earlier step'),
  whenever(Y(b), 'there is a previous step, and {b held} at it'),
  whenever(O(b), '{b held} then or earlier'),
  whenever(H(b), '{b held} then and at every earlier step'),
  whenever(S(b, c), '{c held} then or earlier, and {b held} at every step after that one, up to and including then'),
  whenever(bounded('O', b), '{b held} at some point {steps} earlier'),
  whenever(b, '{b holds} at that step'),
];

const PATTERNS: readonly Template[] = [
  [G(not(and(a, b))), `${FROM_NOW}{a} and {b} never hold together`],
  [G(not(a)), `${FROM_NOW}{a} never holds`],
  [G(iff(a, b)), `${FROM_NOW}{a holds} at exactly the steps where {b holds}`],
  [G(F(a)), '{a holds} infinitely often'],
  [F(G(a)), 'from some step on, {a holds} for ever'],
  [not(F(G(a))), '{a} fails infinitely often'],
  [not(G(F(a))), '{a holds} at only finitely many steps'],
  [not(F(a)), `${FROM_NOW}there is no step at which {a holds}`],
  [not(G(a)), '{a} fails [at some step|now or later]'],
  [F(and(a, F(b))), '[at some step|now or later] {a holds}, and at that step or after it {b holds}'],
  [implies(G(F(a)), G(F(b))), 'if {a holds} infinitely often, then {b holds} infinitely often'],
  [implies(F(G(a)), G(F(b))), 'if {a holds} for ever from some step on, then {b holds} infinitely often'],
  [
    implies(F(a), F(b)),
    'if {a holds} [at some step|now or later], then {b holds} [at some step|now or later] too, in any order',
  ],
  [implies(G(a), F(b)), 'if {a holds} at every step[| from now on], then {b holds} [at some step|now or later]'],
  [implies(G(a), G(b)), 'if {a holds} at every step[| from now on], then {b holds} at every step[| from now on]'],
  [implies(a, F(b)), 'if {a holds} [at the first step|now], {b holds} then or later'],
  [implies(a, X(b)), 'if {a holds} [at the first step|now], {b holds} at the next step'],
];

const OPERATORS: readonly Template[] = [
  [G(a), '{a holds} at every step[| from now on]'],
  [F(a), '{a holds} [at some step|now or later]'],
  [X(a), '{a holds} at the [second|next] step'],
  [
    U(a, b),
    '{b holds} [at some step|now or later], and {a holds} [at every step before|from now up to just before] that step',
  ],
  [W(a, b), '{a holds} from [the start|now] up to just before {b holds}, or for ever if that never comes'],
  [
    R(a, b),
    '{b holds} from [the start|now] up to and including a step where {a holds}, or for ever if that never comes',
  ],
  [M(a, b), '{a holds} [at some step|now or later], and {b holds} from [the start|now] up to and including that step'],
  [bounded('X', a), '{a holds} {steps} [after the first|from now]'],
  [bounded('F', a), '{a holds} at some point {steps} [after the first|from now]'],
  [bounded('G', a), '{a holds} at every point {steps} [after the first|from now]'],
  [
    bounded('U', a, b),
    '{b holds} at some point {steps} [after the first|from now], and {a holds} from [the start|now] up to just before that point',
  ],
  [
    bounded('R', a, b),
    'at every point {steps} [after the first|from now], {b holds}, unless {a held} at a step from [the start|now] up to just before that point',
  ],
  [Y(a), `${AT_FIRST}there is a previous step, and {a held} at it`],
  [Z(a), `${AT_FIRST}{a held} at the previous step, if there is one`],
  [O(a), `${AT_FIRST}{a holds} now or {a held} at some earlier step`],
  [H(a), `${AT_FIRST}{a holds} now and {a held} at every earlier step`],
  [S(a, b), `${AT_FIRST}{b held} now or earlier, and {a held} at every step after that one, up to and including now`],
  [
    T(a, b),
    `${AT_FIRST}{b held} at every step from the last one where {a held} up to now, or from the start if there was none`,
  ],
  [bounded('Y', a), `${AT_FIRST}there was a step {steps} ago, and {a held} at it`],
  [bounded('Z', a), `${AT_FIRST}{a held} {steps} ago, if there was such a step`],
  [bounded('O', a), `${AT_FIRST}{a held} at some point {steps} ago`],
  [bounded('H', a), `${AT_FIRST}{a held} at every point {steps} ago, as far back as there are steps`],
  [
    bounded('S', a, b),
    `${AT_FIRST}{b held} at some point {steps} ago, and {a held} at every step after that one, up to and including now`,
  ],
  [
    bounded('T', a, b),
    `${AT_FIRST}at every point {steps} ago, {b held}, unless {a held} at a step after that one, up to and including now`,
  ],
  [not(and(a, b)), `{a} and {b} do not both hold${NOW}`],
  [not(a), `{a} is false${NOW}`],
  [and(a, b), `both {a} and {b} hold${NOW}`],
  [and(a, b, c), `{a}, {b} and {c} all hold${NOW}`],
  [and(a, b, c, d), `{a}, {b}, {c} and {d} all hold${NOW}`],
  [or(a, b), `at least one of {a} and {b} holds${NOW}`],
  [or(a, b, c), `at least one of {a}, {b} and {c} holds${NOW}`],
  [or(a, b, c, d), `at least one of {a}, {b}, {c} and {d} holds${NOW}`],
  [implies(a, b), `${AT_FIRST}if {a holds}, then {b holds}`],
  [iff(a, b), `${AT_FIRST}{a} and {b} are both true or both false`],
  [xor(a, b), `exactly one of {a} and {b} holds${NOW}`],
];

export const TEMPLATES: readonly Template[] = [...RESPONSES, ...PATTERNS, ...OPERATORS];

/** A `list` has a line for each operand. The `count` is for a chain of more operands than can be listed. */
export const CHAINS = {
  and: { list: 'all of these hold', count: `all {count} parts joined here hold${NOW}` },
  or: { list: 'at least one of these holds', count: `at least one of the {count} parts joined here holds${NOW}` },
} as const;
