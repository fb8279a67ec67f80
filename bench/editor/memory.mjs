import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { startClient } from '../../test/protocol/client.mjs';
import { specification } from './inputs.mjs';

const PROBE = ['--expose-gc', '--require', fileURLToPath(new URL('probe.cjs', import.meta.url))];

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** At rest, so that what is only waiting for a timer does not count. */
async function memoryOf({ server }) {
  await sleep(1000);
  server.send('measure');
  const [memory] = await once(server, 'message');
  return memory;
}

/** What an editor asks for after every edit, and a hover. */
function useAsAnEditor(file) {
  const range = { start: file.positionAt(0), end: file.positionAt(file.text.length) };
  const methods = ['inlayHint', 'codeLens', 'documentSymbol', 'semanticTokens/full', 'foldingRange'];
  return Promise.all([
    ...methods.map((method) => file.request(`textDocument/${method}`, { range })),
    file.request('textDocument/hover', { position: { line: 1, character: 'p1 = '.length } }),
    file.actions(),
    file.diagnostics(),
  ]);
}

/** Rewrites one line, each time with an atom that the server has never seen. */
async function edit(file, lines, index) {
  const line = index % lines;
  const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
  file.change(`p${line} = G(new${index} -> F s${index % 7})\n`, range);
  await useAsAnEditor(file);
}

export async function* serverMemory() {
  const client = await startClient({ nodeOptions: PROBE });
  const file = client.open(specification(1000, 50));
  for (let index = 0; index < 50; index++) await edit(file, 1000, index);
  await sleep(10_000);
  yield ['Peak memory with workers, 1,000 lines, 50 edits', megabytes((await memoryOf(client)).peak)];
  await client.stop();
}

/** With the solver at work for the checks, for examples and for a strategy, which have a worker each. */
export async function peakWithSolver(text) {
  const client = await startClient({ nodeOptions: PROBE });
  const file = client.open(text);
  for (let round = 0; round < 2; round++) {
    const requests = ['ltl/examples', 'ltl/strategy', 'ltl/runExpectations'];
    await Promise.allSettled(requests.map((method) => client.request(method, { uri: file.uri })));
    await sleep(5000);
    file.change(`${text}\n`);
  }
  const { peak } = await memoryOf(client);
  await client.stop();
  return megabytes(peak);
}

export async function* heapGrowth() {
  const client = await startClient({ nodeOptions: PROBE });
  const file = client.open(specification(100, 50));
  for (let index = 0; index < 100; index++) await edit(file, 100, index);
  const early = (await memoryOf(client)).heap;

  for (let index = 100; index < 2000; index++) await edit(file, 100, index);
  for (let seed = 1; seed <= 200; seed++) {
    const other = client.open(specification(100, 50, seed));
    await useAsAnEditor(other);
    await other.close();
  }
  await useAsAnEditor(file);
  const late = (await memoryOf(client)).heap;
  const growth = `${((late / early - 1) * 100).toFixed(1)}%`;
  yield ['Heap after 100 edits, then 2,000 and 200 files', `${megabytes(early)}, ${megabytes(late)} (${growth})`];
  await client.stop();
}
