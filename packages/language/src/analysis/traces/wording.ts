// Verdicts on a trace, in words and as data, the same for the editor, the command line and the library.
import { isA, type Written } from '#core/formula/formula';
import { unpackBounded } from '#core/formula/pack';
import { printFormula } from '#core/formula/print';
import { isPrintable } from '#core/formula/printable';
import { FormulaTable } from '#core/formula/table';
import { listOf, shown, withCommas } from '../../text/wording';
import type { Place } from './journal';
import type { TraceResult } from './verdicts';
import type { Findings, Violation } from './violations';

type Print = (formula: Written) => string;

/** One line has room for this many. */
const MOST_WAITS_SHOWN = 3;

/** A longer formula would be cut before it says anything. */
const LARGEST_SHOWN = 200;

/** `φ | X(φ | X φ)` is φ and 2 further rows, and likewise with `&`. */
function spanOf(formula: Written): { event: Written; further: number } {
  const whole = { event: formula, further: 0 };
  const splits = (part: Written): [Written, Written][] =>
    part.op === formula.op && part.args.length === 2
      ? [0, 1].flatMap((index) =>
          part.args[index].op === 'X' ? [[part.args[1 - index], part.args[index].args[0]]] : [],
        )
      : [];
  const [first] = formula.op === 'and' || formula.op === 'or' ? splits(formula) : [];
  if (!first) return whole;
  const [event] = first;
  let further = 0;
  for (let rest: Written | undefined = formula; rest !== event; further++) {
    rest = splits(rest).find(([each]) => each === event)?.[1];
    if (!rest) return whole;
  }
  return { event, further };
}

/** What must happen for a formula to hold from row `next` on. */
function awaited(formula: Written, next: number, print: Print): string {
  const text = (part: Written): string => (part.size > LARGEST_SHOWN ? 'a long formula' : shown(print(part)));
  let [rest, from] = [formula, next];
  while (rest.op === 'X' && (rest.bounded?.op ?? 'X') === 'X') {
    [rest, from] = [rest.args[0], from + (rest.bounded?.to ?? 1)];
  }
  const range = rest.op === 'X' ? rest.bounded : undefined;
  from += range?.from ?? 0;
  while (rest.op === 'Y' && !rest.bounded && from > 0) [rest, from] = [rest.args[0], from - 1];
  const later = from > next ? ` from row ${withCommas(from)} on` : '';
  if (rest.op === 'F' || rest.op === 'U') return text(rest.args[rest.args.length - 1]) + later;
  const { event, further } = range
    ? { event: rest.args[rest.args.length - 1], further: range.to - range.from }
    : spanOf(rest);
  const [first, last] = [withCommas(from), withCommas(from + further)];
  if (further === 0) return `${text(event)} in row ${first}`;
  if (rest.op === 'and' || (range && isA(range.op, 'greatest'))) return `${text(event)} in rows ${first} to ${last}`;
  return `${text(event)} ${later ? `between rows ${first} and` : 'by row'} ${last}`;
}

/** In lower case and without a full stop, unless it is the sentence of an error. */
export function describeResult(result: TraceResult, print: Print = printFormula): string {
  if (!result.verdict) return result.error;
  if (result.verdict !== 'open') {
    const { verdict, step, byStep } = result;
    if (step !== undefined) return `${verdict} at row ${withCommas(step)}`;
    return byStep === undefined ? verdict : `${verdict} at row ${withCommas(byStep)} or earlier`;
  }
  const table = new FormulaTable();
  const waits = result.waiting.map(
    ({ formula, since }) =>
      `since row ${withCommas(since)} for ${awaited(unpackBounded(table, formula), result.rows, print)}`,
  );
  if (waits.length === 0) return 'open, with nothing pending';
  const more = waits.length > MOST_WAITS_SHOWN ? ', and for more' : '';
  return `open, waiting ${waits.slice(0, MOST_WAITS_SHOWN).join(', ')}${more}`;
}

const plural = (count: number, noun: string): string => `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A word in a cell could be anything. */
const plain = (text: string): string => (/^[\w.:+[\]()/ -]{1,60}$/.test(text) ? text : shown(text));

function describePlace(step: number, { time, line, values = {} }: Place): string {
  const where = [time && plain(time), line && `line ${withCommas(line)}`].filter(Boolean).join(', ');
  const cells = Object.entries(values).map(([name, value]) => `${plain(name)} = ${plain(String(value))}`);
  return `row ${withCommas(step)}${where && ` (${where})`}${cells.length > 0 ? ` with ${listOf(cells)}` : ''}`;
}

/** It follows the word "violated". */
export function describeViolation(violation: Violation): string {
  const { from, step, atEnd, trigger } = violation;
  const cause = trigger && from !== undefined ? `, triggered at ${describePlace(from, trigger)}` : '';
  return `${atEnd ? 'at the end, in' : 'at'} ${describePlace(step, violation)}${cause}`;
}

/** One line stands for those of consecutive rows. */
export function describeViolations(violations: readonly Violation[]): string[] {
  const starts = [...violations.keys()].filter(
    (index) => violations[index].from !== (violations[index - 1]?.from ?? NaN) + 1,
  );
  return starts.map((start, index) => {
    const further = (starts[index + 1] ?? violations.length) - start - 1;
    const more = further > 0 ? `, and likewise from the next ${further > 1 ? plural(further, 'row') : 'row'}` : '';
    return describeViolation(violations[start]) + more;
  });
}

/** A verdict with all that is known about it. Any further lines are its violations. */
export function describeFindings(result: TraceResult, print: Print): string[] {
  const { triggers, violation, violations = [] } = result;
  const verdict = describeResult(result, print);
  if (violations.length > 0) {
    const among = triggers ? ` in ${plural(triggers, 'trigger')}` : '';
    return [`${verdict}, ${plural(violations.length, 'violation')}${among}`, ...describeViolations(violations)];
  }
  if (violation) return [`violated ${describeViolation(violation)}${'byStep' in result ? ', or earlier' : ''}`];
  if (triggers === undefined) return [verdict];
  const count = triggers === 0 ? 'never triggered' : plural(triggers, 'trigger');
  return [`${result.verdict === 'open' && result.waiting.length === 0 ? 'open' : verdict}, ${count}`];
}

export interface VerdictData extends Findings {
  readonly verdict: 'satisfied' | 'violated' | 'open';
  readonly step?: number;
  readonly byStep?: number;
  readonly waiting?: readonly { readonly formula?: string; readonly since: number }[];
}

/** A verdict as `--json` and the library give it. */
export function verdictData(result: TraceResult & { readonly verdict: string }): VerdictData {
  const { triggers, violation, violations } = result;
  const findings = {
    ...(triggers !== undefined && { triggers }),
    ...(violation && { violation }),
    ...(violations && { violations }),
  };
  if (result.verdict !== 'open') {
    const { verdict, step, byStep } = result;
    return { verdict, ...(step !== undefined && { step }), ...(byStep !== undefined && { byStep }), ...findings };
  }
  const table = new FormulaTable();
  const waiting = result.waiting.map(({ formula, since }) => {
    const rest = unpackBounded(table, formula);
    return { ...(isPrintable(rest) && { formula: printFormula(rest) }), since };
  });
  return { verdict: 'open', waiting, ...findings };
}
