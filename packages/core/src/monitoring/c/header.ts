// A monitor as one C99 header.
import { helpersFor } from './arithmetic';
import type { StepLayout } from './members';
import type { PropertyCode } from './property';
import { block, comment, commentText, PREFIX as P } from './text';

export interface MonitoredProperty {
  /** Such as `line 3, mutex`. */
  readonly label: string;
  /** As it is written. */
  readonly text: string;
  readonly code: PropertyCode;
}

export const DEFAULT_MONITOR_NAME = 'spec';

/** Why a name cannot start the identifiers of a header, if it cannot. */
export const faultOfMonitorName = (name: string): string | undefined =>
  /^[A-Za-z]\w{0,39}$/.test(name)
    ? undefined
    : 'must be a letter followed by at most 39 letters, digits or underscores';

const USAGE = `/* A monitor written by LTL Lens. It uses no heap and no recursion, and a step takes bounded work.
 *
 *   static ${P}monitor monitor;
 *   ${P}reset(&monitor);
 *   ${P}advance(&monitor, &step);         once for each step
 *   ${P}verdict(&monitor, property);      the properties count from 0
 *
 * A verdict is -1 (violated), 0 (open) or 1 (satisfied), and once it is not 0 it stays. It is -2 (failed) if a value
 * is outside its declaration or is no number, or if division by zero, overflow or rounding hides a comparison's truth.`;

const LATE =
  'Its verdict is never wrong, but it may come later than that of `ltl trace`, or stay open: an exact one needs too large a table.';

const FLOATING_POINT = `#if DBL_MANT_DIG < 53 || FLT_EVAL_METHOD == 2 || defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "This monitor needs doubles of 64 bits, without excess precision and with the rules of IEEE 754."
#endif`;

const OUTCOMES = `/* The states in which a table ends. */
enum { ${P}VIOLATED = -1, ${P}SATISFIED = -2, ${P}STAYS_OPEN = -3 };

static inline int ${P}outcome(int state) { return state == ${P}VIOLATED ? -1 : state == ${P}SATISFIED ? 1 : 0; }`;

const JUNCTIONS = { both: '<', either: '>' };

function stepType({ members, words }: StepLayout): string[] {
  const named = (line: string, name: string, identifier: string): string =>
    name === identifier ? line : `${line} ${comment(name)}`;
  const values = [...words].map(([word, identifier], index) =>
    named(`${P}${identifier}${index === 0 ? ' = 1' : ''}${index < words.size - 1 ? ',' : ''}`, word, identifier),
  );
  const lines = [...members].map(([name, { type, identifier }]) =>
    named(`${type === 'word' ? `${P}word` : type} ${identifier};`, name, identifier),
  );
  return [
    ...(values.length > 0 ? [...block('typedef enum', values, ` ${P}word;`), ''] : []),
    ...block('typedef struct', lines.length > 0 ? lines : ['bool unused;'], ` ${P}step;`),
  ];
}

function functionOf({ label, text, code }: MonitoredProperty, index: number): string[] {
  const lines = [
    `Property ${index}: ${label}`,
    ...text.split(/\r\n?|\n/).map((line) => `  ${line}`),
    ...(code.isExact ? [] : [LATE]),
  ];
  return [
    ...lines.map(comment),
    ...block(`static inline void ${P}advance_${index}(${P}monitor *monitor, const ${P}step *step)`, [
      `${P}state_${index} *const p = &monitor->property${index};`,
      '(void)step;',
      'if (p->verdict != 0) return;',
      ...code.body,
    ]),
  ];
}

/** `period` is the length of a step, in words. */
export function headerOf(
  name: string,
  layout: StepLayout,
  properties: readonly MonitoredProperty[],
  period?: string,
): string {
  const depth = properties.reduce((most, { code }) => Math.max(most, code.depth), 0);
  const list = properties.map(
    ({ label, code }, index) => ` *   ${index}  ${commentText(label)}${code.isExact ? '' : ' (may come later)'}.`,
  );
  const timing = properties.every(({ code }) => code.isExact)
    ? ''
    : ', unless it is marked: then it may come later, but is never wrong';
  const functions = properties.map((property, index) => functionOf(property, index).join('\n'));
  const code = functions.join('\n').replace(/\/\*.*/g, '');
  const helpers = helpersFor(code);
  const junctions = Object.entries(JUNCTIONS).filter(([junction]) => code.includes(`${P}${junction}(`));

  const monitor = [
    'uint32_t now; /* The step, modulo 2^32. No deadline is that far away. */',
    ...(depth > 0 ? [`int steps; /* How many of the earlier ones there are. */`, `${P}step earlier[${depth}];`] : []),
    ...properties.map((_, index) => `${P}state_${index} property${index};`),
  ];
  const advance = [
    ...properties.map((_, index) => `${P}advance_${index}(monitor, step);`),
    ...Array.from({ length: depth }, (_, index) => depth - 1 - index).map(
      (back) => `monitor->earlier[${back}] = ${back > 0 ? `monitor->earlier[${back - 1}]` : '*step'};`,
    ),
    ...(depth > 0 ? [`if (monitor->steps < ${depth}) monitor->steps++;`] : []),
    'monitor->now++;',
  ];
  const cases = properties.map((_, index) => `case ${index}: return monitor->property${index}.verdict;`);
  const hasDoubles = helpers.some((helper) => helper.includes('DBL_'));
  const sections = [
    [
      USAGE,
      ...(period ? [` * A step is ${commentText(period)}.`] : []),
      ' *',
      ` * Each verdict comes at the same step as that of \`ltl trace\`${timing}.`,
      ...list,
      ' */',
    ],
    [`#ifndef LTL_LENS_${P}H`, `#define LTL_LENS_${P}H`],
    [...(hasDoubles ? ['float'] : []), 'stdbool', 'stdint', 'string'].map((header) => `#include <${header}.h>`),
    ...(hasDoubles ? [FLOATING_POINT] : []),
    `enum { ${P}PROPERTIES = ${properties.length} };`,
    stepType(layout),
    ...properties.map(({ code }, index) =>
      block('typedef struct', ['int verdict;', ...code.fields], ` ${P}state_${index};`),
    ),
    block('typedef struct', monitor, ` ${P}monitor;`),
    OUTCOMES,
    ...junctions.map(
      ([junction, op]) => `static inline int ${P}${junction}(int a, int b) { return a ${op} b ? a : b; }`,
    ),
    ...helpers,
    ...functions,
    block(`static inline void ${P}reset(${P}monitor *monitor)`, ['memset(monitor, 0, sizeof *monitor);']),
    block(`static inline void ${P}advance(${P}monitor *monitor, const ${P}step *step)`, advance),
    block(
      `static inline int ${P}verdict(const ${P}monitor *monitor, int property)`,
      block('switch (property)', [...cases, 'default: return -2;']),
    ),
    '#endif',
  ];
  return `${sections.map((section) => [section].flat().join('\n')).join('\n\n')}\n`.replaceAll(P, `${name}_`);
}
