// After an edit the checks reuse models and proofs. They must find what a first check of the same text finds.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '#core/budget';
import { toPlain } from '#core/decide/satisfiable';
import { triggersOf } from '#core/decide/triggers';
import { unpack } from '#core/formula/pack';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';
import { Checker } from '#language/analysis/checks/checker';
import { Check } from '#language/analysis/checks/check';
import { Memory } from '#language/analysis/checks/memory';
import { meaningJobs, semanticsOf } from '#language/jobs/meaning';
import { readSpecification } from '#language/frontends/read';
import { ignoredIn } from '#language/writing/ignore';
import { writtenFormula } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { specification } from '../../../../../bench/editor/inputs.mjs';
import { localRunner } from './support';

/** Each model that a job files satisfies what it claims to by the oracle, and each proof is a minimal one. */
function verifyEntries({ members, signature }, entries) {
  const table = new FormulaTable();
  const formulas = members.map(({ formula }) => unpack(table, formula));
  const semantics = semanticsOf(signature, formulas);
  const { invariants } = semantics;
  const ids = members.map(({ record }) => record.id);
  const isPossible = (parts) =>
    !!semantics.findBehaviour(toPlain(table.make('and', [table.true, table.true, ...parts])));

  for (const { subject, topic, evidence } of entries) {
    const goals = { conflict: [], redundant: [table.make('not', [formulas[subject]])] }[topic] ?? [
      table.make('F', [triggersOf(formulas[subject])[topic]]),
    ];
    if (evidence.lasso) {
      const claimed = formulas.filter((_, index) => !evidence.except.includes(ids[index]));
      expect([...goals, ...claimed, ...invariants].every((formula) => holds(formula, evidence.lasso))).toBe(true);
    } else {
      const because = evidence.because.map((id) => formulas[ids.indexOf(id)]);
      expect(isPossible([...goals, ...because])).toBe(false);
      for (const index of because.keys()) expect(isPossible([...goals, ...because.toSpliced(index, 1)])).toBe(true);
    }
  }
}

/** Checks one version after another, as the editor does. It gives the findings and the steps that they took. */
function session(verify = () => {}) {
  const memory = new Memory();
  return async (lines) => {
    let steps = 0;
    async function run(kind, input) {
      const table = new FormulaTable();
      const value = structuredClone(meaningJobs[kind](structuredClone(input), table));
      steps += table.budget.steps;
      if (value?.entries) verify(input, value.entries);
      return { status: 'done', value, ms: 0 };
    }
    const text = readSpecification(lines.join('\n'));
    const check = new Check(text, ignoredIn(text), new Checker({ run }, DEFAULT_LIMITS, memory));
    await check.run();
    memory.prune('complete');
    // Which minimal set is shown may depend on the history, and for a conflict so may its place.
    const found = check.discoveries.map(({ code, subject, rule }) =>
      code === 'conflict' ? code : `${code} ${text.properties.indexOf(subject.statement)} ${rule}`,
    );
    return { found: found.sort(), steps };
  };
}

const pick = (...choices) => fc.noBias(fc.constantFrom(...choices));
const WORDS = { c: pick('c', 'c', '(O a)', '(Y b)', '(x > 1)'), d: pick('d', '(x > 3)', '(x < 2)', '(x == 5)') };
const body = (size) =>
  fc
    .tuple(writtenFormula(size, ['a', 'b', 'c', 'd']), fc.record(WORDS))
    .map(([formula, words]) => printFormula(formula).replace(/\b[cd]\b/g, (atom) => words[atom]));
const rule = fc.tuple(body(2), body(3)).map(([trigger, response]) => `G((${trigger}) -> (${response}))`);
const line = fc
  .tuple(pick('', '', '', 'assume '), fc.oneof(body(4), rule, rule, pick('G a', 'F a', 'G(x > 3)', 'F(x > 1)')))
  .map((parts) => parts.join(''));
const edit = fc.tuple(fc.noBias(fc.nat(4)), fc.noBias(fc.nat(1)), fc.array(line, { maxLength: 1 }));

test('after any edits, the findings are those of a first check', async () => {
  const codes = new Set();
  const agree = async (first, edits) => {
    const edited = session(verifyEntries);
    let lines = first;
    await edited(lines);
    for (const [at, removed, added] of edits) {
      lines = lines.toSpliced(at, removed, ...added);
      const { found } = await edited(lines);
      expect(found).toEqual((await session()(lines)).found);
      for (const finding of found) codes.add(finding.split(' ')[0]);
    }
  };
  const [text, edits] = [line, edit].map((each) => fc.array(each, { minLength: 4, maxLength: 5 }));
  await fc.assert(fc.asyncProperty(text, edits, agree), { numRuns: 50 });
  expect([...codes]).toEqual(expect.arrayContaining(['conflict', 'redundant', 'vacuous']));
});

test('a proof falls with the declaration that it rests on', async () => {
  const edited = session(verifyEntries);
  expect((await edited(['inputs: x in 0..3', 'G(x > 2)', 'F(x == 3)'])).found).toEqual(['redundant 1 undefined']);
  expect((await edited(['inputs: x in 0..4', 'G(x > 2)', 'F(x == 3)'])).found).toEqual([]);
});

test('an edit to one of 100 connected properties takes under a fifth of the steps of a first check', async () => {
  const lines = specification(100, 48, 2).split('\n');
  const edited = session();
  const first = await edited(lines);
  for (const [index, text] of ['G(s3 -> F s7)', 'G F s11', 'F(s5 & X !s5)'].entries()) {
    lines[10 + 20 * index] = text;
    expect((await edited(lines)).steps).toBeLessThan(first.steps / 5);
  }
});

test('with the solver too, the findings after any edits are those of a first check', async () => {
  async function found(lines, memory) {
    const text = readSpecification(lines.join('\n'));
    const check = new Check(text, ignoredIn(text), new Checker(localRunner(), DEFAULT_LIMITS, memory));
    await check.run();
    memory.prune('complete');
    const placed = ({ code, subject }) => (code === 'conflict' ? code : `${code} ${subject.term.start}`);
    return check.discoveries.map(placed).sort();
  }
  const pool = ['G(a + b = 1)', 'F(a = b)', 'G(a > b -> X(b > 2))', 'G(next(b) <= b)', 'b = 0', 'F(a > 1)', 'G(a < 2)'];
  const version = fc.tuple(
    fc.noBias(fc.constantFrom('atoms: a in int, b in int', 'atoms: a in real, b in real')),
    fc.noBias(fc.subarray(pool, { minLength: 2, maxLength: 4 })),
  );
  const agrees = async (versions) => {
    const memory = new Memory();
    for (const lines of versions.map((each) => each.flat()))
      expect(await found(lines, memory)).toEqual(await found(lines, new Memory()));
  };
  await fc.assert(fc.asyncProperty(fc.array(version, { minLength: 5, maxLength: 5 }), agrees), { numRuns: 5 });
});
