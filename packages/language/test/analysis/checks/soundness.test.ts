// Random specifications. "Impossible" is tried on sampled words; "possible" needs a word that the oracle accepts.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findModel } from '#core/decide/satisfiable';
import { printFormula } from '#core/formula/print';
import { withoutPast } from '#core/past/definitions';
import { ANY_NESTING, ATOMS, sampleLassos, writtenFormula } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { check } from './support';

const WORDS = sampleLassos(40);

const body = (size) => fc.oneof(writtenFormula(size), writtenFormula(size, ATOMS, ANY_NESTING)).map(printFormula);
const rule = fc.tuple(body(3), body(4)).map(([trigger, response]) => `G((${trigger}) -> (${response}))`);
const line = fc.tuple(fc.noBias(fc.constantFrom('', '', '', 'assume ')), fc.oneof(body(6), rule));
const file = fc
  .array(line, { minLength: 2, maxLength: 5 })
  .map((lines) => lines.map((parts) => parts.join('')).join('\n'));

function isPossible(formulas) {
  const satisfiesAll = (word) => formulas.every((formula) => holds(formula, word));
  if (WORDS.some(satisfiesAll)) return true;
  const { table } = formulas[0];
  const model = findModel(withoutPast(table.make('and', [table.true, ...formulas])));
  if (model) expect(satisfiesAll(model)).toBe(true);
  return model !== undefined;
}

function expectMinimal(given, members) {
  expect(isPossible([...given, ...members])).toBe(false);
  for (const index of members.keys()) expect(isPossible([...given, ...members.toSpliced(index, 1)])).toBe(true);
}

const formulaOf = ({ term }) => term.formula;
const not = (formula) => formula.table.make('not', [formula]);
const occurs = (formula) => formula.table.make('F', [formula]);

/** Calls `verify` for 100 files, and makes sure that `code` came up. */
async function forAllFiles(code, verify) {
  let seen = 0;
  const property = fc.asyncProperty(file, async (text) => {
    const checked = await check(text);
    const { properties } = checked.specification;
    const statementAt = (offset) => properties.findLast(({ start }) => start <= offset);
    const findings = checked.findings.map((finding) => ({ ...finding, statement: statementAt(finding.start) }));
    const has = (statement, ...codes) =>
      findings.some((one) => one.statement === statement && codes.includes(one.code));
    const found = findings.filter((finding) => finding.code === code);
    const membersOf = ({ related }) => related.map(({ start }) => properties.find(({ term }) => term.start === start));
    const contingent = properties.filter((statement) => !has(statement, 'unsatisfiable', 'tautology'));
    const isConsistent = findings.every((finding) => finding.code !== 'conflict');
    const premisesFor = ({ role }) => contingent.filter((other) => role === 'property' || other.role === role);
    seen += found.length;
    verify({ properties, contingent, isConsistent, found, has, membersOf, premisesFor });
  });
  await fc.assert(property, { numRuns: 100 });
  expect(seen).toBeGreaterThan(5);
}

test('unsatisfiable: exactly the statements without a model', () =>
  forAllFiles('unsatisfiable', ({ properties, has }) => {
    for (const one of properties) expect(has(one, 'unsatisfiable')).toBe(!isPossible([formulaOf(one)]));
  }));

test('tautology: exactly the statements without a counterexample', () =>
  forAllFiles('tautology', ({ properties, has }) => {
    for (const one of properties) expect(has(one, 'tautology')).toBe(!isPossible([not(formulaOf(one))]));
  }));

test('conflict: a minimal set, whenever the statements cannot hold together', () =>
  forAllFiles('conflict', ({ contingent, isConsistent, found, membersOf }) => {
    expect(isConsistent).toBe(isPossible(contingent.map(formulaOf)));
    for (const finding of found) expectMinimal([], [finding.statement, ...membersOf(finding)].map(formulaOf));
  }));

test('redundant: a minimal set implies it, all can go at once, and then no more can', () =>
  forAllFiles('redundant', ({ contingent, isConsistent, found, has, membersOf, premisesFor }) => {
    for (const finding of found) expectMinimal([not(formulaOf(finding.statement))], membersOf(finding).map(formulaOf));
    if (!isConsistent) return;
    for (const one of contingent.filter((statement) => !has(statement, 'vacuous'))) {
      const kept = premisesFor(one).filter((other) => other !== one && !has(other, 'redundant', 'vacuous'));
      expect(has(one, 'redundant')).toBe(!isPossible([not(formulaOf(one)), ...kept.map(formulaOf)]));
    }
  }));

test('vacuous: exactly the rules whose trigger is ruled out, by a minimal set', () =>
  forAllFiles('vacuous', ({ contingent, isConsistent, found, has, membersOf, premisesFor }) => {
    const ruleOf = ({ term: { formula } }) => formula.op === 'G' && formula.args[0].op === 'implies' && formula.args[0];
    for (const finding of found.filter(({ statement }) => ruleOf(statement))) {
      const itself = finding.message.includes(' itself') ? [finding.statement] : [];
      expectMinimal([occurs(ruleOf(finding.statement).args[0])], [...itself, ...membersOf(finding)].map(formulaOf));
    }
    if (!isConsistent) return;
    for (const one of contingent.filter(ruleOf)) {
      const [trigger, response] = ruleOf(one).args;
      const isRuledOut = !isPossible([occurs(trigger), ...premisesFor(one).map(formulaOf)]);
      expect(has(one, 'vacuous')).toBe(isRuledOut && response.op !== 'false');
    }
  }));
