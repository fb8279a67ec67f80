import type { Dialect } from '../../dialects/dialect';
import { createSource, noFacts, type Fact, type Source } from './source';
import { scanStatements, type Scanned } from './statements';

/** The names that stand on their own in a comparison: not members, indices or the inside of strings. */
const COMPARED_NAME = /"[^"]*"|\[[^[\]]*\]|[.@][\p{L}\p{N}_]+|([\p{L}\p{N}_]+)(?![\p{L}\p{N}_.@([])/gu;

function noteComparisons({ readings, found }: Source): void {
  for (const [text, { form, name, length }] of readings) {
    if (length < text.length) found.compared.add(name);
    if (form === 'comparison') for (const match of text.matchAll(COMPARED_NAME)) found.compared.add(match[1]);
  }
}

/** Whether a scan has found out something that it had asked about. */
const hasLearnt = ({ asked, found }: Source, fact: Fact): boolean =>
  [...asked[fact]].some((word) => found[fact].has(word));

/**
 * Splits the code into statements. Whether `Fdone` is one word, and whether `x = y` defines, depends on the rest of the
 * file, so a scan that has learnt something is repeated. Most files need one scan, and none more than three.
 */
export function scan(code: string, dialect: Dialect): { statements: Scanned[]; source: Source } {
  let source = createSource(code, dialect, noFacts());
  let statements = scanStatements(source);
  const { own, atom } = source.found;
  const rescan = (compared: Set<string>): void => {
    source = createSource(code, dialect, { own, atom, compared });
    statements = scanStatements(source);
  };

  if (hasLearnt(source, 'own') || hasLearnt(source, 'atom')) rescan(new Set());
  // Comparisons are certain only once the words are.
  if (source.asked.compared.size > 0) noteComparisons(source);
  if (hasLearnt(source, 'compared')) rescan(source.found.compared);
  return { statements, source };
}
