// What a grammar says, for the code that must know it without parsing.
import { AstUtils, GrammarAST, type AstNode, type Grammar } from 'langium';
import { matchEnd } from '../text/characters';

/** Binary operators that bind alike, and the side to which a run of them groups. */
export interface Precedence {
  readonly symbols: readonly string[];
  /** Without one, they are parts of a larger form, and no run of them stands by itself. */
  readonly groups?: 'left' | 'right';
}

const ruleOf = ({ rules }: Grammar, name: string): AstNode => rules.filter((rule) => rule.name === name)[0];

const assignmentsIn = (node: AstNode): GrammarAST.Assignment[] =>
  AstUtils.streamAst(node).filter(GrammarAST.isAssignment).toArray();

/** All the keywords of a grammar, or of a part of one. */
export const keywordsIn = (node: AstNode): string[] =>
  AstUtils.streamAst(node)
    .filter(GrammarAST.isKeyword)
    .map(({ value }) => value)
    .distinct()
    .toArray();

/** The keywords that a rule assigns to one of its features. */
export const keywordsOf = (grammar: Grammar, rule: string, feature: string): string[] =>
  assignmentsIn(ruleOf(grammar, rule)).flatMap((one) => (one.feature === feature ? keywordsIn(one) : []));

/** The keyword of each flag, by the flag's name: `role?='word'` gives `word` for `role`. */
export function flagsOf(grammar: Grammar): Record<string, string> {
  const flags = assignmentsIn(grammar).filter(({ operator }) => operator === '?=');
  return Object.fromEntries(flags.map((flag) => [flag.feature, keywordsIn(flag)[0]]));
}

/** The levels of an `infix` rule. The loosest is first. */
export const precedencesOf = (grammar: Grammar, rule: string): Required<Precedence>[] =>
  (ruleOf(grammar, rule) as GrammarAST.InfixRule).operators.precedences
    .map((level) => ({ symbols: keywordsIn(level), groups: level.associativity ?? 'left' }))
    .reverse();

const ASCII_CLASSES: Readonly<Record<string, string>> = { L: 'A-Za-z', N: '0-9', M: '' };

/**
 * Gives the text of a terminal at an offset, or the empty string. Unicode classes are slow to compile and most files
 * never need them, so their ASCII part is tried first.
 */
export function matcherOf({ source, flags }: RegExp): (text: string, at: number) => string {
  const inAscii = (set: string): string => set.replace(/\\p\{([LNM])\}/g, (_, name: string) => ASCII_CLASSES[name]);
  const ascii = new RegExp(source.replace(/\[[^\]]*\]/g, inAscii), `${flags}y`);
  let full: RegExp | undefined;
  return (text, at) => {
    const end = matchEnd(ascii, text, at);
    const isCut = text.charCodeAt(end) > 127;
    return text.slice(at, isCut ? matchEnd((full ??= new RegExp(source, `${flags}y`)), text, at) : end);
  };
}
