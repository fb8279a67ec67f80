// Time stamps: which column has them, what they mean, and how a step's time is written.
import { ONE, parseNumber, printNumber } from '#core/values/numbers';
import type { Cell, Clock, Trace } from '../../text/trace';
import { valueOf } from './cells';

type Exact = typeof ONE;

const UNITS: readonly (readonly [name: string, spellings: RegExp, seconds: string])[] = [
  ['fs', /^fs$/, '1e-15'],
  ['ps', /^ps$/, '1e-12'],
  ['ns', /^(ns|nsecs?|nanos(econds?)?)$/, '1e-9'],
  ['us', /^([uµμ]s|[uµμ]secs?|micros(econds?)?)$/, '1e-6'],
  ['ms', /^(ms|msecs?|millis(econds?)?)$/, '1e-3'],
  ['s', /^(s|secs?|seconds?)$/, '1'],
  ['min', /^(mins?|minutes?)$/, '60'],
  ['h', /^(h|hrs?|hours?)$/, '3600'],
];

const unitNamed = (text: string): string | undefined =>
  UNITS.find(([, spellings]) => spellings.test(text.toLowerCase()))?.[0];

export const secondsIn = (unit = 's'): Exact => parseNumber(UNITS.find(([name]) => name === unit)![2])!;

/** `time_ms`, `timeMs`, `t/ms` and `Time [ms]`. What brackets hold is a `remark`, unless it is a unit. */
export function headingOf(name: string): { stem: string; unit?: string; remark?: string } {
  const [, before, bracketed] = /^(.*?)[\s_]*[[(]\s*(.*?)\s*[\])]$/.exec(name) ?? [];
  if (before)
    return unitNamed(bracketed) ? { stem: before, unit: unitNamed(bracketed) } : { stem: before, remark: bracketed };
  const [, stem, suffix] = /^(.+?)(?:[\s_]in[\s_]|[\s_/.-]+|(?<=[a-z])(?=[A-Z]))(\p{L}+)$/u.exec(name) ?? [];
  return stem && unitNamed(suffix) ? { stem, unit: unitNamed(suffix) } : { stem: name };
}

const STEMS = [/^time$/i, /^time[\s_-]?stamp$/i, /^t$/i];

/** The names that a column of time stamps may have, the likeliest first. */
export const timeColumnsAmong = (names: readonly string[]): string[] =>
  STEMS.flatMap((stem) => names.filter((name) => /^t/i.test(name) && stem.test(headingOf(name).stem)));

/** In two parts, since a double cannot hold nanoseconds since 1970. A clock's and a date's are in seconds. */
export interface Stamp {
  readonly style: Clock['style'];
  readonly whole: number | bigint;
  readonly fraction: number;
  /** A date's, as written. */
  readonly zone?: string;
}

const DECIMAL = /^(\d{1,15})(?:[.,](\d+))?$/;
const TIME_OF_DAY = /^(?:(\d+):(?=.*:)|(?=.*[.,]))([0-5]?\d):([0-5]\d|60)(?:[.,](\d+))?$/;
const DATE = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d:\d\d:\d\d(?:[.,]\d+)?) ?(Z|[-+]\d\d(?::?\d\d)?)?$/;

const fractionOf = (digits: string | undefined): number => (digits ? Number(`0.${digits}`) : 0);

function secondsEast(zone = 'Z'): number {
  const [, sign, hours = 0, minutes = 0] = /^([-+])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === '-' ? -60 : 60) * (60 * Number(hours) + Number(minutes));
}

export function stampOf(cell: Cell): Stamp | undefined {
  const text = String(cell).trim();
  const decimal = DECIMAL.exec(text);
  if (decimal) return { style: 'number', whole: Number(decimal[1]), fraction: fractionOf(decimal[2]) };
  const time = TIME_OF_DAY.exec(text);
  if (time) {
    const [, hours = 0, minutes, seconds, digits] = time;
    const whole = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
    return { style: 'clock', whole, fraction: fractionOf(digits) };
  }
  const date = DATE.exec(text);
  if (date) {
    const [, year, month, day, rest, zone] = date;
    const [midnight, since] = [new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))), stampOf(rest)];
    if (!since || midnight.getUTCMonth() !== Number(month) - 1) return undefined;
    const whole = midnight.getTime() / 1000 + Number(since.whole) - secondsEast(zone);
    return { style: 'date', whole, fraction: since.fraction, zone };
  }
  const value = /^(true|false)$/i.test(text) ? text : valueOf(text);
  if (typeof value === 'string') return undefined;
  const whole = value.floor();
  return { style: 'number', whole: whole.s * whole.n, fraction: Number(value.sub(whole)) };
}

/** In the stamps' unit. */
export function timeBetween(start: Stamp, end: Stamp): number {
  const areSmall = typeof start.whole === 'number' && typeof end.whole === 'number';
  const whole = areSmall ? (end.whole as number) - (start.whole as number) : BigInt(end.whole) - BigInt(start.whole);
  return Number(whole) + (end.fraction - start.fraction);
}

/** For steps of `period` seconds, the first of them at `start`. */
export function clockFrom({ style, whole, fraction, zone }: Stamp, unit: string | undefined, period: string): Clock {
  const first = ONE.mul(BigInt(whole)).add(parseNumber(fraction.toFixed(12))!);
  return { start: printNumber(first), period, style, unit, zone };
}

const padded = (number: number): string => String(number).padStart(2, '0');

export const timeOfStep = (clock: Clock, step: number): string =>
  timeOfStamp(stampOfStep(clock, step), clock.style === 'number' ? (clock.unit ?? 's') : undefined);

/** As the log writes its stamps. */
export function stampOfStep({ start, period, style, unit = 's', zone }: Clock, step: number): string {
  const time = parseNumber(period)!.mul(step).div(secondsIn(unit)).add(parseNumber(start)!).round(15);
  if (style === 'number') return printNumber(time.round(12));
  const seconds = Number(time.floor());
  const decimals = printNumber(time.sub(seconds).round(9)).slice(1);
  if (style === 'date') {
    return new Date(1000 * (seconds + secondsEast(zone))).toISOString().replace(/\..*/, decimals + (zone ?? ''));
  }
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].map(padded).join(':') + decimals;
}

export const timeOfStamp = (stamp: string, unit: string | undefined): string => (unit ? `${stamp} ${unit}` : stamp);

/** The time of a step of a whole trace, if that has any. */
export function timeAt({ clock, stamps, columns }: Trace, step: number): string | undefined {
  if (clock) return timeOfStep(clock, step);
  const stamp = stamps && columns.find(({ name }) => name === stamps.column)?.values[step];
  return stamp ? timeOfStamp(String(stamp), stamps?.unit) : undefined;
}
