// Which spelling of each operator suits a file, also for the operators that it does not use yet.
import type { Dialect, Spellings, Spelt } from '../model/dialect';
import { SPELLINGS } from '../frontends/ltl/spellings';
import type { Token } from '../model/specification';

/** One spelling for each operator. An operator that is missing must be spelt out. */
export type Spelling = Readonly<Partial<Record<Spelt, string>>>;

// Spellings that go together: who writes `&&` expects `||`.
const SHORT: Spelling = { not: '!', and: '&', or: '|', implies: '->', iff: '<->' };
const DOUBLED: Spelling = { ...SHORT, and: '&&', or: '||' };
const UNICODE: Spelling = { not: '¬', and: '∧', or: '∨', implies: '→', iff: '↔', xor: '⊕', true: '⊤', false: '⊥' };
const WORDS: Spelling = { not: 'not', and: 'and', or: 'or', implies: 'implies', iff: 'iff' };
const PAST_WORDS: Spelling = { Y: 'previous', O: 'once', H: 'historically', S: 'since' };
const BOOLEAN_FAMILIES = [
  SHORT,
  DOUBLED,
  { ...SHORT, and: '/\\', or: '\\/' },
  { ...SHORT, and: '*', or: '+' },
  UNICODE,
  WORDS,
  // TLSF.
  { not: 'NOT', and: 'AND', or: 'OR', implies: 'IMPLIES', iff: 'EQUIV' },
];

/** Each with the Boolean operators that usually accompany it. */
const TEMPORAL_FAMILIES = new Map<Spelling, Spelling>([
  [{ F: 'F', G: 'G' }, SHORT],
  // Such lines are meant for `spin -f`, which has no W and no M.
  [{ F: '<>', G: '[]', R: 'V', W: undefined, M: undefined }, DOUBLED],
  [{ F: '◇', G: '□', X: '○' }, UNICODE],
  [{ F: 'eventually', G: 'always', X: 'next', U: 'until', W: 'weakuntil', R: 'release', ...PAST_WORDS }, WORDS],
]);

const OPERATORS = Object.keys(SPELLINGS) as Spelt[];

const USUAL: Spelling = Object.fromEntries(OPERATORS.map((op) => [op, SPELLINGS[op][0]]));

/** An operator without its bound. */
export const spellingIn = ({ text, bound }: Token): string =>
  bound ? text.slice(0, text.lastIndexOf('[')).trim() : text;

/** The spelling that is used most for each operator. */
function spellingInUse(dialect: Dialect, tokens: readonly Token[]): Spelling {
  const unusable = dialect.onValuesOnly ?? [];
  const counts = new Map<string, number>();
  const count = (text: string | undefined): number => counts.get(text ?? '') ?? 0;
  const inUse: Partial<Record<Spelt, string>> = {};
  for (const token of tokens) {
    const { op } = token;
    if (!op) continue;
    const spelling = spellingIn(token);
    if (unusable.includes(spelling)) continue;
    counts.set(spelling, count(spelling) + 1);
    if (count(spelling) > count(inUse[op])) inUse[op] = spelling;
  }
  return inUse;
}

/** The first of those that share the most with the file. */
function nearestFamily(families: readonly Spelling[], inUse: Spelling): Spelling {
  const likeness = (family: Spelling): number =>
    OPERATORS.filter((op) => family[op] && family[op] === inUse[op]).length;
  return families.reduce((best, family) => (likeness(family) > likeness(best) ? family : best));
}

/** The spelling that the tokens have, and for other operators the nearest that the dialect's tool accepts. */
export function spellingOf(dialect: Dialect, tokens: readonly Token[]): Spelling {
  const inUse = spellingInUse(dialect, tokens);
  const temporal = nearestFamily([...TEMPORAL_FAMILIES.keys()], inUse);
  const boolean = nearestFamily([TEMPORAL_FAMILIES.get(temporal) ?? SHORT, ...BOOLEAN_FAMILIES], inUse);
  const nearest = { ...USUAL, ...boolean, ...temporal };
  return { ...(dialect.toolless ? nearest : within(dialect.toolSpellings, nearest)), ...inUse };
}

/** Each spelling that a tool does not accept gives way to the tool's usual one. */
export function within(accepted: Spellings, spelling: Spelling): Spelling {
  return Object.fromEntries(
    OPERATORS.map((op) => [op, accepted[op]?.find((each) => each === spelling[op]) ?? accepted[op]?.at(0)]),
  );
}

/** Whether the dialect's tool can read all of these. If not, it is no use keeping to its spellings. */
export function suitTool(dialect: Dialect, tokens: readonly Token[]): boolean {
  const others = dialect.onValuesOnly ?? [];
  return tokens.every((token) => {
    const spelling = spellingIn(token);
    return !token.op || others.includes(spelling) || dialect.toolSpellings[token.op]?.includes(spelling);
  });
}
