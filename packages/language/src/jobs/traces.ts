import { STEPS } from '#core/allowances';
import { allOf } from '#core/formula/build';
import type { WrittenOperator } from '#core/formula/formula';
import { atomsOf } from '#core/formula/traverse';
import { unpackBounded, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import type { StepLayout } from '#core/monitoring/c/members';
import { propertyCode, type PropertyCode } from '#core/monitoring/c/property';
import { monitor, type Monitored, type MonitorOptions } from '#core/monitoring/monitor';
import { planOf } from '#core/monitoring/plan';
import type { Rows } from '#core/monitoring/signals';
import { Theory, type Signature } from '#core/values/theory';
import { satisfies } from '#core/words/evaluate';
import type { JobTable } from './job';

interface OnRows {
  readonly formula: Packed<WrittenOperator>;
  /** With the truths of the formula's atoms. */
  readonly rows: Rows;
}

function monitorLog(input: OnRows & MonitorOptions & { signature: Signature }, table: FormulaTable): Monitored {
  const { rows, signature, shallow } = input;
  const invariants = shallow ? [] : new Theory(table, signature, [...rows.truths.keys()]).invariants();
  return monitor(unpackBounded(table, input.formula), allOf(table, invariants), rows, {
    ...input,
    pauseAfter: STEPS.logJob,
  });
}

function evaluateLasso({ formula, rows, loop }: OnRows & { loop: number }, table: FormulaTable): boolean {
  const truths = [...rows.truths];
  // Equal steps share one letter, which keeps a long lasso small.
  const known = new Map<string, string[]>();
  const letters = Array.from({ length: rows.length }, (_, step) => {
    table.budget.spend();
    let key = '';
    for (const [, truth] of truths) key += truth[step];
    let letter = known.get(key);
    if (!letter) known.set(key, (letter = truths.flatMap(([atom, truth]) => (truth[step] ? atom : []))));
    return letter;
  });
  return satisfies({ letters, loop }, unpackBounded(table, formula));
}

interface ToCompile {
  readonly formula: Packed<WrittenOperator>;
  readonly signature: Signature;
  readonly layout: StepLayout;
  /** By how many steps the formula delays each atom with a `next`. */
  readonly ahead: ReadonlyMap<string, number>;
}

function compileMonitor({ signature, layout, ahead, ...input }: ToCompile, table: FormulaTable): PropertyCode {
  const formula = unpackBounded(table, input.formula);
  return propertyCode(planOf(formula, new Theory(table, signature, atomsOf(formula)).invariants()), layout, ahead);
}

export const traceJobs = { compileMonitor, monitorLog, evaluateLasso } satisfies JobTable;
