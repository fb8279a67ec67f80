// The lexemes of TLSF as Langium's parser takes them.
import type { AstNode } from 'langium';
import type * as ast from '../../generated/ast';
import { TlsfGrammar } from '../../generated/grammar';
import { TlsfGeneratedModule } from '../../generated/module';
import { precedencesOf } from '../../syntax/grammar';
import { GROUP, type Cutting } from '../../syntax/groups';
import { firstOf, lastOf, Parser, type Parse } from '../../syntax/parser';
import { endsOperand, type Lexeme } from './lexer';
import type { Word } from './syntax';

/** An `infix` rule gives its operand where there is no operator, which the generated types leave out. */
export type TlsfNode = ast.TlsfExpression | ast.TlsfOperand | ast.TlsfValue | ast.TlsfFactor;

/** The rules that parsing can start from. */
export interface Rules {
  TlsfFile: ast.TlsfFile;
  TlsfParameter: ast.TlsfParameter;
  TlsfDefinition: ast.TlsfDefinition;
  TlsfSignal: ast.TlsfSignal;
  TlsfExpression: TlsfNode;
}

const parser = new Parser<Rules>(TlsfGeneratedModule);

const typeOf = ({ type }: Lexeme): string => type;

export const parse = <Rule extends keyof Rules>(
  rule: Rule,
  lexemes: readonly Lexeme[],
): Parse<Rules[Rule]> | undefined => parser.parse(rule, lexemes.map(typeOf));

/** A node's place in the file, and the text of its first lexeme. It must not come from an `infix` rule. */
export function wordOf(node: AstNode, lexemes: readonly Lexeme[]): Word {
  const { start, text } = firstOf(node, lexemes);
  return { start, end: lastOf(node, lexemes).end, text };
}

let cutting: Cutting<Lexeme> | undefined;

/** The text of a `GROUP` lexeme is its group's index. Values are not cut, since the bars of `|s|` are no brackets. */
export function tlsfCutting(): Cutting<Lexeme> {
  return (cutting ??= {
    levels: precedencesOf(TlsfGrammar(), 'TlsfExpression'),
    flat: ['&&', '||'],
    limit: 2_000,
    separators: [',', ':', '..', '=', '~'],
    everyBracket: true,
    symbolOf: typeOf,
    levelAt(lexemes, index) {
      // Before a `[`, it is a big operator.
      const isInfix = endsOperand(lexemes[index - 1]) && lexemes[index + 1]?.type !== '[';
      return isInfix ? this.levels.findIndex(({ symbols }) => symbols.includes(lexemes[index].type)) : -1;
    },
    tokenFor: (members, index) => ({
      type: GROUP,
      text: String(index),
      start: members[0].start,
      end: members[members.length - 1].end,
    }),
  });
}
