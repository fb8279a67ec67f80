import { expect } from 'vitest';
import { printFormula } from '#core/formula/print';
import { sampleLassos } from './arbitraries';
import { holds } from './oracle';

const LASSOS = sampleLassos(80);

/** Fails with a lasso on which the oracle tells the two formulas apart. */
export function expectSameOnLassos(actual, expected, lassos = LASSOS) {
  const witness = lassos.find((lasso) => holds(actual, lasso) !== holds(expected, lasso));
  expect(witness, witness && `${printFormula(actual)} differs from ${printFormula(expected)}`).toBeUndefined();
}
