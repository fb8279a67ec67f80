import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LogReader } from '#language/analysis/traces/read';
import { checkFindings, says } from './support';

const SPEC = 'period: 100ms\nG a';
const OPEN = 'open, with nothing pending';
const at = (time) => `violated at row 15 (${time}, line 3) with a = false`;

checkFindings('time stamps', [
  [SPEC, 'time,a / 2,1 / 3.5,0', {}, at('3.5 s')],
  [SPEC, 't;a / -1;1 / 0,5;0', {}, at('0.5 s')],
  [SPEC, 'time_ms,a / 0,1 / 1500,0', {}, at('1500 ms')],
  [SPEC, 'Time [ms],a / 0,1 / 1.5e3,0', {}, at('1500 ms')],
  [SPEC, 'timestampNs,a / 1700000000000000001,1 / 1700000001500000001,0', {}, at('1700000001500000001 ns')],
  [SPEC, 'timestamp,a / 1700000000.1,1 / 1700000001.6,0', {}, at('1700000001.6 s')],
  [SPEC, 'time,a / 09:59:59,1 / 10:00:00.5,0', {}, at('10:00:00.5')],
  [SPEC, 'time,a / 2026-12-31T23:59:59+01:00,1 / 2026-12-31T23:00:00.5Z,0', {}, at('2027-01-01T00:00:00.5+01:00')],
  [SPEC, 'Zeit (ms),a / 0,1 / 1500,0', { time: 'Zeit' }, at('1500 ms')],
  [SPEC, 'time,a / 0,1 / 1.5000000000000002,0', {}, at('1.5 s')],
  [SPEC, 'time,a / 0,1 / 1.41,0 / 2,0', {}, at('1.5 s')],
  [SPEC, 'a / 1 / 0', {}, 'violated at row 1 (0.1 s, line 3) with a = false'],
  ['G a', 'time_ms,a / 0,1 / 1500,0', {}, 'violated at row 1 (1500 ms, line 3) with a = false'],
  ['period: 1s\nG(b -> a)', 'time,a,b / 0,0,0 / 1,1, / 2,,1 / 3, ,', {}, OPEN],
  [
    'period: 1s\nG(time > 2.5 -> a)',
    'time,a / 0,0 / 9,1',
    {},
    'violated at row 3 (3 s, line 2) with time = 3 and a = false',
  ],
  ['period: 1s\nG t < 50', 't / 20 / 19', {}, OPEN],
]);

checkFindings('bad time stamps', [
  [
    SPEC,
    'time,a / 1,1 / 0.5,1',
    {},
    'In line 3, the column `time` has `0.5`, which is before `1` in the row above: time runs backwards.',
  ],
  [SPEC, 'time,a / 0,1 / 1.5,0 / 1,1', {}, at('1.5 s')],
  [SPEC, 'time,a / 0,1 / 1.5,0 / 1.6', {}, at('1.5 s')],
  [SPEC, 'time,a / 0,1 / ,1', {}, 'In line 3, the column `time` has no value.'],
  [SPEC, 'time,a / 10:30,1', {}, says('which is not a number, a time such as')],
  [SPEC, 'time,a / 2026-02-30 10:00:00,1', {}, says('which is not a number, a time such as')],
  [SPEC, 'time,a / 0,1 / 00:00:01,1', {}, says('not written as the first time is')],
  [SPEC, 'time,a / 0,1 / 1e12,1', {}, says('periods after the first row')],
  [SPEC, 'timestamp,a / 1700000000000,1', {}, says('too large for seconds')],
  [SPEC, 'Time [ticks],a / 0,1', {}, says('has its time in `ticks`')],
  [SPEC, 'time,a / 0,1', { time: 'when' }, says('no column `when`')],
  [SPEC, 'time,a / 0, / 1,1', {}, 'In line 2, the column `a` has no value.'],
]);

checkFindings('guesses', [
  [SPEC, 'time,a / 0,1 / 0.12,0 / 0.15,1 / 1,1', {}, OPEN, says('In line 3, `a` changes for less than a period')],
  [SPEC, 'time,a / 0,1 / 0.1,0 / 0.1,1 / 1,1', {}, OPEN, says('In line 3, `a` changes')],
  [SPEC, 'time,a / 0,1 / 0.12,0', {}, OPEN, says('In line 3, `a` changes')],
  ['period: 1s\nG v < 9', 'time,v,b / 0,1,0 / 0.3,2,1 / 0.6,3,0 / 1,1,0', {}, OPEN],
  [SPEC, 'when,a / 0,1', {}, OPEN, says('each row is taken to last one period')],
  [SPEC, 't,time,a / 5,0,1', {}, OPEN, says('from the column `time`, and not from `t`')],
  ['G a', 'when,a / 0,1', { time: 'when' }, OPEN, says('Without a `period`')],
]);

checkFindings('a clock', [
  [
    'G a',
    'time,clk,a / 0,0,1 / 1,1,0 / 2,0,0 / 3,1,1',
    { clock: 'clk' },
    'violated at row 1 (3, line 5) with a = false',
  ],
  ['G a', 'clk,a / 1,1 / 0,1', { clock: 'clk' }, 'The clock `clk` never rises from 0 to 1.'],
  [SPEC, 'time,clk,a / 0,0,1 / 1,1,1 / 2,0,1 / 3,1,1', { clock: 'clk' }, OPEN, says('line 5 is not one period after')],
]);

const VOCABULARY = { comparisons: [], domains: [], numbers: 'real', period: '1/100' };

const FORMATS = {
  csv: (rows) => ['time_ms,a', ...rows.map(({ time, a }) => `${time},${a ?? ''}`)],
  jsonLines: (rows) => rows.map(({ time, a }) => JSON.stringify({ time: time / 1000, a })),
  vcd: (rows) => [
    '$timescale 100 us $end $scope module top $end $var wire 1 # a $end $upscope $end $enddefinitions $end',
    ...rows.flatMap(({ time, a }) => [`#${time * 10}`, ...(a === undefined ? [] : [`${a}#`])]),
  ],
};

test.each(Object.keys(FORMATS))(
  'each step has the last value at or before it, wherever the pieces end: %s',
  (format) => {
    const changes = fc.array(fc.tuple(fc.constantFrom(1, 4, 5, 10, 35), fc.constantFrom(0, 1, undefined)), {
      maxLength: 14,
    });
    const property = fc.property(changes, fc.integer({ min: 1, max: 40 }), (later, size) => {
      const rows = [{ time: 7, a: 0 }];
      for (const [gap, a] of later) rows.push({ time: rows.at(-1).time + gap, a });
      const valueAt = (time) => rows.findLast((row) => row.time <= time && row.a !== undefined).a;
      const times = Array.from({ length: Math.floor((rows.at(-1).time - 7) / 10) + 1 }, (_, step) => 7 + 10 * step);
      const lost = times.filter((time, step) => {
        const differs = rows.some((row) => row.time > time && row.time < time + 10 && row.a === 1 - valueAt(time));
        return differs && (step === times.length - 1 || valueAt(time + 10) === valueAt(time));
      });

      const text = FORMATS[format](rows).join('\n');
      const reader = new LogReader(text, { atoms: ['a'], vocabulary: VOCABULARY });
      const cells = [];
      for (let at = 0; at < text.length; at += size) {
        for (const { columns } of reader.read(text.slice(at, at + size), at + size >= text.length)) {
          cells.push(...columns.find(({ name }) => name.endsWith('a')).values);
        }
      }
      expect(cells.map(Number)).toEqual(times.map(valueAt));
      expect(reader.notes).toEqual(
        lost.length === 0 ? [] : [says(lost.length > 1 ? `${lost.length} times` : 'sees it. A')],
      );
    });
    fc.assert(property, { numRuns: 300 });
  },
);
