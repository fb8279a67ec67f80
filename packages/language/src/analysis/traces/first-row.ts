// A formula is judged at row 0, where there is no past. FRET writes its requirements to be judged at the last row.
import { isPastOperator, type Written } from '#core/formula/formula';
import { fold } from '#core/formula/traverse';
import type { Specification, Statement } from '../../model/specification';
import { mistakesOf } from '../checks/mistakes';
import type { TraceResult } from './verdicts';

const CONNECTIVES: readonly Written['op'][] = ['not', 'and', 'or', 'implies', 'iff', 'xor'];

/** Whether it has a past operator under no future one. */
const looksBackFromStart = (formula: Written): boolean =>
  formula.hasPast &&
  fold<Written['op'], boolean>(
    formula,
    ({ op }, args) => isPastOperator(op) || (CONNECTIVES.includes(op) && args.includes(true)),
  );

const REMEDY = 'To check every row, put `G` before it.';

/** For each statement whose verdict seems to be about the whole trace, and is about its first row. */
export function firstRowWarnings(
  specification: Specification,
  results: ReadonlyMap<Statement, TraceResult>,
): Map<Statement, string> {
  const warnings = new Map<Statement, string>();
  for (const { code, statement } of mistakesOf(specification)) {
    const verdict = results.get(statement)?.verdict;
    if (code === 'first-step-only' && verdict && verdict !== 'violated') {
      warnings.set(statement, `The condition of this rule speaks of row 0 only. ${REMEDY}`);
    }
  }
  for (const [statement, { verdict }] of results) {
    if (verdict && statement.term && looksBackFromStart(statement.term.formula)) {
      warnings.set(statement, `A past operator outside any \`G\` speaks of row 0 only, not of later rows. ${REMEDY}`);
    }
  }
  return warnings;
}
