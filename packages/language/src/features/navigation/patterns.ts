// The specification patterns of Dwyer, Avrunin and Corbett (ICSE 1999), each in their five scopes.

interface Pattern {
  readonly name: string;
  /** What it asks of a scope. The quoted words are its placeholders, in the order in which they are filled. */
  readonly meaning: string;
  /** From now on. */
  readonly forever: string;
  /** From now up to just before the first `end`, or for ever without one. Every `U` in it stops at `end`. */
  readonly untilEnd: string;
  /** Set where a behaviour can satisfy it although one of its suffixes does not. */
  readonly dependsOnStart?: true;
}

interface Scope {
  readonly name: string;
  readonly meaning: string;
  readonly formula: (pattern: Pattern) => string;
}

/** One pattern in one scope. Every atom of `formula` is a placeholder. */
export interface ScopedPattern {
  readonly name: string;
  readonly meaning: string;
  readonly placeholders: readonly string[];
  readonly formula: string;
}

const PATTERNS: readonly Pattern[] = [
  { name: 'absence', meaning: '`bad` never holds', forever: 'G !bad', untilEnd: '!bad W end' },
  { name: 'universality', meaning: '`good` holds at every step', forever: 'G good', untilEnd: 'good W end' },
  {
    name: 'existence',
    meaning: '`goal` holds at some step',
    forever: 'F goal',
    untilEnd: '!end U (goal & !end)',
    dependsOnStart: true,
  },
  {
    name: 'bounded_existence',
    meaning: '`busy` holds in at most two unbroken stretches',
    forever: '!busy W (busy W (!busy W (busy W G !busy)))',
    untilEnd: '!busy W (busy W (!busy W (busy W (!busy W end))))',
  },
  {
    name: 'precedence',
    meaning: '`cause` holds before or at the first `effect`',
    forever: '!effect W cause',
    untilEnd: '!effect W (cause | end)',
    dependsOnStart: true,
  },
  {
    name: 'response',
    meaning: 'each `request` gets a `reply`, at once or later',
    forever: 'G(request -> F reply)',
    untilEnd: '(request -> (!end U (reply & !end))) W end',
  },
  {
    name: 'precedence_two_causes',
    meaning: '`cause1` and later `cause2` hold before or at the first `effect`',
    forever: '!effect W (cause1 & !effect & X(!effect W cause2))',
    untilEnd: '!effect W (end | (cause1 & !effect & X(!effect W (cause2 | end))))',
    dependsOnStart: true,
  },
  {
    name: 'precedence_two_effects',
    meaning: '`cause` holds before or at each `effect1` that has a later `effect2`',
    forever: '(effect1 -> X G !effect2) W cause',
    untilEnd: '(effect1 -> X(!effect2 W end)) W (cause | end)',
    dependsOnStart: true,
  },
  {
    name: 'response_two_requests',
    meaning: 'after each `request1`, the next `request2` gets a `reply`, at once or later',
    forever: 'G(request1 -> X(!request2 W (request2 & F reply)))',
    untilEnd: '(request1 -> X(!request2 W (end | (request2 & (!end U (reply & !end)))))) W end',
  },
  {
    name: 'response_two_replies',
    meaning: 'each `request` gets a `reply1`, at once or later, and after that a `reply2`',
    forever: 'G(request -> F(reply1 & X F reply2))',
    untilEnd: '(request -> (!end U (reply1 & !end & X(!end U (reply2 & !end))))) W end',
  },
  {
    name: 'response_constrained',
    meaning:
      'each `request` gets a `reply1` and after that a `reply2`, with no `bad` from the one to just before the other',
    forever: 'G(request -> F(reply1 & !bad & X(!bad U reply2)))',
    untilEnd: '(request -> (!end U (reply1 & !bad & !end & X((!bad & !end) U (reply2 & !end))))) W end',
  },
];

/** Where `end` is sure to come, `W` says the same as `U`, and shows that the result is a safety property. */
const beforeCertainEnd = ({ untilEnd }: Pattern): string => untilEnd.replaceAll(' U ', ' W ');

const SCOPES: readonly Scope[] = [
  { name: 'globally', meaning: 'Over the whole behaviour', formula: ({ forever }) => forever },
  {
    name: 'before',
    meaning: 'Before the first `end`, if there is one',
    formula: (pattern) => `F end -> (${beforeCertainEnd(pattern)})`,
  },
  {
    name: 'after',
    meaning: 'From the first `start` on',
    formula: ({ forever, dependsOnStart }) =>
      dependsOnStart ? `!start W (start & (${forever}))` : `G(start -> (${forever}))`,
  },
  {
    name: 'between',
    meaning: 'From each `start` to just before the next `end`, if there is one',
    formula: (pattern) => `G((start & !end & F end) -> (${beforeCertainEnd(pattern)}))`,
  },
  {
    name: 'after_until',
    meaning: 'From each `start` to just before the next `end`, or for ever without one',
    formula: ({ untilEnd }) => `G((start & !end) -> (${untilEnd}))`,
  },
];

const quotedWords = (text: string): string[] => Array.from(text.matchAll(/`(\w+)`/g), ([, word]) => word);

export const SCOPED_PATTERNS: readonly ScopedPattern[] = PATTERNS.flatMap((pattern) =>
  SCOPES.map((scope) => ({
    name: `${pattern.name}_${scope.name}`,
    meaning: `${scope.meaning}: ${pattern.meaning}.`,
    placeholders: quotedWords(pattern.meaning + scope.meaning),
    formula: scope.formula(pattern),
  })),
);
