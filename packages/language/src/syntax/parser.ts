// Langium's parser for any of our grammars, on tokens that the language's own lexer has found.
import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  DefaultTokenBuilder,
  EmptyFileSystem,
  inject,
} from 'langium';
import type { AstNode, Grammar, LangiumCoreServices, LangiumParser, Lexer, LexerResult, Module } from 'langium';
import type { LangiumGeneratedCoreServices } from 'langium';
import { LtlGeneratedSharedModule } from '../generated/module';
import { keepRangesOnly } from './ranges';

/** A tree holds symbols, but no texts and no offsets. `firstOf` and `lastOf` lead from a node to its tokens. */
export type Parse<Tree> =
  | { readonly tree: Tree; readonly misfit: undefined }
  /** The index of the first token that does not fit, or their number if they end too soon, and what came before it. */
  | { readonly tree: Tree | undefined; readonly misfit: number };

/** The parser sees a token at its index times this, which is more than any symbol is long. */
const STRIDE = 128;

/** The first of a node's tokens. Langium gives every node of an `infix` rule the range of the whole rule. */
export const firstOf = <Token>({ $cstNode }: AstNode, tokens: readonly Token[]): Token =>
  tokens[($cstNode?.offset ?? 0) / STRIDE];

export const lastOf = <Token>({ $cstNode }: AstNode, tokens: readonly Token[]): Token =>
  tokens[Math.floor(($cstNode?.end ?? 0) / STRIDE)];

/** Which keywords begin a terminal matters only to the stock lexer, and working it out would slow every start. */
class TokenTypes extends DefaultTokenBuilder {
  protected override findLongerAlt(): [] {
    return [];
  }
}

/** Stands for a symbol that the grammar lacks, which fits nowhere. */
const UNKNOWN = { name: 'UNKNOWN' };

/** Hands the parser the symbols of the tokens. */
class Feed implements Lexer {
  readonly definition: Lexer['definition'];
  symbols: readonly string[] = [];

  constructor(grammar: Grammar) {
    const types = new TokenTypes().buildTokens(grammar) as Lexer['definition'][string][];
    this.definition = Object.fromEntries([...types, UNKNOWN].map((type) => [type.name, type]));
  }

  tokenize(): LexerResult {
    const tokens = this.symbols.map((image, index) => {
      const tokenType = this.definition[image] ?? UNKNOWN;
      const startOffset = index * STRIDE;
      return { image, startOffset, endOffset: startOffset, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0 };
    });
    return { tokens, hidden: [], errors: [] };
  }
}

interface Located {
  readonly startOffset: number;
}

/** Notes where the parser stopped. The messages are the front end's. */
class Misfits {
  /** NaN at the end of the tokens. */
  offset: number | undefined;

  buildMismatchTokenMessage = ({ actual }: { actual: Located }): string => this.note(actual);
  buildNotAllInputParsedMessage = ({ firstRedundant }: { firstRedundant: Located }): string =>
    this.note(firstRedundant);
  buildNoViableAltMessage = ({ actual }: { actual: Located[] }): string => this.note(actual[0]);
  buildEarlyExitMessage = this.buildNoViableAltMessage;

  private note({ startOffset }: Located): string {
    this.offset ??= startOffset;
    return '';
  }
}

type GeneratedModule = Module<LangiumCoreServices, LangiumGeneratedCoreServices>;

interface Services {
  readonly Lexer: Feed;
  readonly ParserErrorMessageProvider: Misfits;
  readonly LangiumParser: LangiumParser;
}

function createServices(language: GeneratedModule): Services {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), LtlGeneratedSharedModule);
  const own = {
    Lexer: ({ Grammar }: { Grammar: Grammar }) => new Feed(Grammar),
    ParserErrorMessageProvider: () => new Misfits(),
    ValueConverter: () => ({ convert: (symbol: string) => symbol }),
  };
  const { parser } = inject(createDefaultCoreModule({ shared }), language, { parser: own });
  keepRangesOnly(parser.LangiumParser);
  return parser;
}

/** Bounds the memory of a server that runs for weeks. */
const MOST_REMEMBERED_TOKENS = 30_000;

/** `Rules` has the tree of each rule that parsing can start from. */
export class Parser<Rules> {
  /** Made for the first text, so that other languages start no slower. */
  private services: Services | undefined;
  private readonly known = new Map<string, Parse<unknown> | undefined>();
  private remembered = 0;

  constructor(private readonly language: GeneratedModule) {}

  /**
   * `symbols` has each token's keyword or the name of its terminal. A file has many formulas but few shapes, so those with
   * the same symbols share one tree. Undefined if they nest too deeply for the parser's stack.
   */
  parse<Rule extends keyof Rules & string>(rule: Rule, symbols: readonly string[]): Parse<Rules[Rule]> | undefined {
    const shape = `${rule} ${symbols.join(' ')}`;
    let parsed = this.known.get(shape);
    if (!parsed) {
      this.remembered += symbols.length;
      if (this.remembered > MOST_REMEMBERED_TOKENS) {
        this.known.clear();
        this.remembered = 0;
      }
      parsed = this.parseAnew(rule, symbols);
      // A tree is kept from the second time on. Keeping those that are needed once costs a tenth more time, in collecting them.
      this.known.set(shape, this.known.has(shape) ? parsed : undefined);
    }
    return parsed as Parse<Rules[Rule]> | undefined;
  }

  private parseAnew(rule: string, symbols: readonly string[]): Parse<AstNode> | undefined {
    const services = (this.services ??= createServices(this.language));
    const misfits = services.ParserErrorMessageProvider;
    services.Lexer.symbols = symbols;
    misfits.offset = undefined;
    let tree: AstNode | undefined;
    try {
      tree = services.LangiumParser.parse('', { rule }).value;
    } catch (error) {
      // Langium throws where a misfit leaves an `infix` rule without any operand, and is none the worse for it.
      if (error instanceof RangeError || misfits.offset === undefined) {
        this.services = undefined;
        if (error instanceof RangeError) return undefined;
        throw error;
      }
    }
    const { offset } = misfits;
    if (offset === undefined && tree) return { tree, misfit: undefined };
    return { tree, misfit: Number.isNaN(offset) ? symbols.length : (offset ?? 0) / STRIDE };
  }
}
