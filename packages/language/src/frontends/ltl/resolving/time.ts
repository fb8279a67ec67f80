// The period, and the bounds that give a time and so a number of periods.
import Fraction from 'fraction.js';
import { constantOf } from '#core/values/evaluate';
import { isWhole, printNumber } from '#core/values/numbers';
import { Fault } from '../../../syntax/fault';
import { diagnostic, replacement, syntaxError, type Diagnostic, type Fix } from '../../../text/diagnostic';
import { lineBreakOf } from '../../../text/lines';
import { textOf, type Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { KEYWORDS, UNITS, type Unit } from '../keywords';
import type { Lexeme, WrittenSteps } from '../lexer/lexeme';
import type { Entry } from '../lowering/statements';
import { periodExpected } from '../lowering/syntax-errors';

const SECONDS: Readonly<Record<Unit, Fraction>> = {
  us: new Fraction(1, 1_000_000),
  ms: new Fraction(1, 1000),
  s: new Fraction(1),
  min: new Fraction(60),
  h: new Fraction(3600),
};

/** In the longest unit that makes it a whole number, and else in seconds: `10ms`, `1/3s`. */
export function printTime(seconds: Fraction): string {
  const unit = (!seconds.equals(0) && UNITS.findLast((each) => isWhole(seconds.div(SECONDS[each])))) || 's';
  return printNumber(seconds.div(SECONDS[unit])) + unit;
}

const placeOf = (token: Lexeme, { start, end }: Span): Span => ({ start: token.start + start, end: token.start + end });

const writing = (place: Span, text: string): Fix => replacement(`Write ${text}`, place, text);

function lengthOf({ body: [token] }: Entry): Fraction | Diagnostic {
  const [{ count, unit }] = token.ends as WrittenSteps[];
  const number = count && exactly(count);
  if (number?.gt(0) && unit) return number.mul(SECONDS[unit]);
  const units = number?.gt(0) ? (['ms', 's'] as const) : [];
  return periodExpected(
    token,
    units.map((each) => writing(token, token.text + each)),
  );
}

/** `1/3 s` is a third of a second, whatever a tool would make of the quotient. */
export function exactly(count: NonNullable<WrittenSteps['count']>): Fraction | undefined {
  if (count.kind !== 'arithmetic' || count.op !== '/') return constantOf(count);
  const [left, right] = [constantOf(count.left), constantOf(count.right)];
  return left && right && !right.equals(0) ? left.div(right) : undefined;
}

export class Clock {
  /** In seconds. */
  readonly period: Fraction | undefined;
  private readonly isBroken: boolean;

  /** It gives the statements of the period their errors. `text` is undefined where no period can be added. */
  constructor(
    private readonly entries: readonly Entry[],
    private readonly text: string | undefined,
  ) {
    const [first, ...others] = entries.filter(({ head }) => head.role === 'declaration' && !head.list);
    for (const { statement } of others) {
      statement.error ??= diagnostic('error', 'duplicate', statement, 'The period is already given.');
    }
    const length = first && (first.statement.error ?? lengthOf(first));
    this.isBroken = length !== undefined && 'code' in length;
    if (length && 'code' in length) first.statement.error = length;
    else this.period = length;
  }

  /** The steps for the two ends of a bound, whose `counts` are not negative. A fault in a call is blamed on its `site`. */
  stepsIn(token: Lexeme, counts: readonly (Fraction | undefined)[], site: Span | undefined): number[] {
    const ends = token.ends as WrittenSteps[];
    const unit = ends.find((end) => end.unit)?.unit as Unit;
    const times = counts.map((count, index) => count?.mul(SECONDS[ends[index].unit ?? unit]));
    const { period } = this;
    if (!period) throw new Fault(this.periodMissing(token, times));
    return ends.map((end, index) => {
      const [time, place, written] = [times[index], placeOf(token, end), textOf(token.text, end)];
      if (!time) return Infinity;
      if (!end.unit && !time.equals(0)) {
        const asSteps = printTime(period.mul(counts[index] as Fraction));
        const message = `${shown(written)} has no unit, so it could be ${shown(`${written} ${unit}`)} or a number of steps. Give both ends a unit.`;
        const spaced = /\d$/.test(written) && !/\p{L}/u.test(written) ? written + unit : `${written} ${unit}`;
        const inSteps = { ...writing(place, asSteps), title: `Write ${asSteps}, for a number of steps` };
        throw new Fault(syntaxError(place, message, [writing(place, spaced), ...(site ? [] : [inSteps])]));
      }
      const steps = time.div(period);
      if (isWhole(steps)) return Number(steps);
      const nearest = [steps.floor(), steps.ceil()].map((each) => printTime(period.mul(each)));
      const message = `${shown(printTime(time))} is no whole number of steps of ${shown(printTime(period))}. The nearest times are ${shown(nearest[0])} and ${shown(nearest[1])}.`;
      throw new Fault(syntaxError(site ?? place, message, site ? [] : nearest.map((each) => writing(place, each))));
    });
  }

  private periodMissing(token: Lexeme, times: readonly (Fraction | undefined)[]): Diagnostic {
    if (this.isBroken) return diagnostic('error', 'broken-name', token, 'The period has an error.');
    const shortest = UNITS.find((unit) => token.ends?.some((end) => end.unit === unit)) as Unit;
    const period = times.reduce((common: Fraction, time) => common.gcd(time ?? 0), SECONDS[shortest]);
    const line = `${KEYWORDS.period}: ${printTime(period)}`;
    if (this.text === undefined)
      return syntaxError(token, 'A model has no period, so a bound counts steps and takes no unit.');
    const { start } = this.entries[0].statement;
    const fix = replacement(`Add ${line}`, { start, end: start }, line + lineBreakOf(this.text));
    return syntaxError(token, `A bound with a unit needs the length of a step. Give it as in ${shown(line)}.`, [fix]);
  }
}
