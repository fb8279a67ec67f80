import { diagnostic, type Diagnostic, type Fix } from '../../../text/diagnostic';
import type { Edit, Span } from '../../../text/span';
import type { Facts } from '../lexer/source';
import type { Entry } from '../lowering/statements';
import type { DefinedValues } from '../resolving/defined-values';
import type { DefinedNames } from '../resolving/names';
import type { Specification } from '../../../model/specification';

/** A file that has been read, as the warnings need it. */
export interface ReadFile extends Pick<
  Specification,
  'text' | 'dialect' | 'dialectFrom' | 'atoms' | 'variables' | 'comments' | 'isModel'
> {
  readonly entries: readonly Entry[];
  readonly names: DefinedNames;
  readonly values: DefinedValues;
  /** The first place of each atom. For one that only a call makes, that is the call. */
  readonly firstPlaces: ReadonlyMap<string, Span>;
  /** What the lexer found out about the file's words. */
  readonly facts: Facts;
  readonly hasUnits: boolean;
}

/** Says that text may have been meant otherwise than it is read. There is a fix for each reading. */
export const ambiguous = (span: Span, message: string, ...fixes: Fix[]): Diagnostic =>
  diagnostic('warning', 'ambiguous', span, message, fixes);

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });
