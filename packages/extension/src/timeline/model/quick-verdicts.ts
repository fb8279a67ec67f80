// Verdicts on a short log. Most take less time than the way to the server and back, which would cost a second drawing.
import { STEPS } from '#core/allowances';
import { Budget } from '#core/budget';
import { pack } from '#core/formula/pack';
import { FormulaTable } from '#core/formula/table';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import { signaturesOf } from '#language/analysis/traces/vocabulary';
import { traceJobs } from '#language/jobs/traces';
import type { Sheet } from './sheet';
import type { Entry } from './statements';

/** A row costs some microseconds until the monitor has learnt its table. */
const MOST_ROWS = 2000;

/** In nodes. The search recurses on the formula, and a page has a small stack. */
const LARGEST_FORMULA = 300;

/** Gives a function for one edit's verdicts. It leaves to the server whatever is faulty or takes more than a moment. */
export function quickVerdicts(sheet: Sheet): (entry: Entry) => TraceResult | undefined {
  const { length, loop } = sheet.trace;
  const budget = new Budget();
  const signatureOf = signaturesOf(sheet.vocabulary);
  return (entry) => {
    const formula = entry.part?.formula;
    if (loop !== undefined || length > MOST_ROWS || budget.steps > STEPS.allQuickVerdicts) return undefined;
    if (!formula || formula.size > LARGEST_FORMULA || sheet.faultOf(entry) !== undefined) return undefined;
    const rows = { length, truths: new Map(entry.atoms.map((atom) => [atom, sheet.truthOf(atom)])) };
    if (entry.atoms.some((atom) => sheet.knownSteps(atom) < length)) return undefined;
    const input = { formula: pack(formula), rows, signature: signatureOf(entry.atoms) };
    const result = budget.attempt(STEPS.quickVerdict, () => traceJobs.monitorLog(input, new FormulaTable(budget)));
    if (result?.verdict === 'open' ? result.checkpoint.isUndecided : result?.orEarlier) return undefined;
    return result?.verdict === 'open' ? { verdict: 'open', rows: length, waiting: result.waiting } : result;
  };
}
