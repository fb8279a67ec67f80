import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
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
};

const words = (text: string) => text.replace(/\s+/g, ' ').trim();

/** VS Code as its user has it: keys and mouse in, what is on the screen out. Assert with `expect.poll`. */
export class Workbench {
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
    this.write('.vscode/settings.json', JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
  }

  /** Opens an `.ltl` file, after writing it if `content` is given, and waits until the server has read it. */
  async open(name: string, content?: string | Uint8Array) {
    if (content !== undefined) this.write(name, content);
    await this.press('Control+1');
    await this.press('Control+P');
    await this.pick(path.basename(name), path.join(this.folder, name));
    await this.page.locator('.editor-group-container.active .tab.active', { hasText: path.basename(name) }).waitFor();
    await this.page.locator('.statusbar-item', { hasText: 'Dialect:' }).waitFor();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string) {
    return this.page.keyboard.type(text, { delay: 20 });
  }

  /** Runs a command from the palette, by its title there: `LTL: Export DRW`. */
  async command(title: string) {
    await this.press('F1');
    await this.pick(title, `>${title}`);
  }

  /** Chooses from the open quick pick, after typing `filter` if there is one. */
  async pick(label: string, filter?: string) {
    const widget = this.page.locator('.quick-input-widget');
    if (filter) await widget.locator('.quick-input-box input').fill(filter);
    await widget.locator('.monaco-list-row .label-name', { hasText: label }).first().click();
    await this.parkMouse();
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
    await this.parkMouse();
    await this.hoverWidget.waitFor({ state: 'hidden' });
    const { x, y } = await this.point(text);
    await this.page.mouse.move(x + 2, y, { steps: 2 });
    await this.hoverWidget.waitFor();
  }

  get hoverWidget() {
    return this.editor.locator('.monaco-hover:visible');
  }

  async hoverText() {
    return (await this.texts(this.hoverWidget)).join(' ');
  }

  /** Opens the light bulb's menu at the cursor and chooses an action. `whileOpen` can take a screenshot. */
  async codeAction(title: string, whileOpen = async () => {}) {
    await this.press('Control+.');
    const row = this.page.locator('.action-widget .monaco-list-row', { hasText: title }).first();
    await row.waitFor();
    await whileOpen();
    // The menu ignores clicks until the mouse has moved over it.
    const { x, y, height } = await row.boundingBox();
    await this.page.mouse.move(x + 40, y + height / 2, { steps: 3 });
    await row.click();
  }

  /** The first code lens with this title, or a later one. */
  clickLens(title: string, index = 0) {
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
    await expect.poll(rests, { message: `"${text}" should be on the screen`, interval: 400 }).toBe(true);
    return point;
  }
}
