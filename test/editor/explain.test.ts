import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';

const vscode = await openVsCode();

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
