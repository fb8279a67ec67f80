import type { Dialect } from '../dialects/dialect';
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

/**
 * Splits the code into statements. Whether `Fdone` is one word, and whether `x = y` defines, depends on the rest of the
 * file, so the scan is repeated if it has found something that it had asked about. Most files need one scan.
 */
export function scan(code: string, dialect: Dialect): { statements: Scanned[]; source: Source } {
  let source = createSource(code, dialect, noFacts());
  let statements = scanStatements(source);
  const learn = (...facts: Fact[]): void => {
    const { asked, found } = source;
    const known = { ...source.known };
    for (const fact of facts) known[fact] = found[fact];
    if (!facts.some((fact) => [...asked[fact]].some((word) => found[fact].has(word)))) {
      source = { ...source, known };
      return;
    }
    // The first result can go before the second is made.
    statements.length = 0;
    source = createSource(code, dialect, known);
    statements = scanStatements(source);
  };
  learn('own', 'atom');
  if (source.asked.compared.size > 0) noteComparisons(source);
  learn('compared');
  return { statements, source };
}
