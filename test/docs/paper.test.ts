import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/project.mjs';

const read = (file) => readFileSync(inProject('docs', file), 'utf8');

test('each function that the map of the paper names is in the file that it links to', () => {
  const links = [...read('paper.md').matchAll(/\[`(\w+)`\]\((.+?)\)/g)];
  expect(links.length).toBeGreaterThan(20);
  const missing = links.filter(([, name, file]) => !new RegExp(`(function|const) ${name}\\b`).test(read(file)));
  expect(missing.map(([link]) => link)).toEqual([]);
});
