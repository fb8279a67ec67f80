import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/project.mjs';
import { openVsCode } from './harness/session';

const vscode = await openVsCode({ settings: { 'ltl.codeLens.enabled': false, 'ltl.checks.enabled': false } });

test.each([
  ['divine', 'DiVinE', '‸G(open'],
  ['smv', 'NuSMV', '‸G (level'],
  ['spin', 'Spin', '‸[] (full'],
  ['lily', 'Lily', '‸G(F(go'],
  ['rv', 'Linux rv', '‸always'],
])('a %s file opens in its dialect', async (dialect, title, recurrence) => {
  await vscode.open(
    `${dialect}.ltl`,
    readFileSync(inProject('packages/language/test/reading/files', `${dialect}.ltl`)),
  );
  await expect.poll(() => vscode.statusBar()).toContain(`Dialect: ${title}`);
  await vscode.hover(recurrence);
  await expect.poll(() => vscode.hoverText()).toMatch(/Π[₁₂]/);
  expect(await vscode.page.locator('.squiggly-error, .squiggly-warning').count()).toBe(0);
});

test("a grouping warning offers the tool's brackets", async () => {
  await vscode.open('grouping.ltl', 'ltl { p U q U r }\n');
  await vscode.hover('p ‸U q');
  await expect.poll(() => vscode.hoverText()).toContain('but Spin reads `(p U q) U r`');
  await vscode.click('p ‸U q');
  await vscode.codeAction('Bracket as Spin reads it');
  await expect.poll(() => vscode.text()).toContain('(p U q) U r');
});
