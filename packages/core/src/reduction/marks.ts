/**
 * A set of acceptance marks, as the bits of a number. It is a `bigint` exactly if it has a mark past those that `|` can
 * hold, so equal sets are `===`, and the usual sets cost no allocation.
 */
export type Marks = number | bigint;

/** JavaScript's bit operators work on 32 bits, of which one is the sign. */
const SMALL_MARKS = 31;

const smallest = (marks: bigint): Marks => (marks >> BigInt(SMALL_MARKS) === 0n ? Number(marks) : marks);

export const NO_MARKS: Marks = 0;

export const only = (mark: number): Marks => (mark < SMALL_MARKS ? 1 << mark : 1n << BigInt(mark));

export const union = (left: Marks, right: Marks): Marks =>
  typeof left === 'number' && typeof right === 'number' ? left | right : BigInt(left) | BigInt(right);

export const overlap = (left: Marks, right: Marks): boolean =>
  typeof left === 'number' && typeof right === 'number' ? (left & right) !== 0 : (BigInt(left) & BigInt(right)) !== 0n;

export const has = (marks: Marks, mark: number): boolean => overlap(marks, only(mark));

/** The first `count` marks of `left`, followed by those of `right`. */
export function joinedMarks(left: Marks, count: number, right: Marks): Marks {
  if (typeof left === 'number' && typeof right === 'number' && count < Math.clz32(right) - 1) {
    return (left & ((1 << count) - 1)) | (right << count);
  }
  return smallest(BigInt.asUintN(count, BigInt(left)) | (BigInt(right) << BigInt(count)));
}
