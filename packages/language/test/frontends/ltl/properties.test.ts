import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';
import { DIALECT_NAMES } from '#language/model/dialect';
import { DIALECTS } from '#language/frontends/ltl/dialects';
import { SPELLINGS } from '#language/frontends/ltl/spellings';
import { termsOf } from '#language/model/locate';
import { readSpecification } from '#language/frontends/read';
import { lasso, writtenFormula } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { fixed, propertiesOf } from './support';

const WRAPPED = {
  divine: (text) => `#property ${text}`,
  smv: (text) => `LTLSPEC ${text}`,
  spin: (text) => `ltl { ${text} }`,
  lily: (text) => `${text};`,
  rv: (text) => `RULE = ${text}`,
};
const wrap = (dialect, text) => WRAPPED[dialect]?.(text) ?? text;

const LEVELS = { implies: 0, iff: 0, or: 1, xor: 2, and: 3, U: 4, W: 4, R: 4, M: 4 };

/** With as few brackets as the manual's table allows, and with any spellings. */
function write(formula, dialect, choices, loosest = 0) {
  const { op, args, name } = formula;
  const { extraSpellings, bitValues } = DIALECTS[dialect];
  if (op === 'atom') return bitValues ? `${name}=1` : name;
  // For NuSMV, `--` starts a comment, and Spin has bit operators.
  const spellings = [...SPELLINGS[op], ...(extraSpellings[op] ?? [])].filter(
    (text) => !{ smv: /--|xnor/, spin: /^[&|^~]$/ }[dialect]?.test(text),
  );
  const spelling = spellings[choices.next().value % spellings.length];
  if (args.length < 2) return [spelling, ...args.map((arg) => write(arg, dialect, choices, 5))].join(' ');
  const level = LEVELS[op];
  const [left, right] = op === 'xor' ? [level, level + 1] : [level + 1, level % 4 === 0 ? level : level + 1];
  const text = `${write(args[0], dialect, choices, left)} ${spelling} ${write(args[1], dialect, choices, right)}`;
  return level < loosest ? `(${text})` : text;
}

const choices = fc.infiniteStream(fc.nat());

test.each(DIALECT_NAMES)('a formula in any spelling reads back in the dialect %s', (dialect) => {
  fc.assert(
    fc.property(writtenFormula(16), choices, (formula, picks) => {
      const text = wrap(dialect, write(formula, dialect, picks));
      expect(propertiesOf(text, { dialect }), text).toEqual([printFormula(formula)]);
    }),
  );
});

test.each(DIALECT_NAMES)('printed formulas read back in the dialect %s, whatever their atoms are called', (dialect) => {
  const words = [
    'F',
    'Ga',
    'U',
    'O',
    'release',
    'once',
    'since',
    'const',
    'expect',
    'TRUE',
    'ltl',
    'assume',
    'mod',
    'in',
    'LTLSPEC',
    '#define',
    'p=1Uq',
    '/*',
  ];
  const name = fc.oneof(
    fc.constantFrom(...words),
    fc.string({ minLength: 1 }),
    fc.string({ unit: 'grapheme', minLength: 1 }),
  );
  const formulas = fc.array(name, { minLength: 3, maxLength: 3 }).chain((atoms) => writtenFormula(8, atoms));
  fc.assert(
    fc.property(formulas, (formula) => {
      const text = printFormula(formula);
      // A file that uses `G` is not for Spin itself, so `&` is no bit operator in it.
      const file = wrap(dialect, text) + (dialect === 'spin' ? '\n#define other G p' : '');
      expect(propertiesOf(file, dialect === 'plain' ? {} : { dialect })).toEqual([text]);
    }),
    { numRuns: 50 },
  );
});

test.each(Object.keys(WRAPPED))('bracketing as it is read in the dialect %s keeps the formula', (dialect) => {
  fc.assert(
    fc.property(writtenFormula(12), choices, (formula, picks) => {
      const text = wrap(dialect, write(formula, dialect, picks));
      const { problems } = readSpecification(text, { dialect });
      for (const { fixes } of problems) {
        const [theirs, ours] = fixes.map((fix) => readSpecification(fixed(text, fix), { dialect }));
        expect(printFormula(ours.formula)).toBe(printFormula(formula));
        expect(printFormula(theirs.formula)).not.toBe(printFormula(formula));
        expect([theirs.problems.length, ours.problems.length], text).toEqual([
          problems.length - 1,
          problems.length - 1,
        ]);
      }
    }),
  );
});

test('a bounded operator looks at exactly the steps of its bound', () => {
  const after = (steps) => {
    const table = new FormulaTable();
    return Array.from({ length: steps }).reduce((formula) => table.make('X', [formula]), table.literal('a'));
  };
  fc.assert(
    fc.property(fc.nat(4), fc.nat(4), lasso(), (from, more, word) => {
      const values = Array.from({ length: more + 1 }, (_, step) => holds(after(from + step), word));
      const value = (op) => holds(readSpecification(`${op}[${from}..${from + more}] a`).formula, word);
      expect([value('F'), value('G')]).toEqual([values.includes(true), !values.includes(false)]);
    }),
  );
});

const FRAGMENTS = [
  ...'()[]{};,:=<>!&|+-*/\\"\'“#@.01 \n\r\tpqFGXUWASO𝐆😀\u200B\uFEFF\uD800',
  ...[
    '/*',
    '*/',
    '//',
    '--',
    '->',
    '<>',
    '[]',
    '[1..2]',
    ':=',
    '=1',
    '==',
    '\\\n',
    'Fq',
    'Final',
    'next',
    'and',
    'true',
  ],
  ...['\np = ', '\nq = ', 'assume ', '\ninputs: ', '\n#define ', '\n#property ', '\n#if ', '\n#endif', '\n#include '],
  ...['ltl ', 'ltl {', 'LTLSPEC ', 'NAME ', '[spec_unit u]', '\ngroup_order ', '\nRULE = ', ' p ', ' U ', ' in '],
  ...[
    'if ',
    ' then ',
    ' else ',
    'case ',
    ' esac',
    ' ? ',
    ' : ',
    'abs(',
    'prev(',
    '\nq := ',
    '\nperiod: ',
    '2ms',
    '1e-3',
  ],
  ...[' union ', ' IN ', 'G[1,+oo)', '\n#else', '\n#define p(q) ', 'MODULE main ', 'init { } '],
];

test('any text is read without throwing, with every span in order and every fix applicable', () => {
  const texts = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 25, size: 'max' }).map((parts) => parts.join(''));
  const inOrder = (spans, text) =>
    spans.every(({ start, end }, index) => (spans[index - 1]?.end ?? 0) <= start && start <= end && end <= text.length);
  fc.assert(
    fc.property(texts, fc.constantFrom(undefined, ...DIALECT_NAMES), (text, dialect) => {
      const { statements, properties, tokens, comments, problems, advice } = readSpecification(text, { dialect });
      const lists = [
        statements,
        tokens,
        comments,
        ...[...problems, ...advice].flatMap((one) => [[one], ...one.fixes.map(({ edits }) => edits)]),
      ];
      return (
        lists.every((spans) => inOrder(spans, text)) &&
        properties.every(({ term, error }) =>
          error ? !term && problems.includes(error) : termsOf(term).every(({ formula }) => formula),
        )
      );
    }),
    { numRuns: 2000 },
  );
});
