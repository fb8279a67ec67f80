// A real VS Code server on loopback. The npm package `code-server` holds one, so npm is the only download.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

const VERSION = '4.100.3';
const CACHE = path.join(
  process.env.XDG_CACHE_HOME ?? path.join(homedir(), '.cache'),
  'ltl-lens',
  `code-server-${VERSION}`,
);
const VSCODE = path.join(CACHE, 'node_modules/code-server/lib/vscode');
const MAIN = path.join(VSCODE, 'out/server-main.js');

/** No marketplace: the only extension is ours. */
const ENVIRONMENT = { ...process.env, EXTENSIONS_GALLERY: '{}' };

/** It has a folder of its own, because as a dependency its install script would break installing us as root. */
export function installCodeServer() {
  const steps = [
    [CACHE, `code-server@${VERSION}`],
    [VSCODE, '--omit=dev'],
    [path.join(VSCODE, 'extensions'), '--omit=dev'],
  ];
  if (existsSync(path.join(VSCODE, 'extensions/node_modules'))) return;
  console.log(`Installing code-server ${VERSION} into ${CACHE}`);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(path.join(CACHE, 'package.json'), '{ "private": true }\n');
  for (const [cwd, argument] of steps) {
    execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', argument], {
      cwd,
      stdio: 'inherit',
    });
  }
}

export const extensionsFolder = (home) => path.join(home, 'extensions');

const folders = (home) => [
  ...['--extensions-dir', extensionsFolder(home)],
  ...['--server-data-dir', path.join(home, 'server')],
  ...['--user-data-dir', path.join(home, 'user')],
];

/** Its output is shown only on failure: it always complains of native modules that it can do without. */
export function installVsix(home, vsix) {
  execFileSync(process.execPath, [MAIN, ...folders(home), '--install-extension', vsix], {
    env: ENVIRONMENT,
    stdio: 'pipe',
  });
}

/** The server can run commands as its user, so it listens only on loopback and wants a token. */
export async function startCodeServer(home, { asksForTrust }) {
  const token = randomUUID();
  const tokenFile = path.join(home, 'token');
  writeFileSync(tokenFile, token, { mode: 0o600 });
  const options = [
    ...['--host', '127.0.0.1', '--port', '0', '--connection-token-file', tokenFile],
    ...['--accept-server-license-terms', '--telemetry-level', 'off'],
    ...(asksForTrust ? [] : ['--disable-workspace-trust']),
  ];
  // In a process group of its own, so that its extension hosts and language servers end with it.
  const server = spawn(process.execPath, [MAIN, ...folders(home), ...options], {
    env: ENVIRONMENT,
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  process.on('exit', () => server.exitCode === null && process.kill(-server.pid, 'SIGKILL'));

  const port = await new Promise((resolve, reject) => {
    server.on('exit', (status) => reject(new Error(`The VS Code server ended with status ${status}.`)));
    createInterface(server.stdout).on('line', (line) => {
      const listening = /listening on (\d+)/.exec(line);
      if (listening) resolve(listening[1]);
    });
  });
  return `http://127.0.0.1:${port}/?tkn=${token}`;
}
