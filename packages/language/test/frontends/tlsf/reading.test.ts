import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printFormula } from '#core/formula/print';
import { readSpecification } from '#language/frontends/read';
import { termsOf } from '#language/model/locate';
import { sampleLassos, writtenFormula, writtenFormulas } from '#support/arbitraries';
import { written } from '#support/ltl';
import { holds } from '#support/oracle';
import { checkProblem, checkReads, propertiesOf } from '../ltl/support';
import { guarantee, tlsf } from './support';

/** `wanted` has `r0` for `r[0]`. */
const printed = (wanted) => printFormula(written(wanted.replace(/\b([rgms])(\d)\b/g, '"$1[$2]"')));

describe('an expression', () => {
  test.each([
    ['a -> b U c', '(a -> b) U c'],
    ['a U b W c', 'a U (b W c)'],
    ['a W b U c', '(a W b) U c'],
    ['a U b R c R a', '((a U b) R c) R a'],
    ['a U b U c', 'a U (b U c)'],
    ['a <-> b -> c', 'a <-> (b -> c)'],
    ['a || b && !c -> X a', '(a | (b & !c)) -> X a'],
    ['NOT a AND b OR c IMPLIES a EQUIV b', '((!a & b) | c) -> (a <-> b)'],
    ['G a && F b', 'G a & F b'],
    ['X[2] a', 'X X a'],
    ['F[1:2] a', 'X(a | X a)'],
    ['G[0:n - 2] a', 'a & X a'],
    ['G[2:1] a', 'true'],
    ['r[7 % n] && r[(0 - 1) % n] && r[1 + 2 * 2 - 5] && r[8 / 4 / 2 - 2]', 'r1 & r2 & r0 & r2'],
    ['&&[0 <= i < n] r[i] -> c', '(r0 & r1 & r2) -> c'],
    ['||[0 < i <= 2] !g[i]', '!g1 | !g2'],
    ['&&[0 <= i < n, i < j < n] !(g[i] && g[j])', '(!(g0 & g1) & !(g0 & g2)) & !(g1 & g2)'],
    ['FORALL[i IN {0, 1 .. 2} (\\) {1}] EXISTS[j <- {i}] r[j]', 'r0 & r2'],
    ['&&[0 <= i < n] (i != 1 -> r[i])', 'r0 & r2'],
    ['&&[0 <= i < 0] a', 'true'],
    ['&&[i IN {2, 1} (*) {1} (+) {0}] r[i]', 'r0 & r1'],
    ['&&[i IN CUP[0 <= j < 2] {2 * j}] r[i]', 'r0 & r2'],
    ['&&[i IN CAP[0 <= j < 2] {j, 1}] r[i]', 'r1'],
    ['r[|{4, 4, 5}|] && r[MIN {2, 1}] && r[MAX {0, 2}] && r[SIZEOF r - 3]', 'r2 & r1 & r2 & r0'],
    ['r[+[0 <= i < 2] i] && r[PROD[1 <= i <= 2] i]', 'r1 & r2'],
    ['r == g', '(r0 <-> g0) & (r1 <-> g1) & (r2 <-> g2)'],
    ['a /* one /* two */ still one */ && // rest\n b', 'a & b'],
  ])('%s is %s', (formula, wanted) => checkReads(guarantee(formula), printed(wanted)));

  test.each([
    ['r[log(4)]', 'log(x) = x <= 1 : 0  otherwise : 1 + log(x / 2)', 'r2'],
    ['first(2)', 'first(x) = x > 1 : a  x == 1 : b', 'a'],
    ["wait'(2, g)", "wait'(i, bus) = i == 0 : bus[0]  i > 0 : bus[i] W wait'(i - 1, bus)", 'g2 W (g1 W g0)'],
    ['both', 'both = a && later; later = X b', 'a & X b'],
    ['büßt(1)', 'büßt(i) = r[i]', 'r1'],
    ['at(1)', 'at(n) = r[n]', 'r1'],
    ['swap(a U b) && swap(c)', 'swap(f) = f ~ x U y : y U x  otherwise : !f', '(b U a) & !c'],
    ['last(a && b && c)', 'last(f) = f ~ _ && y : y', 'c'],
  ])('%s with %s', (formula, definitions, wanted) => checkReads(guarantee(formula, definitions), printed(wanted)));

  test('a signal may have the name of a section or a field', () => {
    checkReads(
      tlsf('ASSUME { TARGET && ASSERT && LE }', { signals: 'INPUTS { TARGET; ASSERT; LE }' }),
      '"TARGET" & "ASSERT" & "LE"',
    );
  });
});

describe('a file', () => {
  test('is known by its INFO section or its name', () => {
    expect(readSpecification(`\uFEFF// note\n/* more */ ${guarantee('a')}`).dialect.name).toBe('tlsf');
    expect(readSpecification('G a', { fileName: 'x.TLSF' }).problems[0].message).toContain('A TLSF file has');
    expect(readSpecification('INFO & a').dialect.name).toBe('plain');
  });

  test('declares every signal, used or not', () => {
    const { atoms } = readSpecification(guarantee('a'));
    expect([...atoms.values()].map(({ name, declared }) => `${declared[0]} ${name}`).join()).toBe(
      'i a,i b,i r[0],i r[1],i r[2],o c,o g[0],o g[1],o g[2]',
    );
  });

  test('gives each statement the role and the G of its section, under either name', () => {
    const sections = 'INITIALLY PRESET REQUIRE REQUIREMENTS ASSERT INVARIANTS ASSUME ASSUMPTIONS GUARANTEE GUARANTEES';
    const { properties } = readSpecification(tlsf(sections.replace(/\w+/g, '$& { a }')));
    expect(properties.map(({ role, term }) => `${role[0]} ${term.formula.op}`).join()).toBe(
      'a atom,p atom,a G,a G,p G,p G,a atom,a atom,p atom,p atom',
    );
  });

  test('has terms and tokens where they are written', () => {
    const text = tlsf('ASSERT { (a -> X[2] r[1 + 1]) && ||[0 <= i < 2] g[i]; }');
    const [{ term, tokens }] = readSpecification(text).properties;
    const [, ...own] = termsOf(term).map(({ start, end }) => text.slice(start, end));
    expect(own.slice(1)).toEqual(['a -> X[2] r[1 + 1]', 'a', 'X[2] r[1 + 1]', 'r[1 + 1]', '||[0 <= i < 2] g[i]']);
    expect(tokens.map((token) => token.text)).toEqual([
      '(',
      'a',
      '->',
      'X[2]',
      'r[1 + 1]',
      ')',
      '&&',
      '||[0 <= i < 2] g[i]',
      ';',
    ]);
  });

  test('keeps a bus to the values of its enumeration', () => {
    const global = 'DEFINITIONS { enum mode = OFF: 00  ON: 1*; enum side = LEFT: 0  RIGHT: 1; }';
    const text = tlsf('GUARANTEE { m == ON; OFF != m; s == RIGHT }', { global, signals: 'INPUTS { mode m; side s; }' });
    checkReads(text, ...['G((!m0 & !m1) | m0)', 'm0', '!(!m0 & !m1)', 's0'].map(printed));
    expect(readSpecification(text).properties[0].role).toBe('assumption');
  });

  test.each([
    ['f(x) = otherwise : a  x == 1 : b', 'b', undefined],
    ['f(x) = x > 1 && 4 / (x - 1) == 2 : a  otherwise : b', 'b', undefined],
    ['f(x) = x == 1 || 4 / (x - 1) == 2 : a  otherwise : b', 'a', undefined],
    ['f(x) = x == 1 : a  4 / (x - 1) == 2 : b', 'a', undefined],
    ['f(x) = x <= 1 : a  x >= 1 : a', 'a', undefined],
    ['f(x) = x <= 1 : b  x >= 1 : a', 'b', 'This guard holds as well as an earlier one, with `x = 1`'],
  ])('chooses a case of %s', (definition, wanted, warning) => {
    const { formula, problems } = readSpecification(
      tlsf('GUARANTEE { f(1) }', { global: `DEFINITIONS { ${definition}; }` }),
    );
    expect([formula.name, problems[0]?.message.split('.')[0]]).toEqual([wanted, warning]);
  });

  test('means the same for either target', () => {
    const [mealy, moore] = ['Mealy', 'Moore'].map((target) =>
      propertiesOf(
        `INFO { SEMANTICS: Mealy TARGET: ${target} } MAIN { INPUTS { a; } OUTPUTS { b; } ASSERT { a <-> b } }`,
      ),
    );
    expect(moore).toEqual(mealy);
  });

  test('takes other values for its parameters, and knows what depends on them', () => {
    const global = 'PARAMETERS { n = 1; m = n + 1; } DEFINITIONS { all(x) = &&[0 <= i < SIZEOF x] x[i]; }';
    const text = tlsf('GUARANTEE { all(g) || all(r) || g[0] || X[n] a || all(g) }', {
      global,
      signals: 'INPUTS { a; r[1]; g[m]; }',
    });
    expect(propertiesOf(text, { parameters: { n: 0 } })).toEqual([printed('g0 | r0 | g0 | a | g0')]);
    const { frontend, properties } = readSpecification(text);
    const objections = properties[0].term.operands.map((term) => frontend.objectionToEdit([term], 'rewrite'));
    expect(objections.map((each) => each?.match(/`[^`]+`/g).join(' '))).toEqual([
      '`all(g)` `m`',
      undefined,
      undefined,
      '`X[n]` `n`',
      '`all(g)` `m`',
    ]);
    expect(readSpecification(text, { parameters: { k: 1 } }).problems[0].message).toContain(
      'no parameter `k`, only `n` and `m`',
    );
  });

  test('loses only the statement that has an error', () => {
    expect(propertiesOf(tlsf('ASSUME { a &&; b; (c; {a; zz } GUARANTEE { c }'))).toEqual([
      'error',
      'b',
      'error',
      'error',
      'error',
      'c',
    ]);
  });
});

describe('an error', () => {
  test.each([
    ['a «&» b', '', 'syntax', 'Did you mean `&&`'],
    ['a «|» b', '', 'syntax', 'Did you mean `||`'],
    ['«->» a', '', 'syntax', 'Did not expect `->`'],
    ['a «b»', '', 'syntax', 'An operator or a `;` is missing between `a` and `b`'],
    ['(a «U») && b', '', 'syntax', 'missing after `U`'],
    ['«(»a && b', '', 'syntax', 'no partner'],
    ['«Fa»', '', 'undeclared', '`F a`'],
    ['X[«!»] a', '', 'syntax', 'finite traces'],
    ['«F[2]» a', '', 'syntax', 'first and a last step'],
    ['«F[2:1]» a', '', 'syntax', 'no step from 2 to 1'],
    ['«X[1001]» a', '', 'limit', 'the limit is 1,000'],
    ['G «r»', '', 'syntax', 'This is a bus, but a formula is needed'],
    ['«a == b»', '', 'syntax', 'write `<->`'],
    ['&&[0 <= i <= n] «r[i]»', '', 'syntax', 'no signal 3: its indices are 0 to 2. Here `i = 3`'],
    ['&&[«i < n»] a', '', 'syntax', 'A range is written like'],
    ['r[«1 / (n - 3)»]', '', 'syntax', 'divides by zero'],
    ['«f(1, 2)»', 'f(x) = a', 'syntax', 'takes 1 argument, but has 2'],
    ['«f»(5)', 'f(x) = r[x]', 'syntax', '`f` fails on line 2. The bus `r` has no signal 5'],
    ['«f»(0)', 'f(x) = x > 0 : a', 'syntax', 'No guard holds for `f(0)`'],
    ['«f»(a)', 'f(x) = x : a  otherwise : b', 'syntax', 'A guard cannot depend on signals'],
    ['«f»(0)', 'f(x) = X f(x)', 'cycle', 'calls itself with the same arguments'],
    ['«f»(0)', 'f(x) = X f(x + 1)', 'cycle', 'Does its recursion end?'],
    ['«d»', 'd = e; e = !d', 'cycle', '`d` is defined by itself'],
    ['«f»(2)', 'f(x) = f(x * x)', 'limit', 'too large'],
    ['&&[«0 <= i < 99999999999»] a', '', 'limit', 'more than 2,000,000 steps'],
    ['a', 'f = a «b»', 'syntax', 'a guard is missing'],
    ['a', 'f(x) = «y»', 'undeclared', '`y` is not declared'],
    ['a', 'f = a; «f» = b', 'duplicate', 'declared twice'],
    ['a', 'enum e = P: 1*  Q: «11»', 'duplicate', 'overlaps with `1*`'],
    ['a', 'enum e = P: 10  Q: «0»', 'syntax', 'as long as the first'],
  ])('%s with %j', (formula, definitions, code, message) => {
    checkProblem(guarantee(formula, definitions), `error ${code}`, message);
  });

  test.each([
    [tlsf('«GUARANTY» { a }'), 'syntax', 'no section `GUARANTY`'],
    [tlsf('ASSUME { a; «GUARANTEE» { b }'), 'syntax', 'Is a `}` missing'],
    [tlsf('ASSUME { a «}»').slice(0, -2), 'syntax', 'missing at the end'],
    [tlsf('ASSUME { a } «/*» b'), 'syntax', 'never closed'],
    ['INFO { «SEMANTICS: Mealy,Finite» } MAIN { ASSUME { X[!] a } }', 'unsupported', 'Finite semantics'],
    ['INFO { «SEMANTICS: Mealy,Moore» } MAIN { }', 'syntax', 'The semantics must be'],
    ['«INFO» { TARGET: Mealy } MAIN { }', 'syntax', 'needs a line `SEMANTICS:`'],
    [tlsf('', { signals: 'INPUTS { a; } OUTPUTS { «a»; }' }), 'duplicate', 'declared twice'],
    [tlsf('', { signals: 'INPUTS { a; «a» b; }' }), 'syntax', 'not an enumeration'],
  ])('in the file %#', (text, code, message) => checkProblem(text, `error ${code}`, message));

  test('never makes the reader throw, whatever is cut out or repeated', () => {
    const definitions =
      'enum e = P: 1*  Q: 00; f(x, y) = x ~ u U _ : u  y IN {0, 2 .. n} : X[y] x  otherwise : r[|{y}|]';
    const text = guarantee('&&[0 <= i < n] (f(a, i) -> F[0:2] g[i])', definitions);
    const place = fc.nat(text.length);
    fc.assert(
      fc.property(place, fc.nat(12), place, fc.nat(6), (at, cut, from, length) => {
        const damaged = text.slice(0, at) + text.slice(from, from + length) + text.slice(at + cut);
        const { formula, problems, tokens } = readSpecification(damaged, { fileName: 'x.tlsf' });
        expect(formula === undefined).toBe(problems.length > 0);
        for (const { start, end } of [...problems, ...tokens]) expect(start <= end && end <= damaged.length).toBe(true);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('a large formula', () => {
  test.each([
    ['brackets', `${'(a U '.repeat(5000)}b${')'.repeat(5000)}`, 10_001],
    ['prefixes', `${'X '.repeat(5000)}a`, 5001],
    ['a chain', Array(3000).fill('a && (b) && !c').join(' || '), 20_999],
    ['a chain of big operators', Array(1000).fill('&&[0 <= i < 1] r[i]').join(' && '), 1999],
    ['recursion', 'f(5000)', 5001],
  ])('with %s is read', (_, formula, size) => {
    const [{ term }] = readSpecification(guarantee(formula, 'f(i) = i > 0 : X f(i - 1)  otherwise : a')).properties;
    expect(term.formula.size).toBe(size);
  });

  test('with long chains on both sides of the end of a case is read', () => {
    const [value, guard] = ['a', 'i > 0'].map((operand) => Array(150).fill(operand).join(' && '));
    const [{ term }] = readSpecification(guarantee('f(1)', `f(i) = i < 0 : ${value}  ${guard} : X a`)).properties;
    expect(term.formula.op).toBe('X');
  });

  test.each([
    `${'a -> '.repeat(3000)}a`,
    `${'X '.repeat(20_001)}a`,
    `${'&&[i IN {0}] '.repeat(201)}a`,
    `r[${'| '.repeat(1500)}{}${' |'.repeat(1500)}]`,
  ])('past a limit is refused, and the next is read (%#)', (formula) => {
    const { properties } = readSpecification(guarantee(`${formula}; (a U !b) W X c`));
    expect(properties.map(({ error }) => error?.code)).toEqual(['limit', undefined]);
  });
});

describe('the meaning', () => {
  const OPERATORS = { unary: ['not', 'X', 'F', 'G'], binary: ['and', 'or', 'implies', 'iff', 'U', 'W', 'R'] };
  const SYMBOLS = { not: '!', and: '&&', or: '||', implies: '->', iff: '<->' };
  /** The table of the format's paper: a larger number binds looser. */
  const LEVELS = { and: 1, or: 2, implies: 3, iff: 3, W: 4, U: 5, R: 6 };
  const words = sampleLassos(40);

  /** With no bracket that the table makes needless. */
  function spell({ op, name, args }, loosest = 6) {
    if (args.length === 0) return op === 'atom' ? name : op === 'notAtom' ? `!${name}` : op;
    if (args.length === 1) return `${SYMBOLS[op] ?? op} ${spell(args[0], 0)}`;
    const level = LEVELS[op];
    const side = ['and', 'or', 'R'].includes(op) ? 0 : 1;
    const text = args
      .map((arg, index) => spell(arg, index === side ? level : level - 1))
      .join(` ${SYMBOLS[op] ?? op} `);
    return level > loosest ? `(${text})` : text;
  }

  test('of a formula is kept, in a statement and through a definition', () => {
    fc.assert(
      fc.property(writtenFormula(16, undefined, OPERATORS), (formula) => {
        const { properties } = readSpecification(guarantee(`${spell(formula)}; d`, `d = ${spell(formula)}`));
        for (const word of words) {
          expect(properties.map(({ term }) => holds(term.formula, word))).toEqual(Array(2).fill(holds(formula, word)));
        }
      }),
    );
  });

  const NAMES = ['INITIALLY', 'PRESET', 'REQUIRE', 'ASSERT', 'ASSUME', 'GUARANTEE'];
  const fromStep = ({ letters, loop }, step) => {
    const at = step < letters.length ? step : loop + ((step - loop) % (letters.length - loop));
    return { letters: [...letters.slice(at), ...letters.slice(loop)], loop: letters.length - at };
  };

  test.each(['Mealy', 'Moore,Strict'])('of the sections follows the semantics %s', (semantics) => {
    fc.assert(
      fc.property(writtenFormulas(6, 3, undefined, OPERATORS), fc.subarray(NAMES), (formulas, present) => {
        const main = NAMES.map((name, index) => `${name} { ${present.includes(name) ? spell(formulas[index]) : ''} }`);
        const { formula } = readSpecification(tlsf(main.join('\n'), { semantics }));
        for (const word of words) {
          const met = (name, step = 0) =>
            !present.includes(name) || holds(formulas[NAMES.indexOf(name)], fromStep(word, step));
          const firstFailure = (name) => [...word.letters.keys()].find((step) => !met(name, step)) ?? Infinity;
          const [required, asserted] = ['REQUIRE', 'ASSERT'].map(firstFailure);
          const isOwed = required === Infinity && met('ASSUME');
          const invariantsHold = semantics === 'Mealy' ? !isOwed || asserted === Infinity : asserted >= required;
          const wanted = !met('INITIALLY') || (met('PRESET') && invariantsHold && (!isOwed || met('GUARANTEE')));
          expect(holds(formula, word)).toBe(wanted);
        }
      }),
    );
  });
});
