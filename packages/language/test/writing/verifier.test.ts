// Spin's verifier judges the properties of a model before and after our edits, if Spin and gcc are installed.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toNnf } from '#core/formula/nnf';
import { bestForm } from '#core/search/best';
import { termsOf } from '#language/model/locate';
import { readSpecification } from '#language/frontends/read';
import { applyEdits } from '#language/text/span';
import { format } from '#language/writing/format/format';
import { partOf } from '#language/writing/part';
import { addBrackets } from '#language/writing/refactorings/clarify';
import { inlineNames } from '#language/writing/refactorings/inline';
import { pushNegations } from '#language/writing/refactorings/negations';
import { rewriteParts } from '#language/writing/replace';
import { hasTools, models, verdicts } from './promela';

/** Each model is compiled twice, which takes about a second. */
const MODELS = Number(process.env.SPIN_MODELS ?? 1);
const PROPERTIES = 20;
const WIDTH = 50;

const normalise = (specification, part) =>
  rewriteParts(specification, [{ part, formula: bestForm(toNnf(part.formula)) }], WIDTH);
const expand = (specification, part) => rewriteParts(specification, [{ part, formula: toNnf(part.formula) }], WIDTH);
const negations = (specification, part) => pushNegations(specification, part, WIDTH);
const inline = (specification, { terms }) =>
  inlineNames(
    specification,
    termsOf(terms[0]).filter(({ definition }) => definition),
    WIDTH,
  );
const SEQUENCES = [[normalise], [inline, negations, addBrackets], [inline, normalise], [expand, inline]];

function afterEdits(text) {
  function apply(edit) {
    const rewrite = edit(readSpecification(text));
    expect(rewrite, text).not.toHaveProperty('refusal');
    text = applyEdits(text, rewrite.edits);
  }
  for (let index = 0; index < PROPERTIES; index++) {
    for (const edit of SEQUENCES[index % SEQUENCES.length]) {
      apply((specification) => edit(specification, partOf(specification.properties[index].term)));
    }
  }
  apply((specification) => format(specification, WIDTH));
  return text;
}

test.runIf(hasTools).each(fc.sample(models(PROPERTIES), MODELS))(
  "Spin's verifier gives the same verdicts on edited model %#",
  (model) => {
    const edited = afterEdits(model);
    const [code, editedCode] = [model, edited].map((text) => text.slice(0, text.indexOf('ltl p0')));
    expect(editedCode).toBe(code);
    const before = verdicts(model);
    expect(new Set(before).size).toBeGreaterThan(3);
    expect(verdicts(edited), `${model}\n${edited}`).toEqual(before);
  },
);
