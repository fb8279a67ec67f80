import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { AstUtils, createDefaultCoreModule, createDefaultSharedCoreModule, EmptyFileSystem, inject } from 'langium';
import { expect, test } from 'vitest';
import { pack } from '#core/formula/pack';
import { printFormula } from '#core/formula/print';
import { LtlGeneratedModule, LtlGeneratedSharedModule } from '#language/generated/module';
import { keepRangesOnly } from '#language/syntax/ranges';
import { termsOf } from '#language/model/locate';
import { NO_MEMORY } from '#language/model/options';
import { readSpecification } from '#language/frontends/read';
import { writtenFormula } from '#support/arbitraries';

const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), LtlGeneratedSharedModule);
const newParser = () => inject(createDefaultCoreModule({ shared }), LtlGeneratedModule).parser.LangiumParser;
const stockParser = newParser();

const EXAMPLES = new URL('../../../../../examples/', import.meta.url);

test.each(readdirSync(EXAMPLES).filter((name) => name.endsWith('.ltl')))(
  "the grammar and Langium's stock services read examples/%s",
  (name) => {
    const text = readFileSync(new URL(name, EXAMPLES), 'utf8');
    const { value, lexerErrors, parserErrors } = stockParser.parse(text);
    expect([...lexerErrors, ...parserErrors].map(({ message }) => message)).toEqual([]);
    expect(value.statements.map(({ $cstNode }) => $cstNode.text)).toEqual(
      readSpecification(text).statements.map(({ start, end }) => text.slice(start, end)),
    );
  },
);

test('a parser that keeps only ranges gives the stock nodes and ranges', () => {
  const lean = newParser();
  keepRangesOnly(lean);
  const text = `${readFileSync(new URL('lift.ltl', EXAMPLES), 'utf8')}
    ltl p { G (n + 1) in {1, -2} U[0..2] "a b" }`;
  const [stock, ours] = [stockParser, lean].map((parser) =>
    AstUtils.streamAllContents(parser.parse(text).value)
      .map(({ $type, name, $cstNode }) => [$type, name, $cstNode.offset, $cstNode.end])
      .toArray(),
  );
  expect(stock.length).toBeGreaterThan(100);
  expect(ours).toEqual(stock);
});

/** A stock tree with brackets around every binary operator. */
function bracketed(node) {
  if (node.$type === 'Formula') return `(${bracketed(node.left)} ${node.operator} ${bracketed(node.right)})`;
  if (node.$type === 'Prefixed') return `${node.operator} ${bracketed(node.operand)}`;
  return node.$type === 'Bracketed' ? bracketed(node.inside) : node.name;
}

test('a formula that is cut into groups is read as the stock parser reads it whole', () => {
  const operand = fc
    .tuple(fc.array(fc.constantFrom('!', 'X ', 'G '), { maxLength: 2 }), fc.constantFrom('a', 'b', '(a U c)'))
    .map(([prefixes, atom]) => prefixes.join('') + atom);
  const chains = fc
    .subarray(['&', '|', 'xor', '->', '<->', 'U', 'R'], { minLength: 1 })
    .chain((operators) =>
      fc.array(fc.tuple(fc.constantFrom(...operators), operand), { minLength: 70, maxLength: 160 }),
    );
  fc.assert(
    fc.property(chains, (chain) => {
      const text = `c ${chain.flat().join(' ')}`;
      const whole = bracketed(stockParser.parse(text).value.statements[0].formula);
      expect(printFormula(readSpecification(text).formula)).toBe(printFormula(readSpecification(whole).formula));
    }),
    { numRuns: 25 },
  );
});

test.each([
  ['n + 1 < MAX * 2', ['<', ['+', 'n', '1'], ['*', 'MAX', '2']]],
  ['(a - b) - c mod 2 == 0x10', ['=', ['-', ['-', 'a', 'b'], ['%', 'c', '2']], '16']],
  ['len(q) ≥ -1.5', ['>=', 'len(q)', ['negative', '1.5']]],
  ['(p & q) != TRUE', ['!=', 'p&q', true]],
  ['(up ? 1 : 0) > n', ['>', '(up?1:0)', 'n']],
])('the comparison %s is a tree', (text, tree) => {
  const brief = ({ kind, op, left, right, operand, name, text, value }) =>
    op ? [op, brief(left), brief(right)] : operand ? [kind, brief(operand)] : (name ?? text ?? value);
  expect([...readSpecification(`G ${text}`).atoms.values()].map(({ comparison }) => brief(comparison))).toEqual([tree]);
});

test('what is remembered of earlier versions changes nothing', () => {
  const pieces = [
    'a = F[1..2] (n > 1)',
    'Fb U c',
    'atoms: Fb, n',
    'b: G(n = 2)',
    'n = on',
    'G(',
    '& Go',
    'Stop',
    'assume',
  ];
  const more = [
    'const n = 1',
    'f(p) = p U n',
    'f(c)',
    'F next',
    ')',
    '1. X c.',
    '# dialect: spot',
    ' ',
    '\n',
    ';',
    'U',
  ];
  const piece = fc.oneof(
    writtenFormula(4).map(printFormula),
    fc.constantFrom(...pieces, ...more),
    fc.constantFrom(...pieces),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { minLength: 1, maxLength: 3 });
  const summary = ({ statements, problems }) => ({
    problems,
    tokens: statements.map(({ tokens }) => tokens),
    terms: statements.map(({ term }) => term && termsOf(term).map((one) => [one.kind, one.outer, pack(one.formula)])),
  });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 10, size: 'max' }), edits, (lines, changes) => {
      let text = lines.join('\n');
      let { memory } = readSpecification(text, { memory: NO_MEMORY });
      for (const [place, length, added] of changes) {
        const start = place % (text.length + 1);
        text = text.slice(0, start) + added + text.slice(start + length);
        const read = readSpecification(text, { memory });
        expect(summary(read)).toEqual(summary(readSpecification(text)));
        memory = read.memory;
      }
    }),
    { numRuns: 300 },
  );
});
