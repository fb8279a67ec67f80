import { expect, test } from 'vitest';
import { evaluate } from '#language/frontends/models/arithmetic';

test.each([
  ['1 + 2 * 3', 7],
  ['7 / 2', 3],
  ['7 mod 4', 3],
  ['1 << 2 + 1', 8],
  ['- 3 * 2', -6],
  ['- 7 / 2', undefined],
  ['- 7 % 2', undefined],
  ['1 / 0', undefined],
  ['1 << 31', undefined],
  ['unknown >> 1', undefined],
  ['( 1 / 0 ) >> 1', undefined],
])('%s is %s', (text, value) => expect(evaluate(text.split(' '))).toBe(value));
