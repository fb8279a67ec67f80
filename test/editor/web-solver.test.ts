// The web bundles on a page of their own, since VS Code's test server cannot isolate its page.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { inProject } from '../../scripts/project.mjs';

const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

const [{ text: serving }] = buildSync({
  entryPoints: [inProject('packages/language/src/browser/z3.ts')],
  bundle: true,
  write: false,
  globalName: 'z3',
  external: ['z3-solver'],
}).outputFiles;

/** Runs in the page, and does what the extension does. Gives the messages once one has the code. */
async function check([text, code]) {
  const read = async (file) => new Uint8Array(await (await fetch(file)).arrayBuffer());
  const urlOf = async (file) => URL.createObjectURL(new Blob([await read(file)], { type: 'text/javascript' }));
  const [server, workerUrl] = [new Worker(await urlOf('/web/server.js')), await urlOf('/web/worker.js')];
  globalThis.z3.serveZ3(workerUrl, () => read('/z3.wasm'));
  server.postMessage(workerUrl);
  const send = (method, params, id?) => server.postMessage({ jsonrpc: '2.0', id, method, params });
  send('initialize', { capabilities: {} }, 1);
  return new Promise((resolve) => {
    server.onmessage = ({ data: { id, method, params } }) => {
      if (params?.diagnostics?.some((each) => each.code === code))
        resolve(params.diagnostics.map((each) => each.message));
      if (id !== 1 || method) return;
      send('initialized', {});
      send('textDocument/didOpen', { textDocument: { uri: 'file:///sum.ltl', languageId: 'ltl', version: 1, text } });
    };
  });
}

const SUM = 'G(a + b > 3)\nG(a < 0)\nF(b < 0)';

test.each([
  ['an isolated page loads the solver', ISOLATION, SUM, 'conflict', 'which rules out', true],
  ['but only for a file that needs it', ISOLATION, 'G(a > 3)\nF(a < 0)', 'conflict', 'cannot hold together', false],
  ['any other page says what it lacks', {}, SUM, 'not-checked', 'SharedArrayBuffer', false],
])('%s', async (_, headers, text, code, message, isLoaded) => {
  const requested = [];
  const server = createServer(({ url }, response) => {
    requested.push(url);
    const isFile = /^\/(web\/\w+\.js|z3\.wasm)$/.test(url);
    response.writeHead(200, { ...headers, 'Content-Type': isFile ? 'application/octet-stream' : 'text/html' });
    response.end(isFile ? readFileSync(inProject('dist', url.slice(1))) : `<script>${serving}</script>`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  onTestFinished(() => browser.close().finally(() => server.close()));
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(await page.evaluate(check, [text, code])).toEqual([expect.stringContaining(message)]);
  expect(requested.includes('/z3.wasm')).toBe(isLoaded);
});
