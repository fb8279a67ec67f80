import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode, encode } from '#language/text/encoding';
import { checkReads } from './support';

describe('encodings', () => {
  const text = 'G(“größe” -> F p) # 5 €\r\n';
  const utf16 = Buffer.from(text, 'utf16le');
  const marked = Buffer.from(`\uFEFF${text}`, 'utf16le');

  test.each([
    ['utf-8', false, Buffer.from(text)],
    ['utf-8', true, Buffer.from(`\uFEFF${text}`)],
    ['utf-16le', true, marked],
    ['utf-16be', true, Buffer.from(marked).swap16()],
    ['utf-16le', false, utf16],
    ['utf-16be', false, Buffer.from(utf16).swap16()],
    ['windows-1252', false, Buffer.from('G(\x93gr\xF6\xDFe\x94 -> F p) # 5 \x80\r\n', 'latin1')],
  ])('%s, with a byte-order mark: %s', (charset, byteOrderMark, bytes) => {
    expect(decode(bytes)).toEqual({ text, encoding: { charset, byteOrderMark } });
    expect([...encode(text, { charset, byteOrderMark })]).toEqual([...bytes]);
  });

  test.each([
    ['G gr\xC3\xB6\xC3\x9Fe # caf\xE9', 'G größe # caf\uDCE9'],
    ['G \xF0\x9F\x92\x80 \xE2\x86\x92 a # \xE2\x86', 'G 💀 → a # \uDCE2\uDC86'],
    ['\xEF\xBB\xBFG a # \xE9\xE9\xE9', 'G a # \uDCE9\uDCE9\uDCE9'],
    // Two characters of Windows-1252 can look like one of UTF-8.
    ['G gr\xF6\xDFe # \x84Fu\xDF\x93', 'G größe # „Fuß“'],
  ])('a stray byte costs only itself: %j', (written, expected) => {
    const bytes = Buffer.from(written, 'latin1');
    const decoded = decode(bytes);
    expect(decoded.text).toBe(expected);
    expect([...encode(decoded.text, decoded.encoding)]).toEqual([...bytes]);
  });

  test('an empty file is empty text', () => expect(decode(new Uint8Array()).text).toBe(''));

  test.each([
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
    ['zeros', Buffer.alloc(64)],
    ['control characters', Buffer.from('0102030405060708', 'hex')],
  ])('%s is binary', (_, bytes) => expect(decode(bytes)).toBeUndefined());

  test('whatever decodes encodes to the same bytes', () => {
    fc.assert(
      fc.property(fc.constantFrom('', 'ö→💀ö→💀ö→💀'), fc.uint8Array({ maxLength: 12 }), (start, rest) => {
        const bytes = Buffer.concat([Buffer.from(start), rest]);
        const decoded = decode(bytes);
        fc.pre(decoded !== undefined);
        expect([...encode(decoded.text, decoded.encoding)]).toEqual([...bytes]);
      }),
    );
  });
});

describe('pasted text reads as the clean text', () => {
  test.each([
    ['G\u00A0(p\u202F→\u2009F\tq)\u200B', 'G(p -> F q)'],
    ['“door open” U ‘door shut’', '"door open" U "door shut"'],
    ['p ⟶ q −> r –> s ⟹ t', 'p -> (q -> (r -> (s -> t)))'],
    ['◻♢p ⟺ ∼q', 'G F p <-> !q'],
    ['ﬁnished & finished', 'finished & finished'],
    ['gro\u0308ße & größe', '"größe" & "größe"'],
    ['□p̅ ∨ p', 'G !p | p'],
    ['G(k ≤ 3)', 'G "k≤3"'],
    ['𝑝 U 𝑞', '"𝑝" U "𝑞"'],
  ])('%j', checkReads);
});
