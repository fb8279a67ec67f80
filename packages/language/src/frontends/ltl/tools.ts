// Which program a text is written for, where the dialect alone does not say.
import type { Specification, Statement, Token } from '../../model/specification';
import type { Spellings } from '../../model/dialect';
import { hasLineBreak } from '../../text/characters';

/** A formula without a name, a wrapper or a `;`. */
export const isBare = ({ start, end, body }: Statement): boolean => start === body.start && end === body.end;

/** Spot, Owl and `spin -F` read one formula a line, and would misread a wrapped one, Spin without a word. */
export function isListOfFormulas({ text, statements }: Specification): boolean {
  return statements.every((statement) => isBare(statement) && !hasLineBreak(text, statement.start, statement.end));
}

/** What `spin -f` and `spin -F` accept. They also know `/\`, `\/` and `not`, but not inside every bracket. */
export const SPIN_F_SPELLINGS: Spellings = {
  implies: ['->'],
  iff: ['<->'],
  or: ['||'],
  and: ['&&'],
  U: ['U', 'until'],
  R: ['V'],
  not: ['!'],
  X: ['X', 'next'],
  F: ['<>', 'eventually'],
  G: ['[]', 'always'],
  true: ['true'],
  false: ['false'],
};

const suitsSpinF = ({ op, text }: Token): boolean => !op || (SPIN_F_SPELLINGS[op]?.includes(text) ?? false);

const LISTS_FOR_SPIN = new WeakMap<Specification, boolean>();

/** A plain list with an operator that only Spin spells so. */
function isListForSpin(specification: Specification): boolean {
  const { dialect, tokens } = specification;
  const isSign = (token: Token): boolean => (token.op === 'F' || token.op === 'G') && suitsSpinF(token);
  const known =
    LISTS_FOR_SPIN.get(specification) ??
    (dialect.toolless === true && isListOfFormulas(specification) && tokens.some(isSign));
  LISTS_FOR_SPIN.set(specification, known);
  return known;
}

/** Whether `spin -f` can read a statement, and is the likely reader. */
export function isForSpinF(specification: Specification, statement: Statement): boolean {
  const isSpin = specification.dialect.listReader === 'spin -f' || isListForSpin(specification);
  return isSpin && isBare(statement) && statement.tokens.every(suitsSpinF);
}
