import { expect, test } from 'vitest';
import { openVsCode } from './harness/session';
import { TimelinePage } from './harness/timeline';

const SPECIFICATION = `period: 10ms
inputs: obstacle, speed in real
outputs: brake

reacts = G(obstacle -> F[0..30ms] brake)
slows = G(brake -> speed <= prev(speed))
`;

/** The obstacles at 20 ms and 400 ms are answered too late. */
const EVENTS = Array.from({ length: 60 }, (_, step) => ({
  time_ms: 10 * step,
  obstacle: [2, 20, 40].includes(step),
  brake: [7, 8, 9, 21, 22, 46].includes(step),
  speed: Math.round(50 + 40 * Math.cos((step - 5) / 2.1)) / 10,
}));

const vscode = await openVsCode({ settings: { 'ltl.codeLens.enabled': false } });
const timeline = new TimelinePage(vscode);

test('a timed log has its time on the axis and its numbers as curves, and a key goes from violation to violation', async () => {
  vscode.write('run.jsonl', EVENTS.map((event) => JSON.stringify(event)).join('\n'));
  await vscode.open('brake.ltl', SPECIFICATION);
  await vscode.openAny('run.jsonl');
  await vscode.command('LTL: Check a Trace');
  await timeline.verdicts().toMatchObject({ reacts: 'violated at row 5', slows: 'open, with nothing pending' });
  await timeline.shows('.time').toContain('40 ms');
  expect(await (await timeline.locate('.signal:has([title="speed"]) .curve')).count()).toBe(1);
  await vscode.screenshot('timeline-time');

  await (await timeline.locate('#rows')).focus();
  await vscode.press('n');
  await timeline
    .shows('#reading')
    .toEqual([expect.stringMatching(/^At row 40 \(400 ms, line 41\), obstacle -> .* is false/)]);
  await vscode.screenshot('timeline-next-violation');
  await vscode.press('Shift+N');
  await timeline.shows('.number.chosen').toEqual(['2']);
});
