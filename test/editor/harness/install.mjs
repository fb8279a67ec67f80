// Puts the extension where a VS Code server finds it.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inProject } from '../../../scripts/project.mjs';
import { extensionsFolder, installVsix } from './code-server.mjs';

const RUNTIME_FILES = ['package.json', 'language-configuration.json', 'dist', 'media', 'syntaxes'];

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export function installPackaged(home) {
  const { name, version } = readJson(inProject('package.json'));
  installVsix(home, inProject(`${name}-${version}.vsix`));
}

export function installUnpackaged(home) {
  for (const file of RUNTIME_FILES.filter((name) => existsSync(inProject(name)))) {
    cpSync(inProject(file), path.join(extensionsFolder(home), 'ltl-lens', file), { recursive: true });
  }
}

/** Without `main`, the only host that can run the extension is the one in the browser, as on vscode.dev. */
export function confineToBrowser(home) {
  const extensions = extensionsFolder(home);
  const manifest = path.join(
    extensions,
    readdirSync(extensions).find((name) => name.startsWith('ltl-lens')),
    'package.json',
  );
  writeFileSync(manifest, JSON.stringify({ ...readJson(manifest), main: undefined }));
}
