import { withCommas } from '../text/wording';

/** In bytes. */
export const MAX_FILE_SIZE = 5 * 2 ** 20;

/** Of brackets, and of operators once names and bounds are expanded. */
export const MAX_NESTING = 20_000;

export { MAX_BOUND } from '#core/formula/bounded';

/** The largest number in a bound that is read. Above `MAX_BOUND` only traces and monitors can afford it. */
export const MAX_LONG_BOUND = 10_000_000;

/** The steps that all bounded operators of a file expand to. Without it, a few lines could fill the memory. */
export const MAX_BOUND_STEPS = 250_000;

/** Of calls inside the definitions that are called. Each level takes some of the stack. */
export const MAX_CALL_DEPTH = 200;

/** The terms that all calls of a file expand to. Calls that double at each level would otherwise never end. */
export const MAX_CALL_TERMS = 1_000_000;

/** The names, numbers and operators of a value once its definitions are put in. What evaluates one recurses. */
export const MAX_VALUE_SIZE = 2000;

/** The characters of a number or an atom that constants or arguments make. Each definition could square or double one. */
export const MAX_MADE_LENGTH = 10_000;

export const TOO_LONG = `This makes a value of more than ${withCommas(MAX_MADE_LENGTH)} characters, which is the limit.`;

export const TOO_DEEP = `This formula is nested more than ${withCommas(MAX_NESTING)} levels deep, which is the limit.`;

export const TOO_LARGE = `This file is larger than ${MAX_FILE_SIZE / 2 ** 20} MB, which is the limit.`;
