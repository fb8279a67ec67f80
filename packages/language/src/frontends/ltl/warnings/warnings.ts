import type { Diagnostic } from '../../../text/diagnostic';
import { lastFrom } from '../../../text/span';
import { equalsWarnings } from './equals';
import { gluedWarnings } from './glued';
import { groupingWarnings } from './grouping';
import { lookalikeWarnings } from './lookalikes';
import { macroWarnings } from './macros';
import { proseWarnings } from './prose';
import type { ReadFile } from './reading';
import { symbolWarnings } from './symbols';
import { undeclaredWarnings } from './undeclared';
import { valueWarnings } from './values';

const SOURCES = [
  groupingWarnings,
  macroWarnings,
  lookalikeWarnings,
  gluedWarnings,
  equalsWarnings,
  proseWarnings,
  symbolWarnings,
  valueWarnings,
  undeclaredWarnings,
];

/**
 * Says wherever the author, or the file's own tool, may read the text differently from us. One mistake gives one
 * message: none is added to a statement with an error, and of two at one place the first is kept.
 */
export function warningsOn(reading: ReadFile): Diagnostic[] {
  const broken = reading.entries.map(({ statement }) => statement).filter(({ error }) => error);
  const places = new Set<string>();
  return SOURCES.flatMap((source) => source(reading)).filter(({ start, end }) => {
    const isInBroken = start < (broken[lastFrom(broken, start, (statement) => statement.start)]?.end ?? 0);
    const isRepeated = places.has(`${start} ${end}`);
    places.add(`${start} ${end}`);
    return !isInBroken && !isRepeated;
  });
}
