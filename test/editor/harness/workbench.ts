import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { inProject } from '../../../scripts/project.mjs';
import { pointAt, shownLines } from './in-page';

const QUIET_SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.startupEditor': 'none',
  'workbench.editor.enablePreview': false,
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'git.enabled': false,
  // It starts late, and VS Code takes all lenses away for a moment when one more provider of them turns up.
  'merge-conflict.codeLens.enabled': false,
};

/** How long one try waits for its effect. VS Code drops a key or a click that comes while it is busy with another. */
const ONE_TRY = { timeout: 4000 };
const TRIES = 10;

/** Does what a user does when nothing happens: the same again. */
async function insisting(attempt: () => Promise<unknown>, giveUp: () => Promise<unknown> = async () => {}) {
  for (let tried = 1; ; tried++) {
    try {
      return await attempt();
    } catch (error) {
      if (tried === TRIES) throw error;
      await giveUp();
    }
  }
}

const words = (text: string) => text.replace(/\s+/g, ' ').trim();

/** VS Code as its user has it: keys and mouse in, what is on the screen out. Assert with `expect.poll`. */
export class Workbench {
  private hasLenses = true;

  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  /** The text editor of the active group. */
  get editor() {
    return this.page.locator('.editor-group-container.active .editor-instance > .monaco-editor');
  }

  /** The page inside the visible webview. */
  get webview() {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
    writeFileSync(path.join(this.folder, name), content);
  }

  /** Replaces the workspace's settings, as in `{ 'workbench.colorTheme': 'Default Light Modern' }`. */
  configure(settings: object) {
    this.hasLenses = settings['ltl.codeLens.enabled'] !== false;
    this.write('.vscode/settings.json', JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
  }

  /** Opens an `.ltl` file, after writing it if `content` is given, and waits until the server has read it. */
  async open(name: string, content?: string | Uint8Array) {
    if (content !== undefined) this.write(name, content);
    await this.openAny(name);
    if (!name.endsWith('.tlsf')) await this.page.locator('.statusbar-item', { hasText: 'Dialect:' }).waitFor();
    // The row above the file moves every line down, once.
    if (this.hasLenses) await this.editor.locator('.codelens-decoration a').first().waitFor();
  }

  async openAny(name: string) {
    await this.press('Control+1');
    await this.pickFrom('Control+P', path.basename(name), path.join(this.folder, name));
    await this.page.locator('.editor-group-container.active .tab.active', { hasText: path.basename(name) }).waitFor();
  }

  /** Closes every editor, and drops what was not saved. */
  async closeAll() {
    await this.command('View: Close All Editors');
    const discard = this.page.getByRole('button', { name: "Don't Save" });
    const isDone = async () => {
      if (await discard.isVisible()) await discard.click();
      return (await this.page.locator('.tabs-container .tab').count()) === 0;
    };
    // Unlike `expect.poll`, this works in a hook too.
    await vi.waitUntil(isDone, { timeout: 30_000, interval: 200 });
  }

  /** Closes an editor, and drops what was not saved. */
  async close(name: string) {
    const tab = await this.showTab(name);
    const isDirty = await tab.evaluate((element) => element.classList.contains('dirty'));
    await tab.click({ button: 'middle' });
    if (isDirty) await this.page.getByRole('button', { name: "Don't Save" }).click();
    await tab.waitFor({ state: 'detached' });
  }

  async showTab(name: string) {
    const tab = this.page.locator('.tabs-container .tab', { hasText: name }).first();
    await tab.locator('.label-name').click();
    await this.parkMouse();
    return tab;
  }

  /** Renames the active file in the explorer, or the folder that it is in. */
  async rename(what: 'file' | 'folder', name: string) {
    await this.command('File: Reveal Active File in Explorer View');
    await this.page.locator('.explorer-folders-view .monaco-list:focus .monaco-list-row.focused').waitFor();
    await this.press(...(what === 'folder' ? ['ArrowLeft', 'F2'] : ['F2']));
    const box = this.page.locator('.explorer-folders-view input');
    await box.fill(name);
    await this.press('Enter');
    await box.waitFor({ state: 'detached' });
  }

  async reload() {
    const loaded = this.page.waitForEvent('load');
    await this.command('Developer: Reload Window');
    await loaded;
    await this.page.locator('.tabs-container .tab').first().waitFor();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string) {
    return this.page.keyboard.type(text, { delay: 20 });
  }

  /** Runs a command from the palette, by its title there: `LTL: Export DRW`. */
  async command(title: string) {
    await this.pickFrom('F1', title, `>${title}`);
  }

  /** Chooses from the open quick pick, after typing `filter` if there is one. */
  async pick(label: string, filter?: string) {
    if (filter) await this.pickInput.fill(filter);
    await this.pickRows.filter({ hasText: label }).first().click();
    await this.parkMouse();
  }

  get pickInput() {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  get pickRows() {
    return this.page.locator('.quick-input-widget .monaco-list-row .label-name');
  }

  suggestions() {
    return this.texts(this.page.locator('.suggest-widget.visible .monaco-list-row .label-name'));
  }

  /** Waits for the list that opens by itself. It stays shut if an answer was overtaken by keys, so the last is retyped. */
  awaitSuggestion(label: string) {
    return insisting(
      () => expect.poll(() => this.suggestions(), ONE_TRY).toContain(label),
      async () => {
        const before = await this.text();
        await this.press('Backspace');
        await expect.poll(() => this.text()).not.toBe(before);
        const after = await this.text();
        await this.type(before[[...before].findIndex((character, index) => character !== after[index])]);
      },
    );
  }

  /** Goes down the open list of suggestions to this one, and accepts it. */
  async chooseSuggestion(label: string) {
    await this.awaitSuggestion(label);
    const focused = this.page.locator('.suggest-widget.visible .monaco-list-row.focused .label-name');
    const isReached = async () => (await this.texts(focused))[0] === label || void (await this.press('ArrowDown'));
    await expect.poll(isReached).toBe(true);
    await this.press('Enter');
  }

  /** Puts the cursor before `text`, or at the `‸` in it. The text must be on the screen, within one line. */
  async click(text: string) {
    const { x, y } = await this.point(text);
    await this.page.mouse.click(x, y);
  }

  /** Selects `text`, which is on one line. */
  async select(text: string) {
    await this.click(text);
    await this.press(...Array.from(text, () => 'Shift+ArrowRight'));
  }

  /** Rests the mouse on `text`, or on the character after the `‸` in it. `hoverText` has what that shows. */
  async hover(text: string) {
    await insisting(async () => {
      await this.parkMouse();
      await this.hoverWidget.waitFor({ state: 'hidden', ...ONE_TRY });
      const { x, y } = await this.point(text);
      await this.page.mouse.move(x + 2, y, { steps: 2 });
      await this.hoverWidget.waitFor(ONE_TRY);
    });
  }

  get hoverWidget() {
    return this.editor.locator('.monaco-hover:visible');
  }

  async hoverText() {
    return (await this.texts(this.hoverWidget)).join(' ');
  }

  /** Opens the light bulb's menu at the cursor and chooses an action. `whileOpen` can take a screenshot. */
  async codeAction(title: string, whileOpen = async () => {}) {
    const row = this.page.locator('.action-widget .monaco-list-row', { hasText: title }).first();
    // New diagnostics cancel the request, and a menu that opens before them lacks their fixes.
    await insisting(
      () => this.press('Control+.').then(() => row.waitFor(ONE_TRY)),
      async () => (await this.page.locator('.action-widget').isVisible()) && this.press('Escape'),
    );
    await whileOpen();
    // The menu ignores clicks until the mouse has moved over it.
    const { x, y, height } = await row.boundingBox();
    await this.page.mouse.move(x + 40, y + height / 2, { steps: 3 });
    await row.click();
  }

  /** The first code lens with this title, or a later one. */
  clickLens(title: string | RegExp, index = 0) {
    return this.editor.locator('.codelens-decoration a', { hasText: title }).nth(index).click();
  }

  /** The visible lines of the active editor, without inlay hints. */
  async text() {
    return (await this.editor.evaluate(shownLines)).join('\n');
  }

  inlayHints() {
    return this.texts(this.editor.locator('.view-line [class*="dyn-rule"]'));
  }

  /** The rows of the Problems panel, which this opens. */
  async problems() {
    const panel = this.page.locator('.markers-panel');
    if (!(await panel.isVisible())) await this.press('Control+Shift+M');
    return this.texts(panel.locator('.marker-message-details-container'));
  }

  notifications() {
    return this.texts(this.page.locator('.notification-list-item-message'));
  }

  async statusBar() {
    return (await this.texts(this.page.locator('.statusbar-item'))).join(' | ');
  }

  /** The window, in `.vscode-test/`, for whoever wants to see what a test saw. */
  screenshot(name: string) {
    return this.page.screenshot({ path: inProject('.vscode-test/screenshots', `${name}.png`), animations: 'disabled' });
  }

  /** A picture for the docs: the editors, cut to a size. With `--update-images` it goes to `docs/images`. */
  async illustrate(name: string, size: { width?: number; height?: number } = {}) {
    const editors = await this.page.locator('.part.editor').boundingBox();
    const file = path.join(process.env.LTL_IMAGES, `${name}.png`);
    await this.page.screenshot({ path: file, clip: { ...editors, ...size }, animations: 'disabled' });
  }

  /** What each match shows, with its white space collapsed. */
  async texts(locator: Locator) {
    return (await locator.allInnerTexts()).map(words).filter(Boolean);
  }

  /** A list that is opened too early lacks the commands and files that VS Code has yet to learn of. */
  private async pickFrom(key: string, label: string, filter: string) {
    await insisting(
      async () => {
        await this.press(key);
        await this.pickInput.fill(filter, ONE_TRY);
        const row = this.pickRows.filter({ hasText: label }).first();
        await row.waitFor(ONE_TRY);
        // An editor that opens meanwhile takes the focus, which shuts the list.
        await row.click(ONE_TRY);
      },
      () => this.press('Escape'),
    );
    await this.parkMouse();
  }

  /** Where it causes no tooltip. */
  private parkMouse() {
    return this.page.mouse.move(0, 0);
  }

  /** Waits until the text is there and has stopped moving: code lenses and hints arrive after it. */
  private async point(text: string) {
    let point: { x: number; y: number };
    const rests = async () => {
      const before = point;
      point = await this.editor.evaluate(pointAt, text);
      return Boolean(point) && point.x === before?.x && point.y === before.y;
    };
    await expect.poll(rests, { message: `"${text}" should be on the screen`, interval: 250 }).toBe(true);
    return point;
  }
}
