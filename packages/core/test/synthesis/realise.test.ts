import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget, GaveUp } from '#core/budget';
import { toNnf } from '#core/formula/nnf';
import { FormulaTable } from '#core/formula/table';
import { falseAssumptions } from '#core/synthesis/false-assumptions';
import { answersTo } from '#core/synthesis/answer';
import { longestPlay } from '#core/synthesis/longest-play';
import { controllerFor, counterStrategyFor, isRealisable } from '#core/synthesis/realise';
import { lasso, PAST_INSIDE, writtenFormula, writtenFormulas } from '../support/arbitraries';
import { controllerWins, edgeOf, subsetsOf } from '../support/games';
import { written } from '../support/ltl';
import { holds, reads } from '../support/oracle';

const SIDES = { inputs: ['a', 'b'], outputs: ['c', 'd'] };
const ATOMS = [...SIDES.inputs, ...SIDES.outputs];
const RUNS = Number(process.env.RUNS ?? 60);

function gameOf(formula, { inputs, outputs, moore = false } = SIDES) {
  const invariants = { controller: formula.table.true, environment: formula.table.true };
  return { formula, atoms: [...inputs, ...outputs], outputs: new Set(outputs), moore, invariants };
}

/** The verdict is the plain solver's, and only the winner has a machine, which wins. */
function checkGame(formula, moore) {
  const sides = { ...SIDES, moore };
  const game = gameOf(formula, sides);
  const realisable = controllerWins(formula, sides);
  expect(isRealisable(game)).toBe(realisable);
  const [controller, counter] = [controllerFor(game), counterStrategyFor(game)];
  expect([Boolean(controller), Boolean(counter)]).toEqual([realisable, !realisable]);
  expect(controllerWins(formula, sides, controller ?? counter)).toBe(realisable);
}

/** What a machine makes of the opponent's lasso. */
function playAgainst(machine, { letters, loop }) {
  const answers = subsetsOf(machine.controllable);
  const seen = new Map();
  const played = [];
  let [state, position] = [0, 0];
  while (!seen.has(`${state} ${position}`)) {
    const letter = answers.map((own) => [...letters[position], ...own]).find((each) => edgeOf(machine, state, each));
    seen.set(`${state} ${position}`, played.push(letter) - 1);
    [state, position] = [edgeOf(machine, state, letter).to, position + 1 < letters.length ? position + 1 : loop];
  }
  return { letters: played, loop: seen.get(`${state} ${position}`) };
}

/** Requirements as people write them, whose parts are small formulas. */
const RULES = [
  'G(p -> X q)',
  'G(p -> F q)',
  'G(p -> (q U r))',
  'G(p <-> X X q)',
  'G F p',
  'F G p',
  'G p',
  'p',
  'p W X q',
  'G(p -> q | X(q | X(q | X q)))',
  'G(p -> F q | F r & F !q)',
];
const small = fc.constantFrom(...ATOMS, ...ATOMS.map((atom) => `!${atom}`), '(a & c)', '(b | X d)', '(c xor d)', 'X a');
const rule = fc
  .tuple(fc.constantFrom(...RULES), small, small, small)
  .map(([shape, ...parts]) => `(${shape.replace(/[pqr]/g, (hole) => parts['pqr'.indexOf(hole)])})`);
const rules = (most) => fc.array(rule, { minLength: 1, maxLength: most }).map((each) => `(${each.join(' & ')})`);

describe('against a plain solver on explicit games', () => {
  test('any formula', () => {
    fc.assert(fc.property(writtenFormula(12, ATOMS), fc.boolean(), checkGame), { numRuns: RUNS });
  });

  test('a formula whose truth the controller must signal', () => {
    const signalled = ([input, output]) =>
      input.table.make('iff', [input, input.table.make('or', [output, written('G F c', input.table)])]);
    const pair = writtenFormulas(2, 6, ['a', 'b', 'd']).map(signalled);
    fc.assert(fc.property(pair, fc.boolean(), checkGame), { numRuns: RUNS / 3 });
  });

  test('assumptions and requirements', () => {
    const check = (assumed, promised, moore) => checkGame(written(`${assumed} -> ${promised}`), moore);
    fc.assert(fc.property(rules(2), rules(3), fc.boolean(), check), { numRuns: RUNS });
  });

  test('the same while the diagrams are collected and reordered at every chance', () => {
    class Overworked extends Budget {
      override get steps() {
        return super.steps * 1e5;
      }
    }
    const check = (assumed, promised, moore) =>
      checkGame(written(`${assumed} -> ${promised}`, new FormulaTable(new Overworked())), moore);
    fc.assert(fc.property(rules(2), rules(2), fc.boolean(), check), { numRuns: RUNS / 3 });
  });

  test('the past', () => {
    const check = (formula, moore, inputs) => {
      checkGame(formula, moore);
      const controller = controllerFor(gameOf(formula, { ...SIDES, moore }));
      if (controller) expect(holds(formula, playAgainst(controller, inputs))).toBe(true);
    };
    const past = writtenFormula(10, ATOMS, PAST_INSIDE);
    fc.assert(fc.property(past, fc.boolean(), lasso(SIDES.inputs), check), { numRuns: RUNS });
  });

  test('a controller that spares the assumptions wins too, and lets them hold', () => {
    const check = (assumed, promised, moore) => {
      const sides = { ...SIDES, moore };
      const formula = written(`${assumed} -> ${promised}`);
      const [assumption, promise] = formula.args;
      const game = gameOf(formula, sides);
      fc.pre(isRealisable(game));
      const controller = controllerFor(game, assumption);
      expect(controllerWins(formula, sides, controller)).toBe(true);
      // A controller that keeps the assumptions true by itself leaves no reason for a warning.
      if (controllerWins(toNnf(formula.table.make('and', [assumption, promise])), sides)) {
        expect(falseAssumptions(game, [assumption])).toBeUndefined();
      }
    };
    fc.assert(fc.property(rules(2), rules(2), fc.boolean(), check), { numRuns: RUNS / 2 });
  });
});

describe('plays', () => {
  function played(texts, moore = false) {
    const table = new FormulaTable();
    const properties = texts.map((text) => written(text, table));
    const game = gameOf(table.make('and', [table.true, ...properties]), { ...SIDES, moore });
    const machine = counterStrategyFor(game);
    return { game, properties, machine, play: machine && longestPlay(game, table.true, properties, machine) };
  }
  const LETTERS = subsetsOf(ATOMS);
  const prefixOf = ({ letters, loop }, length) =>
    Array.from(
      { length },
      (_, at) => letters[at < letters.length ? at : loop + ((at - loop) % (letters.length - loop))],
    );

  test('no controller keeps the properties longer, and each choice at the dead end is forbidden as said', () => {
    // Each of these can still hold after a prefix exactly if it does with one letter for ever after.
    const literal = fc.constantFrom(...ATOMS, ...ATOMS.map((atom) => `!${atom}`));
    const shapes = fc.constantFrom('G(p -> q)', 'G(p -> X q)', 'G(p -> X X q)', 'G(p -> F q)', 'G(p & Y q -> r)', 'p');
    const property = fc
      .tuple(shapes, literal, literal, literal)
      .filter(([, ...parts]) => new Set(parts.map((part) => part.at(-1))).size === 3)
      .map(([shape, ...parts]) => shape.replace(/[pqr]/g, (hole) => parts['pqr'.indexOf(hole)]));
    const keeps = (formula, prefix) =>
      LETTERS.some((last) => holds(formula, { letters: [...prefix, last], loop: prefix.length }));

    const check = (texts, moore) => {
      const { game, properties, machine, play } = played(texts, moore);
      fc.pre(machine !== undefined);
      const keepsAll = (prefix) => properties.every((each) => keeps(each, prefix));
      const movesAt = (state) => LETTERS.filter((letter) => edgeOf(machine, state, letter));
      const lasts = (state, prefix, steps) =>
        keepsAll(prefix) &&
        (steps === 0 ||
          movesAt(state).some((letter) => lasts(edgeOf(machine, state, letter).to, [...prefix, letter], steps - 1)));
      const stateAfter = (prefix) => prefix.reduce((state, letter) => edgeOf(machine, state, letter).to, 0);

      expect(holds(game.formula, play)).toBe(false);
      expect(stateAfter(prefixOf(play, 20))).toBeTypeOf('number');
      const prefix = prefixOf(play, play.deadEnd?.step ?? 20);
      expect(keepsAll(prefix)).toBe(true);
      if (!play.deadEnd) return;
      expect(lasts(0, [], prefix.length + 1)).toBe(false);
      for (const letter of movesAt(stateAfter(prefix))) {
        const forbidding = play.deadEnd.forbidden.filter(({ outputs }) => reads(machine, outputs, letter));
        expect(forbidding).not.toEqual([]);
        for (const each of forbidding) expect(keeps(properties[each.property], [...prefix, letter])).toBe(false);
      }
    };
    fc.assert(fc.property(fc.array(property, { minLength: 2, maxLength: 4 }), fc.boolean(), check), { numRuns: RUNS });
  });

  test.each([
    [['G(c -> X !c)', 'G(a -> c)'], 1],
    [['G(a -> X c)', 'G(b -> X d)', 'G !(c & d)'], 1],
    [['G(c <-> X a)'], 1],
    [['G(a -> c | X c | X X c)', 'G(c -> X(!c & X(!c & X !c)))'], 5],
    [['G(a -> F c)', 'G(b -> !c)'], undefined],
  ])('in either order, %j has its dead end at step %s, and just one is violated', (texts, step) => {
    for (const { properties, play } of [played(texts), played(texts.toReversed())]) {
      expect(play.deadEnd?.step).toBe(step);
      expect(properties.filter((each) => !holds(each, play))).toHaveLength(1);
    }
  });

  test("the winner's answers to any behaviour follow its machine, and win", () => {
    const check = (formula, moore, word) => {
      const game = gameOf(formula, { ...SIDES, moore });
      const controller = controllerFor(game);
      const machine = controller ?? counterStrategyFor(game);
      const theirs = word.letters.map((letter) => letter.filter((atom) => !machine.controllable.includes(atom)));
      const shape = { length: theirs.length, loop: word.loop };
      const { steps, loop } = answersTo(machine, shape, (atom, step) => theirs[step].includes(atom));
      const play = { letters: steps.map(({ step, own }) => [...theirs[step], ...own]), loop };
      const sorted = (each) => prefixOf(each, 40).map((letter) => letter.toSorted());
      expect(sorted(play)).toEqual(sorted(playAgainst(machine, { letters: theirs, loop: word.loop })));
      expect(holds(formula, play)).toBe(Boolean(controller));
    };
    fc.assert(
      fc.property(
        rules(2).map((text) => written(text)),
        fc.boolean(),
        lasso(ATOMS),
        check,
      ),
      { numRuns: RUNS },
    );
  });
});

describe('examples', () => {
  const ARBITER = 'G(a -> X c) & G(b -> X d) & G !(c & d)';

  test.each([
    [ARBITER, false, false],
    [`G !(a & b) -> ${ARBITER}`, true, true],
    ['G(a <-> c)', true, false],
    ['G(X a <-> c)', false, false],
    ['G(c <-> Y a)', true, true],
    ['G(c <-> O a)', true, false],
    ['F G a <-> G F c', false, false],
    ['G F a & G F b <-> G F c', true, true],
  ])('%s: Mealy %s, Moore %s', (text, mealy, moore) => {
    expect([false, true].map((each) => isRealisable(gameOf(written(text), { ...SIDES, moore: each })))).toEqual([
      mealy,
      moore,
    ]);
  });

  test.each([
    ['G(a <-> c)', 1],
    ['G(a -> F c) & G(b -> F d) & G !(c & d)', 2],
    ['G(a <-> X c)', 2],
    ['G(a <-> X X c)', 4],
    ['F a & F b <-> G F c', 4],
    [`G !(a & b) -> ${ARBITER}`, 2],
  ])('the controller for %s has the fewest states, %i', (text, states) => {
    expect(controllerFor(gameOf(written(text))).edges.length).toBe(states);
  });

  test('a long deadline is a counter', () => {
    const within = (steps) => `${'(c | X '.repeat(steps)}c${')'.repeat(steps)}`;
    const rests = (steps) => `G(c -> ${'X (!c & '.repeat(steps)}true${')'.repeat(steps)})`;
    const verdicts = [40, 41].map((steps) => isRealisable(gameOf(written(`G(a -> ${within(40)}) & ${rests(steps)}`))));
    expect(verdicts).toEqual([true, false]);
  });

  test('a delay of 60 steps costs 60 latches, not 2⁶⁰ states', () => {
    expect(isRealisable(gameOf(written(`G(a <-> ${'X '.repeat(60)}c) & G(b -> ${'X '.repeat(60)}!c)`)))).toBe(false);
  });

  test('neither player can break its invariant', () => {
    const table = new FormulaTable();
    const verdict = (text, environment, controller) => {
      const invariants = {
        environment: toNnf(written(environment, table)),
        controller: toNnf(written(controller, table)),
      };
      return isRealisable({ ...gameOf(written(text, table)), invariants });
    };
    expect(verdict(ARBITER, '!(a & b)', 'true')).toBe(true);
    expect(verdict('G !(c & d) -> G a', 'true', 'true')).toBe(true);
    expect(verdict('G !(c & d) -> G a', 'true', '!(c & d)')).toBe(false);
  });

  test.each([
    [['G !c'], 'G a', [0]],
    [['G F a', 'G F c'], 'G(X a <-> d)', [1]],
    [['G(a -> X c)'], 'G !c', [0]],
    [['G(c -> !a)'], 'G(a -> c)', [0]],
    [['G F a', 'G F c'], 'G F(a & c)', undefined],
    [['G(a & !c -> X a)'], 'G(a -> F c) & G(c -> a)', undefined],
    [['G !a'], 'G(a -> X false)', undefined],
  ])('assuming %j, a controller for %s must break %j', (assumed, promised, suspects) => {
    const table = new FormulaTable();
    const game = gameOf(written(`(${assumed.join(') & (')}) -> ${promised}`, table));
    expect(isRealisable(game)).toBe(true);
    expect(
      falseAssumptions(
        game,
        assumed.map((text) => written(text, table)),
      )?.suspects,
    ).toEqual(suspects);
  });

  test('assumptions that contradict each other are named as such', () => {
    const formula = written('G a & F !a -> G b');
    expect(falseAssumptions(gameOf(formula), formula.args[0].args)).toEqual({
      areContradictory: true,
      suspects: [0, 1],
    });
  });

  test('the controller keeps an assumption after its own work is done', () => {
    const formula = written('G(a -> d) -> F c');
    const controller = controllerFor(gameOf(formula), formula.args[0]);
    expect(controllerWins(toNnf(formula.args[0]), { ...SIDES, moore: false }, controller)).toBe(true);
  });

  test('a future operator inside a past one is refused by name', () => {
    expect(() => isRealisable(gameOf(written('G(c <-> O F a)')))).toThrow(/`O F a` has a future operator/);
  });

  test('a budget that runs out is no verdict', () => {
    const table = new FormulaTable(new Budget({ seconds: -1, megabytes: 1024 }));
    expect(() => isRealisable(gameOf(written(`G(a <-> ${'X '.repeat(300)}c)`, table)))).toThrow(GaveUp);
  });
});
