// What each sentence claims, written down from its words with quantifiers over steps, and without LTL.

/** The sampled lassos have at most 8 steps, so whatever can still happen has happened this far ahead. */
const HORIZON = 20;

const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
const onwards = (step) => range(step, step + HORIZON);

/** Those of the steps `from` to `to` before `step` that exist. */
const ago = (step, from, to) => range(Math.max(0, step - to), step - from);

const ever = (step, claim) => onwards(step).some(claim);
const always = (step, claim) => onwards(step).every(claim);
const infinitelyOften = (claim) => ever(HORIZON, claim);
const inTheEnd = (claim) => always(HORIZON, claim);

/** The steps from `step` up to just before, or up to and including, the first where `stop` holds, or else all. */
function upTo(step, stop, { including }) {
  const end = onwards(step).find(stop);
  return end === undefined ? onwards(step) : range(step, including ? end : end - 1);
}
const upToJustBefore = (step, stop) => upTo(step, stop, { including: false });
const upToAndIncluding = (step, stop) => upTo(step, stop, { including: true });

const whenever = (formula, words, claim) => [
  `G(a -> ${formula})`,
  `[|from now on, ]whenever a holds, ${words}`,
  (atoms, now) => always(now, (then) => !atoms.a(then) || claim(atoms, then)),
];

const past = (formula, words, claim) => [formula, `[at the first step, |]${words}`, claim];

/** A formula; its sentence, with `[at the first step|elsewhere]`; and what that claims at a step. */
export const CLAIMS = [
  whenever('F G b', 'there is a step, then or later, from which b holds for ever', ({ b }, then) =>
    ever(then, (step) => always(step, b)),
  ),
  whenever('F b', 'b holds then or later', ({ b }, then) => ever(then, b)),
  whenever('F !b', 'b is false then or later', ({ b }, then) => ever(then, (step) => !b(step))),
  whenever('X F b', 'b holds at some later step', ({ b }, then) => ever(then + 1, b)),
  whenever('X G b', 'b holds at every later step', ({ b }, then) => always(then + 1, b)),
  whenever('X(b U c)', 'c holds at some later step, and b holds at every step in between', ({ b, c }, then) =>
    ever(then + 1, (step) => c(step) && range(then + 1, step - 1).every(b)),
  ),
  whenever(
    'X(b W c)',
    'b holds from the next step up to just before c holds, or for ever if that never comes',
    ({ b, c }, then) => upToJustBefore(then + 1, c).every(b),
  ),
  whenever('X b', 'b holds at the next step', ({ b }, then) => b(then + 1)),
  whenever('G b', 'b holds then and for ever after', ({ b }, then) => always(then, b)),
  whenever('(b U c)', 'c holds then or later, and b holds from then up to just before that step', ({ b, c }, then) =>
    ever(then, (step) => c(step) && range(then, step - 1).every(b)),
  ),
  whenever(
    '(b W c)',
    'b holds from then up to just before c holds, or for ever if that never comes',
    ({ b, c }, then) => upToJustBefore(then, c).every(b),
  ),
  whenever(
    '(b R c)',
    'c holds from then up to and including a step where b holds, or for ever if that never comes',
    ({ b, c }, then) => upToAndIncluding(then, b).every(c),
  ),
  whenever('X[2] b', 'b holds exactly 2 steps later', ({ b }, then) => b(then + 2)),
  whenever('F[1..3] b', 'b holds at some point 1 to 3 steps later', ({ b }, then) => range(then + 1, then + 3).some(b)),
  whenever('G[0..2] b', 'b holds at every point 0 to 2 steps later', ({ b }, then) => range(then, then + 2).every(b)),
  whenever('Y O b', 'b held at some earlier step', ({ b }, then) => range(0, then - 1).some(b)),
  whenever('Y !b', 'there is a previous step, and b was false at it', ({ b }, then) => then > 0 && !b(then - 1)),
  whenever('O b', 'b held then or earlier', ({ b }, then) => range(0, then).some(b)),
  whenever('H b', 'b held then and at every earlier step', ({ b }, then) => range(0, then).every(b)),
  whenever(
    '(b S c)',
    'c held then or earlier, and b held at every step after that one, up to and including then',
    ({ b, c }, then) => range(0, then).some((step) => c(step) && range(step + 1, then).every(b)),
  ),
  whenever('O[1..2] b', 'b held at some point 1 to 2 steps earlier', ({ b }, then) => ago(then, 1, 2).some(b)),
  whenever('b', 'b holds at that step', ({ b }, then) => b(then)),

  [
    'G !(a & b)',
    '[|from now on, ]a and b never hold together',
    ({ a, b }, now) => !ever(now, (step) => a(step) && b(step)),
  ],
  ['G !a', '[|from now on, ]a never holds', ({ a }, now) => !ever(now, a)],
  [
    'G(a <-> b)',
    '[|from now on, ]a holds at exactly the steps where b holds',
    ({ a, b }, now) => always(now, (step) => a(step) === b(step)),
  ],
  ['G F a', 'a holds infinitely often', ({ a }) => infinitelyOften(a)],
  ['F G a', 'from some step on, a holds for ever', ({ a }) => inTheEnd(a)],
  ['!F G a', 'a fails infinitely often', ({ a }) => infinitelyOften((step) => !a(step))],
  ['!G F a', 'a holds at only finitely many steps', ({ a }) => !infinitelyOften(a)],
  ['!F a', '[|from now on, ]there is no step at which a holds', ({ a }, now) => !ever(now, a)],
  ['!G a', 'a fails [at some step|now or later]', ({ a }, now) => ever(now, (step) => !a(step))],
  [
    'F(a & F b)',
    '[at some step|now or later] a holds, and at that step or after it b holds',
    ({ a, b }, now) => ever(now, (step) => a(step) && ever(step, b)),
  ],
  [
    'G F a -> G F b',
    'if a holds infinitely often, then b holds infinitely often',
    ({ a, b }) => !infinitelyOften(a) || infinitelyOften(b),
  ],
  [
    'F G a -> G F b',
    'if a holds for ever from some step on, then b holds infinitely often',
    ({ a, b }) => !inTheEnd(a) || infinitelyOften(b),
  ],
  [
    'F a -> F b',
    'if a holds [at some step|now or later], then b holds [at some step|now or later] too, in any order',
    ({ a, b }, now) => !ever(now, a) || ever(now, b),
  ],
  [
    'G a -> F b',
    'if a holds at every step[| from now on], then b holds [at some step|now or later]',
    ({ a, b }, now) => !always(now, a) || ever(now, b),
  ],
  [
    'G a -> G b',
    'if a holds at every step[| from now on], then b holds at every step[| from now on]',
    ({ a, b }, now) => !always(now, a) || always(now, b),
  ],
  ['a -> F b', 'if a holds [at the first step|now], b holds then or later', ({ a, b }, now) => !a(now) || ever(now, b)],
  [
    'a -> X b',
    'if a holds [at the first step|now], b holds at the next step',
    ({ a, b }, now) => !a(now) || b(now + 1),
  ],

  ['G a', 'a holds at every step[| from now on]', ({ a }, now) => always(now, a)],
  ['F a', 'a holds [at some step|now or later]', ({ a }, now) => ever(now, a)],
  ['X a', 'a holds at the [second|next] step', ({ a }, now) => a(now + 1)],
  [
    'a U b',
    'b holds [at some step|now or later], and a holds [at every step before|from now up to just before] that step',
    ({ a, b }, now) => ever(now, (step) => b(step) && range(now, step - 1).every(a)),
  ],
  [
    'a W b',
    'a holds from [the start|now] up to just before b holds, or for ever if that never comes',
    ({ a, b }, now) => upToJustBefore(now, b).every(a),
  ],
  [
    'a R b',
    'b holds from [the start|now] up to and including a step where a holds, or for ever if that never comes',
    ({ a, b }, now) => upToAndIncluding(now, a).every(b),
  ],
  [
    'a M b',
    'a holds [at some step|now or later], and b holds from [the start|now] up to and including that step',
    ({ a, b }, now) => ever(now, (step) => a(step) && range(now, step).every(b)),
  ],
  ['X[1] a', 'a holds exactly 1 step [after the first|from now]', ({ a }, now) => a(now + 1)],
  [
    'F[0..2] a',
    'a holds at some point 0 to 2 steps [after the first|from now]',
    ({ a }, now) => range(now, now + 2).some(a),
  ],
  [
    'G[2..3] !a',
    'a is false at every point 2 to 3 steps [after the first|from now]',
    ({ a }, now) => !range(now + 2, now + 3).some(a),
  ],
  [
    'a U[1..2] b',
    'b holds at some point 1 to 2 steps [after the first|from now], and a holds from [the start|now] up to just before that point',
    ({ a, b }, now) => range(now + 1, now + 2).some((step) => b(step) && range(now, step - 1).every(a)),
  ],
  [
    'a R[1..2] b',
    'at every point 1 to 2 steps [after the first|from now], b holds, unless a held at a step from [the start|now] up to just before that point',
    ({ a, b }, now) => range(now + 1, now + 2).every((step) => b(step) || range(now, step - 1).some(a)),
  ],
  past('Y a', 'there is a previous step, and a held at it', ({ a }, now) => now > 0 && a(now - 1)),
  past('Z a', 'a held at the previous step, if there is one', ({ a }, now) => now === 0 || a(now - 1)),
  past('O a', 'a holds now or a held at some earlier step', ({ a }, now) => range(0, now).some(a)),
  past('H a', 'a holds now and a held at every earlier step', ({ a }, now) => range(0, now).every(a)),
  past(
    'a S b',
    'b held now or earlier, and a held at every step after that one, up to and including now',
    ({ a, b }, now) => range(0, now).some((step) => b(step) && range(step + 1, now).every(a)),
  ),
  past(
    'a T b',
    'b held at every step from the last one where a held up to now, or from the start if there was none',
    ({ a, b }, now) => range(range(0, now).findLast(a) ?? 0, now).every(b),
  ),
  past('Y[2] a', 'there was a step exactly 2 steps ago, and a held at it', ({ a }, now) => now >= 2 && a(now - 2)),
  past('Z[2] a', 'a held exactly 2 steps ago, if there was such a step', ({ a }, now) => now < 2 || a(now - 2)),
  past('O[1..2] a', 'a held at some point 1 to 2 steps ago', ({ a }, now) => ago(now, 1, 2).some(a)),
  past('H[1..2] a', 'a held at every point 1 to 2 steps ago, as far back as there are steps', ({ a }, now) =>
    ago(now, 1, 2).every(a),
  ),
  past(
    'a S[1..2] b',
    'b held at some point 1 to 2 steps ago, and a held at every step after that one, up to and including now',
    ({ a, b }, now) => ago(now, 1, 2).some((step) => b(step) && range(step + 1, now).every(a)),
  ),
  past(
    'a T[1..2] b',
    'at every point 1 to 2 steps ago, b held, unless a held at a step after that one, up to and including now',
    ({ a, b }, now) => ago(now, 1, 2).every((step) => b(step) || range(step + 1, now).some(a)),
  ),
  ['!(a & b)', 'a and b do not both hold[ at the first step|]', ({ a, b }, now) => !(a(now) && b(now))],
  ['!a', 'a is false[ at the first step|]', ({ a }, now) => !a(now)],
  ['a & b', 'both a and b hold[ at the first step|]', ({ a, b }, now) => a(now) && b(now)],
  ['a & b & c', 'a, b and c all hold[ at the first step|]', ({ a, b, c }, now) => [a, b, c].every((atom) => atom(now))],
  [
    'a & b & c & d',
    'a, b, c and d all hold[ at the first step|]',
    ({ a, b, c, d }, now) => [a, b, c, d].every((atom) => atom(now)),
  ],
  [
    'a & b & c & d & a',
    'all 5 parts joined here hold[ at the first step|]',
    ({ a, b, c, d }, now) => [a, b, c, d].every((atom) => atom(now)),
  ],
  ['a | b', 'at least one of a and b holds[ at the first step|]', ({ a, b }, now) => a(now) || b(now)],
  [
    'a | b | c',
    'at least one of a, b and c holds[ at the first step|]',
    ({ a, b, c }, now) => [a, b, c].some((atom) => atom(now)),
  ],
  [
    'a | b | c | d',
    'at least one of a, b, c and d holds[ at the first step|]',
    ({ a, b, c, d }, now) => [a, b, c, d].some((atom) => atom(now)),
  ],
  [
    'a | b | c | d | a',
    'at least one of the 5 parts joined here holds[ at the first step|]',
    ({ a, b, c, d }, now) => [a, b, c, d].some((atom) => atom(now)),
  ],
  ['a -> b', '[at the first step, |]if a holds, then b holds', ({ a, b }, now) => !a(now) || b(now)],
  ['a <-> b', '[at the first step, |]a and b are both true or both false', ({ a, b }, now) => a(now) === b(now)],
  ['a xor b', 'exactly one of a and b holds[ at the first step|]', ({ a, b }, now) => a(now) !== b(now)],
];
