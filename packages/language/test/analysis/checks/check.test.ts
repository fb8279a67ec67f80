import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '#core/budget';
import { Checker } from '#language/analysis/checks/checker';
import { Check } from '#language/analysis/checks/check';
import { ignoredIn } from '#language/writing/ignore';
import { Memory } from '#language/analysis/checks/memory';
import { readSpecification } from '#language/frontends/read';
import { check, localRunner } from './support';

/** `«…»` marks the findings' places in the text, and `expected` has their messages in order. */
async function checkFindings(marked, expected, options) {
  const text = marked.replace(/[«»]/g, '');
  const { findings } = await check(text, options);
  const mark = (shown, { start, end }) => `${shown.slice(0, start)}«${shown.slice(start, end)}»${shown.slice(end)}`;
  expect(findings.map(({ code, message }) => `${code}: ${message}`)).toEqual(expected);
  expect(findings.reduceRight(mark, text)).toBe(marked);
}

const cases = (rows) => test.each(rows)('%j', (marked, ...expected) => checkFindings(marked, expected));

const UNSATISFIABLE = 'unsatisfiable: No behaviour satisfies this property';
const follows = (labels, noun = 'property') => `redundant: This ${noun} follows from ${labels}.`;
const clashes = (labels, noun = 'property') => `conflict: This ${noun} cannot hold together with ${labels}.`;

describe('one property', () =>
  cases([
    ['G(req -> F ack)'],
    ['«false»', `${UNSATISFIABLE}.`],
    ['G(«a <-> !a»)', `${UNSATISFIABLE}: \`a <-> !a\` can never hold.`],
    ['G c & «G a & F b & F !a»', `${UNSATISFIABLE}: \`G a\` and \`F !a\` cannot hold together.`],
    ['a & (b U X(c & «a & !a»))', `${UNSATISFIABLE}: \`a\` and \`!a\` cannot hold together.`],
    ['c & «G[0..2](a & X !a)»', `${UNSATISFIABLE}: \`G[0..2](a & X !a)\` can never hold.`],
    ['both = G a & G b\np = «both & F !b»', `${UNSATISFIABLE}: \`both\` and \`F !b\` cannot hold together.`],
    ['«G(a -> F a)»', 'tautology: Every behaviour satisfies this property, so it says nothing.'],
    ['«false»\nG a\nF b', `${UNSATISFIABLE}.`],
  ]));

describe('conflicts', () =>
  cases([
    ['p = G a\nF b\nG(c -> a)\n«F !a»', clashes('`p`')],
    ['F a\nG(a -> F b)\n«G !b»\nG(a -> X c)', clashes('line 1 and line 2')],
    ['«F !a»\nassume G a', clashes('line 2')],
    ['assume G a\nassume «F !a»', clashes('line 1', 'assumption')],
    ['G a\n«F !a»\nG b\nF !b\nF b', clashes('line 1')],
    ['G a\n«F !a»\nG b\n«F b»', clashes('line 1'), follows('line 3')],
  ]));

describe('redundancy', () =>
  cases([
    ['G a\n«G a»\n«G a»', follows('line 1'), follows('line 1')],
    ['«G F a»\nG a', follows('line 2')],
    ['G(a -> F b)\nG(b -> F c)\nG F d\n«G(a -> F c)»', follows('line 1 and line 2')],
    ['assume G a\n«F a»', follows('line 1')],
    ['assume F a\nG a'],
    ['assume G a\nassume «F a»', follows('line 1', 'assumption')],
  ]));

describe('vacuity', () => {
  const never = (trigger, cause) => `vacuous: The trigger \`${trigger}\` never holds: ${cause}.`;
  cases([
    ['G !(a & b)\nG(«a & b» -> F c)', never('a & b', 'it is ruled out by line 1')],
    ['G !c\nG(«a» -> F c)', never('a', 'it is ruled out by this property itself and line 1')],
    ['assume G !a\nG((b -> X c) & («a» -> X b))', never('a', 'it is ruled out by line 1')],
    ['G(«a & !a» -> b) & F c', never('a & !a', 'it contradicts itself')],
    ['rule = a -> F b\nG !a\n«G rule»', never('a', 'it is ruled out by line 2')],
    ['G !a\nG(«a» -> b)\nG(a | c -> !b)', never('a', 'it is ruled out by line 1')],
    ['G(a -> false)'],
    ['assume G(a -> X b)\nG !a'],
  ]);
});

describe('units', () =>
  cases([
    ['[spec_unit u]\nassume G a=1;\nG b=1;\n[spec_unit v]\nassume G a=0;\nG b=0;'],
    ['[spec_unit u]\nassume G a=1;\nG b=1;\n[spec_unit v]\nG b=1;'],
    ['[spec_unit u]\nG b=1;\n[spec_unit v]\n«G b=1»;', follows('line 2')],
    ['[spec_unit u]\nG b=1;\n[spec_unit v]\nassume G a=0;\n«F b=0»;', clashes('line 2')],
  ]));

describe('switching off', () => {
  cases([
    ['G a\nG a # ignore: redundant'],
    ['G a\n// ignore: vacuous, redundant (kept for the reader)\nG a\n«F a»', follows('line 1')],
    ['G a # ignore: redundant\n«G a»', follows('line 1')],
    ['G a\nG a\nF a\n/* ignore-file: redundant */'],
    ['# ignore-file: conflict\nG a\nF !a\nF a'],
    ['G a\nF !a # ignore: conflict\n«F a»', follows('line 1')],
    ['# we ignore: redundant\nG a\n«G a»', follows('line 2')],
  ]);
  test('by the setting', () => checkFindings('G a\nF a\ntrue', [], { ignore: ['redundant', 'tautology'] }));
});

test.each([
  ['judge', '«G» a\nF a', 'line 1 and line 2'],
  ['conflict', 'G b\n«G» a\nF !a', 'line 2 and line 3'],
  ['review', '«G» a\nF a', 'line 1 and line 2'],
])('a %s job that gives up is one note, and no verdict', (hopeless, marked, labels) => {
  const why = 'gave up at the time limit of 10 s; raise it with --timeout SECONDS';
  const runner = localRunner((kind) => kind === hopeless);
  return checkFindings(marked, [`not-checked: Not checked: ${labels} (${why}).`], { runner });
});

test('after an edit, only the changed property and its group are analysed', async () => {
  const memory = new Memory();
  async function jobsFor(text) {
    const specification = readSpecification(text);
    const runner = localRunner();
    await new Check(specification, ignoredIn(specification), new Checker(runner, DEFAULT_LIMITS, memory)).run();
    memory.prune('complete');
    return runner.kinds;
  }
  await jobsFor('G a\nF a\nG b\nF b');
  expect(await jobsFor('# moved\np = [] a\nF a\nG b\nF b')).toEqual([]);
  expect(await jobsFor('G a\nF a\nG b\nX b')).toEqual(['judge', 'conflict', 'review']);
});

test.each([
  [['complete'], 'old'],
  [['complete', 'complete'], 'new'],
  [Array(5).fill('interrupted'), 'old'],
  [Array(50).fill('interrupted'), 'new'],
])('a result that checks pass by is forgotten in the end (case %#)', async (checks, expected) => {
  const memory = new Memory();
  const recall = (result) => memory.recall('key', async () => result, Boolean);
  await recall('old');
  for (const ending of checks) memory.prune(ending);
  expect(await recall('new')).toBe(expected);
});
