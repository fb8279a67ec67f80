import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toNnf } from '#core/formula/nnf';
import { primalForm } from '#core/normal/normal-form';
import { withPastAtoms, withPastRestored } from '#core/past/atoms';
import { termsOf } from '#language/model/locate';
import { readSpecification } from '#language/frontends/read';
import { addBrackets } from '#language/writing/refactorings/clarify';
import { canExtract, extractDefinition } from '#language/writing/refactorings/extract';
import { format } from '#language/writing/format/format';
import { inlineNames } from '#language/writing/refactorings/inline';
import { movableNegations, pushNegations } from '#language/writing/refactorings/negations';
import { partCovering, partOf, partsToNormalise } from '#language/writing/part';
import { printInStyle } from '#language/writing/print';
import { rewriteParts } from '#language/writing/replace';
import { applyEdits, textOf } from '#language/text/span';
import { sampleLassos, writtenFormula } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { files, TOOLS } from './files';

const RUNS = { numRuns: 20 };
const WIDTH = 30;
const LASSOS = sampleLassos(20);

const verdicts = (formula) => LASSOS.map((lasso) => Number(holds(formula, lasso))).join('');
const meanings = ({ properties }) =>
  properties.map(({ role, name, term }) => [role, name?.text, term && verdicts(term.formula)]);
const comments = ({ text, comments }) => comments.map((comment) => textOf(text, comment));
const foreignOperators = ({ tokens, dialect }) =>
  tokens
    .filter(({ kind, op }) => op && kind !== 'constant' && !TOOLS[dialect.name].operators[op])
    .map(({ text }) => text);

/** The file after a rewrite, which must keep its dialect, its comments and what each property means. */
function afterwards(before, rewrite) {
  expect(rewrite).not.toHaveProperty('refusal');
  const after = readSpecification(applyEdits(before.text, rewrite.edits));
  expect(after.dialect.name).toBe(before.dialect.name);
  expect(meanings(after)).toEqual(meanings(before));
  expect(comments(after)).toEqual(expect.arrayContaining(comments(before)));
  expect(foreignOperators(after)).toEqual([]);
  return after;
}

/** With our own reading written out wherever the tool's differs, as a user has to do before any edit. */
function settled(specification) {
  const doubt = specification.problems.find(({ code }) => code === 'grouping');
  return doubt ? settled(readSpecification(applyEdits(specification.text, doubt.fixes.at(-1).edits))) : specification;
}

describe.each(Object.keys(TOOLS))('in the %s dialect', (dialect) => {
  /** Runs `check` on random files, each with a random selection in a statement. */
  function forAllFiles(title, check) {
    test(title, () => {
      const property = fc.property(files(dialect), fc.nat(), fc.nat(), fc.nat(), (text, index, from, to) => {
        const specification = settled(readSpecification(text));
        expect([specification.dialect.name, specification.formula?.op]).toEqual([dialect, expect.any(String)]);
        const { tokens } = specification.statements[index % specification.statements.length];
        const [first, last] = [from % tokens.length, to % tokens.length].sort((left, right) => left - right);
        check(specification, partCovering(specification, { start: tokens[first].start, end: tokens[last].end }));
      });
      fc.assert(property, RUNS);
    });
  }

  forAllFiles('normalising the file leaves every property in Δ₂', (specification) => {
    const results = partsToNormalise(specification).map((part) => ({
      part,
      formula: withPastRestored(primalForm(toNnf(withPastAtoms(part.formula)))),
    }));
    const { properties } = afterwards(specification, rewriteParts(specification, results, WIDTH));
    expect(properties.filter(({ term }) => term.formula.delta > 2)).toEqual([]);
  });

  forAllFiles('any part can be replaced by its normal form', (specification, part) => {
    afterwards(
      specification,
      rewriteParts(
        specification,
        [{ part, formula: withPastRestored(primalForm(toNnf(withPastAtoms(part.formula)))) }],
        WIDTH,
      ),
    );
  });

  forAllFiles('formatting keeps every token, and once is enough', (specification) => {
    const after = afterwards(specification, format(specification, WIDTH));
    expect(after.tokens.map(({ text }) => text)).toEqual(specification.tokens.map(({ text }) => text));
    expect(format(after, WIDTH)).toEqual({ edits: [] });
  });

  forAllFiles('extracting and inlining keep the meaning', (specification, part) => {
    if (canExtract(specification, part)) afterwards(specification, extractDefinition(specification, part, WIDTH));
    const names = part.terms.flatMap(termsOf).filter(({ definition }) => definition);
    afterwards(specification, inlineNames(specification, names, WIDTH));
  });

  forAllFiles('pushing negations leaves none that could move', (specification) => {
    const last = ({ statements }) => partOf(statements.at(dialect === 'spot' ? 0 : -1).term);
    const after = afterwards(specification, pushNegations(specification, last(specification), WIDTH));
    expect(movableNegations(after, last(after))).toEqual([]);
  });

  forAllFiles('clarifying brackets leave no grouping in doubt', (specification) => {
    const { term } = specification.properties.at(-1);
    const after = afterwards(specification, addBrackets(specification, partOf(term)));
    const { start } = after.properties.at(-1);
    expect(after.problems.filter((problem) => problem.code === 'grouping' && problem.start >= start)).toEqual([]);
  });

  test('a printed formula is read back with its meaning and its classes', () => {
    const { file, operators, value = '' } = TOOLS[dialect];
    const host = readSpecification(file(`${operators.G} a${value}`, `b${value} ${operators.and} c${value}`));
    const property = fc.property(writtenFormula(14), (formula) => {
      const text = printInStyle(host, formula);
      const read = readSpecification(file(text, text), { dialect });
      const { sigma, pi, delta } = formula;
      expect([...read.problems, ...foreignOperators(read)]).toEqual([]);
      expect(read.properties[0].term.formula).toMatchObject({ sigma, pi, delta });
      expect(verdicts(read.properties[0].term.formula)).toBe(verdicts(formula));
    });
    fc.assert(property, RUNS);
  });
});
