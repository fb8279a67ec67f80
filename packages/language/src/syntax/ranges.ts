// Of the concrete syntax tree we need only each node's range. Building all of it nearly doubles the time of reading
// a file of varied formulas, where sharing trees between texts of one shape saves little.
import type { LangiumParser } from 'langium';

interface ConsumedToken {
  readonly startOffset: number;
  readonly image: string;
}

/** Stands in for a `CstNode`. */
class Range {
  offset = 0;
  end = 0;

  get length(): number {
    return this.end - this.offset;
  }

  /** The parser adds a finished node to a new one through `content.push`. */
  get content(): this {
    return this;
  }

  push({ offset, end }: Pick<Range, 'offset' | 'end'>): void {
    if (end === offset) return;
    if (this.length === 0) this.offset = offset;
    this.end = end;
  }
}

/** Has the methods of Langium's `CstNodeBuilder`. */
class RangeBuilder {
  private open: Range[] = [];
  private root = new Range();

  private get current(): Range {
    return this.open.at(-1) ?? this.root;
  }

  buildRootNode(): void {
    this.root = new Range();
    this.open = [this.root];
  }

  buildCompositeNode(): Range {
    const range = new Range();
    this.open.push(range);
    return range;
  }

  buildLeafNode({ startOffset, image }: ConsumedToken, grammarSource: unknown): object {
    const leaf = { offset: startOffset, end: startOffset + image.length, grammarSource };
    this.current.push(leaf);
    return leaf;
  }

  construct(node: { $cstNode?: Range }): void {
    node.$cstNode = this.open.pop() ?? this.root;
    this.current.push(node.$cstNode);
  }

  removeNode(): void {}

  addHiddenNodes(): void {}
}

/**
 * Makes each `$cstNode` of the parser's trees a bare `offset` and `end`. Langium has no service for this, so it replaces a
 * private field, which is why Langium's version is pinned. A test compares the ranges with the stock parser's.
 */
export function keepRangesOnly(parser: LangiumParser): void {
  Object.assign(parser, { nodeBuilder: new RangeBuilder() });
}
