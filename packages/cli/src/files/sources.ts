import { createReadStream, existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import { decode, type Encoding } from '#language/text/encoding';
import { MAX_FILE_SIZE } from '#language/model/limits';
import { Lines } from '#language/text/lines';
import { UsageError } from '../frame/command';
import { progress } from '../frame/progress';
import { report, type NamedText, type Session } from '../frame/session';
import { reasonFor } from './system-error';
import { Refusal } from '#core/budget';

export interface Source extends NamedText {
  /** Absent for `-f`. */
  readonly encoding?: Encoding;
  /** Absent for `-f` and standard input. */
  readonly file?: { readonly path: string; readonly bytes: Buffer; readonly encoding: Encoding };
}

export const STANDARD_INPUT = '-';

/** It has a space, a bracket or an operator, and no extension. */
const LIKE_A_FORMULA = /^(?!.*\.\w+$).*[ ()&|!>]/;

export const textSource = (name: string, text: string): Source => ({ name, text, lines: new Lines(text) });

/** The values of `-f`, then the files, or else standard input. One that cannot be read is reported and skipped. */
export async function* readSources({ formulas, operands }: Session, maxBytes = MAX_FILE_SIZE): AsyncGenerator<Source> {
  const unnamed = formulas.length + operands.length === 0;
  if (unnamed && isatty(0)) throw new UsageError('there is no input; name a file, or pipe text in');
  for (const formula of formulas) yield textSource('<formula>', formula);
  for (const path of unnamed ? [STANDARD_INPUT] : operands) {
    const source = await readSource(path, maxBytes);
    if (source) yield source;
  }
}

/** Undefined, and reported, if it cannot be read. */
export async function readSource(path: string, maxBytes = MAX_FILE_SIZE): Promise<Source | undefined> {
  const piped = path === STANDARD_INPUT;
  const name = piped ? '<stdin>' : path;
  progress.source = name;
  progress.waitsForUser = piped && isatty(0);
  try {
    const bytes = await readAtMost(piped ? process.stdin : createReadStream(path), maxBytes);
    const decoded = decode(bytes);
    if (!decoded) throw new Refusal('this is a binary file, not text');
    const source = { ...textSource(name, decoded.text), encoding: decoded.encoding };
    return piped ? source : { ...source, file: { path, bytes, encoding: decoded.encoding } };
  } catch (error) {
    const meantAsFormula = LIKE_A_FORMULA.test(path) && !existsSync(path);
    report(name, 'error', reasonFor(error) + (meantAsFormula ? '; for a formula, use -f' : ''));
    return undefined;
  } finally {
    progress.waitsForUser = false;
  }
}

/** A pipe does not tell its size beforehand, and may never end. */
async function readAtMost(stream: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) throw new Refusal(`this is larger than the limit of ${Math.round(maxBytes / 2 ** 20)} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
