import type { DialectName } from './dialect';

/** What is kept of one version of a text. Only the `memory.ts` of `lexer` and of `lowering` look inside. */
export interface Memory {
  readonly scanned?: object | undefined;
  readonly parsed: ReadonlyMap<string, object>;
}

export const NO_MEMORY: Memory = { parsed: new Map() };

export interface ReadOptions {
  /** Overrides detection. A first-line comment in the text overrides both. */
  readonly dialect?: DialectName | undefined;
  /** A path or a URI. Its extension can tell the text's format. */
  readonly fileName?: string | undefined;
  /** Replace the values that a TLSF file gives its parameters. */
  readonly parameters?: Readonly<Record<string, number>> | undefined;
  /** That of an earlier version of the text, or `NO_MEMORY` to start with. It changes only the speed. */
  readonly memory?: Memory | undefined;
  /** Leaves every bounded operator as one node, and not only the long ones. TLSF's are always expanded. */
  readonly keepBounds?: boolean | undefined;
  /** A text that would take more than this to read is refused. */
  readonly heapBytes?: number | undefined;
}
