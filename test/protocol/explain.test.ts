import { expect, test } from 'vitest';
import { sharedClient } from './session';

const client = await sharedClient();

async function explain(text) {
  const file = client.open(text);
  const { label, lines } = await client.request('ltl/explain', { uri: file.uri, position: { line: 0, character: 0 } });
  return { label, lines: lines.map(({ phrase }) => phrase.map((piece) => piece.formula ?? piece).join('')) };
}

test("explains a property in its file's spellings", async () => {
  const { label, lines } = await explain('ltl settles { <>(a && [](b || <>c)) }\n');
  expect(label).toBe('settles');
  expect(lines).toContain('Disjunct: <>a && []<>c');
});

test.each([
  ['G(a -> F b)', 'The formula is in Δ₂ already, so it stays as it is.'],
  ['G F G a', 'Simplification was enough: F G a, in Σ₂.'],
])('says why %s needs no theorem', async (text, reason) => {
  expect((await explain(text)).lines.at(-1)).toBe(reason);
});

test('points to the command line for a formula that would not fit on a page', async () => {
  await expect(explain('F[0..200] G F G a')).rejects.toThrow('Too large to explain on a page: line 1.');
});
