// Words such as `Fdone` and `FGrant`, which may be one atom or have operators glued to one.
import { printAtom } from '#core/formula/print';
import { diagnostic, type Diagnostic, type Fix } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { isCommonWord, isLetter, leadingOperators } from '../lexer/glue';
import type { Lexeme } from '../lexer/lexeme';
import { nameSpan } from '../resolving/names';
import { insertion, type ReadFile } from './reading';
import { wordAt } from '../keywords';

/** A word whose first `count` letters were read as operators. */
interface Split extends Span {
  readonly word: string;
  readonly count: number;
  /** The atom that it would be if it were whole. */
  readonly whole: string;
}

const apart = (word: string, count: number): string => `${word.slice(0, count)} ${word.slice(count)}`;

const splitFix = (word: string, count: number, places: readonly Span[]): Fix => ({
  title: `Write ${apart(word, count)}`,
  edits: places.map(({ start }) => insertion(start + count, ' ')),
});

/** The atom starts after `count` operators. */
function atomFix(whole: string, count: number, places: readonly Span[]): Fix {
  const quoted = printAtom(whole.slice(count));
  const text = count > 0 ? `${whole.slice(0, count)} ${quoted}` : quoted;
  return {
    title: count > 0 ? `Write ${text}` : `Write the atom ${text}`,
    edits: places.map(({ start, end }) => ({ start, end, text })),
  };
}

/** Atoms such as `Fdone`, unless the file has others like them. Each gets one message, and a fix changes all its uses. */
function keptWhole({ text, atoms, facts }: ReadFile): Diagnostic[] {
  const { own, atom, habit } = facts;
  const capitalised = [...atom, ...own].filter((word) => /^[A-EH-WYZ][a-z]/.test(word) || isCommonWord(word));
  return [...atoms.values()].flatMap(({ name, uses }) => {
    const word = wordAt(name, 0);
    const count = leadingOperators(word);
    if (count === 0 || own.has(word)) return [];
    const rest = word.slice(count);
    const hasPeers = count === 1 && !habit.has('glued') && capitalised.some((other) => other !== word);
    const isInDoubt = /^\p{Ll}/u.test(rest)
      ? !hasPeers
      : atom.has(rest) || own.has(rest) || /^\p{Lu}\p{Ll}{2}/u.test(rest);
    const places = isInDoubt ? uses.filter(({ start }) => text[start] === name[0]) : [];
    if (places.length === 0) return [];
    const message = `${shown(name)} is read as one atom. It could also mean ${shown(apart(name, count))}.`;
    return diagnostic('information', 'glued', places[0], message, [
      splitFix(word, count, places),
      atomFix(name, 0, places),
    ]);
  });
}

function splitsIn(body: readonly Lexeme[], splits: Split[]): void {
  let glued = '';
  for (let index = 0; index < body.length; index++) {
    const token = body[index];
    if (glued && body[index - 1].end !== token.start) glued = '';
    const rest = glued && token.atom ? wordAt(token.text, 0) : '';
    if (rest && token.atom) {
      const [start, count] = [token.start - glued.length, glued.length];
      splits.push({ start, end: nameSpan(token).end, word: glued + rest, count, whole: glued + token.atom.name });
    }
    glued = token.kind === 'prefix' && token.text === token.op ? glued + token.text : '';
  }
}

/** Whether the file leaves it open that a word has fewer operators than were split off. */
function isDoubtful({ word, count }: Split, { facts }: ReadFile, glues: boolean): boolean {
  const rest = word.slice(count);
  const isKnown = facts.own.has(rest) || facts.atom.has(rest);
  if (isLetter(rest)) return count === 1 && !isKnown && !glues && !facts.habit.has('letter') && facts.atom.size > 0;
  if (facts.own.has(rest) || !/^\p{Ll}/u.test(rest)) return false;
  return isCommonWord(word.slice(count - 1)) || (!isKnown && facts.habit.has('capitalised'));
}

/** Words that we split, although the file's tool never does, or the file has signs against it. */
function splitApart(reading: ReadFile): Diagnostic[] {
  const { dialect, entries } = reading;
  const splits: Split[] = [];
  for (const { body } of entries) splitsIn(body, splits);
  const byWord = new Map<string, Split[]>();
  for (const split of splits) {
    if (!byWord.has(split.whole)) byWord.set(split.whole, []);
    byWord.get(split.whole)?.push(split);
  }

  return [...byWord.values()].flatMap((places) => {
    const [{ word, count, whole }] = places;
    if (dialect.glue !== 'warn' && !isDoubtful(places[0], reading, byWord.size > 1)) return [];
    const counts = count > 1 ? [count - 1, 0] : [0];
    const other =
      dialect.glue === 'warn'
        ? `for ${dialect.title} ${shown(word)} is one name`
        : `${shown(word.slice(counts[0]))} could be one atom`;
    // The tools that never split a word have no quotes either.
    const quoting = dialect.glue === 'warn' ? [] : counts.map((operators) => atomFix(whole, operators, places));
    const fixes = [splitFix(word, count, places), ...quoting];
    return diagnostic(
      'warning',
      'glued',
      places[0],
      `This is read as ${shown(apart(word, count))}, but ${other}.`,
      fixes,
    );
  });
}

export function gluedWarnings(reading: ReadFile): Diagnostic[] {
  const { glue } = reading.dialect;
  return [...(glue === 'guess' ? keptWhole(reading) : []), ...(glue === 'always' ? [] : splitApart(reading))];
}
