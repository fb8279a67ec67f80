// `npm run package [-- --out FILE]` builds the extension's `.vsix`.
import { rmSync } from 'node:fs';
import { inProject, installAndBuild, runScript } from './project.mjs';

// Nothing from an earlier build may end up in it.
rmSync(inProject('dist'), { recursive: true, force: true });
installAndBuild();
runScript('node_modules/@vscode/vsce/vsce', [
  'package',
  // The bundles hold every dependency.
  '--no-dependencies',
  '--allow-missing-repository',
  '--no-rewrite-relative-links',
  ...process.argv.slice(2),
]);
