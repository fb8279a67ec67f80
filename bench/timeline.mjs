// `node bench/timeline.mjs` measures how soon the timeline answers a flipped cell, in Chromium.
import { chromium } from 'playwright-core';
import { findBrowser } from '../test/editor/harness/browser.mjs';
import { startClient } from '../test/protocol/client.mjs';
import { median, printTable } from './command-line/report.mjs';
import { openPage } from './timeline/page.mjs';

const PROPERTIES = 50;
const ATOMS = Array.from({ length: 20 }, (_, index) => `s${index}`);

const PATTERNS = [
  (a, b) => `G(${a} -> F ${b})`,
  (a, b, c) => `G(${a} -> (!${b} U ${c}))`,
  (a, b, c) => `G(${a} & ${b} -> F[0..5] ${c})`,
  (a, b, c) => `G F ${a} -> G F(${b} & X ${c})`,
  (a, b, c) => `G(${a} -> (${b} S ${c}) | O ${b})`,
];

/** With `shared`, every property reads the cell that is flipped. Otherwise about one in eight does. */
function specification(shared) {
  const atom = (index) => ATOMS[index % ATOMS.length];
  const property = (_, index) =>
    `p${index} = ${PATTERNS[index % PATTERNS.length](atom(shared ? 0 : index), atom(3 * index + 1), atom(7 * index + 2))}`;
  return Array.from({ length: PROPERTIES }, property).join('\n');
}

function traceOf(length, loop) {
  let seed = 1;
  const bit = () => (seed = (seed * 48271) % 2147483647) % 3 > 0;
  return { length, loop, columns: ATOMS.map((name) => ({ name, values: Array.from({ length }, bit) })) };
}

/** Runs in the page: milliseconds from a key until it is laid out, and until every verdict is current and painted. */
async function flip() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const press = (key) => document.getElementById('rows').dispatchEvent(new KeyboardEvent('keydown', { key }));
  press('ArrowRight');
  await frame();
  const start = performance.now();
  press(' ');
  document.body.getBoundingClientRect();
  const cell = performance.now() - start;
  do await frame();
  while (document.getElementById('rows').ariaBusy === 'true');
  return { cell, verdicts: performance.now() - start };
}

const CASES = [
  { label: 'a lasso of 40 steps, all 50 affected', shared: true, trace: traceOf(40, 25), flips: 30 },
  { label: 'a lasso of 1,000 steps, all 50 affected', shared: true, trace: traceOf(1000, 500), flips: 30 },
  { label: 'a log of 40 rows', shared: false, trace: traceOf(40), flips: 30 },
  { label: 'a log of 40 rows, all 50 affected', shared: true, trace: traceOf(40), flips: 30 },
  { label: 'a log of 100,000 rows', shared: false, trace: traceOf(100_000), flips: 5 },
];

const client = await startClient({ settings: { checks: { enabled: false } } });
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
const { page, send } = await openPage(browser, client);
const rows = [];
for (const { label, shared, trace, flips } of CASES) {
  const { uri } = client.open(specification(shared));
  const outline = await client.request('ltl/timelineOutline', { uri });
  const start = performance.now();
  await send({
    type: 'show',
    origin: { id: label, uri, scenarios: [{ title: label, trace }], log: { uri } },
    outlines: [outline],
  });
  await page.locator('#heading', { hasText: label }).waitFor();
  await page.locator('#rows[aria-busy=false]').waitFor({ timeout: 120_000 });
  const opening = performance.now() - start;

  await page.locator('.signal .label').first().click();
  await page.keyboard.press('Home');
  const times = [];
  while (times.length < flips) times.push(await page.evaluate(flip));
  const figure = (part) => {
    const all = times.map((time) => time[part]);
    return `${median(all).toFixed(0)} ms (${Math.max(...all).toFixed(0)})`;
  };
  rows.push({
    Behaviour: label,
    Opening: `${opening.toFixed(0)} ms`,
    'Cell, median (most)': figure('cell'),
    'Verdicts painted': figure('verdicts'),
  });
}
printTable(rows);
await browser.close();
await client.stop();
