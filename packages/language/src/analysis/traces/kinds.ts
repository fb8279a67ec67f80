// Whether the cells of a row are the kind of value that a comparison can judge.
import type { Comparison, Expression } from '#core/values/expression';
import { operandsOf, partsOf } from '#core/values/variables';
import { TraceError } from '../../text/trace';
import { wordConstantOf } from '../../text/word-constants';
import { shown } from '../../text/wording';
import { areAlike, isNoWord, truthOf } from './cells';
import { placeOf, type ColumnReader } from './columns';
import { MissingColumn, type ColumnFinder } from './names';

type Pair = readonly [Expression, Expression];

/** The expressions whose value this one may pass on as it is, which may then be a word. */
function sourcesOf(term: Expression): readonly Expression[] {
  if (term.kind === 'conditional') return [term.ifTrue, term.ifFalse].flatMap(sourcesOf);
  return term.kind === 'next' || term.kind === 'prev' ? operandsOf(term).flatMap(sourcesOf) : [term];
}

/** The expressions that stand where a truth value is wanted. */
export function conditionsIn(comparison: Comparison): Expression[] {
  const within = (part: Expression): readonly Expression[] =>
    part.kind === 'conditional'
      ? [part.condition]
      : part.kind === 'not' || part.kind === 'logic'
        ? operandsOf(part)
        : [];
  return partsOf(comparison).flatMap(within).flatMap(sourcesOf);
}

/** The expressions that a comparison tests for equality. Only there can a name be a word, and not a number. */
export function equatedIn(comparison: Comparison): Pair[] {
  const pairs = partsOf(comparison).flatMap((part): Pair[] => {
    if (part.kind === 'membership') return part.values.map((value) => [part.left, value]);
    return part.kind === 'relation' && (part.op === '=' || part.op === '!=') ? [[part.left, part.right]] : [];
  });
  return pairs.flatMap(([left, right]) =>
    sourcesOf(left).flatMap((one) => sourcesOf(right).map((other): Pair => [one, other])),
  );
}

const computes = (part: Expression): boolean =>
  part.kind === 'arithmetic' ||
  part.kind === 'complement' ||
  (part.kind === 'negative' && part.operand.kind !== 'number');

/** A function that throws for a row with a bad cell. `named` has the names in the specification's comparisons. */
export function kindCheckOf(
  comparison: Comparison,
  columns: ReadonlyMap<string, ColumnReader>,
  finder: ColumnFinder,
  named: ReadonlySet<string>,
): (row: number) => void {
  const parts = partsOf(comparison);
  const pairs = equatedIn(comparison);
  const conditions = conditionsIn(comparison);
  const isComputed = parts.some(computes);
  const columnOf = (part: Expression): ColumnReader | undefined =>
    part.kind === 'name' ? columns.get(part.name) : undefined;

  function wordAt(part: Expression, row: number): string | undefined {
    if (part.kind !== 'name') return undefined;
    const value = columnOf(part)?.valueAt(row) ?? part.name;
    if (typeof value === 'string' && conditions.includes(part) && truthOf(value) !== undefined) return undefined;
    return typeof value === 'string' ? value : undefined;
  }

  /** A word is never computed with, nor equated with a number unless an enumeration may have both. */
  function checkPlaces(row: number): void {
    const isWord = (part: Expression): boolean => wordAt(part, row) !== undefined;
    const misplaced = parts.find((part) => isWord(part) && !pairs.some((pair) => pair.includes(part)));
    const isMixed = (pair: Pair): boolean =>
      isWord(pair[0]) !== isWord(pair[1]) && pair.every((part) => columnOf(part)?.domain?.kind !== 'enumeration');
    const word = misplaced ?? pairs.find(isMixed)?.find(isWord);
    if (word?.kind !== 'name') return;
    const column = columnOf(word);
    if (column) throw column.badCell(row, 'which is not a number');
    if (misplaced) throw new TraceError(`${shown(word.name)} is a value of an enumeration, which has no order or sum.`);
    const reason = `It cannot be a word either, since ${placeOf(finder.trace, row)} compares it with a number.`;
    throw new MissingColumn(`${finder.missing(word.name).message} ${reason}`);
  }

  /** Two words are unequal only if that is no slip. A word that the specification has is meant as it is. */
  function checkSpelling(part: Expression, partner: Expression, row: number): void {
    const [column, word, other] = [columnOf(part), wordAt(part, row), wordAt(partner, row)];
    if (!column || column.domain || word === undefined || other === undefined || named.has(word)) return;
    if (isNoWord(word)) throw column.badCell(row, 'which is no value');
    if (!areAlike(word, other)) return;
    const how = word.toLowerCase() === other.toLowerCase() ? 'case' : 'its spelling';
    const remedy = `write them alike, or declare the values of ${shown(column.column.name)}`;
    throw column.badCell(row, `which differs from ${shown(other)} only in ${how}: ${remedy}`);
  }

  return (row) => {
    checkPlaces(row);
    for (const [left, right] of pairs) {
      checkSpelling(left, right, row);
      checkSpelling(right, left, row);
    }
    for (const column of isComputed ? columns.values() : []) {
      if (wordConstantOf(String(column.cells[row]).trim()) === undefined) continue;
      throw column.badCell(row, 'which can be compared but not computed with, since words wrap round');
    }
  };
}
