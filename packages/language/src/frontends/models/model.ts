import type { Domain } from '#core/values/expression';
import type { Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/span';
import type { Lack } from './undeclared';
import { NO_EXPECTATIONS, type Frontend } from '../../model/frontend';

export interface ModelVariable {
  /** As in a property, without spaces: `timer`, `p0.state`, `queue[i].full`. */
  readonly name: string;
  readonly domain: Domain;
  /** Its name where it is declared. For `p0.state`, that is `state` in the module of `p0`. */
  readonly declaration: Span;
}

export interface ModelConstant {
  readonly name: string;
  /** In decimal, perhaps with a minus sign or a point. */
  readonly value: string;
  readonly declaration: Span;
}

/** What a model says of its names. A name whose type or value is not certain is left out. */
export interface Declarations {
  /** Those that the properties can name by one word, and the members and elements that they do name. */
  readonly variables: ReadonlyMap<string, ModelVariable>;
  readonly constants: ReadonlyMap<string, ModelConstant>;
  /** The last words of the names whose values have a fixed number of bits. */
  readonly bits?: ReadonlySet<string>;
}

/** A whole NuSMV or Promela model. Its lists are in the text's order. */
export interface Model extends Declarations {
  readonly dialect: 'smv' | 'spin';
  /** Each property with its wrapper, and each `#define` that stands for a formula in one. */
  readonly read: readonly Span[];
  /** The code between those. Only white space and comments lie outside both lists. */
  readonly skipped: readonly Span[];
  readonly problems: readonly Diagnostic[];
  /** The words that it declares: of variables, values, macros and definitions. */
  readonly words: ReadonlySet<string>;
  /** Those of them that are values of an enumeration. */
  readonly values: ReadonlySet<string>;
  /** The words of its properties that it surely does not have, operators that its tool lacks included. */
  lacks(): Lack[];
}

export const MODEL_REFUSALS: Frontend['refusals'] = {
  extract: 'a model gets no new definitions',
  expectation: NO_EXPECTATIONS,
};
