// Spin itself reads our edits, if it is installed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { toNnf } from '#core/formula/nnf';
import { subformulas } from '#core/formula/traverse';
import { bestForm } from '#core/search/best';
import { readSpecification } from '#language/frontends/read';
import { partsToNormalise } from '#language/writing/part';
import { printInStyle } from '#language/writing/print';
import { rewriteParts } from '#language/writing/replace';
import { applyEdits } from '#language/text/span';
import { sampleLassos, writtenFormula } from '#support/arbitraries';
import { holds } from '#support/oracle';

const hasSpin = spawnSync('spin', ['-V']).status === 0;

const LASSOS = sampleLassos(20);
const verdicts = (formula) => LASSOS.map((lasso) => holds(formula, lasso));

// Spin is usually built without X.
const formulas = fc.sample(
  writtenFormula(7)
    .map((inner) => inner.table.make('F', [inner.table.make('W', [inner, inner.table.literal('c')])]))
    .filter((formula) => formula.delta > 2 && subformulas(formula).every(({ op }) => op !== 'X')),
  12,
);

/** A file of all the formulas, each inside `wrap`, after normalisation. */
function normalisedFile(wrap) {
  const host = readSpecification('ltl { [] a }');
  const specification = readSpecification(formulas.map((formula) => wrap(printInStyle(host, formula))).join('\n'));
  const results = partsToNormalise(specification).map((part) => ({ part, formula: bestForm(toNnf(part.formula)) }));
  return applyEdits(specification.text, rewriteParts(specification, results, 30).edits);
}

test.runIf(hasSpin)('Spin reads normalised blocks with the meaning they had', () => {
  const cwd = mkdtempSync(path.join(tmpdir(), 'ltl-spin-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const blocks = normalisedFile((formula) => `ltl { ${formula} }`);
  writeFileSync(path.join(cwd, 'model.pml'), `bool a, b, c;\nactive proctype idle() { skip }\n${blocks}\n`);
  const { status, stdout } = spawnSync('spin', ['-a', 'model.pml'], { cwd, encoding: 'utf8' });
  // Spin echoes each formula fully bracketed.
  const echoed = [...stdout.matchAll(/^ltl \w+: (.*)/gm)].map(([, text]) => readSpecification(text).formula);
  expect([status, echoed.map(verdicts)]).toEqual([0, formulas.map(verdicts)]);
});

test.runIf(hasSpin)('`spin -f` accepts each line of a normalised list', () => {
  const lines = normalisedFile((formula) => formula).split('\n');
  expect(lines).toHaveLength(formulas.length);
  expect(lines.filter((line) => spawnSync('spin', ['-f', line]).status !== 0)).toEqual([]);
});
