import { expect } from 'vitest';
import { printFormula } from '#core/formula/print';
import { printExpression } from '#core/values/print';
import { edited } from '#language/text/span';
import { readSpecification } from '#language/frontends/read';

/** Each property as the command line prints it, or `error`. */
export const propertiesOf = (text, options?) =>
  readSpecification(text, options).properties.map(({ term }) => (term ? printFormula(term.formula) : 'error'));

export const fixed = (text, { edits }) => edited(text, { start: 0, end: text.length }, edits);

/** The text reads as these properties, without any problem. */
export function checkReads(text, ...properties) {
  expect(readSpecification(text).problems.map(({ message }) => message)).toEqual([]);
  expect(propertiesOf(text)).toEqual(properties);
}

/** The text is read without any problem, and its comparisons say this. */
export function checkCompares(text, ...comparisons) {
  const { problems, atoms } = readSpecification(text);
  expect(problems.map(({ message }) => message)).toEqual([]);
  expect([...atoms.values()].flatMap(({ comparison }) => (comparison ? printExpression(comparison) : []))).toEqual(
    comparisons,
  );
}

/** The text has one problem, between « and ». Its fixes give the texts `afterFixes`. */
export const checkProblem = (...expected) => checkMessage('problems', ...expected);

/** The same for one piece of advice. */
export const checkAdvice = (...expected) => checkMessage('advice', ...expected);

function checkMessage(list, marked, kind, message, ...afterFixes) {
  const text = marked.replace(/[«»]/g, '');
  const problems = readSpecification(text)[list];
  const seen = problems.map(({ start, end, severity, code, message }) => ({
    marked: `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`,
    kind: `${severity} ${code}`,
    message,
  }));
  expect(seen).toEqual([{ marked, kind, message: expect.stringContaining(message) }]);
  if (afterFixes.length > 0) expect(problems[0].fixes.map((fix) => fixed(text, fix))).toEqual(afterFixes);
}
