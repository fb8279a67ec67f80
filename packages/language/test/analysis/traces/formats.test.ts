import { describe, expect, test } from 'vitest';
import { readTraces as readFor } from '#language/analysis/traces/read';
import { traceAsCsv, traceAsJson } from '#language/analysis/traces/write';
import { encode } from '#language/text/encoding';
import { verdicts } from './support';

const readTraces = (text, atoms) =>
  readFor(text, { atoms, vocabulary: { comparisons: [], domains: [], numbers: 'real' } });

describe('a log', () => {
  const PROPERTIES = 'G(tür -> höhe > 1.5)\nF !tür';
  const EXPECTED = ['violated at row 2', 'satisfied at row 1'];
  const PLAIN = 'tür,höhe\n1,2.5\n0,0\n1,1.5\n';

  test.each([
    ['commas', PLAIN],
    ['tabs', PLAIN.replaceAll(',', '\t')],
    ['semicolons and decimal commas', 'sep=;\ntür;höhe\n1;2,125\n0;0\n1;1,5'],
    ['CRLF and a byte-order mark', `\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['a title, comments and empty rows', 'Run 7, tür test\n\n# tür,höhe\n1,2.5\n,\n# paused\n0,0\n\n1,1.5\n\n'],
    ['spaces, words and exponents', 'tür , höhe\n True, 25e-1\nno, 0\nTRUE , +1.50'],
    ['other columns, with quotes and line breaks', ',höhe,"a, b",tür,\n0,2.5,"x\n""y""",1,\n1,0,,0,\n2,"1.5",?,1,'],
    ['UTF-16', encode(PLAIN, { charset: 'utf-16le', byteOrderMark: true })],
    ['Windows-1252', encode(PLAIN, { charset: 'windows-1252', byteOrderMark: false })],
  ])('is read with %s', async (_, log) => {
    expect(await verdicts(PROPERTIES, log)).toEqual(EXPECTED);
  });

  test.each(['utf-8', 'utf-16be'])('in %s may be cut anywhere', async (charset) => {
    const text = `note,tür,höhe\n${'"é\r\n€",1,2.5\r\n'.repeat(30_000)}x,0,0\r\n,1,oops`;
    const bytes = encode(text, { charset, byteOrderMark: true });
    const pieces = Array.from({ length: Math.ceil(bytes.length / 997) }, (_, index) =>
      bytes.slice(997 * index, 997 * (index + 1)),
    );
    expect(await verdicts(PROPERTIES, pieces)).toEqual([
      'In line 60,003, the column `höhe` has `oops`, which is not a number.',
      'satisfied at row 30,000',
    ]);
  });

  test.each([
    ['G b', 'a,c\n1,1', 'The trace has no column `b`: it has `a` and `c`.'],
    ['G b', 'a,B\n1,1', 'The trace has no column `b`: `B` differs in case.'],
    ['G b', 'time,event\n0,b\n1,c', 'The trace has no column `b`: it has `time` and `event`.'],
    ['G a', 'a,a\n1,0', 'Two columns have the name `a`.'],
    ['G a', 'a,b\n1,1\n\n2,1', 'In line 4, the column `a` has `2`, which is not 1, 0, true or false.'],
    ['G a', 'a,b\n1,1\n,1', 'In line 3, the column `a` has no value.'],
    ['G x > 2', 'x\nNaN', 'In line 2, the column `x` has `NaN`, which is not a number.'],
    ['G x != 2', 'x\nn/a', 'In line 2, the column `x` has `n/a`, which is not a number.'],
    ['G x > 2', 'x\n"1,250"', expect.stringContaining('whose comma may mark decimals or thousands')],
    ['G x < limit', 'x\n1', 'The trace has no column `limit`: it has `x`.'],
    ['G x == limit', 'x\n1', expect.stringMatching(/^The trace has no column `limit`.*line 2/)],
  ])('%s on %j is an error', async (text, log, message) => {
    expect(await verdicts(text, log)).toEqual([message]);
  });

  test.each([
    ['', 'The trace is empty.'],
    ['a,b\n', 'The log has no rows below its header.'],
    ['a,b\n1,1\n1', 'Line 3 has 1 cell, but the header has 2.'],
    ['a,b\n1,1,5\n', 'Line 2 has 3 cells, but the header has 2.'],
    ['a,b\n1,1\n1,"open\n1,1\n', 'The row in line 3 has a stray quote'],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0, 1, 2, 7, 8, 9, 1, 1, 1), 'This is a binary file'],
  ])('%j cannot be read', async (log, message) => {
    await expect(verdicts('G a', log)).rejects.toThrow(message);
  });
});

describe('a behaviour in JSON', () => {
  test.each([
    ['G F a\nF G b', { prefix: [['b']], loop: [['a'], []] }, ['satisfied', 'violated']],
    ['F a\nG !b', { prefix: [[], ['a']], loop: [] }, ['satisfied at row 1', 'open, with nothing pending']],
    ['G F x > 2 & F x == 0.1', { prefix: [[]], loop: [[]], values: { x: [0.1, '7/3'] } }, ['satisfied']],
    ['G(x > 2 & !(x > 9))', { prefix: [], loop: [['x>2']] }, ['satisfied']],
    ['G x + y > 2', { prefix: [], loop: [[]], values: { 'x+y': ['3'] } }, ['satisfied']],
    ['G a', { name: 'p', violating: { prefix: [], loop: [[]] } }, ['violated']],
  ])('%j on %j', async (text, behaviour, expected) => {
    expect(await verdicts(text, JSON.stringify(behaviour, null, 1))).toEqual(expected);
  });

  test('of several, one must be chosen', async () => {
    const lines =
      '{"satisfying":{"prefix":[],"loop":[["a"]]},"violating":{"prefix":[],"loop":[[]]}}\n{"loop":[["a"]]}\n';
    await expect(verdicts('G a', lines)).rejects.toMatchObject({ titles: ['satisfying', 'violating', 'Behaviour 2'] });
    expect(await verdicts('G a', lines, { select: 2 })).toEqual(['violated']);
  });

  test.each([
    ['{"prefix": [', 'This is not JSON'],
    ['{"prefix": ["a"], "loop": []}', '"prefix" must be a list of steps'],
    ['{"prefix": [], "loop": []}', 'has no steps'],
    ['{"loop": [[]], "values": {"x": [1, 2]}}', 'a value for each of the 1 steps'],
    ['{"loop": [[]], "values": {"x": [9007199254740993]}}', 'Put it in quotes'],
    ['// saved\n{"prefix": [], "loop": [[]]}', 'This is not JSON'],
    ['{\n"steps": 3\n}', 'has no behaviour'],
  ])('%s is refused', (text, message) => {
    expect(() => readTraces(text, [])).toThrow(message);
  });
});

describe("NuSMV's output", () => {
  const state = (number, ...changes) => [`  -> State: ${number} <-`, ...changes.map((change) => `    ${change}`)];
  const input = (number, change) => [`  -> Input: ${number} <-`, `    ${change}`];
  const LOOP = '  -- Loop starts here';
  const OUTPUT = [
    '*** This is NuSMV',
    '-- specification  G  F lamp  is true',
    '-- specification  G (mode = run ->  F n = 0)  is false',
    ...state('1.1', 'lamp = FALSE', 'mode = idle', 'n = 0'),
    ...input('1.2', 'key = TRUE'),
    LOOP,
    ...state('1.2', 'mode = run', 'n = -1'),
    ...input('1.3', 'key = FALSE'),
    ...state('1.3', 'lamp = TRUE'),
    '  -> Input: 1.4 <-',
    ...state('1.4', 'lamp = FALSE'),
    '-- invariant n < 2  is false',
    ...state('2.1', 'n = 0'),
    ...state('2.2', 'n = 2'),
    '-- specification  F lamp  is false',
    LOOP,
    ...state('3.1', 'lamp = FALSE', 'n = 0'),
    ...state('3.2', 'n = 1'),
  ].join('\r\n');

  test('carries values over, gives an input to the state that reads it, and drops a repeated last state', () => {
    const [first, finite, unrepeated] = readTraces(OUTPUT, []);
    expect(first).toMatchObject({
      title: 'Counterexample to G (mode = run -> F n = 0)',
      trace: { length: 3, loop: 1 },
    });
    expect(Object.fromEntries(first.trace.columns.map(({ name, values }) => [name, values]))).toEqual({
      lamp: [false, false, true],
      mode: ['idle', 'run', 'run'],
      n: ['0', '-1', '-1'],
      key: [true, false, false],
    });
    expect([finite.trace.length, finite.trace.loop, unrepeated.trace.length]).toEqual([2, undefined, 2]);
  });

  test('violates its formula', async () => {
    expect(await verdicts('LTLSPEC G (mode = run -> F n = 0)', OUTPUT, { select: 1 })).toEqual(['violated']);
    expect(await verdicts('LTLSPEC G n < 2', OUTPUT, { select: 2 })).toEqual(['violated at row 1']);
  });

  test('with several marks says which loop is taken', () => {
    const text = [
      LOOP,
      ...state('1.1', 'n = 0'),
      ...state('1.2', 'n = 1'),
      LOOP,
      ...state('1.3', 'n = 0'),
      ...state('1.4'),
    ];
    expect(readTraces(text.join('\n'), [])).toMatchObject([
      { trace: { length: 3, loop: 0 }, note: expect.stringContaining('0 and 2') },
    ]);
  });

  test('with a garbled value is refused', () => {
    expect(() => readTraces(state('1.1', 'n =').join('\n'), [])).toThrow('Line 2 is inside a state');
  });
});

test('what is written is read back', () => {
  const columns = [
    { name: 'p(a,"b")', values: [true, false] },
    { name: 'x', values: ['0.1', 'red'] },
  ];
  const [json] = readTraces(traceAsJson({ length: 2, loop: 1, columns }), []);
  expect(json.trace).toMatchObject({ length: 2, loop: 1, columns });
  const [csv] = readTraces(traceAsCsv({ length: 2, columns }), ['x']);
  expect(csv.trace.columns).toEqual([{ name: 'p(a,"b")', values: ['1', '0'] }, columns[1]]);
});

test.each([
  [['=SUM(A1)', '+A1', '-A1', '@A1', '-2+3', "'=A1", "it's", '-1.5', '+2']],
  [['#1', '# one', '', 'a "b"', '1,5']],
])('saved cells are no formulas for a spreadsheet, and are read back: %j', (values) => {
  const columns = [{ name: '=x', values }];
  const text = traceAsCsv({ length: values.length, columns });
  expect(text.split('\n').filter((line) => /^"?[-+=@]/.test(line) && Number.isNaN(Number(line)))).toEqual([]);
  expect(readTraces(text, ['=x'])[0].trace.columns).toEqual(columns);
});
