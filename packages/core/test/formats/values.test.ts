import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '#core/budget';
import { Bdd, conjunction, disjunction } from '#core/diagrams/bdd';
import { printCaption } from '#core/formats/dot-text';
import { LabelWriter } from '#core/formats/label-writer';
import { scalesOf } from '#core/formats/scales';

const RELATIONS = { '=': '===', '!=': '!==', '<': '<', '<=': '<=', '>': '>', '>=': '>=' };

/** The label that holds for these patterns of the atoms. */
function textOf(atoms, scales, patterns) {
  const bdd = new Bdd(new Budget());
  const cube = (pattern) =>
    conjunction(
      bdd,
      [...pattern].map((digit, at) => bdd.variable(at, digit === '1')),
    );
  return new LabelWriter({ bdd, atoms }, { scales }).text(disjunction(bdd, patterns.map(cube)));
}

function evaluate(text, x, a) {
  const code = text
    .replace(/x in \{(.*?)\}/g, '[$1].includes(x)')
    .replace(/(\d+) (<=?) x (<=?) (\d+)/g, '($1 $2 x && x $3 $4)')
    .replace(/ = /g, ' == ');
  return Boolean(new Function('x', 'a', `return ${code}`)(x, a));
}

const steps = (from, to, step) => Array.from({ length: (to - from) / step + 1 }, (_, at) => from + at * step);

test.each([
  [{ kind: 'range', from: '0', to: '9' }, steps(0, 9, 1)],
  [{ kind: 'int' }, steps(-3, 12, 1)],
  [{ kind: 'real' }, steps(-3, 12, 0.25)],
  [undefined, steps(-3, 12, 0.25)],
  [{ kind: 'enumeration', values: ['1', '4', '7', '8'] }, [1, 4, 7, 8]],
])('a label over %j holds for the same values as its atoms', (domain, values) => {
  const comparisons = fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(RELATIONS)), fc.nat(9)), {
    minLength: 1,
    maxLength: 4,
    selector: String,
  });
  const check = (tests, isChosen) => {
    const atoms = tests.map(([op, number]) => `x${op}${number}`);
    const comparison = ([op, number]) => ({
      kind: 'relation',
      op,
      left: { kind: 'name', name: 'x' },
      right: { kind: 'number', text: `${number}` },
    });
    const signature = {
      comparisons: tests.map((each, at) => [atoms[at], comparison(each)]),
      domains: domain ? [['x', domain]] : [],
    };
    const patternOf = (x, a) =>
      [...tests.map(([op, number]) => evaluate(`x ${RELATIONS[op]} ${number}`, x, a)), a].map(Number).join('');
    const cases = values.flatMap((x) => [
      [x, false],
      [x, true],
    ]);
    const chosen = [...new Set(cases.map(([x, a]) => patternOf(x, a)))].filter((pattern) => isChosen(pattern));
    const text = textOf([...atoms, 'a'], scalesOf(signature, atoms), chosen);
    expect(text).not.toMatch(/x[!<=>]/);
    for (const [x, a] of cases) expect(evaluate(text, x, a), `${text} at ${x}`).toBe(chosen.includes(patternOf(x, a)));
  };
  fc.assert(fc.property(comparisons, fc.func(fc.boolean()), check), { numRuns: 150 });
});

test.each([
  [['000'], 's = IDLE'],
  [['000', '100', '101'], 's in {IDLE, BUSY}'],
  [['001', '010', '011', '100', '101', '110', '111'], 's != IDLE'],
  [['101'], 's = BUSY (101)'],
  [['111'], 's = 111'],
  [['110', '111'], 's0 & s1'],
])('the bits %j of a bus read %s', (patterns, text) => {
  const atoms = ['s0', 's1', 's2'];
  const values = [
    { text: 'IDLE', patterns: ['000'] },
    { text: 'BUSY', patterns: ['10*'] },
  ];
  expect(textOf(atoms, [{ name: 's', kind: 'output bus', atoms, values }], patterns)).toBe(text);
});

test('a shortened label keeps all its outputs', () => {
  const names = (stem) => Array.from({ length: 30 }, (_, at) => `${stem}${at}`);
  const row = { text: names('input').join(' & '), answer: names('output').join(', '), marks: [] };
  const [label] = printCaption([row], 'short').split(', tooltip');
  expect([label.includes('input29'), label.match(/output\d+/g)]).toEqual([false, names('output')]);
});
