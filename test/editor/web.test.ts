import { expect, test } from 'vitest';
import { testMainJob } from './harness/main-job';
import { openVsCode } from './harness/session';

const vscode = await openVsCode({ host: 'web' });

testMainJob(vscode);

test('all that ran in a workspace that is not trusted', async () => {
  expect(await vscode.statusBar()).toContain('Restricted Mode');
});
