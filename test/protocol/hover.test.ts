import { describe, expect, test } from 'vitest';
import { CAPABILITIES } from './client.mjs';
import { ownClient, sharedClient } from './session';

const client = await sharedClient({ settings: { checks: { enabled: false } } });

const hoverText = async (file) => (await file.request('textDocument/hover'))?.contents.value;

describe('hover highlights the subformula and names its class', () => {
  test.each([
    ['«‸F(a & G(b | F c))»', '**Σ₃** · not in normal form: the nesting `F › G › F` lifts it above Δ₂.'],
    ['F(a & «‸G(b | F c)»)', '**Π₂** · recurrence'],
    ['F(«a ‸& G(b | F c)»)', '**Π₂** · recurrence'],
    ['F(a & G«‸(b | F c)»)', '**Σ₁** · guarantee'],
    ['F(a & G«(b | F c‸)»)', '**Σ₁** · guarantee'],
    ['F(«‸a» & G b)', '**Δ₀** · propositional'],
    ['G«‸Fa»', '**Σ₁** · guarantee'],
    ['«‸!F a»', '**Π₁** · safety'],
    ['«‸F G a»', '**Σ₂** · persistence'],
    ['«F a ‸-> F b»', '**Δ₁** · obligation'],
    ['«G F a ‸-> G F b»', '**Δ₂** · reactivity'],
    ['«‸X a»', '**Σ₁ ∩ Π₁** · guarantee and safety'],
    ['«‸X(F a & G b)»', '**Σ₂ ∩ Π₂** · persistence and recurrence'],
    ['«li‸ve = G F a»', '**Π₂** · recurrence'],
    ['«ltl ‸p { []<>a }»', '**Π₂** · recurrence'],
    ['done = F a\nG «‸done»', '**Σ₁** · guarantee'],
    ['inputs: a, «‸b»\nG(a | b)', '**Δ₀** · propositional'],
    ['G(a -> )\n«‸G F b»', '**Π₂** · recurrence'],
    ['G("😀" -> «‸F b»)', '**Σ₁** · guarantee'],
  ])('%j', async (marked, heading) => {
    const file = client.open(marked);
    const { contents, range } = await file.request('textDocument/hover');
    expect(contents.value).toContain(heading);
    expect(range).toEqual(file.range);
  });
});

describe('hover teaches', () => {
  const paragraphs = async (marked) => (await hoverText(client.open(marked))).split('\n\n');

  test.each([
    ['‸G(req -> F grant)', 'Whenever `req` holds, `grant` holds then or later.'],
    ['X ‸G(req -> F grant)', 'From now on, whenever `req` holds, `grant` holds then or later.'],
    ['busy = a | b\n‸G(!busy -> X(a & /* why */\n b))', 'Whenever `busy` is false, `a & b` holds at the next step.'],
    ['a ‸-> X b', 'If `a` holds at the first step, `b` holds at the next step.'],
    ['d = a ‸-> X b\nG d', 'If `a` holds now, `b` holds at the next step.'],
    ['d = F a\nG ‸d', '`a` holds now or later.'],
    ['G !a ‸& G F b', 'All of these hold:\n- `a` never holds\n- `b` holds infinitely often'],
    ['const n = 2\n‸G(a -> F[0..n + 1] b)', 'Whenever `a` holds, `b` holds at some point 0 to 3 steps later.'],
    ['s(r, g) = G(r -> F !g)\n‸s(x | y, z)', 'Whenever `x | y` holds, `z` is false then or later.'],
    ['s(r, g) = G(r & c -> X g)\n‸s(x | y, r)', 'Whenever `(x | y) & c` holds, `r` holds at the next step.'],
    ['s(r, n) = G(r -> F[0..n] b)\n‸s(x, 7)', 'Whenever `x` holds, `b` holds at some point 0 to 7 steps later.'],
    ['ltl p { ‸[]<>(n > 0) }', '`n > 0` holds infinitely often.'],
    ['‸F "a`](x) {b}"', '`` "a`](x) {b}" `` holds at some step.'],
  ])('what %j says', async (marked, sentence) => {
    expect((await paragraphs(marked)).at(-1)).toBe(sentence);
  });

  test("a name's formula, comment and role", async () => {
    const text = '# The file.\n\n# Someone has\n# the *bus*\n# ignore: vacuous\nbusy = a | b # now\n';
    expect(await paragraphs(`${text}G F ‸busy`)).toEqual([
      '```ltl\nbusy = a | b\n```',
      'Someone has the \\*bus\\* now',
      'Only a **definition**: it counts where it is used.',
      '**Δ₀** · propositional',
      'At least one of `a` and `b` holds.',
    ]);
    expect((await paragraphs('G a # Not mine.\n‸live = G F a')).slice(0, 2)).toEqual([
      '```ltl\nlive = G F a\n```',
      'A **property**: the specification demands it.',
    ]);
    expect((await paragraphs('/*\n * Fair\n */\n‸assume G F a')).slice(0, 2)).toEqual([
      'Fair',
      expect.stringMatching(/^An \*\*assumption/),
    ]);
  });

  test.each([
    ['inputs: a\nG ‸a', '`a` is an **input**'],
    ['outputs: ‸"a b"\nG "a b"', '`a b` is an **output**'],
    [
      'inputs: floor in 0..3\nG(floor =‸= 2)',
      '`floor` is an **input**, which the environment sets: a whole number from 0 to 3.',
    ],
    ['outputs: ‸light in {red, green}\nG(light == red)', 'which the system sets: one of `red` and `green`.'],
    ['outputs: light in {red, green}\nG(light == ‸red)', '`red` is a **value** of `light`.'],
    ['const n = 2 # Seconds\nF[0..‸n] a', '`n` is a **constant**: 2.\n\nSeconds'],
    ['const ‸n = 2\nF[0..n] a', '**constant**'],
    ['const n = 2\ns(k) = X[k] a\ns(‸n)', '**constant**'],
    ['s(r) = G ‸r\ns(a)', 'A **parameter**'],
    ['G a\n‸expect F a', 'An **expectation**'],
    ['MODULE main\nVAR x : 0..7;\nLTLSPEC G ‸x < 5', '`x` is a **variable**: a whole number from 0 to 7.'],
    ['G ‸x < 5', 'A **comparison**'],
    ['MODULE main\nVAR x : 0..7;\n‸LTLSPEC G x < 5', 'a question of its own about the model'],
    ['G ‸a', 'not declared as an input or an output'],
  ])('what the word in %j is', async (marked, words) => {
    expect(await hoverText(client.open(marked))).toContain(words);
  });
});

test.each(['# a ‸comment\nG a', 'G a  ‸  & b', '‸G(a -> )', '‸inputs: a', '‸'])(
  'there is no hover at %j',
  async (marked) => {
    expect(await hoverText(client.open(marked))).toBeUndefined();
  },
);

test('hover works 19,000 levels down', async () => {
  const file = client.open(`‸${'X('.repeat(9500)}G a${')'.repeat(9500)}`);
  expect(await hoverText(file)).toContain('**Π₁**');
});

describe('the exact class', () => {
  test('is not waited for, and comes with a later hover', async () => {
    const file = client.open('F a ‸-> (!b U a)');
    expect(await hoverText(file)).not.toContain('By its meaning');
    await expect
      .poll(() => hoverText(file), { timeout: 60_000 })
      .toContain('By its meaning, it is a **safety** property.');
  });

  test('is left to its own request by a client that can add to a hover', async () => {
    const adding = await ownClient({ capabilities: { ...CAPABILITIES, experimental: { 'ltl/exactHover': true } } });
    const exactText = async ({ uri, position }) =>
      (await adding.request('ltl/exactHover', { uri, position }))?.contents.value;
    const file = adding.open('‸F G F a');
    expect(await exactText(file)).toBe('By its meaning, it is a **recurrence** property.');
    expect(await hoverText(file)).not.toContain('By its meaning');
    expect(await hoverText(file)).not.toContain('nesting');
    expect(await hoverText(adding.open('‸p = F G F a'))).toContain('nesting');
    expect(await exactText(adding.open('‸G F a'))).toBeUndefined();
    expect(await exactText(adding.open('‸X a'))).toBeUndefined();
  });
});
