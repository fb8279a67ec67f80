import { expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { settingsOfFile } from '#language/server/configuration';
import { applyEdits } from '#language/text/span';
import { dialectComment, ignoreComment } from '#language/writing/choices';
import { ignoredIn } from '#language/writing/ignore';

test.each([
  ['\nG a\nF b', 'spot', '/* dialect: spot */ G a\nF b'],
  ['/* dialect: spot */ G a', 'plain', '/* dialect: plain */ G a'],
  ['# why\nG a', 'spot', '# dialect: spot\n# why\nG a'],
  ['p = G a', 'spot', '# dialect: spot\np = G a'],
  ['G a', 'smv', '-- dialect: smv\nG a'],
  ['ltl { [] a }', 'spin', '// dialect: spin\nltl { [] a }'],
  ['[] a', 'spin', undefined],
  ['[] a', 'plain', undefined],
])('%j read as %s', (text, dialect, expected) => {
  const edit = dialectComment(readSpecification(text), dialect);
  expect(edit && applyEdits(text, [edit])).toBe(expected);
  if (expected)
    expect(readSpecification(expected)).toMatchObject({ dialect: { name: dialect }, dialectFrom: 'comment' });
});

test.each([
  ['G a\nF a\nG b', 'G a\nF a /* ignore: redundant */\nG b'],
  ['p = G a\n  F a', 'p = G a\n  # ignore: redundant\n  F a'],
  ['ltl { [] a }\nltl { <> a }', 'ltl { [] a }\n// ignore: redundant\nltl { <> a }'],
  ['[] a\n<> a', undefined],
])('ignoring a finding on the second property of %j', (text, expected) => {
  const before = readSpecification(text);
  const edit = ignoreComment(before, 'redundant', before.properties[1]);
  expect(edit && applyEdits(text, [edit])).toBe(expected);
  if (!expected) return;
  const after = readSpecification(expected);
  expect(after.properties.filter((property) => ignoredIn(after).covers('redundant', property))).toEqual([
    after.properties[1],
  ]);
});

test.each([
  ['file:///w/my%20list.ltl', 'my list.ltl', true],
  ['file:///w/sub/list.ltl', 'list.ltl', false],
  ['file:///elsewhere/list.ltl', '/elsewhere/list.ltl', true],
  ['file:///c%3A/specs/list.ltl', 'C:\\specs\\list.ltl', true],
])('the settings of %s are under %j: %s', (uri, key, found) => {
  expect(settingsOfFile({ [key]: { dialect: 'spin' } }, uri, ['file:///w'])).toEqual(found ? { dialect: 'spin' } : {});
});
