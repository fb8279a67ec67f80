import { describe, expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { ACTION_LITERALS } from './client.mjs';
import { HOPELESS_TO_NORMALISE, ownClient, sharedClient } from './session';

const client = await sharedClient({ settings: { checks: { enabled: false } } });

const levels = (text) => readSpecification(text).properties.map(({ term }) => term.formula.delta);

async function titles(marked) {
  const file = client.open(marked);
  await file.diagnostics();
  return (await file.actions(['quickfix', 'refactor', 'source']))
    .map(({ title }) => title)
    .filter((title) => !title.startsWith('Explain'));
}

describe('a property above Δ₂', () => {
  test.each([
    ['G x & «F(a & G(b | F c))»', '(Σ₃), because of F › G › F'],
    ['d = F G F a\nassume G x -> «d»', '(Σ₃), because of F › G › F'],
    ['d = G F a\np = «G(d -> b)» & F G F a', '(Δ₃), because of G › negated G › negated F'],
    ['!(«<>[](a U b)»)', '(Π₃), because of F › G › U'],
  ])('is marked in %j', async (marked, cause) => {
    const file = client.open(marked);
    expect(await file.diagnostics()).toMatchObject([
      { range: file.range, severity: 3, code: 'above-delta2', message: expect.stringContaining(cause) },
    ]);
    const range = { start: file.positionAt(0), end: file.positionAt(Infinity) };
    const [{ label }] = await file.request('textDocument/inlayHint', { range });
    expect(cause).toContain(`(${label})`);
  });

  test.each([
    ['p  =  G x  &  ‸F G F a # why', 'p  =  G x  &  G F a # why'],
    ['‸F G F a -> G F G b', 'G F a -> F G b'],
    ['d = F G F a\n‸d & x\nX d', 'd = G F a\nd & x\nX d'],
    ['d = G F a\n‸F d\nd | x', 'd = G F a\nd\nd | x'],
    ['ltl p { ‸<>[]<>(n > 0) }', 'ltl p { []<>(n > 0) }'],
  ])('has a quick fix in %j', async (marked, expected) => {
    expect(await client.open(marked).choose('Normalise to Δ₂')).toBe(expected);
  });

  test('is wholly in Δ₂ after the quick fix, also if only an inner part was selected', async () => {
    const file = client.open('G(x -> «F(a & G(b | F c))»)');
    const [fix] = await file.actions(['quickfix']);
    expect(levels(file.apply((await client.request('codeAction/resolve', fix)).edit))).toEqual([2]);
  });

  test('tells the user of a definition that the fix leaves unused', async () => {
    expect(await client.open('d = F G F a\n‸G d').choose('Normalise to Δ₂')).toBe('# unused: d = F G F a\nG F a');
    expect(client.messages.at(-1)).toMatch(/^Commented out d: /);
  });
});

test.each([
  ['Normalise to Δ₂', 'F G F a & «x & F G F b» & F G F c', 'F G F a & x & G F b & F G F c'],
  ['Normalise to Δ₂', 'G(x | F«G F G a»)', 'G(x | F F G a)'],
  ['Normalise to Δ₂', 'd = F G F a\nX d\nx | «d»', 'd = F G F a\nX d\nx | G F a'],
  ['Normalise to Δ₂', '«F G F a\nG( b )\nG F» G c\nF G F d', 'G F a\nG( b )\nF G c\nF G F d'],
  ['Normalise to Δ₂', '«d = F G F a\nG d»', '# unused: d = F G F a\nG F a'],
  ['Simplify', '«G G a\ninputs: a, b\nF b\nF F a»\nG G b', 'G a\ninputs: a, b\nF b\nF a\nG G b'],
  ['Normalise the whole file', 'F G F a\nG( b )\nassume G F G c', 'G F a\nG( b )\nassume F G c'],
  ['Rewrite into its lowest class', '‸G(a U b) & G b', 'G b'],
  ['Simplify', 'x -> «G a & F a & G G a»', 'x -> G a'],
  ['Extract', 'G(x -> «F y»)', 'part1 = F y\nG(x -> part1)'],
  ['Inline d', 'd = F y\nG(x -> d‸)', 'G(x -> F y)'],
  ['Inline d everywhere', '‸d = F y\nG d\nX d', 'G F y\nX F y'],
  ['Push negations', '‸!G(x -> F y)', 'F(x & G !y)'],
  ['Add clarifying', '‸a | b & c', 'a | (b & c)'],
])('%s: %j', async (title, marked, expected) => {
  expect(await client.open(marked).choose(title)).toBe(expected);
});

test.each([
  ['primal', 'F(a & ((b | F c) U G b))'],
  ['dual', 'G F c'],
])('the %s form is in Δ₂ and has the part %s', async (form, part) => {
  const text = await client.open('‸F(a & G(b | F c))').choose(`Rewrite into the ${form}`);
  expect([levels(text), text]).toEqual([[2], expect.stringContaining(part)]);
});

test.each([
  ['‸G a', ['Simplify']],
  ['# ‸comment\nG a', []],
  ['‸G(a ->', []],
  ['«G a\nG b»', ['Simplify']],
  ['G a  # ‸why', ['Simplify']],
])('only what applies is offered in %j', async (marked, expected) => {
  expect(await titles(marked)).toEqual(expected);
});

test.each([
  ['Simplify', '‸G(a -> F b)', 'the search found no shorter formula'],
  ['Rewrite into its lowest class', '‸G(a -> F b)', 'it is already written in its lowest class, recurrence (Π₂)'],
])('%s says why it leaves %j alone', async (title, marked, why) => {
  const file = client.open(marked);
  expect(await file.choose(title)).toBe(marked.slice(1));
  expect(client.messages.at(-1)).toBe(`Nothing was changed: ${why}.`);
});

test.each(['«F G F a»', '«p = F G F a\n»G b', '«F G F a\nF G F b»'])('%j gets the fix once', async (marked) => {
  expect((await titles(marked)).filter((title) => title.startsWith('Normalise to'))).toEqual(['Normalise to Δ₂']);
});

describe('the command "Normalise to Δ₂"', () => {
  const advice = ({ uri, range }) => client.request('ltl/normaliseAdvice', { uri, range });

  test.each([
    ['p = ‸G(a -> F b)', 'p is already in Δ₂: it is written as Π₂ recurrence.', []],
    ['‸G(a U b) & G b', 'This formula is already in Δ₂: it is written as Π₂', ['lowest', 'simplify']],
    ['F «G F a»', 'The selection is already in Δ₂', ['normalise']],
    ['«G a\nF b»', 'All 2 selected formulas are already in Δ₂.', []],
  ])('says why it has nothing to do in %j, and offers what would help', async (marked, message, kinds) => {
    const { offers, ...said } = await advice(client.open(marked));
    expect(said.message).toContain(message);
    // A search that a busy machine does not finish in time is offered too.
    expect(offers.map(({ kind }) => kind.split('.').at(-1))).toEqual(expect.arrayContaining(kinds));
  });

  test('goes ahead above Δ₂, and names what is in its way elsewhere', async () => {
    expect(await advice(client.open('F G F a ‸'))).toBeNull();
    await expect(advice(client.open('# ‸\nG a'))).rejects.toThrow('There is no property on line 1');
    await expect(advice(client.open('‸G(a ->)'))).rejects.toThrow('Fix the error on line 1 first');
    expect((await advice({ uri: client.open('G a').uri })).message).toMatch(/^Every property is already in Δ₂.*Π₁/);
  });
});

test('an action offered for an older text gives no edit', async () => {
  const file = client.open('‸F G F a');
  const [fix] = await file.actions(['quickfix']);
  file.change('F G F b');
  await expect(client.request('codeAction/resolve', fix)).rejects.toThrow('The text has changed');
});

test('if one property runs out of budget, the whole file stays as it is', async () => {
  const hurried = await ownClient({ settings: { limits: { seconds: 0.05 }, checks: { enabled: false } } });
  const text = `F G F a\n${HOPELESS_TO_NORMALISE}`;
  expect(await hurried.open(text).choose('Normalise the whole file')).toBe(text);
  expect(hurried.messages.at(-1)).toMatch(/^Nothing was changed: gave up at the time limit .* ltl\.limits\.seconds/);
});

test('where the lowest class is missed, the user gets the Δ₂ form and is told so', async () => {
  const text = await client.open('‸X G X c -> G(G a U ((a U G c) -> a))').choose('Rewrite into its lowest class');
  expect(levels(text)).toEqual([2]);
  expect(client.messages.at(-1)).toMatch(/^This is only its Δ₂ form: its lowest class is obligation/);
});

test('a client that cannot resolve actions gets the edit at once', async () => {
  const file = (await ownClient({ capabilities: { textDocument: { codeAction: ACTION_LITERALS } } })).open('‸F G F a');
  const [fix] = await file.actions(['quickfix']);
  expect(file.apply(fix.edit)).toBe('G F a');
});

test('a document and a range are formatted', async () => {
  const options = { tabSize: 2, insertSpaces: true };
  const file = client.open('G( a )\n«F( b )»\nX( c )');
  expect(file.apply(await file.request('textDocument/rangeFormatting', { options }))).toBe('G( a )\nF(b)\nX( c )');
  expect(file.apply(await file.request('textDocument/formatting', { options }))).toBe('G(a)\nF(b)\nX(c)\n');
});

test.each([
  ['G a\nexpect G(«a | b»)', 'Extract a definition'],
  ['G a\nsafe = ‸F a\nexpect safe', 'Remove the redundant property'],
])('%j is not offered %s, which would be refused', async (marked, title) => {
  const file = (await ownClient()).open(marked);
  await file.diagnostics((all) => marked.includes('«') || all.some(({ code }) => code === 'redundant'));
  expect((await file.actions()).filter((action) => action.title === title)).toMatchObject([{ disabled: {} }]);
});
