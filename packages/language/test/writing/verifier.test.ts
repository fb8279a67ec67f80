// Spin's verifier judges the properties of a model before and after our edits, if Spin and gcc are installed.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { toNnf } from '#core/formula/nnf';
import { subformulas } from '#core/formula/traverse';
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
import { writtenFormula } from '#support/arbitraries';

const hasTools = spawnSync('spin', ['-V']).status === 0 && spawnSync('gcc', ['--version']).status === 0;

/** Each model is compiled twice, which takes about a second. */
const MODELS = Number(process.env.SPIN_MODELS ?? 1);
const PROPERTIES = 20;
const STARTS = 8;
const WIDTH = 50;

/** `unsure` is not read, since it depends on `#if`. `big` and `odd` have no brackets of their own. */
const MACROS = `#define BUSY 2
#define big n > 2
#define odd flags & 1
#define calm (!(flags & BUSY) && n != 1)
#define either (calm || up)
#define fair ([]<> up)
#ifndef unsure
#define unsure up || n == 0
#endif`;

const ATOMS = [
  ...['up', 'flags', 'calm', 'either', 'fair', '(big)', '(odd)', '(unsure)', '(n == 1)', '(n + 1 < 4)', '(n % 2)'],
  ...[
    '(flags & BUSY)',
    '(flags & 4)',
    '(flags | n)',
    '(flags ^ n)',
    '(~flags & 3)',
    '((flags & 3) == 1)',
    '(flags & n & 6)',
  ],
];

// Spin is usually built without X.
const OPERATORS = { unary: ['not', 'F', 'G', 'F', 'G'], binary: ['and', 'or', 'U', 'R', 'implies', 'iff'] };
const SPELT = { not: '!', F: '<>', G: '[]', and: '&&', or: '||', U: 'U', R: 'V', implies: '->', iff: '<->' };

function promela({ op, args, name }, atoms) {
  if (args.length === 0) return op === 'atom' ? atoms['abc'.indexOf(name)] : op;
  const [left, right] = args.map((arg) => promela(arg, atoms));
  return right ? `(${left} ${SPELT[op]} ${right})` : `${SPELT[op]} ${left}`;
}

const threeAtoms = fc.noBias(fc.shuffledSubarray(ATOMS, { minLength: 3, maxLength: 3 }));
// Spin's translator takes minutes on a `<->` between temporal formulas.
const isQuick = (formula) => subformulas(formula).every(({ op, delta }) => op !== 'iff' || delta === 0);
const properties = fc
  .tuple(writtenFormula(7, undefined, OPERATORS).filter(isQuick), threeAtoms)
  .map((pair) => promela(...pair));

/** The environment chooses where a run starts, so one verifier serves for several systems. */
const modelOf = ([a, b, c], formulas) => `${MACROS}
byte flags, n; bool up;
active proctype system() {
  d_step { c_code { now.flags = atoi(getenv("START")); }; n = flags * ${a} % 5 };
  do
  :: d_step { flags = (flags * ${b} + n) % 8; n = (n * ${c} + flags) % 5; up = flags > n }
  :: d_step { n == ${a} -> n = flags % 3 }
  od
}
${formulas.map((formula, index) => `ltl p${index} { ${formula} }`).join('\n')}
`;

const factor = fc.noBias(fc.integer({ min: 0, max: 4 }));
const models = fc
  .tuple(fc.tuple(factor, factor, factor), fc.array(properties, { minLength: PROPERTIES, maxLength: PROPERTIES }))
  .map((parts) => modelOf(...parts));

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

/** For each property, a 1 for each start from which it is violated. */
function verdicts(model) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'ltl-spin-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(path.join(cwd, 'model.pml'), model);
  execFileSync('spin', ['-a', 'model.pml'], { cwd, timeout: 30_000 });
  const script = `gcc -O0 -w -DNOREDUCE -o pan pan.c &&
    for p in $(seq 0 ${PROPERTIES - 1}); do for s in $(seq 0 ${STARTS - 1}); do START=$s ./pan -a -n -w8 -m999 -N p$p; done; done`;
  const output = execFileSync('sh', ['-c', script], { cwd, encoding: 'utf8', stdio: 'pipe' });
  const errors = [...output.matchAll(/errors: (\d)/g)].map(([, count]) => count).join('');
  expect(errors).toHaveLength(PROPERTIES * STARTS);
  return errors.match(new RegExp(`.{${STARTS}}`, 'g'));
}

test.runIf(hasTools).each(fc.sample(models, MODELS))(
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
