import { expect, test } from 'vitest';
import { testMainJob } from './harness/main-job';
import { openVsCode } from './harness/session';

const vscode = await openVsCode({ host: 'web' });

testMainJob(vscode);

test('all that ran in a worker of the browser, in a workspace that is not trusted', async () => {
  expect(await vscode.statusBar()).toContain('Restricted Mode');
  expect(vscode.page.workers().map((worker) => worker.url())).not.toEqual([]);
});
