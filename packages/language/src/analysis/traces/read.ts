// Tells the formats of traces apart by their text.
import type { TitledTrace } from '../../text/trace';
import { CsvReader } from './csv';
import { isJson, readJson } from './json';
import { isNuSmvOutput, readNuSmv } from './nusmv';

/** How many characters tell the format, and hold a log's header. */
export const START_LENGTH = 1 << 16;

/** The reader for a text that starts so, unless it is a log. */
export function readerOf(start: string): ((text: string) => TitledTrace[]) | undefined {
  if (isJson(start)) return readJson;
  return isNuSmvOutput(start) ? readNuSmv : undefined;
}

export const withoutMark = (text: string): string => text.replace(/^\uFEFF/, '');

/** The traces of a file, of which there is at least one. `wanted` are the names by which a log's header is known. */
export function readTraces(fileText: string, wanted: readonly string[]): TitledTrace[] {
  const text = withoutMark(fileText);
  const start = text.slice(0, START_LENGTH);
  const read = readerOf(start);
  if (read) return read(text);
  const reader = new CsvReader(start, wanted);
  const log = reader.read(text, true);
  const columns = log.columns.map(({ name, values }) => ({ name, values: values.map((cell) => String(cell).trim()) }));
  const note = reader.notes.join(' ');
  return [{ title: 'Log', trace: { ...log, columns }, ...(note && { note }) }];
}
