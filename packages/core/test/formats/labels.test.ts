import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runOn } from '#core/alternating/run';
import { Budget } from '#core/budget';
import { readHoa } from '#core/formats/hoa/read';
import { LabelWriter } from '#core/formats/label-writer';
import { asExplicit } from '#core/formats/writable';
import { writeDot } from '#core/formats/write-dot';
import { writeHoa } from '#core/formats/write-hoa';
import { toDrw } from '#core/translation/drw';
import { formula, lasso } from '#support/arbitraries';
import { ltl } from '#support/ltl';
import { holds, reads } from '#support/oracle';

const ATOMS = ['a', 'b', 'c', 'd'];
const LETTERS = ATOMS.reduce((letters, atom) => letters.flatMap((letter) => [letter, [...letter, atom]]), [[]]);

const boolean = fc.letrec((tie) => ({
  text: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS, ...ATOMS.map((atom) => `!${atom}`)),
    fc.tuple(tie('text'), fc.constantFrom('&', '|'), tie('text')).map((parts) => `(${parts.join(' ')})`),
  ),
})).text;

const holdsIn = (text, letter) => holds(ltl(text), { letters: [letter], loop: 0 });

function labelsOf(text, definitions = {}) {
  const automaton = asExplicit(toDrw(ltl(text)));
  const names = new Map(Object.entries(definitions).map(([name, meaning]) => [name, ltl(meaning)]));
  const writer = new LabelWriter(automaton, { names });
  const edges = automaton.edges.flat().map(({ label }) => ({ label, text: writer.text(label) }));
  return { automaton, writer, edges, texts: edges.map((edge) => edge.text) };
}

test('a label with names reads the same letters once the names are put in', () => {
  const check = (p, q, other) => {
    const { automaton, edges } = labelsOf(`G((${p} & ${other}) -> F ${q})`, { p, q });
    for (const { label, text } of edges) {
      const expanded = text.replace(/\b[pq]\b/g, (name) => `(${name === 'p' ? p : q})`);
      for (const letter of LETTERS) expect(holdsIn(expanded, letter)).toBe(reads(automaton, label, letter));
    }
  };
  fc.assert(fc.property(boolean, boolean, boolean, check), { numRuns: 150 });
});

test('labels and the formulas of states take the widest name', () => {
  const definitions = { wet: 'rain | snow', bad: 'rain | snow | wind', done: 'home & dry' };
  const { automaton, writer, texts } = labelsOf('G((rain | snow | wind) -> F(home & dry))', definitions);
  expect(texts.toSorted()).toEqual(['!bad | done', '!done', 'bad & !done', 'done']);
  expect(automaton.describe(0, (each) => writer.formula(each))).toBe('G(!bad | F done)');
});

test('a name that would save nothing is not used', () => {
  expect(labelsOf('G(!a & b)', { either: 'a | b' }).texts).toEqual(['!a & b']);
});

test.each([
  ['G "RT_SLEEP"', 'RT_SLEEP'],
  ['G "fork[0]"', 'fork[0]'],
  ['G "n+1<=max"', 'n+1<=max'],
  ['G !"x==2"', '!(x==2)'],
  ['G "a & b"', '"a & b"'],
  ['G "true"', '"true"'],
])('%s has the label %s', (text, label) => {
  expect(labelsOf(text).texts).toEqual([label]);
});

const MEALY = `HOA: v1 States: 1 Start: 0 AP: 2 "r" "g" Acceptance: 0 t --BODY-- State: 0 [0&1 | !0&!1] 0 --END--`;

test("a controller's edges say what they read and what they set", () => {
  const machine = { ...readHoa(MEALY, new Budget()), acceptance: { kind: 'all' }, controllable: ['g'] };
  expect(writeDot(machine)).toContain('label=<!r / !g<br/>r / g>');
  expect(writeHoa(machine)).toMatch(/Acceptance: 0 t\n.*\ncontrollable-AP: 1\n/);
});

test('a shortened label is whole in its tooltip', () => {
  const whole = Array.from({ length: 12 }, (_, index) => `sensor_number_${index}`);
  const dot = writeDot(toDrw(ltl(`G(${whole.join(' | ')})`)), { labels: 'short' });
  const [, label, tooltip] = /label=<(sensor.*)>, tooltip="(.*)"/.exec(dot);
  expect(label.split('<br/>', 3).at(-1)).toMatch(/ …$/);
  expect(
    tooltip
      .replace(/ +Inf1$/, '')
      .split(' | ')
      .sort(),
  ).toEqual(whole.sort());
});

test('the run is in a state whose formula holds of the rest of the word exactly if the whole formula holds', () => {
  const check = (property, { letters, loop }) => {
    const drw = toDrw(property);
    const holdsAt = (variable, step) => letters[step].includes(drw.atoms[variable]);
    const { configurations, steps } = runOn(asExplicit(drw), loop + 1, holdsAt);
    const [state] = configurations[steps[loop]].states;
    let rest = property.table.false;
    if (state !== undefined) drw.describe(state, (each) => void (rest = each));
    expect(holds(rest, { letters: letters.slice(loop), loop: 0 })).toBe(holds(property, { letters, loop }));
  };
  fc.assert(fc.property(formula(8), lasso(), check), { numRuns: 150 });
});
