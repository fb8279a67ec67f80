import { expect, test } from 'vitest';
import { Lines } from '#language/text/lines';
import { termAt, termCovering, termsOf } from '#language/model/locate';
import { readSpecification } from '#language/frontends/read';

const textOf = (text, span) => span && text.slice(span.start, span.end);

test.each([
  ['G(p ‸U q) & r', 'p U q'],
  ['G‸(p U q) & r', 'p U q'],
  ['‸G(p U q) & r', 'G(p U q)'],
  ['G(p U q) & r‸', 'r'],
  ['p & q ‸& r', 'p & q & r'],
  ['G‸Fp', 'Fp'],
  ['"😀" U k ‸< 3', 'k < 3'],
  ['‸name = p', undefined],
  ['p # why ‸not', undefined],
])('the term at the cursor in %j', (marked, expected) => {
  const text = marked.replace('‸', '');
  expect(textOf(text, termAt(readSpecification(text), marked.indexOf('‸')))).toBe(expected);
});

test.each([
  ['G(«p U» q)', 'p U q'],
  ['G(p U «q) & r»', 'G(p U q) & r'],
  ['X «((p))»', 'p'],
  ['«p\nq»', undefined],
])('the term that covers the selection in %j', (marked, expected) => {
  const text = marked.replace(/[«»]/g, '');
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  expect(textOf(text, termCovering(readSpecification(text), span))).toBe(expected);
});

test('a term knows its place with and without brackets', () => {
  const text = '!((p) U q)';
  const terms = termsOf(readSpecification(text).statements[0].term);
  expect(terms.map((term) => [textOf(text, term), textOf(text, term.outer)])).toEqual([
    [text, text],
    ['(p) U q', '((p) U q)'],
    ['p', '(p)'],
    ['q', 'q'],
  ]);
});

test('names and atoms know their uses, also in a broken statement', () => {
  const text = '# dialect: spot\nbusy = p=0\nG(busy U p';
  const { definitions, atoms } = readSpecification(text);
  expect(definitions.get('busy').name.uses).toEqual([{ start: 29, end: 33 }]);
  expect(atoms.get('p').uses.map((use) => textOf(text, use))).toEqual(['p', 'p']);
});

test('lines end at LF, CRLF and CR, and characters count in UTF-16 units', () => {
  const text = 'p\n😀 q\r\nr\rs';
  const lines = new Lines(text);
  expect([0, 1, 2, 3].map((line) => textOf(text, lines.lineSpan(line)))).toEqual(['p', '😀 q', 'r', 's']);
  expect(lines.positionAt(text.indexOf('q'))).toEqual({ line: 1, character: 3 });
  expect(lines.offsetAt({ line: 1, character: 99 })).toBe(text.indexOf('\r'));
  expect(lines.offsetAt({ line: 9, character: 0 })).toBe(text.length);
});
