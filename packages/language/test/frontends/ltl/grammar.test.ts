import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '#core/formula/pack';
import { printAtom, printFormula } from '#core/formula/print';
import { LtlGrammar } from '#language/generated/grammar';
import { keywordsIn, keywordsOf, precedencesOf } from '#language/syntax/grammar';
import { firstOf } from '#language/syntax/parser';
import { termsOf } from '#language/model/locate';
import { NO_MEMORY } from '#language/model/options';
import { parseSymbols } from '#language/frontends/ltl/parser';
import { SPELLINGS } from '#language/frontends/ltl/spellings';
import { readSpecification } from '#language/frontends/read';
import { writtenFormula } from '#support/arbitraries';

const symbolsOf = (...rules) =>
  rules.flatMap((rule) => precedencesOf(LtlGrammar(), rule)).flatMap(({ symbols }) => symbols);

describe("the copies of the grammar's keywords", () => {
  test('each operator and constant has one row of spellings, which starts with its keyword', () => {
    const grammar = LtlGrammar();
    const keywords = [
      ...symbolsOf('Formula', 'Junction').filter((symbol) => !symbol.startsWith('bit')),
      ...keywordsOf(grammar, 'Operand', 'operator'),
      ...keywordsOf(grammar, 'Primary', 'value'),
    ];
    expect(
      Object.values(SPELLINGS)
        .map(([usual]) => usual)
        .sort(),
    ).toEqual(keywords.sort());
  });

  test("`core` prints each operator as the grammar's keyword", () => {
    const printed = Object.values(SPELLINGS).map(([usual]) =>
      [usual, `${usual} a`, `a ${usual} b`]
        .map((text) => readSpecification(text).formula)
        .find((formula) => formula && formula.op !== 'atom'),
    );
    expect(printed.map((formula) => printFormula(formula).replace(/\b[ab]\b| /g, ''))).toEqual(
      Object.values(SPELLINGS).map(([usual]) => usual),
    );
  });

  test.each(symbolsOf('Comparison', 'Calculation').filter((sign) => sign !== '::'))('the lexer knows %s', (sign) => {
    const [{ comparison }] = readSpecification(`G (m ${sign} n) = k`).atoms.values();
    expect(comparison.left.op).toBe(sign);
  });

  const words = new Set([...keywordsIn(LtlGrammar()), ...Object.values(SPELLINGS).flat()]);
  test.each([...words].filter((word) => /^[a-z]+$/i.test(word)))(
    '`core` prints an atom %s so that it is read back',
    (word) => {
      for (const form of ['@', '@ U @', '@ & !@', 'a -> X @', '@ xor (a R @)']) {
        const text = form.replaceAll('@', printAtom(word));
        const { formula, properties } = readSpecification(text, { dialect: 'plain' });
        expect([printFormula(formula), properties[0].role]).toEqual([text, 'property']);
      }
    },
  );
});

/** The text of some words with brackets around every binary operator, as the parser groups them when it gets all at once. */
function bracketed(words) {
  const textOf = (node) => {
    if (node.right) return `(${textOf(node.left)} ${node.operator} ${textOf(node.right)})`;
    if (node.$type === 'Prefixed') return `${node.operator} ${textOf(node.operand)}`;
    return node.$type === 'Bracketed' ? textOf(node.inside) : firstOf(node, words);
  };
  return textOf(parseSymbols(words.map((word) => (/^[abc]$/.test(word) ? 'ID' : word))).tree.formula);
}

test('a formula that is cut into groups is read as the parser reads it whole', () => {
  const operand = fc
    .tuple(fc.array(fc.constantFrom('! ', 'X ', 'G '), { maxLength: 2 }), fc.constantFrom('a', 'b', '( a U c )'))
    .map(([prefixes, atom]) => prefixes.join('') + atom);
  const chains = fc
    .subarray(['&', '|', 'xor', '->', '<->', 'U', 'R'], { minLength: 1 })
    .chain((operators) =>
      fc.array(fc.tuple(fc.constantFrom(...operators), operand), { minLength: 70, maxLength: 160 }),
    );
  fc.assert(
    fc.property(chains, (chain) => {
      const text = `c ${chain.flat().join(' ')}`;
      const whole = bracketed(text.split(' '));
      expect(printFormula(readSpecification(text).formula)).toBe(printFormula(readSpecification(whole).formula));
    }),
    { numRuns: 25 },
  );
});

test.each(['X[@] ', 'a U[0..@] '])('each %s of a formula that is cut into groups keeps its own bound', (operator) => {
  const bounds = Array.from({ length: 200 }, (_, index) => index % 7);
  const { tokens } = readSpecification(`${bounds.map((to) => operator.replace('@', to)).join('')}b`);
  expect(tokens.flatMap(({ bound }) => bound?.to ?? [])).toEqual(bounds);
});

test.each([
  ['n + 1 < MAX * 2', ['<', ['+', 'n', '1'], ['*', 'MAX', '2']]],
  ['(a - b) - c mod 2 == 0x10', ['=', ['-', ['-', 'a', 'b'], ['%', 'c', '2']], '16']],
  ['len(q) ≥ -1.5', ['>=', 'len(q)', ['negative', '1.5']]],
  ['(p & q) != TRUE', ['!=', ['&&', 'p', 'q'], true]],
  ['(up @ 1) > n', ['>', '(up@1)', 'n']],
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
    'gap := n - prev(n)',
    'old := prev(n)',
    'G abs(gap) < old',
    'G n = if Fb\nthen 1',
    'else 2',
    'case c : 1;',
    'true : 2; esac > n',
    'atoms: abs, if',
    'period: 5ms',
    'X[10ms] c',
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
  const summary = ({ statements, problems, atoms, advice }) => ({
    problems,
    advice,
    atoms: [...atoms.values()],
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
