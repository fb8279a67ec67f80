import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';

const SPECIFICATION = `// An arbiter for one client

response: G(request -> F grant)

handshake: G(req -> X(ack & X F done))

fair: G F request -> G F grant

settles: F(reset & X G(idle | X F done))
`;

const AWKWARD = String.raw`odd: "<script>" U "a\"b"
large: F a & F b & F c & F d & F e & F f & F g
`;

const SETTINGS = { 'ltl.checks.enabled': false, 'ltl.codeLens.perProperty': true };

const vscode = await openVsCode({ settings: SETTINGS });
const { webview } = vscode;

const shows = (selector) =>
  expect.poll(async () => (await webview.locator(selector).allTextContents()).map((text) => text.trim()));
const button = (name) => webview.getByRole('button', { name, exact: true });
const pictureBox = () => webview.locator('#canvas svg').boundingBox();

/** A click in the view takes the focus, so this goes back to the text first. */
async function putCursor(text) {
  await vscode.page.locator('.tab.active', { hasText: '.ltl' }).click();
  await vscode.click(text);
}

test('a code lens opens the Rabin automaton of its property, with a legend', async () => {
  await vscode.open('client.ltl', SPECIFICATION);
  await vscode.command('View: Close Other Editors in Group');
  await vscode.clickLens('Automaton', 1);
  await shows('#label, #counts').toEqual(['response', '2 states, 4 edges, 1 Rabin pair']);
  await shows('.state').toEqual(['0', '1']);
  await shows('.edge text').toContain('request & !grant');
  await shows('#legend').toEqual([expect.stringContaining('sees Inf1 infinitely often')]);
});

test('a state shows its formula on hover', async () => {
  await webview.locator('#state-1').hover();
  await shows('#tooltip').toEqual([expect.stringContaining('F grant &')]);
});

test('it zooms, pans and fits again', async () => {
  const fitted = await pictureBox();
  await button('Zoom in').click();
  const zoomed = await pictureBox();
  expect(zoomed.width).toBeCloseTo(1.25 * fitted.width, 0);
  await vscode.page.mouse.move(fitted.x + 100, fitted.y - 30);
  await vscode.page.mouse.down();
  await vscode.page.mouse.move(fitted.x + 140, fitted.y - 30, { steps: 4 });
  await vscode.page.mouse.up();
  expect((await pictureBox()).x - zoomed.x).toBeCloseTo(40, 0);
  await button('Fit').click();
  expect(await pictureBox()).toEqual(fitted);
});

test('it follows the cursor and edits, and keeps the picture while the text has an error', async () => {
  await putCursor('G F request ‸-> G F grant');
  await shows('#label, #counts').toEqual(['fair', expect.stringMatching(/^1 state, .* 2 Rabin pairs$/)]);
  await vscode.press('End');
  await vscode.type(' &');
  await shows('#problem').toEqual([expect.stringContaining('Fix the error')]);
  await shows('.state').toEqual(['0']);
  await vscode.type(' G safe');
  await shows('.edge text').toContainEqual(expect.stringContaining('safe'));
  await vscode.command('File: Revert File');
});

test('it takes its colours from the theme', async () => {
  await putCursor('X(ack');
  await shows('#label').toEqual(['handshake']);
  const ink = () =>
    webview
      .locator('.state text')
      .first()
      .evaluate((text) => getComputedStyle(text).fill);
  for (const [theme, colour] of [
    ['Light Modern', 'rgb(59, 59, 59)'],
    ['High Contrast', 'rgb(255, 255, 255)'],
    ['Dark Modern', 'rgb(204, 204, 204)'],
  ]) {
    vscode.configure({ ...SETTINGS, 'workbench.colorTheme': `Default ${theme}` });
    await expect.poll(ink).toBe(colour);
    await vscode.screenshot(`automaton-${theme.replace(' ', '-')}`);
  }
  const size = vscode.page.viewportSize();
  await vscode.page.setViewportSize({ ...size, height: 560 });
  await expect.poll(async () => (await webview.locator('body').boundingBox()).height).toBeLessThan(500);
  await webview.locator('#state-0').hover();
  await vscode.illustrate('automaton');
  await vscode.page.setViewportSize(size);
});

test('the alternating automaton shows its universal branches, and saves', async () => {
  await putCursor('F(reset');
  await button('Alternating').click();
  await shows('#label, #counts').toEqual(['settles', '4 states, 7 edges, height 3']);
  expect(await webview.locator('.fork').count()).toBe(1);
  await vscode.screenshot('automaton-alternating');

  await button('SVG').click();
  await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect
    .poll(() => readFileSync(path.join(vscode.folder, 'client-settles.svg'), 'utf8'))
    .toContain('double circles');
});

test('atoms stay text, and the page may load nothing', async () => {
  await button('Rabin').click();
  await putCursor('response');
  await vscode.open('awkward.ltl', AWKWARD);
  await shows('.edge text').toContain(String.raw`"a\"b"`);
  await shows('.edge text').toContainEqual(expect.stringContaining('"<script>"'));
  expect(await webview.locator('#canvas script').count()).toBe(0);
  const policy = await webview.locator('meta[http-equiv]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'none'; base-uri 'none'; style-src 'nonce-\d+'; script-src 'nonce-\d+'$/);
});

test('past the size limit it shows the counts and offers the export', async () => {
  await putCursor('large:');
  await shows('#counts').toEqual(['128 states, 2,187 edges, 1 Rabin pair']);
  await shows('#reason').toEqual([expect.stringContaining('ltl.view.maxStates')]);
  expect(await button('Export as HOA').isVisible()).toBe(true);
  await shows('.state').toEqual([]);
  await vscode.screenshot('automaton-large');
});

test('the lens above the file shows the whole file, until the view is set back to the property', async () => {
  await vscode.clickLens('Whole file');
  await shows('#label').toEqual(['the whole file']);
  await button('Property').click();
  await shows('#label').toEqual(['large']);
});

test('a crowded automaton opens with the moves of one state, at a size that can be read', async () => {
  await vscode.open('arbiter.ltl');
  await button('File').click();
  await shows('#counts').toEqual([expect.stringMatching(/^\d\d states/)]);
  const sources = () =>
    webview
      .locator('.box')
      .evaluateAll((boxes) => [...new Set(boxes.map((box) => /from-state-(\d+)/.exec(box.getAttribute('class'))[1]))]);
  await expect.poll(sources).toEqual(['0']);
  expect((await webview.locator('.box text').first().boundingBox()).height).toBeGreaterThanOrEqual(11);
  await vscode.screenshot('automaton-crowded');

  await webview.locator('#state-2').press('Enter');
  await expect.poll(sources).toEqual(['2']);
  await button('All states').click();
  await expect.poll(sources).toEqual([]);
  await webview.locator('.edge[tabindex]').first().focus();
  await shows('#tooltip').toEqual([expect.stringContaining('r1')]);
  await vscode.screenshot('automaton-overview');
  await webview.locator('#state-0').click();
  await expect.poll(sources).toEqual(['0']);
});
