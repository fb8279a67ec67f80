import { expect, test } from 'vitest';
import { describeCause } from '#language/writing/cause';
import { written } from '#support/ltl';

test.each([
  ['GFa & FGb', undefined],
  ['F(a & G(b | Fc))', 'F › G › F'],
  ['Ga & !G(a -> (b U (c W d)))', 'G › U › W'],
  ['G G F F X G a', 'G › F › G'],
  ['G(GFa -> b)', 'G › negated G › negated F'],
  ['G(a <-> FGb)', 'G › F › G'],
  ['F(a xor FGb)', 'F › negated F › negated G'],
  ['X(GFa & FGb)', 'X over both G › F and F › G'],
  ['X F G F a', 'F › G › F'],
  ['FGFGFGFGa', 'F › G › F › G › F › …'],
])('the cause in %s is %s', (text, cause) => {
  expect(describeCause(written(text))).toBe(cause);
});
