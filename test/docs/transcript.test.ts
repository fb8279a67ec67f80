import { expect, test } from 'vitest';
import { fits } from './transcript';

test.each([
  ['$ a\n1\n2\n3\n', '$ a\n1\n…\n', true],
  ['$ a\n{"ms":1.5}\n$ b\n', '$ a\n{"ms":20}\n\n$ b\n', true],
  ['$ a\n1\n2\n', '$ a\n1\n', false],
  ['$ a\n1\n2\n', '$ a\n…\n3\n', false],
  ['$ a\nx\n', '$ a\n.\n', false],
])('%j fits %j: %s', (actual, expected, verdict) => expect(fits(actual, expected)).toBe(verdict));
