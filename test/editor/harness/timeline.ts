import { expect } from 'vitest';
import type { Workbench } from './workbench';

/** The timeline as its user has it. It may be one of two views on the screen. */
export class TimelinePage {
  constructor(private readonly vscode: Workbench) {}

  /** The page of a view, by an element that only it has. */
  async frameWith(selector: string) {
    let found;
    const look = async () => {
      for (const frame of this.vscode.page.frames()) {
        if (
          (await frame
            .locator(selector)
            .count()
            .catch(() => 0)) > 0
        )
          found = frame;
      }
      return found !== undefined;
    };
    await expect.poll(look).toBe(true);
    return found;
  }

  async locate(selector: string, options = {}) {
    return (await this.frameWith('#rows')).locator(selector, options);
  }

  /** In the timeline, or in the view that has the element `of`. */
  async texts(selector: string, of = '#rows') {
    return (await (await this.frameWith(of)).locator(selector).allTextContents()).map((text) => text.trim());
  }

  shows(selector: string, of = '#rows') {
    return expect.poll(() => this.texts(selector, of));
  }

  /** By the label of each statement in sight. */
  async readVerdicts() {
    const read = (rows) => rows.map((row) => ['.name', '.verdict'].map((part) => row.querySelector(part).textContent));
    return Object.fromEntries(await (await this.locate('.entry')).evaluateAll(read));
  }

  verdicts() {
    return expect.poll(() => this.readVerdicts());
  }

  async press(button: string) {
    await (await this.frameWith('#rows')).getByRole('button', { name: button, exact: true }).click();
  }

  /** The middle of a signal's cell, in the window. */
  async cell(signal: string, step: number) {
    const row = await (await this.locate(`.signal:has([title="${signal}"])`)).boundingBox();
    const number = await (await this.locate('.number', { hasText: new RegExp(`^${step}$`) })).boundingBox();
    return { x: number.x + number.width / 2, y: row.y + row.height / 2 };
  }

  async click(signal: string, step: number) {
    const { x, y } = await this.cell(signal, step);
    await this.vscode.page.mouse.click(x, y);
  }
}
