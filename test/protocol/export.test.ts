import { describe, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { sharedClient } from './session';

const NO_CHECKS = { checks: { enabled: false } };
const HOPELESS = 'G(a -> X[40] b)';

const client = await sharedClient({ settings: NO_CHECKS });

/** Exports the property at the cursor, or the whole file if the text marks none. */
function exportDrw(from, marked, options = {}, ...token) {
  const { uri, position } = from.open(marked);
  const argument = { uri, ...(marked.includes('‸') && { position }), ...options };
  return from.request('workspace/executeCommand', { command: 'ltl.drw', arguments: [argument] }, ...token);
}

describe('ltl.drw translates', () => {
  test.each([
    ['G a\nF G ‸b', ['b']],
    ['G a\n‸   F G b', ['b']],
    ['G a\nF G b   # and a ‸comment', ['b']],
    ['G a; F ‸b; G c', ['b']],
    ['G(a\n  ‸& b)\nG c', ['a', 'b']],
    ['do‸ne = F a\nG(b -> done)', ['a']],
    ['assume G F a\nG F b', ['a', 'b']],
  ])('%j', async (marked, atoms) => {
    const { text, states, pairs } = await exportDrw(client, marked);
    expect(JSON.parse(`[${/^AP: \d+ (.*)/m.exec(text)[1].replaceAll(' ', ',')}]`).sort()).toEqual(atoms);
    expect(text).toContain(`\nStates: ${states}\n`);
    expect(text).toContain(`\nacc-name: Rabin ${pairs}\n`);
  });

  test('to DOT', async () => {
    expect((await exportDrw(client, 'F G a', { format: 'dot' })).text).toMatch(/^digraph/);
  });
});

test.each([
  ['G a\n‸\nG b', {}, 'There is no property on line 2.'],
  ['# nothing', {}, 'This file has no property.'],
  ['G a\nG(b -> )', {}, 'Fix the error on line 2 first: '],
  ['bad = G(b -> )\n‸F bad', {}, 'Fix the error on line'],
  ['‸served(limit) = F[0..limit] a\nserved(2)', {}, 'served has a parameter in a bound'],
  ['G a', { format: 'png' }, 'The format must be hoa or dot.'],
  ['G a', { uri: 'file:///not-open.ltl' }, 'ltl.drw takes { uri } with the URI of an open file.'],
])('ltl.drw refuses %j with %j', async (marked, options, message) => {
  await expect(exportDrw(client, marked, options)).rejects.toThrow(message);
});

test('hover answers during a hopeless export, which can be cancelled', async () => {
  const cancellation = new CancellationTokenSource();
  const exported = exportDrw(client, HOPELESS, {}, cancellation.token);
  expect(await client.open('‸G F a').request('textDocument/hover')).toHaveProperty('range');
  cancellation.cancel();
  await expect(exported).rejects.toThrow('Cancelled.');
  expect(await exportDrw(client, 'G F a')).toMatchObject({ states: 1, pairs: 1 });
});

test.each([
  [{ seconds: 0.1 }, 'time limit of 0.1 s; raise it with the setting ltl.limits.seconds.'],
  [{ seconds: 100, megabytes: 32 }, 'memory limit of 32 MB; raise it with the setting ltl.limits.megabytes.'],
])('past %j the user reads how to raise it, and the next export works', async (limits, message) => {
  await client.configure({ ...NO_CHECKS, limits });
  await expect(exportDrw(client, `late = ‸${HOPELESS}`)).rejects.toThrow(
    `No automaton for late: gave up at the ${message}`,
  );
  await client.configure(NO_CHECKS);
  expect(await exportDrw(client, 'G F a')).toMatchObject({ states: 1, pairs: 1 });
});
