/** How a file's text was saved. Line ends are part of the text. */
export interface Encoding {
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  readonly byteOrderMark: boolean;
}

const MARK = '\uFEFF';

/** Windows-1252 from 0x80 to 0x9F; every other byte is its own code point. Some versions of Node decode these wrongly. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Told by the byte-order mark, or by the zero byte that UTF-16 has in every ASCII character. */
export function utf16Charset(bytes: Uint8Array): Encoding['charset'] | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 1024);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) * 4 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, charset: Encoding['charset']): string | undefined {
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeLatin1(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) parts.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return parts.join('');
}

export const decodeWindows1252 = (bytes: Uint8Array): string =>
  decodeLatin1(bytes).replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);

/** A character of UTF-8 beyond ASCII, or else one stray byte, in a text that has a code point for each byte. */
const SEQUENCE =
  /[\xC2-\xDF][\x80-\xBF]|(?:\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF][\x80-\xBF])[\x80-\xBF]|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{2}|[\x80-\xFF]/g;

/** As in Python's `surrogateescape`, a stray byte is kept as half a surrogate pair, which no good text has. */
const STRAY_BASE = 0xdc00;
export const STRAY_BYTE = /([\uDC80-\uDCFF])/u;

/** Undefined if the stray bytes outnumber the characters that show UTF-8, and there is no byte-order mark. */
function decodeDamagedUtf8(bytes: Uint8Array): string | undefined {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  let lead = 0;
  const text = decodeLatin1(bytes).replace(SEQUENCE, (sequence, at: number) => {
    const isStray = sequence.length === 1;
    lead += isStray ? -1 : 1;
    return isStray
      ? String.fromCharCode(STRAY_BASE + bytes[at])
      : utf8.decode(bytes.subarray(at, at + sequence.length));
  });
  return lead >= 0 || text.startsWith(MARK) ? text : undefined;
}

function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const parts = text
    .split(STRAY_BYTE)
    .map((part, index) => (index % 2 ? [part.charCodeAt(0) - STRAY_BASE] : encoder.encode(part)));
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** Text has no zero character, and few other control characters. */
export function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[^\t-\r -\uFFFF]/g)?.length ?? 0;
  return text.includes('\0') || controls > 2 + sample.length / 20;
}

/** A file's text without its byte-order mark, or undefined for a binary file. What is not UTF-16 or mostly UTF-8 is Windows-1252. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } | undefined {
  let charset = utf16Charset(bytes) ?? 'utf-8';
  let text = decodeStrictly(bytes, charset);
  if (charset === 'utf-8') text ??= decodeDamagedUtf8(bytes);
  if (text === undefined && charset === 'utf-8') {
    charset = 'windows-1252';
    text = decodeWindows1252(bytes);
  }
  if (text === undefined || isBinary(text)) return undefined;
  const byteOrderMark = text.startsWith(MARK);
  return { text: byteOrderMark ? text.slice(1) : text, encoding: { charset, byteOrderMark } };
}

/** The inverse of `decode`. A character that Windows-1252 lacks becomes `?`. */
export function encode(text: string, { charset, byteOrderMark }: Encoding): Uint8Array {
  const whole = byteOrderMark ? MARK + text : text;
  if (charset === 'utf-8') return encodeUtf8(whole);
  if (charset === 'windows-1252') {
    return Uint8Array.from(whole, (character) => {
      if (WINDOWS_1252.includes(character)) return 0x80 + WINDOWS_1252.indexOf(character);
      return (character <= '\xFF' ? character : '?').charCodeAt(0);
    });
  }
  const units = new DataView(new ArrayBuffer(2 * whole.length));
  for (let index = 0; index < whole.length; index++)
    units.setUint16(2 * index, whole.charCodeAt(index), charset === 'utf-16le');
  return new Uint8Array(units.buffer);
}
