import { expect, test } from 'vitest';
import { FormulaTable } from '#core/formula/table';
import { describeExample, signalsOf, wholeFileInput } from '#language/analysis/behaviours';
import { timingTable } from '#language/analysis/timing-table';
import { meaningJobs } from '#language/jobs/meaning';
import { readSpecification } from '#language/frontends/read';

function exampleOf(text) {
  const specification = readSpecification(text);
  const { formula } = specification;
  const example = meaningJobs.example(wholeFileInput(specification, formula), new FormulaTable());
  return describeExample(example, 'the file', signalsOf([specification, formula]));
}

test.each([
  [
    'assume a & X G !a\nG(a -> X ready)',
    `A behaviour that satisfies the file:
step   0 1
a      1 0
ready  0 1
loop     ^ repeats forever`,
  ],
  [
    'assume G a\nF !a',
    `A behaviour that satisfies the file, but only by violating an assumption:
step  0
a     0
loop  ^ repeats forever`,
  ],
  ['G a\nF !a', 'No behaviour satisfies the file.'],
  ['G(x == 1 & x == 2)', 'No behaviour satisfies the file.'],
  [
    'speed > 1 & speed < 2 & fan = TRUE & X G(speed >= 30 & !fan)',
    `A behaviour that satisfies the file:
step     0   1
speed  1.1  30
fan      1   0
loop       ^^^ repeats forever`,
  ],
  [
    'G(x * y > 3 & x < 0 & z = 1)',
    `A behaviour that satisfies the file:
step   0
x*y    4
x     -1
z      1
loop  ^^ repeats forever

Comparisons (\`x*y>3\` and \`x<0\`) count as unrelated atoms,
so a behaviour shown here may be impossible.`,
  ],
])('the example of %j', (text, expected) => expect(exampleOf(text)).toBe(expected));

test('a long table continues below, and so does its loop', () => {
  const values = Array.from({ length: 26 }, (_, step) => step === 25);
  expect(
    timingTable({ length: 26, loop: 23, columns: [{ name: 'a', values }] })
      .split('\n')
      .slice(2),
  ).toEqual(['loop' + '^^'.padStart(73), '', 'step  24 25', 'a      0  1', 'loop  ^^ ^^ repeats forever']);
});
