import type { Dialect } from '../../../model/dialect';
import type { Memory } from '../../../model/options';
import { scanWithMemory, type LexerMemory } from './memory';
import { createLexerState, FACTS, noFacts, type Fact, type Facts, type LexerState } from './source';
import { scanStatements, type Scanned } from './statements';

/** Each kind of fact can follow from another, and a text that needs more scans was made to. */
const MOST_SCANS = FACTS.length;

/** Whether a scan has found out something that it had asked about. */
const hasLearnt = ({ asked, known, found }: LexerState, fact: Fact): boolean =>
  [...asked[fact]].some((word) => found[fact].has(word) && !known[fact].has(word));

/**
 * Splits the code into statements. Whether `Fdone` is one word, and whether `x = y` defines, depends on the rest of the
 * file, so a scan that has learnt something is repeated. Most files need one scan. Some facts are `given` by
 * the model.
 */
export function scan(
  code: string,
  dialect: Dialect,
  given: Partial<Facts> = {},
  earlier?: Memory,
): { statements: Scanned[]; source: LexerState; memory: LexerMemory | undefined } {
  const known = { ...noFacts(), ...given };
  for (let count = 1; ; count++) {
    const source = createLexerState(code, dialect, known);
    const [statements, memory] = earlier
      ? scanWithMemory(source, earlier.scanned as LexerMemory | undefined)
      : [scanStatements(source)];
    // Comparisons are certain only once the words are.
    const ofWords = FACTS.filter((fact) => fact !== 'compared');
    const news = [ofWords, FACTS].find((facts) => facts.some((fact) => hasLearnt(source, fact)));
    if (!news || count === MOST_SCANS) return { statements, source, memory };
    for (const fact of news) for (const word of source.found[fact]) known[fact].add(word);
  }
}
