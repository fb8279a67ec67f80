// The tokens of a statement as Langium's parser takes them.
import type { Statement } from '../../generated/ast';
import { LtlGrammar } from '../../generated/grammar';
import { LtlGeneratedModule } from '../../generated/module';
import { MAX_NESTING } from '../../model/limits';
import { precedencesOf, type Precedence } from '../../syntax/grammar';
import { GROUP, type Cutting } from '../../syntax/groups';
import { Parser, type Parse } from '../../syntax/parser';
import { CONDITIONAL_WORDS, KEYWORDS, type GrammarSymbol } from './keywords';
import { endsOperand, isSign, lexeme, type Lexeme } from './lexer/lexeme';

const parser = new Parser<{ Statement: Statement }>(LtlGeneratedModule);

export const symbolOf = ({ symbol }: Lexeme): GrammarSymbol => symbol;

export const parseSymbols = (symbols: readonly GrammarSymbol[]): Parse<Statement> | undefined =>
  parser.parse('Statement', symbols);

/** A run of prefix operators or of signs nests like a level that groups to the right. */
const UNARY: Precedence = { symbols: [], groups: 'right' };
/** What stands between the parts of a conditional. */
const BRANCHING: Precedence = { symbols: ['?', ':', ';', ...CONDITIONAL_WORDS.map((word) => KEYWORDS[word])] };

const levelsOf = (...rules: string[]): Precedence[] => rules.flatMap((rule) => precedencesOf(LtlGrammar(), rule));

const LEVELS = [
  ...levelsOf('Formula'),
  BRANCHING,
  ...levelsOf('Junction'),
  UNARY,
  ...levelsOf('Comparison', 'Calculation'),
  UNARY,
];

export const LTL_CUTTING: Cutting<Lexeme> = {
  levels: LEVELS,
  flat: ['&', '|', 'bitand', 'bitor'] satisfies GrammarSymbol[],
  limit: MAX_NESTING,
  separators: [','],
  symbolOf,
  levelAt(tokens, index) {
    const { kind, symbol } = tokens[index];
    if (kind === 'atom') return -1;
    if (kind === 'prefix') return LEVELS.indexOf(UNARY);
    const isUnary = isSign(tokens[index]) && !(index > 0 && endsOperand(tokens[index - 1]));
    return isUnary ? LEVELS.lastIndexOf(UNARY) : LEVELS.findIndex(({ symbols }) => symbols.includes(symbol));
  },
  tokenFor: (members) => lexeme('', 'atom', GROUP, members[0].start, members[members.length - 1].end),
};
