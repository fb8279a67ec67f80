import { describe, expect, test } from 'vitest';
import { toNnf } from '#core/formula/nnf';
import { termsOf } from '#language/model/locate';
import { format } from '#language/writing/format/format';
import { statementOf } from '#language/writing/part';
import { addBrackets } from '#language/writing/refactorings/clarify';
import { extractDefinition } from '#language/writing/refactorings/extract';
import { inlineNames } from '#language/writing/refactorings/inline';
import { pushNegations } from '#language/writing/refactorings/negations';
import { removeStatement } from '#language/writing/remove';
import { rewriteParts } from '#language/writing/replace';
import { edited } from './edited';

const EDITS = {
  rewrite: (specification, part) => rewriteParts(specification, [{ part, formula: toNnf(part.formula) }], 100),
  extract: (specification, part) => extractDefinition(specification, part, 100),
  inline: (specification, part) =>
    inlineNames(
      specification,
      termsOf(part.terms[0]).filter(({ definition }) => definition),
      100,
    ),
  negations: (specification, part) => pushNegations(specification, part, 100),
  brackets: addBrackets,
  remove: (specification, part) => removeStatement(specification, statementOf(specification, part), []),
};

describe.each(Object.entries(EDITS))('%s', (_, edit) => {
  test.each([
    ['in the statement', '#define d (a)\nltl { ![] (d U b U c) }', 2],
    ['that is ignored', '#define d (a)\n// ignore: grouping\nltl { ![] (d U b U c) }', 3],
    ['in a definition behind another', '#define e (a U b U c)\n#define d (e)\nltl { ![] d }', 1],
    ['about a word, told at another use', 'G Fdone\nd = a\n!G(d | Fdone)', 1],
    ['about the whole file', '# dialect: spim\nd = a\n!G d', 1],
  ])('waits for a doubt %s', (_, text, line) => {
    expect(edited(text, edit)).toMatch(new RegExp(`^refused: first settle how line ${line} is read\\. \\S`));
  });

  test('does not wait for a doubt elsewhere', () => {
    expect(edited('#define d (a)\nltl { a U b U c }\nltl { ![] d }', edit)).toContain('ltl { a U b U c }');
  });
});

test('a property is not removed on the strength of one in doubt', () => {
  const remove = (specification) => removeStatement(specification, specification.statements[1]);
  expect(edited('ltl { a U b U c }\nltl { <> c }', remove)).toMatch(/^refused: first settle how line 1/);
});

test('the formatter passes over a statement in doubt, and a file in doubt', () => {
  const formatted = (text) => edited(text, (specification) => format(specification, 100));
  expect(formatted('ltl {a U b  U c}\nltl {a  U b}\n')).toBe('ltl {a U b  U c}\nltl { a U b }\n');
  expect(formatted('# dialect: spim\nG( a )')).toMatch(/^refused: first settle how line 1/);
});
