import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/project.mjs';
import { openVsCode } from './harness/session';

const vscode = await openVsCode({ settings: { 'ltl.format.lineWidth': 40, 'ltl.checks.enabled': false } });
async function renameTo(place, newName) {
  await vscode.click(place);
  await vscode.press('F2');
  const input = vscode.page.locator('.rename-box input:visible');
  await input.fill(newName);
  await input.press('Enter');
}

test('rename reaches glued atoms, and says why it refuses a clash', async () => {
  await vscode.open('glued.ltl', 'fair = GFa -> Fb\nG(a -> X FULL)\n');
  await renameTo('GF‸a', 'ready');
  await expect.poll(() => vscode.text()).toContain('fair = GF ready -> Fb\nG(ready -> X FULL)');
  await renameTo('F‸b', 'FULL');
  await expect.poll(() => vscode.page.locator('body').innerText()).toContain('`FULL` is already an atom, on line 2');
  await vscode.screenshot('rename-refused');
});

test('a word is coloured as it is read', async () => {
  await vscode.open('colours.ltl', 'atoms: Go, done\nG done & Fdone & Go\n');
  const pieces = vscode.editor.locator('.view-line', { hasText: '&' }).locator('[class^="mtk"]');
  const colouredLikeG = (spans) =>
    spans.filter(({ className }) => className === spans[0].className).map(({ textContent }) => textContent.trim());
  await expect.poll(() => pieces.evaluateAll(colouredLikeG)).toEqual(['G', 'F']);
});

test.each([
  ['divine', 'DiVinE', '‸G(open'],
  ['smv', 'NuSMV', '‸G (level'],
  ['spin', 'Spin', '‸[] (full'],
  ['lily', 'Lily', '‸G(F(go'],
  ['rv', 'Linux rv', '‸always'],
])('a %s file opens in its dialect', async (dialect, title, recurrence) => {
  await vscode.open(
    `${dialect}.ltl`,
    readFileSync(inProject('packages/language/test/frontends/ltl/files', `${dialect}.ltl`)),
  );
  await expect.poll(() => vscode.statusBar()).toContain(`Dialect: ${title}`);
  await vscode.hover(recurrence);
  await expect.poll(() => vscode.hoverText()).toMatch(/Π[₁₂]/);
  expect(await vscode.page.locator('.squiggly-error, .squiggly-warning').count()).toBe(0);
});

test("a grouping warning offers the tool's brackets", async () => {
  await vscode.open('grouping.ltl', 'ltl { p U q U r }\n');
  await vscode.hover('p ‸U q');
  await expect.poll(() => vscode.hoverText()).toContain('but Spin reads `(p U q) U r`');
  await vscode.click('p ‸U q');
  await vscode.codeAction('Bracket as Spin reads it');
  await expect.poll(() => vscode.text()).toContain('(p U q) U r');
});

test('Format Document tidies a file and keeps its comments', async () => {
  await vscode.open('untidy.ltl', 'response=G( r1->F g1 )&G( r2->F g2 )&G( r3->F g3 ) # each client\n');
  await vscode.command('Format Document');
  await expect
    .poll(() => vscode.text())
    .toBe('response = G(r1 -> F g1)\n         & G(r2 -> F g2)\n         & G(r3 -> F g3) # each client\n');
  await vscode.screenshot('formatted');
});

test('extracting a definition changes two places, and is one step to undo', async () => {
  const text = 'settles = F(r1 & G(g1 | g2 | F r2))\n';
  await vscode.open('extract.ltl', text);
  await vscode.select('g1 | g2');
  await vscode.codeAction('Extract a definition', () => vscode.screenshot('refactorings'));
  await expect.poll(() => vscode.text()).toBe('part1 = g1 | g2\nsettles = F(r1 & G(part1 | F r2))\n');
  await vscode.press('Control+Z');
  await expect.poll(() => vscode.text()).toBe(text);
});

test('a search that finds nothing says so', async () => {
  await vscode.open('short.ltl', 'G(request -> F grant)\n');
  await vscode.click('request');
  await vscode.codeAction('Simplify');
  await expect
    .poll(() => vscode.notifications())
    .toContain('Nothing was changed: the search found no shorter formula.');
});

test('normalising a formula in Δ₂ names its class, and offers what would help', async () => {
  await vscode.command('Notifications: Clear All Notifications');
  await vscode.open('normal.ltl', 'keeps = G(a U b) & G b\n');
  await vscode.command('LTL: Normalise to Δ₂');
  await expect.poll(() => vscode.notifications()).toEqual(['keeps is already in Δ₂: it is written as Π₂ recurrence.']);
  await vscode.screenshot('already-normal');
  await vscode.page.getByRole('button', { name: 'Rewrite into its lowest class' }).click();
  await expect.poll(() => vscode.text()).toBe('keeps = G b\n');
});

test('a selection of several statements is normalised as one edit', async () => {
  await vscode.open('several.ltl', 'F G F a\nG b\nG F G c\n');
  await vscode.press('Control+A');
  await vscode.codeAction('Normalise to Δ₂', () => vscode.screenshot('several'));
  await expect.poll(() => vscode.text()).toBe('G F a\nG b\nF G c\n');
});

const shown = (selector) => () => vscode.webview.locator(selector).allInnerTexts();

test('explains the normalisation of the property under the cursor', async () => {
  await vscode.open('paper.ltl', '# The running example of the paper\nsettles = F(a & G(b | F c))\n');
  await vscode.click('G(‸b');
  await vscode.command('LTL: Explain Normalisation');
  await expect.poll(shown('h3')).toEqual(['Choice 1: M = ∅, N = ∅', 'Choice 2: M = {F c}, N = ∅']);
  expect(await shown('li')()).toContain('Assumes that F c holds infinitely often: G F ψ[N]Σ₁ = G F c');
  await vscode.illustrate('explain');
});

test('shows an atom that looks like markup as text', async () => {
  await vscode.open('markup.ltl', 'F(a & G("<h3>&amp;" | F c))\n');
  await vscode.click('F(‸a');
  await vscode.command('LTL: Explain Normalisation');
  await expect.poll(shown('code')).toContain('G("<h3>&amp;" | F c)');
  expect(await shown('h3')()).toHaveLength(2);
});
