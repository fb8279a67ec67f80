// The timeline's built page in Chromium, with the built server behind it in place of the extension.
import { readFileSync } from 'node:fs';
import { transform } from 'esbuild';
import { inProject } from '../../scripts/project.mjs';

async function bodyOfPage() {
  const source = readFileSync(inProject('packages/extension/src/timeline/html.ts'), 'utf8');
  const { code } = await transform(source, { loader: 'ts' });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).TIMELINE_PAGE.body;
}

/** An empty page, and the function that shows it a message. Messages travel as JSON, as they do in VS Code. */
export async function openPage(browser, client) {
  const page = await browser.newPage({ viewport: { width: 700, height: 900 } });
  const send = (message) => page.evaluate((json) => postMessage(JSON.parse(json)), JSON.stringify(message));
  await page.setContent(`<!DOCTYPE html><body>${await bodyOfPage()}</body>`);
  await page.exposeFunction('toExtension', async (json) => {
    const { type, question, params } = JSON.parse(json);
    if (type === 'check')
      await send({ type: 'verdicts', question, results: await client.request('ltl/verdicts', params) });
  });
  await page.evaluate(() => {
    window.acquireVsCodeApi = () => ({
      postMessage: (message) => window.toExtension(JSON.stringify(message)),
      getState() {},
      setState() {},
    });
  });
  await page.addStyleTag({ path: inProject('dist/timeline.css') });
  await page.addScriptTag({ path: inProject('dist/timeline.js') });
  return { page, send };
}
