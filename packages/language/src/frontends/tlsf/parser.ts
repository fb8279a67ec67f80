import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  DefaultTokenBuilder,
  EmptyFileSystem,
  inject,
  isTokenTypeArray,
} from 'langium';
import type { AstNode, LangiumParser, Lexer, LexerResult } from 'langium';
import type * as ast from '../../generated/ast';
import { TlsfGrammar } from '../../generated/grammar';
import { LtlGeneratedSharedModule, TlsfGeneratedModule } from '../../generated/module';
import type { Span } from '../../text/span';
import type { Lexeme } from './lexer';

/** An `infix` rule gives its operand where there is no operator, which the generated types leave out. */
export type Node = ast.TlsfExpression | ast.TlsfOperand | ast.TlsfValue | ast.TlsfFactor;

/** The rules that parsing can start from. */
export interface Rules {
  TlsfFile: ast.TlsfFile;
  TlsfParameter: ast.TlsfParameter;
  TlsfDefinition: ast.TlsfDefinition;
  TlsfSignal: ast.TlsfSignal;
  TlsfExpression: Node;
}

export type Parsed<Tree> =
  | { readonly tree: Tree; readonly misfit: undefined }
  /** The index of the first lexeme that does not fit, or their number if they end too soon, and what came before it. */
  | { readonly tree: Tree | undefined; readonly misfit: number };

interface Located {
  readonly startOffset: number;
}

/** Spares the search for keywords that could start a name: `lex` reads whole words. */
class Keywords extends DefaultTokenBuilder {
  protected override findLongerAlt(): [] {
    return [];
  }
}

/** The parser sees a lexeme at its index times this, which is more than any type's name is long. */
const STRIDE = 32;

/** Hands the parser the types of lexemes that were found beforehand. */
class Feed implements Lexer {
  readonly definition: Lexer['definition'];
  types: readonly string[] = [];

  constructor() {
    const types = new Keywords().buildTokens(TlsfGrammar());
    this.definition = Object.fromEntries(isTokenTypeArray(types) ? types.map((type) => [type.name, type]) : []);
  }

  tokenize(): LexerResult {
    const tokens = this.types.map((type, index) => {
      // No rule takes a hidden terminal, so an invalid lexeme fits nowhere.
      const tokenType = this.definition[type] ?? this.definition.TLSF_LINE_COMMENT;
      return {
        image: type,
        startOffset: index * STRIDE,
        endOffset: index * STRIDE,
        tokenType,
        tokenTypeIdx: tokenType.tokenTypeIdx ?? 0,
      };
    });
    return { tokens, hidden: [], errors: [] };
  }
}

/** Notes where the parser stopped. The messages are the reader's. */
class Misfits {
  /** NaN at the end of the lexemes. */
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

interface Services {
  readonly feed: Feed;
  readonly misfits: Misfits;
  readonly parser: LangiumParser;
}

/** Made for the first TLSF text, so that other files start no slower. */
let services: Services | undefined;

function createServices(): Services {
  const [feed, misfits] = [new Feed(), new Misfits()];
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), LtlGeneratedSharedModule);
  const own = {
    Lexer: () => feed,
    ParserErrorMessageProvider: () => misfits,
    ValueConverter: () => ({ convert: (text: string) => text }),
  };
  const { parser } = inject(createDefaultCoreModule({ shared }), TlsfGeneratedModule, { parser: own });
  return { feed, misfits, parser: parser.LangiumParser };
}

function parseTypes(rule: keyof Rules, types: readonly string[]): Parsed<AstNode> | undefined {
  const { feed, misfits, parser } = (services ??= createServices());
  feed.types = types;
  misfits.offset = undefined;
  let tree: AstNode | undefined;
  try {
    tree = parser.parse('', { rule }).value;
  } catch (error) {
    // Langium throws where a misfit leaves an `infix` rule without any operand, and is none the worse for it.
    if (error instanceof RangeError || misfits.offset === undefined) {
      services = undefined;
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }
  const { offset } = misfits;
  if (offset === undefined && tree) return { tree, misfit: undefined };
  return { tree, misfit: Number.isNaN(offset) ? types.length : (offset ?? 0) / STRIDE };
}

/** Bounds the memory of a server that runs for weeks: the tree of a lexeme takes about a kilobyte. */
const MOST_REMEMBERED_LEXEMES = 30_000;

const known = new Map<string, Parsed<AstNode> | undefined>();
let remembered = 0;

/**
 * Undefined if the lexemes nest too deeply for the parser's stack. A file has many expressions but few shapes, so all
 * lexemes of the same types share one tree, and `placeOf` finds a node's own.
 */
export function parse<Rule extends keyof Rules>(
  rule: Rule,
  lexemes: readonly Lexeme[],
): Parsed<Rules[Rule]> | undefined {
  const types = lexemes.map(({ type }) => type);
  const shape = `${rule} ${types.join(' ')}`;
  let parsed = known.get(shape);
  if (!parsed) {
    remembered += types.length;
    if (remembered > MOST_REMEMBERED_LEXEMES) {
      known.clear();
      remembered = 0;
    }
    known.set(shape, (parsed = parseTypes(rule, types)));
  }
  return parsed as Parsed<Rules[Rule]> | undefined;
}

/** A node's place in the file, and the text of its first lexeme. It must not come from an `infix` rule. */
export function placeOf({ $cstNode }: AstNode, lexemes: readonly Lexeme[]): Span & { readonly text: string } {
  const { start, text } = lexemes[($cstNode?.offset ?? 0) / STRIDE];
  return { start, end: lexemes[Math.floor(($cstNode?.end ?? 0) / STRIDE)].end, text };
}
