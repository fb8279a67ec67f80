import type { Written } from './formula';
import { fold } from './traverse';

const MAX_CHARACTERS = 20_000_000;

/** About what an operator takes, with its spaces and brackets. */
const OPERATOR_CHARACTERS = 4;

const characters = ({ name }: Written, operands: number[]): number =>
  operands.reduce((sum, length) => sum + length + OPERATOR_CHARACTERS, name.length);

/** Definitions that double at each step give a small graph whose text no memory could hold. */
export const isPrintable = (formula: Written): boolean =>
  fold(formula, characters, formula.table.memo<number>(characters)) <= MAX_CHARACTERS;

/** The refusal to print a property, with its name if it has one. */
export const tooLargeToPrint = (name: string | undefined): string =>
  `${name ? `'${name}'` : 'this formula'} is too large to print once it is expanded`;
