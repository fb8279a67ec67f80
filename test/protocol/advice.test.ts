import { expect, test } from 'vitest';
import { sharedClient } from './session';

const client = await sharedClient();

test.each([
  ['served = ‸G ask -> F give # why', 'Change to G(ask -> F give)', 'served = G(ask -> F give) # why'],
  ['G !bad & (‸ask -> X give)', 'Change to G(ask -> X give)', 'G !bad & (G(ask -> X give))'],
  ['busy = a | b\n‸F(busy -> c | d)', 'Change to F(busy & (c | d))', 'busy = a | b\nF(busy & (c | d))'],
  ['ltl p { ‸[] ask -> <> give }', 'Change to [](ask -> <> give)', 'ltl p { [](ask -> <> give) }'],
  ['inputs: low, high\nG(high - ‸lwo > 1)', 'Change to low', 'inputs: low, high\nG(high - low > 1)'],
  ['ltl p { ‸G ask }', 'Write []', 'ltl p { [] ask }'],
])('advice on %j is information, with the fix "%s"', async (before, title, after) => {
  const file = client.open(before);
  expect(await file.diagnostics((all) => all.length > 0)).toMatchObject([{ severity: 3 }]);
  expect(await file.choose(title)).toBe(after);
});
