import type { Dialect, Spelt } from '../../../model/dialect';
import { isPast, PASTED_SPELLINGS, SPELLINGS } from '../spellings';
import { escapeRegExp } from '../../../text/characters';
import type { GrammarSymbol } from '../keywords';

/**
 * A word is `own` if the file declares or defines it, an `atom` if it stands whole as one, `compared` with something,
 * `called` with arguments as a formula, or `callable` if it is defined with parameters. A `habit` is one of the author's.
 * A word is `modelled` if the model around the properties declares it, and has `bits` if it is of one of NuSMV's word types.
 */
export const FACTS = ['own', 'atom', 'compared', 'called', 'callable', 'habit', 'modelled', 'bits'] as const;

/**
 * Some atom is `Capitalised`, or a single `letter`. Operators are surely `glued` somewhere.
 * `F` or `G` is written as a `letter-operator`, which Spin lacks.
 */
export type Habit = 'capitalised' | 'letter' | 'glued' | 'letter-operator';

export type Fact = (typeof FACTS)[number];

export type Facts = Readonly<Record<Fact, Set<string>>>;

export const noFacts = (): Facts => Object.fromEntries(FACTS.map((fact) => [fact, new Set()])) as Facts;

/** A fact that was asked about, with its answer, or one that was found, without. */
export type LogEntry = readonly [fact: Fact, word: string, answer?: boolean];

/** A dialect's tokens, compiled for scanning. All patterns are sticky. */
interface Notation {
  readonly meanings: ReadonlyMap<string, Spelt>;
  /** Any spelling that is no word or digit, the longest first. */
  readonly symbol: RegExp;
  readonly nameSuffix: RegExp | undefined;
  readonly foreignValue: RegExp | undefined;
}

/** What the lexer works on. */
export interface LexerState extends Notation {
  readonly code: string;
  readonly dialect: Dialect;
  /** How a word is read can depend on the rest of the file. This is what an earlier scan found there. */
  readonly known: Facts;
  /** What this scan wanted to know. */
  readonly asked: Facts;
  /** What this scan has found. */
  readonly found: Facts;
  /** The place being scanned is inside brackets, or in a statement that no line end can end. */
  isEnclosed: boolean;
  /** What must still come to close the conditionals and functions around the place, the innermost last. */
  awaited: GrammarSymbol[];
  /** If the statement that is being scanned is to be remembered, all that it asks and finds. */
  log: LogEntry[] | undefined;
}

const notations = new WeakMap<Dialect, Notation>();

function compile({ extraSpellings, nameSuffix, foreignValue }: Dialect): Notation {
  const meanings = new Map<string, Spelt>();
  for (const table of [SPELLINGS, PASTED_SPELLINGS, extraSpellings]) {
    for (const [op, spellings] of Object.entries(table)) for (const text of spellings) meanings.set(text, op as Spelt);
  }
  const symbols = [...meanings.keys()].filter((text) => !/^\w/.test(text)).sort((a, b) => b.length - a.length);
  return {
    meanings,
    symbol: new RegExp(symbols.map(escapeRegExp).join('|'), 'y'),
    foreignValue: foreignValue && new RegExp(foreignValue, 'y'),
    nameSuffix: nameSuffix && new RegExp(nameSuffix, 'y'),
  };
}

export function createLexerState(code: string, dialect: Dialect, known: Facts): LexerState {
  const notation = notations.get(dialect) ?? compile(dialect);
  notations.set(dialect, notation);
  // Spreading `notation` would give each source a shape of its own, and V8 would recompile the lexer for it.
  const { meanings, symbol, nameSuffix, foreignValue } = notation;
  const [asked, found] = [noFacts(), noFacts()];
  return {
    meanings,
    symbol,
    nameSuffix,
    foreignValue,
    code,
    dialect,
    known,
    asked,
    found,
    isEnclosed: false,
    awaited: [],
    log: undefined,
  };
}

export function knows(source: LexerState, fact: Fact, word: string): boolean {
  source.asked[fact].add(word);
  const answer = source.known[fact].has(word);
  source.log?.push([fact, word, answer]);
  return answer;
}

export function note(source: LexerState, fact: Fact, word: string): void {
  source.found[fact].add(word);
  source.log?.push([fact, word]);
}

export const hasHabit = (source: LexerState, habit: Habit): boolean => knows(source, 'habit', habit);

export const noteHabit = (source: LexerState, habit: Habit): void => note(source, 'habit', habit);

/** Whether the model declares a word. Its tool then has no operator of that name, whatever the word is to us. */
export const isModelled = (source: LexerState, word: string): boolean =>
  source.dialect.likeC === true && knows(source, 'modelled', word);

/** The operator or the constant that a word spells. It may be capitalised, unless it is a single letter. */
export function meaningOf(source: LexerState, word: string): Spelt | undefined {
  const { meanings } = source;
  const op = meanings.get(word) ?? (word.length > 1 && word[0] <= 'Z' ? meanings.get(word.toLowerCase()) : undefined);
  return op && !isModelled(source, word) ? op : undefined;
}

/** A past operator, or a word in another case, as `Next` is. Many files have such atoms, so it yields to them sooner. */
export function isSoftWord(source: LexerState, word: string): boolean {
  const op = meaningOf(source, word);
  return op !== undefined && op !== 'true' && op !== 'false' && (isPast(op) || !source.meanings.has(word));
}
