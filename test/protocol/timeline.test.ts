import { expect, test } from 'vitest';
import { ownClient, sharedClient } from './session';

const client = await sharedClient();

const UNMET = 'G(req -> F ack)\nexpect ‸asked = G(ack -> O req)\n';

async function timelineActions(file) {
  await file.diagnostics((all) => all.some(({ code }) => code === 'unmet'));
  return (await file.actions()).filter(({ title }) => title.startsWith('Open in the timeline'));
}

test('a warning with a behaviour offers it anywhere in its statement, to a client that has the timeline', async () => {
  const file = client.open(UNMET);
  const [{ command }] = await timelineActions(file);
  expect(command).toMatchObject({
    command: 'ltl.openTimeline',
    arguments: [{ uri: file.uri, scenarios: [{ about: [16] }] }],
  });
  expect(await timelineActions((await ownClient({ capabilities: {} })).open(UNMET))).toEqual([]);
});

test("a log's verdicts need only the columns that the formulas read", async () => {
  const { formulas, vocabulary } = await client.request('ltl/timelineOutline', { uri: client.open('G(n < 3)').uri });
  const columns = [
    { name: 'time', values: [] },
    { name: 'n', values: ['1', '3', '0'] },
  ];
  const results = await client.request('ltl/verdicts', {
    formulas: [formulas],
    vocabulary,
    trace: { length: 3, columns },
  });
  expect(results).toEqual([{ verdict: 'violated', step: 1 }]);
});

test("an expectation in another tool's file comes with a warning", async () => {
  const file = client.open('ltl p { []<>a }\n');
  const { edits } = await client.request('ltl/expectation', {
    uri: file.uri,
    role: 'expect',
    length: 1,
    loop: 0,
    truths: [['a', '0']],
  });
  expect(file.apply(edits)).toBe('ltl p { []<>a }\nexpect excluded1 := ![]!a\n');
  expect(client.messages).toContainEqual(expect.stringContaining('does not read an `expect` line'));
});
