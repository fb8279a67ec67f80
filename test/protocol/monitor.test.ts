import { expect, test } from 'vitest';
import { sharedClient } from './session';

const client = await sharedClient({ settings: { checks: { enabled: false } } });

const monitorOf = (text, name = 'lift') => client.request('ltl/monitor', { uri: client.open(text).uri, name });

test('a monitor has the name that is asked for, and its warnings have their lines', async () => {
  const { text, warnings } = await monitorOf('G(a -> F[0..5000] b)\nG(mode = SAFE)');
  expect(text).toContain('static inline int lift_verdict(const lift_monitor *monitor, int property)');
  expect(warnings).toEqual([expect.stringMatching(/^Line 2: `SAFE` is taken for a variable/)]);
});

test.each([
  ['G a\nG(b ->', 'lift', 'Fix the error on line 2 first'],
  ['G a\nG O(b & F[0..2000] c)', 'lift', 'Line 2: No monitor: F[0..2000] is too long'],
  ['G a', '*/', 'The name must be a letter'],
])('%j named %s is refused', (text, name, message) => expect(monitorOf(text, name)).rejects.toThrow(message));
