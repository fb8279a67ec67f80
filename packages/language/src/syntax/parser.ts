// Langium's parser for `ltl.langium`, on tokens that our lexer has found.
import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  DefaultTokenBuilder,
  EmptyFileSystem,
  inject,
} from 'langium';
import type { Grammar, LangiumParser, Lexer, LexerResult } from 'langium';
import type { LtlTokenNames, Statement } from '../generated/ast';
import { LtlGeneratedModule, LtlGeneratedSharedModule } from '../generated/module';
import type { Span } from '../text/span';
import { keepRangesOnly } from './ranges';

/** A keyword or a terminal of the grammar. */
export type GrammarSymbol = LtlTokenNames;

export interface ParserToken extends Span {
  readonly symbol: GrammarSymbol;
  readonly text: string;
}

/** The offset of the first token that does not fit, or of the last token's end if there should be more. */
type Misfit = number;

/** Which keywords begin a terminal matters only to the stock lexer, and working it out would slow every start. */
class TokenTypes extends DefaultTokenBuilder {
  protected override findLongerAlt(): [] {
    return [];
  }
}

/** Hands the parser one statement's tokens. They depend on the whole file, so they are found beforehand. */
class StatementLexer implements Lexer {
  readonly definition: Lexer['definition'];
  tokens: readonly ParserToken[] = [];

  constructor(grammar: Grammar) {
    const types = new TokenTypes().buildTokens(grammar) as Lexer['definition'][string][];
    this.definition = Object.fromEntries(types.map((type) => [type.name, type]));
  }

  tokenize(): LexerResult {
    const tokens = this.tokens.map(({ symbol, text, start, end }) => {
      const tokenType = this.definition[symbol];
      // Langium takes an operator's precedence from its image, so a keyword's image is its usual spelling.
      const image = typeof tokenType.PATTERN === 'string' ? symbol : text;
      return { image, startOffset: start, endOffset: end - 1, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0 };
    });
    return { tokens, hidden: [], errors: [] };
  }
}

let services: { LangiumParser: LangiumParser; Lexer: StatementLexer } | undefined;

function createServices(): NonNullable<typeof services> {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), LtlGeneratedSharedModule);
  const { parser } = inject(createDefaultCoreModule({ shared }), LtlGeneratedModule, {
    parser: { Lexer: ({ Grammar }: { Grammar: Grammar }) => new StatementLexer(Grammar) },
  });
  keepRangesOnly(parser.LangiumParser);
  return parser;
}

/** `code` is the text that the tokens' offsets refer to. */
export function parse(tokens: readonly ParserToken[], code: string): Statement | Misfit {
  const { LangiumParser: parser, Lexer: lexer } = (services ??= createServices());
  lexer.tokens = tokens;
  const { value, parserErrors } = parser.parse<Statement>(code, { rule: 'Statement' });
  if (parserErrors.length === 0) return value;
  const { startOffset } = parserErrors[0].token;
  return Number.isNaN(startOffset) ? tokens[tokens.length - 1].end : startOffset;
}
