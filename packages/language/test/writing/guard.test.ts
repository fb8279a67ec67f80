import { expect, test } from 'vitest';
import { guard } from '#language/writing/guard';
import { select } from './edited';

function refusalOf(marked, text, intent?) {
  const { specification, selection } = select(marked);
  return guard(specification, [{ ...selection, text }], intent).refusal;
}
const CHOICE = { kind: 'choice' };

test.each([
  ['G(«a /* why */ | b»)', 'a | b', undefined, 'the comment on line 1 would be lost'],
  ['F c /* why */\nG(«a | b»)', 'a /* why */ | b', undefined, 'the comment on line 1 would be doubled'],
  ['G(«a /* why */ | b»)', '/* why */ b | a', undefined, undefined],
  ['G(«a | b»)', 'a & b', undefined, 'it would change how line 1 is read'],
  ['G(«a | b»)', 'a & b', CHOICE, undefined],
  ['«G a»\nF b', 'G a &', CHOICE, 'it would change how line 2 is read'],
  [
    '#define p «a || b»\nbool a, b;\ninit { a = p }\nltl { [] !p }',
    '(a || b)',
    CHOICE,
    'line 1 belongs to the model, and only its properties are edited',
  ],
])('%j to %j', (marked, text, intent, refusal) => expect(refusalOf(marked, text, intent)).toBe(refusal));
