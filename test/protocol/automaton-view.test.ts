import { expect, test } from 'vitest';
import { sharedClient } from './session';

const client = await sharedClient({ settings: { view: { maxStates: 4 }, checks: { enabled: false } } });

const subjectOf = (text) => client.open(text).request('ltl/viewSubject');

async function pictureOf(text, kind = 'drw') {
  const { formula } = await subjectOf(text);
  return client.request('ltl/picture', { formula, kind });
}

test.each([
  ['G a\nlive: G F ‸b', { label: 'live' }],
  ['G a\n‸\nG b', null],
  ['G(a ‸&)', { problem: expect.stringContaining('Fix the error on line 1 first') }],
])('the subject of %j', async (text, expected) => {
  expect(await subjectOf(text)).toEqual(expected && expect.objectContaining(expected));
});

test('both automata are drawn, with their counts and the formulas of their states', async () => {
  const svg = expect.stringContaining('xlink:title="F b');
  expect(await pictureOf('‸G(a -> F b)')).toMatchObject({ counts: '2 states, 4 edges, 1 Rabin pair', svg });
  expect(await pictureOf('‸G(a -> F b)', 'a1w')).toMatchObject({ counts: '3 states, 5 edges, height 2', svg });
});

test('a larger automaton is counted and can be saved, but is not drawn', async () => {
  const text = '‸F a & F b & F c';
  expect(await pictureOf(text)).toEqual({
    status: 'not-drawn',
    counts: '8 states, 27 edges, 1 Rabin pair',
    reason: expect.stringContaining('up to 4 states and 20 edges'),
  });
  const { formula } = await subjectOf(text);
  expect(await client.request('ltl/automatonText', { formula, kind: 'drw', format: 'hoa' })).toContain('States: 8');
});
