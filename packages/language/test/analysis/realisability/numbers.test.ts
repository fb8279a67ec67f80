import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS, Refusal } from '#core/budget';
import { FormulaTable } from '#core/formula/table';
import { toDrw } from '#core/translation/drw';
import { Realiser } from '#language/analysis/realisability/realiser';
import { readSpecification } from '#language/frontends/read';
import { realiseJobs } from '#language/jobs/realise';
import { edgeOf, mcNaughton } from '#support/games';
import { written } from '#support/ltl';
import { holds } from '#support/oracle';
import { withSolver } from '#support/z3';

const RUNS = Number(process.env.RUNS ?? 15);

/** Lines may be parted by `;`. A refusal's message takes the place of the value. */
function realiserOf(text, { moore = false, solver = false } = {}) {
  const specification = readSpecification(text.replaceAll('; ', '\n'));
  expect(specification.formula, text).toBeDefined();
  async function run(kind, input) {
    const work = (table) => realiseJobs[kind](input, table);
    try {
      return { status: 'done', value: await (solver ? withSolver(work) : work(new FormulaTable())), ms: 0 };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return { status: 'refused', value: thrown.message, ms: 0 };
    }
  }
  return Realiser.of(specification, run, DEFAULT_LIMITS, moore);
}

const verdictOn = async (text, options?) => (await realiserOf(text, options).isRealisable()).value;

describe('against brute force', () => {
  const [INPUTS, OUTPUTS] = [
    [1, 2, 3],
    [-1, 0, 1],
  ];
  // A term is its text and its value, given the values of the steps before, at and after its own.
  const now = (name) => [name, (steps) => steps[1][name]];
  const shifted = (name) => [
    [`prev(${name})`, (steps) => (steps[0] ?? steps[1])[name]],
    [`prev(${name}, 1)`, (steps) => steps[0]?.[name] ?? 1],
    [`next(${name})`, (steps) => steps[2][name]],
  ];
  const LINEAR = {
    'A + B': (a, b) => a + b,
    'A - B': (a, b) => a - b,
    'A - 2': (a) => a - 2,
    '2 * A': (a) => 2 * a,
    'abs(A - B)': (a, b) => Math.abs(a - b),
    'min(A, B)': Math.min,
    '(A > 0 ? B : 1)': (a, b) => (a > 0 ? b : 1),
    'A / 2': (a) => Math.trunc(a / 2),
    'abs(A + B) % 3': (a, b) => Math.abs(a + b) % 3,
    A: (a) => a,
  };
  const ANY = { ...LINEAR, 'A * B': (a, b) => a * b };
  const RELATIONS = { '<': (a, b) => a < b, '>=': (a, b) => a >= b, '=': (a, b) => a === b, '!=': (a, b) => a !== b };
  const RULES = [
    'G p',
    'G(p -> q)',
    'G(p | q | r)',
    'G(p -> X q)',
    'G(p -> F q)',
    'G F p',
    'F G p',
    'p U q',
    'p',
    'F p',
  ].concat(['G(p -> Y q)', 'G(p -> (q S r))', 'F(p & H q)', 'G(Z p | q)', 'G F p -> G F q', 'G p -> G q']);

  function specifications(operations, acrossSteps) {
    const leaf = fc.constantFrom(
      ...['x', 'y'].flatMap((name) => [now(name), now(name), ...(acrossSteps ? shifted(name) : [])]),
    );
    const comparison = fc
      .tuple(fc.constantFrom(...Object.keys(operations)), fc.constantFrom(...Object.keys(RELATIONS)), leaf, leaf, leaf)
      .map(([operation, relation, a, b, c]) => ({
        text: `(${operation.replace('A', a[0]).replace('B', b[0])} ${relation} ${c[0]})`,
        test: (steps) => RELATIONS[relation](operations[operation](a[1](steps), b[1](steps)), c[1](steps)),
      }));
    const rule = fc
      .tuple(
        fc.constantFrom(...RULES),
        fc.array(fc.constantFrom('a', 'b', 'c', '!a', '!b'), { minLength: 3, maxLength: 3 }),
      )
      .map(([shape, atoms]) => `(${shape.replace(/[pqr]/g, (hole) => `(${atoms['pqr'.indexOf(hole)]})`)})`);
    return fc.record({
      atoms: fc.record({ a: comparison, b: comparison, c: comparison }),
      formula: fc.array(rule, { minLength: 1, maxLength: 2 }).map((rules) => rules.join(' & ')),
      moore: fc.boolean(),
    });
  }

  const letterAt = (atoms, steps) => Object.keys(atoms).filter((atom) => atoms[atom].test(steps));

  /** The game on the values themselves. The automaton reads each letter one step late, when `next` is known. */
  function controllerWins({ atoms, formula, moore }) {
    const drw = toDrw(written(formula), { complete: true });
    const [vertices, positions] = [[], new Map()];
    const add = (owner, marks = []) => vertices[vertices.push({ owner, marks, successors: [] }) - 1];
    const pending = [];
    function vertexAt(...position) {
      const key = JSON.stringify(position);
      if (!positions.has(key)) pending.push([positions.set(key, add(moore)).get(key), ...position]);
      return positions.get(key);
    }
    const start = vertexAt(0, undefined, undefined);
    for (const [vertex, state, before, last] of pending) {
      for (const opening of moore ? OUTPUTS : INPUTS) {
        const half = add(!moore);
        vertex.successors.push(half);
        for (const answer of moore ? INPUTS : OUTPUTS) {
          const values = moore ? { x: answer, y: opening } : { x: opening, y: answer };
          const { to, marks } = last ? edgeOf(drw, state, letterAt(atoms, [before, last, values])) : { to: 0 };
          const step = add(true, marks);
          half.successors.push(step);
          step.successors.push(vertexAt(to, last, values));
        }
      }
    }
    const accepts = (marks) => marks.some((mark) => mark % 2 === 1 && !marks.includes(mark - 1));
    return mcNaughton(vertices, accepts).includes(start);
  }

  /** The formula's truth on a play's values alone. */
  function truthOn({ letters, loop, rows }, { atoms, formula }) {
    const { length } = letters;
    const columns = Object.fromEntries(rows);
    function valuesAt(step) {
      const at = step < length ? step : loop + ((step - loop) % (length - loop));
      const values = { x: Number(columns.x?.[at] ?? 1), y: Number(columns.y?.[at] ?? 0) };
      expect([INPUTS.includes(values.x), OUTPUTS.includes(values.y)]).toEqual([true, true]);
      return values;
    }
    const stepsAround = (step) => [step > 0 ? valuesAt(step - 1) : undefined, valuesAt(step), valuesAt(step + 1)];
    const word = Array.from({ length: length + 1 }, (_, step) => letterAt(atoms, stepsAround(step)));
    return holds(written(formula), { letters: word, loop: loop + 1 });
  }

  const textOf = ({ atoms, formula }) => formula.replace(/[abc]/g, (atom) => atoms[atom].text);
  const inRanges = (each) => `inputs: x in 1..3; outputs: y in -1..1; ${textOf(each)}`;
  const inInts = (each) =>
    `inputs: x in int; outputs: y in int; assume G(x >= 1 & x <= 3); G(y >= -1 & y <= 1) & ${textOf(each)}`;
  const forAll = (arbitrary, check) =>
    fc.assert(fc.asyncProperty(arbitrary, check), { numRuns: RUNS, endOnFailure: true });

  test('ranges, and the values of their plays are right', () =>
    forAll(specifications(ANY, true), async (each) => {
      const realiser = realiserOf(inRanges(each), each);
      const realisable = controllerWins(each);
      expect((await realiser.isRealisable()).value, inRanges(each)).toBe(realisable);
      const play = await (realisable ? realiser.controllerPlay() : realiser.play(await realiser.core()));
      expect(truthOn(play.value.witness, each), inRanges(each)).toBe(realisable);
    }));

  test('whole numbers within one step, and the values of their plays', () =>
    forAll(specifications(LINEAR, false), async (each) => {
      const realiser = realiserOf(inInts(each), each);
      const realisable = controllerWins(each);
      expect((await realiser.isRealisable()).value, inInts(each)).toBe(realisable);
      if (realisable) return void expect((await realiser.controller('hoa')).status).toBe('done');
      const { witness } = (await realiser.play(await realiser.core())).value;
      const keepsBounds = Object.fromEntries(witness.rows).y.every((y) => OUTPUTS.includes(Number(y)));
      expect(keepsBounds && truthOn(witness, each), inInts(each)).toBe(false);
    }));

  test('whole numbers across steps', () =>
    forAll(specifications(LINEAR, true), async (each) => {
      expect(await verdictOn(inInts(each), each), inInts(each)).toBe(controllerWins(each));
    }));
}, 600_000);

const [INTS, REALS, RANGES] = ['int', 'real', '0..3'].map((type) => `inputs: x in ${type}; outputs: y in ${type}`);
const SLOW = 'y = 0; G(abs(next(y) - y) <= 1)';

test.each([
  ['inputs: switch in bool; outputs: lamp in bool; G(lamp = switch)', true, false],
  ['inputs: a in {low, high, off}; outputs: b in {off, high, low}; G(a = b)', true, false],
  ['inputs: a in {low, high, off}; outputs: b in {high, low}; G(a = b)', false, false],
  ['inputs: a in {low, high, off}; outputs: b in {off, high, low}; G(b = prev(a, off))', true, true],
  ['inputs: up; outputs: n in 0..7; G(next(n) = (up ? min(n + 1, 7) : 0))', true, true],
  ['inputs: up; outputs: n in 0..7; G(next(n) = (up ? n + 1 : 0))', false, false],
  ['inputs: x in 0..1000000; outputs: y in 0..2000000; G(y = x + prev(x))', true, false],
  [`${RANGES}; G(y = prev(prev(x), 0))`, true, true],
  [`${RANGES}; G(y = next(x))`, false, false],
  [`${RANGES}; G(next(next(y)) = x)`, true, true],
  [`${RANGES}; G(y != 0 -> x / y >= 1)`, true, true],
  [`${INTS}; G(2 * y = x)`, false, false],
  [`${REALS}; G(2 * y = x)`, true, false],
  [`${INTS}; G(y > x & y < x + 1)`, false, false],
  [`${REALS}; G(y > x & y < x + 1)`, true, false],
  [`${REALS}; G(y > x)`, true, false],
  [`${REALS}; assume G(x < 5); G(y > x)`, true, true],
  [`${REALS}; assume G(abs(x - prev(x)) <= 1); X G(abs(y - x) <= 1)`, true, true],
  [`${REALS}; assume G(abs(x - prev(x)) <= 1); X G(abs(y - x) < 1)`, true, false],
  [`${REALS}; assume x = 0 & G(abs(next(x) - x) <= 1); ${SLOW}; G(y = x)`, true, false],
  [`${REALS}; assume x = 0 & G(abs(next(x) - x) <= 1.5); ${SLOW}; G(y >= x)`, false, false],
  [`inputs: go; outputs: y in real; ${SLOW}; G(!go -> y <= 2); G(go -> F[0..3](y >= 2))`, true, true],
  [`inputs: go; outputs: y in real; ${SLOW}; G(go -> F[0..1](y >= 2))`, false, false],
  ['outputs: y in int; y = 0; G(next(y) = y + 1); G(y >= 0)', true, true],
  ['outputs: y in int; y = 0; G(next(y) = y + 1); G(y < 20)', false, false],
  ['inputs: x in real; outputs: y in int; G(y >= x)', true, false],
  ['inputs: x in real; outputs: y in 0..3; G(x >= 0 & x < 4 -> y <= x & x < y + 1)', true, false],
  [`${INTS}; G(y = x / 10)`, true, false],
  [`${INTS}; G(x >= 0 -> y = x % 10 & y < 9)`, false, false],
  ['inputs: n in 1..5, x in real; outputs: y in real; G(n * y = x)', true, false],
  // Without a type, a variable is a real number unless it stands for a truth value.
  ['inputs: x; outputs: y; G(y > x)', true, false],
  ['inputs: a; outputs: b; G(b != a); G b', false, false],
  // The winner does not depend on the term.
  [`${REALS}; G(y = 1 | y = sin(x))`, true, true],
])('%s', async (text, mealy, moore) => {
  expect([await verdictOn(text), await verdictOn(text, { moore: true })]).toEqual([mealy, moore]);
});

test.each([
  [`${REALS}; G(y = sin(x))`, '`sin(x)` is not modelled'],
  [`${INTS}; G(y * y = x * x)`, '`y*y` is not modelled'],
  [`${RANGES}; G(x / y > 0)`, '`x/y>0` has no agreed truth value'],
  ['inputs: x in real; outputs: y in int; G(y >= x & y < x + 1)', 'the whole number `y`'],
  ['inputs: q, i; outputs: y in int; G(y = q[i])', '`q[i]` may depend on other variables'],
  [`inputs: go; outputs: y in int; ${SLOW}; G(go -> F(y = 5))`, 'next(y)-y)<=1` relates unbounded values across steps'],
])(
  'cannot decide %s',
  async (text, why) => {
    const refusal = await verdictOn(text);
    expect(refusal).toMatch(/^cannot decide: /);
    expect(refusal).toContain(why);
  },
  60_000,
);

test.each([
  [`${RANGES}; assume G(x != y); G(y = x)`, true],
  [`${INTS}; assume G(x != y); G(y = x)`, true],
  [`${INTS}; assume G(x != prev(y, x + 1)); G(y = x)`, false],
  [`${INTS}; assume G(y != prev(x, y + 1)); G(y = prev(x))`, true],
  [`${INTS}; assume G(x > 0); G(y = x & y > 0)`, false],
])('looks for a false assumption in %s', async (text, isBroken) => {
  const { status, value } = await realiserOf(text).brokenAssumptions();
  expect([status, value?.assumptions.length]).toEqual(['done', isBroken ? 1 : undefined]);
});

test('finds every minimal set, and says why it has no play', async () => {
  const realiser = realiserOf(`${INTS}; G(y = prev(x)); G(y > x); G(y < 0); G(y != 3)`);
  const core = await realiser.core();
  const { cores } = await realiser.cores(core);
  expect(cores.map(({ properties }) => properties.length)).toEqual([2, 2, 2, 2]);
  const remembering = cores.find(({ properties }) => properties[0].start === INTS.length);
  expect((await realiser.play(remembering)).value).toBe(
    '`y=prev(x)` would need a machine that remembers unbounded numbers',
  );
});

test('without inputs, a behaviour settles what the fixed point does not', async () => {
  expect(await verdictOn(`outputs: y in int; ${SLOW}; G F(y = 5); G F(y = 0)`, { solver: true })).toBe(true);
}, 60_000);
