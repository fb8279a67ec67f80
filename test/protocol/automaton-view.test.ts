import { expect, test } from 'vitest';
import { sharedClient } from './session';

const client = await sharedClient({ settings: { view: { maxStates: 4 }, checks: { enabled: false } } });

const subjectOf = (text) => client.open(text).request('ltl/viewSubject');

async function pictureOf(text, kind = 'drw', focus = undefined) {
  const { formula, names } = await subjectOf(text);
  return client.request('ltl/picture', { formula, names, kind, focus });
}

test.each([
  ['G a\nlive: G F ‸b', { label: 'live' }],
  ['G a\n‸\nG b', { label: 'line 1' }],
  ['const n = ‸1', null],
  ['G(a ‸&)', { problem: expect.stringContaining('Fix the error on line 1 first') }],
])('the subject of %j', async (text, expected) => {
  expect(await subjectOf(text)).toEqual(expected && expect.objectContaining(expected));
});

test('while the cursor is on no formula, the subject is the statement that it was last on', async () => {
  const { key } = await subjectOf('G a\nlate = ‸X b');
  const subjectIn = (text) => client.open(text).request('ltl/viewSubject', { key });
  expect(await subjectIn('const n = ‸2\nG a\nlate = X[n] b')).toMatchObject({ label: 'late', key });
  expect(await subjectIn('const n = ‸2\nG a')).toBeNull();
});

test('both automata are drawn, with their counts and the formulas of their states', async () => {
  const svg = expect.stringContaining('xlink:title="F b');
  expect(await pictureOf('‸G(a -> F b)')).toMatchObject({ counts: '2 states, 4 edges, 1 Rabin pair', svg });
  expect(await pictureOf('‸G(a -> F b)', 'a1w')).toMatchObject({ counts: '3 states, 5 edges, height 2', svg });
});

test('a larger automaton is counted and can be saved, but is not drawn', async () => {
  const text = '‸F a & F b & F c';
  expect(await pictureOf(text)).toMatchObject({
    status: 'not-drawn',
    counts: '8 states, 27 edges, 1 Rabin pair',
    reason: expect.stringContaining('up to 4 states and 20 edges'),
  });
  const { formula } = await subjectOf(text);
  expect(await client.request('ltl/automatonText', { formula, kind: 'drw', format: 'hoa' })).toContain('States: 8');
});

const textsOf = ({ svg }) => [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text.replaceAll('&amp;', '&'));

test("labels have the file's names", async () => {
  const picture = await pictureOf('BUSY = READ or WRITE\nRULE = ‸always (BUSY imply eventually IDLE)');
  expect(textsOf(picture)).toContain('!IDLE & BUSY');
});

test('the moves of one state are drawn, even of an automaton that is too large', async () => {
  const picture = await pictureOf('‸F a & F b & F c', 'drw', 0);
  expect(picture).toMatchObject({ status: 'drawn', focus: 0, states: 8, fitsWhole: false });
  expect(new Set(picture.svg.match(/from(-|&#45;)state(-|&#45;)\d+/g)).size).toBe(1);
  expect(textsOf(picture)).toContain('a & b & c');
});

test('labels go into boxes only where an edge would run through one', async () => {
  expect((await pictureOf('‸G(a -> F b)')).svg).not.toContain('edge box');
  const crossed = await pictureOf('‸G(a_rather_long_request -> F a_rather_long_answer & X acknowledged)', 'a1w');
  expect(crossed.svg).toContain('edge box');
});

test('a controller is drawn, and its run on a word is followed', async () => {
  const hoa = `HOA: v1 States: 2 Start: 0 AP: 2 "r" "g" Acceptance: 0 t controllable-AP: 1 --BODY--
    State: 0 [!0&!1] 0 [0&!1] 1 State: 1 [1] 0 --END--`;
  const source = { kind: 'controller', hoa, outputs: ['g'] };
  expect(textsOf(await client.request('ltl/picture', source))).toEqual(expect.arrayContaining(['r / !g', 'true / g']));
  const truths = Object.entries({ r: '0100', g: '0000' });
  const { configurations, steps } = await client.request('ltl/run', { source, length: 4, truths });
  expect(steps.map((index) => configurations[index].states)).toEqual([[0], [0], [1], []]);
  expect(await client.request('ltl/run', { source, length: 4, truths: truths.slice(1) })).toBeNull();
});

test('labels that would run into each other go into boxes too', async () => {
  const either = (stem) => [1, 2, 3].map((number) => `${stem}_OF_SOME_KIND_${number}`).join(' or ');
  const picture = await pictureOf(
    `RULE = ‸always ((${either('REQUEST')}) imply ((not CANCELLED_BY_USER) until (${either('ANSWER')})))`,
  );
  expect(picture.svg).toContain('edge box');
});
