import { createDefaultCoreModule, createDefaultSharedCoreModule, EmptyFileSystem, inject } from 'langium';
import type { AstNode, CstNode, LangiumParser } from 'langium';
import type { Formula, Statement } from '../generated/ast';
import { LtlGeneratedModule, LtlGeneratedSharedModule } from '../generated/module';

/** A syntax tree, or the place in the outline of the first token that does not fit (its length if it ends too soon). */
export type Parsed<Node> = Node | number;

/** Bounds the memory of a server that runs for weeks. */
const MAX_REMEMBERED_SYMBOLS = 30_000;

let parser: LangiumParser | undefined;

function createParser(): LangiumParser {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), LtlGeneratedSharedModule);
  const places = { parser: { ValueConverter: () => ({ convert: (_: string, node: CstNode) => node.offset }) } };
  return inject(createDefaultCoreModule({ shared }), LtlGeneratedModule, places).parser.LangiumParser;
}

/**
 * An outline has one symbol for each token: `G x U (y | z)` is `!a&(a&a)`. A file has many formulas but few outlines,
 * so each is parsed once.
 */
function outlineParser<Node extends AstNode>(rule: string): (outline: string) => Parsed<Node> {
  const known = new Map<string, Parsed<Node>>();
  let symbols = 0;
  return (outline) => {
    let parsed = known.get(outline);
    if (parsed !== undefined) return parsed;
    const { value, parserErrors } = (parser ??= createParser()).parse<Node>(outline, { rule });
    const misfit = parserErrors.at(0)?.token.startOffset;
    parsed = misfit === undefined ? value : Number.isNaN(misfit) ? outline.length : misfit;
    symbols += outline.length;
    if (symbols > MAX_REMEMBERED_SYMBOLS) {
      known.clear();
      symbols = 0;
    }
    known.set(outline, parsed);
    return parsed;
  };
}

export const parseStatement = outlineParser<Statement>('Statement');

/** Langium's parser recurses on brackets, so callers parse the inner ones first and leave `(a)` in their place. */
export const parseFormula = outlineParser<Formula>('Formula');
