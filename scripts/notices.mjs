// The licences of everything that the bundles hold, which must travel with them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inProject } from './project.mjs';

const read = (...parts) => readFileSync(path.resolve(inProject(), ...parts), 'utf8').trim();

const MIT_TERMS = read('LICENSE').replace(/^.*?(?=Permission)/s, '');

/** For packages that come without a licence file. */
const KNOWN = {
  '@viz-js/viz': `Copyright (c) Michael Daines

${MIT_TERMS}

Viz.js holds two programs in object code.

Expat, under the same terms as above:
Copyright (c) 1998-2000 Thai Open Source Software Center Ltd and Clark Cooper
Copyright (c) Expat maintainers

Graphviz, under the Eclipse Public License (https://graphviz.org/license/) and without any warranty.
Its source code is at https://graphviz.org/download/source/.`,
};

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const files = readdirSync(path.resolve(inProject(), folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const text = KNOWN[name] ?? files.map((file) => read(folder, file)).join('\n\n');
  if (!text) throw new Error(`${name} is bundled, but has no licence file. Add its licence to scripts/notices.mjs.`);
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** `metafiles` are esbuild's accounts of the bundles. */
export function writeNotices(metafiles) {
  const outputs = metafiles.flatMap((metafile) => Object.values(metafile.outputs));
  const inputs = outputs.flatMap((output) => Object.entries(output.inputs));
  const bundled = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const folders = new Set(bundled.flatMap(([file]) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const sections = ['LTL Lens bundles the following software.\n', ...notices];
  writeFileSync(inProject('dist/THIRD-PARTY-NOTICES.txt'), sections.join(`\n${'-'.repeat(80)}\n\n`));
}
