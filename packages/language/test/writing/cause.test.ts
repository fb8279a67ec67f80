import { expect, test } from 'vitest';
import { printFormula } from '#core/formula/print';
import { describeCause, partsAboveDelta2 } from '#language/writing/cause';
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

test('the parts responsible are the outermost temporal ones, each once', () => {
  const parts = partsAboveDelta2(written('GFa & (G(b | FGFc) -> FGFa) & !FGFa'));
  expect(parts.map(printFormula)).toEqual(['G(b | F G F c)', 'F G F a']);
});
