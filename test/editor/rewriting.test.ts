import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';

const vscode = await openVsCode({ settings: { 'ltl.format.lineWidth': 40, 'ltl.checks.enabled': false } });

test('Format Document tidies a file and keeps its comments', async () => {
  await vscode.open('untidy.ltl', 'response=G( r1->F g1 )&G( r2->F g2 )&G( r3->F g3 ) # each client\n');
  await vscode.command('Format Document');
  await expect
    .poll(() => vscode.text())
    .toBe('response = G(r1 -> F g1)\n         & G(r2 -> F g2)\n         & G(r3 -> F g3) # each client\n');
  await vscode.screenshot('formatted');
});

test('extracting a definition changes two places, and is one step to undo', async () => {
  const text = 'settles = F(r1 & G(g1 | g2 | F r2))\n';
  await vscode.open('extract.ltl', text);
  await vscode.select('g1 | g2');
  await vscode.codeAction('Extract a definition', () => vscode.screenshot('refactorings'));
  await expect.poll(() => vscode.text()).toBe('part1 = g1 | g2\nsettles = F(r1 & G(part1 | F r2))\n');
  await vscode.press('Control+Z');
  await expect.poll(() => vscode.text()).toBe(text);
});

test('a search that finds nothing says so', async () => {
  await vscode.open('short.ltl', 'G(request -> F grant)\n');
  await vscode.click('request');
  await vscode.codeAction('Simplify');
  await expect
    .poll(() => vscode.notifications())
    .toContain('Nothing was changed: the search found no shorter formula.');
});
