import { diagnostic, type Diagnostic } from '../text/diagnostic';
import { beyondHeap } from './footprint';
import { MAX_FILE_SIZE, TOO_LARGE } from '../model/limits';
import type { ReadOptions } from '../model/options';
import { otherLanguage } from './other-languages';
import { readLtl } from './ltl/read';
import type { Specification } from '../model/specification';
import { readTlsf } from './tlsf/read';
import type { Reader } from '../model/frontend';
import { readModel } from './models/read';

/** Why a text is not read at all. */
function refusal(text: string): Diagnostic | undefined {
  const start = { start: 0, end: 0 };
  const mayBeLarge = text.length * 3 > MAX_FILE_SIZE;
  if (text.length > MAX_FILE_SIZE || (mayBeLarge && new TextEncoder().encode(text).length > MAX_FILE_SIZE)) {
    return diagnostic('error', 'limit', start, TOO_LARGE);
  }
  if (!text.includes('\0')) return undefined;
  return diagnostic(
    'error',
    'syntax',
    start,
    'This file has zero bytes in it: it is binary, or UTF-16 opened as UTF-8.',
  );
}

/** The first that knows a text reads it. */
const READERS: readonly Reader[] = [readTlsf, readModel];

function firstReading(text: string, options: ReadOptions): Specification | Diagnostic {
  for (const read of READERS) {
    const reading = read(text, options, readSpecification);
    if (reading) return reading;
  }
  return readLtl(text, options, readSpecification);
}

/** Reads any text. It never throws: what cannot be read becomes a problem, and costs one statement. */
export function readSpecification(text: string, options: ReadOptions = {}): Specification {
  const { dialect, fileName, heapBytes } = options;
  const read =
    refusal(text) ??
    otherLanguage(text, fileName) ??
    beyondHeap(text, undefined, heapBytes) ??
    firstReading(text, options);
  if ('statements' in read) return read;
  return { ...readSpecification('', { dialect }), text, problems: [read], formula: undefined };
}

/** An untitled file has no extension, so the language that the user chose for it in the editor stands in. */
export const fileNameFor = (languageId: string, path: string): string =>
  languageId === 'tlsf' && !path.endsWith('.tlsf') ? `${path}.tlsf` : path;
