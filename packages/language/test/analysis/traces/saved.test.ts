// One log, saved in the ways that spreadsheets, programs and people save it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encode } from '#language/text/encoding';
import { verdicts } from './support';

const PROPERTIES = 'G ok\nG(mode != Störung)\nG(count < 1000)\nG(level <= 2.5)';
const CLEAN = ['violated at row 4', 'violated at row 3', 'violated at row 2', 'violated at row 1'];
const LOG = [
  { note: 'start', ok: true, mode: 'Lauf', count: 7, level: 2.5 },
  { note: '5" pipe', ok: true, mode: 'Prüfung', count: 999, level: 2.625 },
  { note: 'a, b; c', ok: true, mode: 'Lauf', count: 2000, level: -0.5 },
  { note: '"quoted" twice', ok: true, mode: 'Störung', count: 12, level: 1 },
  { note: 'two\nlines', ok: false, mode: 'Prüfung', count: 0, level: 0.25 },
];

const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const NAMES = Object.keys(LOG[0]);

const habits = {
  names: fc.shuffledSubarray(NAMES, { minLength: NAMES.length }),
  delimiter: pick(',', ';', '\t', '|'),
  space: pick('', '', ' '),
  quoteAll: fc.boolean(),
  decimal: pick('.', ','),
  truths: pick(['0', '1'], ['FALSE', 'TRUE'], ['no', 'yes'], ['0.0', '1.0']),
  title: pick([], ['Rig "A" log'], ['"Rig "A" log"', ''], ['"unclosed'], ['# ok, so far', '# 12:00']),
  filler: pick([], [''], ['# paused'], ['# he said,"stop'], ['# a 5" pipe']),
  padded: fc.boolean(),
  lineEnds: pick(['\n'], ['\r\n'], ['\r'], ['\r\n', '\n', '\r\r\n']),
  lastEnd: fc.boolean(),
  encoding: pick(
    ...['utf-8', 'utf-16le', 'utf-16be'].flatMap((charset) => [true, false].map((mark) => [charset, mark])),
    ['windows-1252', false],
  ),
  pieceLength: pick(1, 7, 4096),
};

/** What may cost a property its verdict, and what the error must then say. */
const SLIPS = {
  thousands: /thousands|`2[.,]000`/,
  case: /only in case/,
  'header case': /differs in case/,
  'raw quotes': /stray quote/,
  cut: /cells?, but the header|no value|stray quote|cut short/,
};

function saved(way, slip) {
  const { names, delimiter, space, quoteAll, decimal, truths, title, filler, padded, lineEnds, lastEnd } = way;
  function cellOf(value, name) {
    if (typeof value === 'boolean') return truths[Number(value)];
    if (typeof value === 'string') return slip === 'case' && name === 'mode' ? value.toUpperCase() : value;
    const text = String(value).replace('.', decimal);
    return slip === 'thousands' ? text.replace(/\d(?=\d{3}$)/, decimal === ',' ? '$&.' : '$&,') : text;
  }
  function quoted(cell) {
    if (!quoteAll && !cell.includes(delimiter) && !/^"|\n/.test(cell)) return cell;
    return `"${slip === 'raw quotes' ? cell : cell.replaceAll('"', '""')}"`;
  }
  const lineOf = (cells) => cells.map(quoted).join(delimiter + space) + (padded ? delimiter : '');
  const header = names.map((name) => (slip === 'header case' && name === 'mode' ? 'Mode' : name));
  const rows = LOG.map((row) => lineOf(names.map((name) => cellOf(row[name], name))));
  const lines = [...title, lineOf(header), ...rows.toSpliced(2, 0, ...filler)];
  if (slip === 'cut') lines.push(rows[1].slice(0, 9));
  const ends = lines.map((_, index) => (index < lines.length - 1 || lastEnd ? lineEnds[index % lineEnds.length] : ''));
  const [charset, byteOrderMark] = way.encoding;
  const bytes = encode(lines.map((line, index) => line + ends[index]).join(''), { charset, byteOrderMark });
  const count = Math.ceil(bytes.length / way.pieceLength);
  return Array.from({ length: count }, (_, at) => bytes.slice(at * way.pieceLength, (at + 1) * way.pieceLength));
}

test('each way of saving a log gives the same verdicts', () =>
  fc.assert(
    fc.asyncProperty(fc.record(habits), async (way) => {
      expect(await verdicts(PROPERTIES, saved(way))).toEqual(CLEAN);
    }),
    { numRuns: 300 },
  ));

test('with a slip, each verdict is the same, or an error names the cause', () =>
  fc.assert(
    fc.asyncProperty(fc.record(habits), pick(...Object.keys(SLIPS)), async (way, slip) => {
      const found = await verdicts(PROPERTIES, saved(way, slip)).catch((error) => CLEAN.map(() => error.message));
      CLEAN.forEach((clean, index) => {
        if (found[index] !== clean) expect(found[index]).toMatch(SLIPS[slip]);
      });
    }),
    { numRuns: 300 },
  ));
