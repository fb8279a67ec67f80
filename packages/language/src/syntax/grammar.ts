// The grammar's levels of operators, for what must know them without parsing.
import { AstUtils, GrammarAST, type AstNode, type Grammar } from 'langium';
import { LtlGrammar } from '../generated/grammar';
import type { GrammarSymbol } from './parser';

export interface Level {
  readonly symbols: readonly GrammarSymbol[];
  readonly groups: 'left' | 'right';
}

/** The levels of the binary operators on formulas, or of those on values. The loosest is first. */
export function levelsOf(rule: 'Formula' | 'Calculation'): Level[] {
  const infixRules = LtlGrammar().rules.filter(GrammarAST.isInfixRule);
  const precedences = infixRules.flatMap(({ name, operators }) => (name === rule ? operators.precedences : []));
  return precedences.toReversed().map(({ operators, associativity }) => ({
    symbols: operators.map(({ value }) => value as GrammarSymbol),
    groups: associativity ?? 'left',
  }));
}

const keywordsIn = (node: AstNode): string[] =>
  AstUtils.streamAst(node)
    .filter(GrammarAST.isKeyword)
    .map(({ value }) => value)
    .toArray();

/** The keyword of each flag, by the flag's name: `role?='word'` gives `word` for `role`. */
export function flagsOf(grammar: Grammar): Record<string, string> {
  const flags = AstUtils.streamAst(grammar)
    .filter(GrammarAST.isAssignment)
    .filter(({ operator }) => operator === '?=');
  return Object.fromEntries(flags.map(({ feature, terminal }) => [feature, keywordsIn(terminal)[0]]));
}
