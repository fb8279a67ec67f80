// Text that is too long to hold, decoded as it comes.
import { decodeWindows1252, isBinary, utf16Charset } from './encoding';
import { TraceError } from './trace';

/** As many bytes as `utf16Charset` looks at. */
const TELLING_BYTES = 1024;

function concatenated(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

/** Lines are decoded whole up to this many bytes. */
const LONGEST_HELD = 1 << 16;

/** How many bytes are whole lines, or else are sure to end with a whole character of UTF-8. */
function wholeLength(bytes: Uint8Array): number {
  const lines = bytes.findLastIndex(isLineEnd) + 1;
  if (bytes.length - lines < LONGEST_HELD) return lines;
  const lastStart = bytes.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  return lastStart > 0 ? lastStart : bytes.length;
}

const BINARY = 'This is a binary file, not text. Save a spreadsheet as CSV.';

/** Text may have the odd zero character, as a fixed-width export leaves it. That costs only its cell. */
function asText(text: string): string {
  if (isBinary(text.slice(0, 4096).replaceAll('\0', '\x01'))) throw new TraceError(BINARY);
  return text.replaceAll('\0', '\uFFFD');
}

/** The bytes that start most letters and signs in UTF-8. No word of Windows-1252 is likely to end with one. */
const isLikelyCut = (byte: number | undefined): boolean => [0xc2, 0xc3, 0xc5, 0xce, 0xd0, 0xe2].includes(byte ?? 0);

/**
 * A log is Windows-1252 until a line shows that it is UTF-8. From there a bad byte becomes U+FFFD and costs only its
 * cell. It goes by lines, so that the result does not depend on where the pieces end.
 */
class NarrowDecoder {
  private readonly utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  private isUtf8 = false;

  decode(bytes: Uint8Array): string {
    const text = this.utf8.decode(bytes);
    if (this.isUtf8) return text;
    if (!text.includes('\uFFFD')) {
      this.isUtf8 = text.length < bytes.length;
      return text;
    }
    if (!/[\x80-\uFFFC]/.test(text) && !isLikelyCut(bytes.at(-1))) return decodeWindows1252(bytes);
    let start = 0;
    while (start < bytes.length) {
      let end = start;
      while (end < bytes.length && !isLineEnd(bytes[end])) end++;
      if ((this.isUtf8 = this.showsUtf8(bytes.subarray(start, end + 1)))) break;
      start = end + 1;
    }
    return decodeWindows1252(bytes.subarray(0, start)) + this.utf8.decode(bytes.subarray(start));
  }

  private showsUtf8(line: Uint8Array): boolean {
    const text = this.utf8.decode(line);
    const [good, bad] = [/[\x80-\uFFFC]/g, /\uFFFD/g].map((pattern) => text.match(pattern)?.length ?? 0);
    return (good > 0 && good >= bad) || (bad === 1 && isLikelyCut(line.at(-1)));
  }
}

/** Reads the encodings that `decode` does. Pieces that are text already pass through. */
export async function* decodePieces(
  pieces: Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>,
): AsyncGenerator<string> {
  let held: Uint8Array = new Uint8Array();
  let isKnown = false;
  const narrow = new NarrowDecoder();
  let wide: InstanceType<typeof TextDecoder> | undefined;
  for await (const piece of pieces) {
    if (typeof piece === 'string') {
      yield piece;
      continue;
    }
    held = concatenated(held, piece);
    if (!isKnown && held.length < TELLING_BYTES) {
      held = Uint8Array.from(held);
      continue;
    }
    const charset = isKnown ? undefined : utf16Charset(held);
    if (charset) wide = new TextDecoder(charset);
    isKnown = true;
    const length = wide ? held.length : wholeLength(held);
    const text = wide ? wide.decode(held, { stream: true }) : narrow.decode(held.subarray(0, length));
    // A copy, since the caller may use its buffer again.
    held = Uint8Array.from(held.subarray(length));
    yield asText(text);
  }
  const charset = isKnown ? undefined : utf16Charset(held);
  if (charset) wide = new TextDecoder(charset);
  yield asText((wide ?? narrow).decode(held));
}
