// The branches of `#if` that the C preprocessor takes when no flag is given.
import { evaluate } from '../../models/arithmetic';

/** The text of each macro so far. */
export type Macros = ReadonlyMap<string, string>;

/** In characters, and in macros that lead to one another. */
const LONGEST_CONDITION = 1000;
const MOST_LINKS = 16;

/** Loosest first. What is tighter is arithmetic. */
const LEVELS: readonly (readonly [RegExp, Readonly<Record<string, (left: number, right: number) => boolean>>])[] = [
  [/(\|\|)/, { '||': (left, right) => left !== 0 || right !== 0 }],
  [/(&&)/, { '&&': (left, right) => left !== 0 && right !== 0 }],
  [/([=!]=)/, { '==': (left, right) => left === right, '!=': (left, right) => left !== right }],
  [
    /(?<![<>])([<>]=?)(?![<>])/,
    {
      '<': (left, right) => left < right,
      '<=': (left, right) => left <= right,
      '>': (left, right) => left > right,
      '>=': (left, right) => left >= right,
    },
  ],
];

/** Of a text without names and brackets, or NaN. */
function valueOf(text: string, level = 0): number {
  if (level === LEVELS.length) {
    const negated = text.replace(/(![!\s]*)(-?\d+)/g, (_, signs: string, number: string) =>
      String(Number((Number(number) === 0) === (signs.split('!').length % 2 === 0))),
    );
    // A leading zero makes a number octal.
    return /\b0\d/.test(negated) ? NaN : (evaluate(negated.match(/\d+|<<|>>|\S/g) ?? []) ?? NaN);
  }
  const [sign, operations] = LEVELS[level];
  const parts = text.split(sign);
  let value = valueOf(parts[0], level + 1);
  for (let at = 1; at < parts.length; at += 2) {
    const right = valueOf(parts[at + 1], level + 1);
    value = Number.isNaN(value + right) ? NaN : Number(operations[parts[at]](value, right));
  }
  return value;
}

/** Whether the condition after a keyword such as `#ifdef` holds. Undefined if we cannot tell. */
export function conditionHolds(keyword: string, condition: string, macros: Macros): boolean | undefined {
  if (keyword === '#else') return true;
  if (keyword.endsWith('def')) return macros.has(condition.trim()) !== keyword.endsWith('ndef');
  const NAME = /\b[A-Za-z_]\w*/g;
  const INNERMOST = /\(([^()]*)\)/;
  let text = condition.replace(/\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, inBrackets?: string, bare?: string) =>
    String(Number(macros.has(inBrackets ?? bare ?? ''))),
  );
  for (let links = 0; links < MOST_LINKS && text.length <= LONGEST_CONDITION; links++) {
    text = text.replace(NAME, (name) => ` ${macros.get(name) ?? 0} `);
  }
  if (text.length > LONGEST_CONDITION) return undefined;
  while (INNERMOST.test(text)) text = text.replace(INNERMOST, (_, inside: string) => ` ${valueOf(inside)} `);
  const value = valueOf(text);
  return Number.isNaN(value) ? undefined : value !== 0;
}
