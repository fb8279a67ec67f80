// The words and the terminals of `ltl.langium`, by what they mean. No other file spells them.
import { Ltl, type Cases, type Claim, type Conditional, type Constant } from '../../generated/ast';
import type { Declaration, Membership, Period, Steps, Type } from '../../generated/ast';
import { LtlGrammar } from '../../generated/grammar';
import { flagsOf, keywordsOf, matcherOf } from '../../syntax/grammar';

/** A keyword of the grammar, or the name of a terminal. */
export type GrammarSymbol = Ltl.TokenNames;

type FlagOf<Node> = Node extends unknown
  ? { [Key in keyof Node]-?: Node[Key] extends boolean ? Key : never }[keyof Node]
  : never;

/** The keyword of a role (`assumption`, `expect`, `allow`, `constant`), of a list, of a type, and of each flag besides. */
export const KEYWORDS = flagsOf(LtlGrammar()) as Readonly<
  Record<FlagOf<Cases | Claim | Conditional | Constant | Declaration | Membership | Period | Type>, Ltl.KeywordNames>
>;

export const KEYWORD_ROLES = ['assumption', 'expect', 'allow', 'constant'] as const;
export const LIST_NAMES = ['inputs', 'outputs', 'atoms'] as const;
export const TYPE_NAMES = ['int', 'real', 'boolean'] as const;

export const CONDITIONAL_WORDS = ['if', 'then', 'else', 'case', 'esac'] as const;

export type FunctionName = 'abs' | 'min' | 'max' | 'next' | 'prev';
export type Unit = NonNullable<Steps['unit']>;

/** Those that the checks understand. */
export const FUNCTIONS = keywordsOf(LtlGrammar(), 'Primary', 'function') as FunctionName[];
/** The shortest first. */
export const UNITS = keywordsOf(LtlGrammar(), 'Steps', 'unit') as Unit[];

/** The source of a pattern for the keyword of any of these. */
export const anyKeyword = (...flags: (keyof typeof KEYWORDS)[]): string =>
  `(?:${flags.map((flag) => KEYWORDS[flag]).join('|')})`;

/** Each gives its terminal's text at an offset, or the empty string. */
export const wordAt = matcherOf(Ltl.Terminals.ID);
export const definedAt = matcherOf(Ltl.Terminals.DEFINED);
export const calledAt = matcherOf(Ltl.Terminals.CALLED);
export const labelAt = matcherOf(Ltl.Terminals.LABEL);
export const numberingAt = matcherOf(Ltl.Terminals.NUMBERING);
export const numberAt = matcherOf(Ltl.Terminals.NUMBER);
export const stringAt = matcherOf(Ltl.Terminals.STRING);
export const mathematicalAt = matcherOf(Ltl.Terminals.MATHEMATICAL);
