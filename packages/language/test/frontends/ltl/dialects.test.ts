import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printFormula } from '#core/formula/print';
import { dialectEdit } from '#language/frontends/ltl/choose-dialect';
import { DIALECT_NAMES } from '#language/model/dialect';
import { readSpecification } from '#language/frontends/read';
import { checkReads, fixed } from './support';

const fileOf = (dialect) => readFileSync(new URL(`files/${dialect}.ltl`, import.meta.url), 'utf8');

const FILES = [
  ['divine', 'G("door==1" -> !("Cabin.up" | "Cabin.down"))', 'G F "door==1"'],
  ['smv', 'G("level=high" -> F "level in{low,empty}")', '"pump-on" R !alarm'],
  [
    'spin',
    '(G F "reader@idle" & G F "writer[1]:done") -> G("len(queue)==SLOTS" -> F !"len(queue)==SLOTS")',
    'G "count<=SLOTS"',
  ],
  ['lily', 'G F go', 'G(go -> X(lamp | !horn))', 'G(!lamp & true)'],
  ['rv', 'G("GRABS" -> F("RABS" | ("X" & "GF")))'],
  ['spot', 'p U !q', 'G p W X ready', '(F done & F "ULL") | "X1"', '"Ready"'],
];

test.each(FILES)('a %s file, with any line ends', (dialect, ...properties) => {
  for (const lineEnd of ['\n', '\r\n', '\r']) {
    const text = fileOf(dialect).replaceAll('\n', lineEnd);
    expect(readSpecification(text).dialect.name).toBe(dialect);
    checkReads(text, ...properties);
    checkReads(`\uFEFF${text.trimEnd()}`, ...properties);
  }
});

test("a Lily file is the conjunction of its units' implications", () => {
  const whole = '(G F go -> G(go -> X(lamp | !horn))) & G(!lamp & true)';
  expect(printFormula(readSpecification(fileOf('lily')).formula)).toBe(whole);
});

test.each([
  ['# LTLSPEC, ltl p { q } and RULE = r\n/* #property p */ G "LTLSPEC"', 'plain'],
  ['# define what p means\nG p', 'plain'],
  ['G p;\nF q;', 'plain'],
  ['G(p=1);\nF(q=2);', 'plain'],
  ['G(p=1)\nF(q=0);', 'plain'],
  ['G(p=1 ->\n  q=0);\nassume F(q=0);', 'lily'],
  ['#define p (q)\n#property G p', 'divine'],
  ['-- #property p\nLTLSPEC G p', 'smv'],
  ['ltl name\n{ [] p }', 'spin'],
  ['G p U q=1', 'plain'],
])('%j is %s', (text, dialect) => expect(readSpecification(text).dialect.name).toBe(dialect));

test('the first line wins over the option, and the option over the signs', () => {
  const choice = (text) => readSpecification(text, { dialect: 'rv' });
  expect(choice('// Dialect: Spot\nG p')).toMatchObject({ dialect: { name: 'spot' }, dialectFrom: 'comment' });
  expect(choice('LTLSPEC G p')).toMatchObject({ dialect: { name: 'rv' }, dialectFrom: 'option' });
});

test.each(DIALECT_NAMES)('the edit that names the dialect %s replaces an earlier one', (name) => {
  for (const text of ['', '-- dialect: smv\n', '/* dialect: spin */\n']) {
    const named = fixed(text, { edits: [dialectEdit({ text }, name)] });
    expect(readSpecification(named)).toMatchObject({ dialect: { name }, statements: [], problems: [] });
    expect(named.match(/dialect/g)).toHaveLength(1);
  }
});

test('a label is no name, and a macro is no property', () => {
  checkReads('#define unused (p)\nltl done { <> done }\nltl { [] done }', 'F done', 'G done');
});
