import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';

const vscode = await openVsCode();
const shown = (selector) => vscode.texts(vscode.page.locator(selector));
const suggestions = () => shown('.suggest-widget.visible .monaco-list-row .label-name');

/** At a person's speed, so that suggestions arrive between the keys. */
const typeSlowly = (text) => vscode.page.keyboard.type(text, { delay: 250 });

async function renameTo(place, newName) {
  await vscode.click(place);
  await vscode.press('F2');
  const input = vscode.page.locator('.rename-box input:visible');
  await input.fill(newName);
  await input.press('Enter');
}

test('completion offers what fits, and a pattern is filled in place', async () => {
  await vscode.command('View: Close All Editors');
  await vscode.open('writing.ltl', 'inputs: request, cancel\noutputs: grant\n\n');
  await vscode.press('Control+End');
  await typeSlowly('G(req');
  await expect.poll(suggestions).toContain('request');
  await vscode.press('Tab');
  await vscode.type(' ');
  await vscode.press('Control+Space');
  await expect.poll(suggestions).toEqual(['&', '|', '->', '<->', 'xor', 'U', 'W', 'R', 'M']);
  await vscode.screenshot('operators');
  await vscode.type('unt');
  await expect.poll(async () => (await suggestions())[0]).toBe('U');
  await vscode.press('Tab');
  await vscode.type(' grant');
  await vscode.press('End', 'Enter');

  await typeSlowly('response_b');
  await expect.poll(suggestions).toContain('response_before');
  await vscode.press('Control+Space');
  await expect.poll(() => shown('.suggest-details')).toEqual([expect.stringContaining('each request gets a reply')]);
  await vscode.illustrate('patterns', { height: 380 });
  await vscode.press('Enter');
  await vscode.type('request | cancel');
  await vscode.press('Tab');
  await vscode.type('grant');
  await vscode.press('Tab');
  await vscode.type('cancel');
  await expect.poll(() => vscode.text()).toContain('G(request U grant)');
  await expect
    .poll(() => vscode.text())
    .toContain('F(cancel) -> (((request | cancel) -> (!(cancel) W ((grant) & !(cancel)))) W (cancel))');
});

test('Enter after a new atom starts a line, and accepts no suggestion', async () => {
  await vscode.open('typing.ltl', '');
  await typeSlowly('G F a\nF G e\nX t\n');
  await expect.poll(() => vscode.text()).toContain('G F a\nF G e\nX t');
});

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

test('the walkthrough opens its sample, whose outline shows the classes', async () => {
  await vscode.command('Welcome: Open Walkthrough');
  await vscode.pick('Get started with LTL Lens', 'LTL Lens');
  await vscode.webview.getByText('One property a line').waitFor();
  await vscode.screenshot('walkthrough');
  await vscode.page.getByRole('button', { name: 'Open the sample' }).click();
  await expect.poll(() => vscode.text()).toContain('An arbiter for two clients');
  await expect.poll(() => vscode.inlayHints()).toContain('Σ₃');

  await vscode.command('Focus on Outline View');
  const outline = async () => (await shown('.outline-element')).join('\n').replaceAll(' ', '');
  await expect.poll(outline).toContain('mutexΠ₁safety');
  await vscode.screenshot('outline');
});
