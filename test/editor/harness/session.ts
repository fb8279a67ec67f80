import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach } from 'vitest';
import { inProject } from '../../../scripts/project.mjs';
import { findBrowser } from './browser.mjs';
import { Workbench } from './workbench';

/** Nothing but loopback can be reached, which also shows that the extension needs no network. */
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
];

export const LAPTOP = { width: 1280, height: 800 };

/**
 * Opens VS Code on a fresh copy of `examples/`, for all the tests of a file. The `web` host runs the extension in the
 * browser, in a workspace that is not trusted.
 */
export async function openVsCode({ host = 'node', settings = {}, viewport = { width: 1200, height: 720 } } = {}) {
  const server = process.env[`LTL_VSCODE_${host.toUpperCase()}`];
  if (!server) throw new Error('Run these tests with `npm run test:editor`.');
  const executablePath = findBrowser();

  const folder = path.join(mkdtempSync(path.join(process.env.LTL_SCRATCH, 'workspace-')), 'examples');
  cpSync(inProject('examples'), folder, { recursive: true });
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  afterAll(() => browser.close());
  const page = await browser.newPage({ viewport });
  const vscode = new Workbench(page, folder);
  const log: string[] = [];
  page.on('console', (message) => log.push(message.text().split('\n')[0]));
  page.on('pageerror', (error) => log.push(String(error.stack)));
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') {
      const name = `failed-${task.name.replace(/\W+/g, '-')}`;
      await vscode.screenshot(name);
      writeFileSync(inProject('.vscode-test/screenshots', `${name}.log`), log.join('\n'));
    }
    await vscode.press('Escape');
  });

  vscode.configure(settings);
  await page.goto(`${server}&folder=${encodeURIComponent(folder)}`);
  if (host === 'web') await page.getByRole('button', { name: /No, I don't trust/ }).click();
  await page.locator('.explorer-folders-view').getByText('arbiter.ltl', { exact: true }).waitFor();
  await vscode.press('Control+B');
  // VS Code opens its own welcome page before it has read the workspace's settings.
  await vscode.command('View: Close All Editors');
  return vscode;
}
