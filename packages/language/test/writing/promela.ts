// Random Promela models, and what Spin's verifier says of their properties.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { subformulas } from '#core/formula/traverse';
import { writtenFormula } from '#support/arbitraries';

export const hasTools = spawnSync('spin', ['-V']).status === 0 && spawnSync('gcc', ['--version']).status === 0;

const STARTS = 8;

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
export const models = (count) =>
  fc
    .tuple(fc.tuple(factor, factor, factor), fc.array(properties, { minLength: count, maxLength: count }))
    .map((parts) => modelOf(...parts));

/** For each property, a 1 for each start from which it is violated. */
export function verdicts(model) {
  const count = model.match(/^ltl p\d/gm).length;
  const cwd = mkdtempSync(path.join(tmpdir(), 'ltl-spin-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(path.join(cwd, 'model.pml'), model);
  execFileSync('spin', ['-a', 'model.pml'], { cwd, timeout: 30_000 });
  const script = `gcc -O0 -w -DNOREDUCE -o pan pan.c &&
    for p in $(seq 0 ${count - 1}); do for s in $(seq 0 ${STARTS - 1}); do START=$s ./pan -a -n -w8 -m999 -N p$p; done; done`;
  const output = execFileSync('sh', ['-c', script], { cwd, encoding: 'utf8', stdio: 'pipe' });
  const errors = [...output.matchAll(/errors: (\d)/g)].map(([, count]) => count).join('');
  expect(errors).toHaveLength(count * STARTS);
  return errors.match(new RegExp(`.{${STARTS}}`, 'g'));
}
