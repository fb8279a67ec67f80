import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const vscode = await openVsCode({ settings: { 'ltl.codeLens.enabled': false, 'editor.scrollBeyondLastLine': false } });

const problems = async () => (await vscode.problems()).join('\n');
const text = () => expect.poll(() => vscode.text());

test('hover knows the variables, the calls and the past of the lift', async () => {
  await vscode.open('lift.ltl');
  await vscode.hover('moving = ‸motor');
  await expect.poll(() => vscode.hoverText()).toContain('down');
  await vscode.screenshot('lift-hover');
  await vscode.hover('on_demand = ‸G');
  await expect.poll(() => vscode.hoverText()).toContain('safety');
});

test('an example has a row for each variable', async () => {
  await vscode.click('‸no_reversal');
  await vscode.command('LTL: Show Examples');
  await new TimelinePage(vscode).verdicts().toMatchObject({ no_reversal: 'satisfied' });
  await vscode.screenshot('lift-examples');
  await vscode.closeAll();
});

test('a value is completed, and a property that the types rule out is reported', async () => {
  await vscode.open('lift.ltl');
  await vscode.press('Control+End');
  await vscode.type('F(floor > top & motor = ');
  await expect.poll(async () => (await vscode.suggestions()).join()).toMatch(/up.*down.*off/);
  await vscode.screenshot('lift-completion');
  await vscode.chooseSuggestion('down');
  await text().toContain('F(floor > top & motor = down)');
  await expect.poll(problems).toContain('`floor > top` can never hold');
  await vscode.screenshot('lift-problems');
  await vscode.command('View: Toggle Panel Visibility');
});

test('a call is inlined, and a value renamed', async () => {
  await vscode.click('ground = ser‸ved');
  await vscode.codeAction('Inline served');
  await text().toContain('ground = G(call0 -> F(floor = 0 & door = open))');
  await vscode.click('{up, ‸down');
  await vscode.press('F2');
  await vscode.page.locator('.rename-box input').fill('descend');
  await vscode.press('Enter');
  await text().toContain('!Y motor = descend');
});

test('a quick fix declares an enumeration, and then the checks know it', async () => {
  await vscode.open('modes.ltl', 'G(mode == SAFE)\nF(mode == IDLE)\n');
  await vscode.click('G(‸mode');
  await vscode.codeAction('Declare mode as an enumeration');
  await text().toContain('atoms: mode in {SAFE, IDLE}');
  await expect.poll(problems).toContain('cannot hold together with line 2');
});

test('the solver finds a conflict in numbers, and a term out of its reach is marked', async () => {
  await vscode.closeAll();
  await vscode.open('brake.ltl', 'atoms: speed in real\nspeed == 120\nG(abs(speed - prev(speed)) <= 10)\n');
  await vscode.press('Control+End');
  await vscode.type('F[0..6](speed <= 20)\nG(grip(speed) > 1)');
  await expect.poll(problems).toMatch(/cannot hold together/);
  await expect.poll(problems).toMatch(/grip\(speed\).* is not interpreted/);
  await vscode.screenshot('numbers-conflict');
});
