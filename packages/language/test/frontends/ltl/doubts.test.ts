import { describe, expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { isDoubt } from '#language/text/diagnostic';
import { checkProblem, checkReads, fixed, propertiesOf } from './support';

const reads = (cases) => test.each(cases)('%j', checkReads);

/** Each text has one doubt, and each fix gives the text listed, which has none. */
const doubts = (kind, cases) =>
  test.each(cases)('%j', (marked, message, ...afterFixes) => {
    checkProblem(marked, kind, message, ...afterFixes);
    const text = marked.replace(/[«»]/g, '');
    const [doubt] = readSpecification(text).problems;
    expect(isDoubt(doubt)).toBe(true);
    for (const fix of doubt.fixes) expect(readSpecification(fixed(text, fix)).problems).toEqual([]);
  });

describe('glued operators, where the file settles it', () => {
  reads([
    ['G(Halt -> X Go)', 'G("Halt" -> X "Go")'],
    ['G(Ask -> F Grant) & F Fx', 'G("Ask" -> F "Grant") & F "Fx"'],
    ['Go U GFp', 'G o U G F p'],
    ['G(o -> Go)', 'G(o -> G o)'],
    ['Fp U Gq', 'F p U G q'],
    ['G(Ask -> Fp) & q', 'G("Ask" -> F p) & q'],
    ['G(ask -> XFdone)', 'G(ask -> X F done)'],
  ]);
});

describe('glued operators, where it does not', () => {
  doubts('information glued', [
    ['G(ask -> F «Go»)', 'could also mean `G o`', 'G(ask -> F G o)', 'G(ask -> F "Go")'],
    ['«GT» U T', 'could also mean `G T`'],
  ]);
  doubts('warning glued', [
    ['Ask U «XFlash»', '`Flash` could be one atom', 'Ask U XF lash', 'Ask U X "Flash"', 'Ask U "XFlash"'],
    ['«GFree»', '`Free` could be one atom'],
    ['G(«Flow» -> !low)', 'read as `F low`'],
    ['G(ask -> «Fx»)', '`Fx` could be one atom'],
  ]);
});

describe("another tool's operator before a bracket", () => {
  doubts('warning glued', [
    ['p U «Never(q)»', '`Never` is no operator', 'p U G !(q)', 'p U "Never(q)"'],
    ['«wX(p)»', 'finite traces', 'X(p)', '"wX(p)"'],
    ['«_F_(p)»', '`_F_` is no operator', 'F(p)', '"_F_(p)"'],
    ['«soon(p=>q)»', '`soon` is no operator'],
    ['«F_[0,3](p)»', 'is no operator'],
    ['G p\n«expect(p)»', 'is no operator', 'G p\nexpect (p)', 'G p\n"expect(p)"'],
  ]);
  reads([['atoms: never\nnever(p)', '"never(p)"']]);
});

describe('titles and headings', () => {
  doubts('warning ambiguous', [
    ['«Pump»\nG p', 'could also be a title', '# Pump\nG p', '(Pump)\nG p'],
    ['G p\n«Doors and lights»\nG q', 'could also be a title'],
    [
      '«Environment:»\nG p\nfair = F q\n\nF r',
      'write `assume` before each',
      '# Environment:\nassume G p\nassume fair = F q\n\nF r',
      '# Environment:\nG p\nfair = F q\n\nF r',
    ],
    ['«assumption:» G p', 'the name of a property', 'assume G p', 'G p'],
    ['«assume»\n G p\n F q', 'covers one formula', '# assume\n assume G p\n assume F q', 'assume G p\n F q'],
  ]);
  doubts('warning dialect', [['#property one\n«G(p -> F q)»', 'skipped as prose']]);
  reads([
    ['idle\nG(idle -> X p)', 'idle', 'G(idle -> X p)'],
    ['mutex:\n  G p', 'G p'],
    ['assume\n  G p\nF q', 'G p', 'F q'],
  ]);
});

describe('a definition or a comparison', () => {
  doubts('warning ambiguous', [
    ['«up = 1»\nG up', 'could also start a definition', 'up := 1\nG up', '(up = 1)\nG up'],
    ['«both(p, q) = p» & q', 'a definition of `both`', 'both(p, q) := p & q', '(both(p, q) = p) & q'],
    ['«mode = OFF» U p', 'could also compare', 'mode := OFF U p', '(mode = OFF) U p'],
    ['«inputs» = p', 'A declaration has a colon', 'inputs: p', 'inputs_property = p'],
    ['«door = open» -> F p', 'could also compare'],
    ['up := G p\nF(«up» == q)', 'not as the formula that it names'],
  ]);
});

describe('symbols with two meanings', () => {
  doubts('warning ambiguous', [
    ['G(«0 < k <= 5»)', 'could also mean `(0 < k & k <= 5)`', 'G((0 < k & k <= 5))', 'G((0 < k) <= 5)'],
    ['G(«p <- q»)', 'from right to left', 'G((q -> p))', 'G(p < -q)'],
    ['G k > 1 «--» why', 'could also start a comment', 'G k > 1 # why', 'G k > 1 + why'],
    ['G «v#1» & F p', 'starts a comment', 'G "v#1" & F p', 'G v #1 & F p'],
    ['LTLSPEC G «p -->» q', 'starts a comment', 'LTLSPEC G p -> q', 'LTLSPEC G p -- > q'],
    ['ltl { [] p «&» q }', 'takes no temporal formula', 'ltl { [] p && q }', 'ltl { [] (p & q) }'],
    ['[] (p && (bits «&» MASK))', 'For Spin it is a bit operator'],
    ['F «next»\nG p', 'could also be an atom', 'F next\n  G p', 'F "next"\nG p'],
  ]);
  reads([['#define up (k > 0)\nG(up & p)', 'G("k>0" & p)']]);
});

describe('text as people type it', () => {
  reads([
    ['Always (p IMPLIES Eventually q) AND NOT(r) Or s', '(G(p -> F q) & !r) | s'],
    ['p<==>q', 'p <-> q'],
    ['F NEXT\nG Release(p) | AND', 'F "NEXT"', 'G "Release(p)" | "AND"'],
    ['1. G p.\n2) F k > 3.\n2.1 G q\n- X r\n• s.', 'G p', 'F "k>3"', 'G q', 'X r', 's'],
    ['R1. G p\n(2) F q\n[SYS-3] X r\n4: s\n(1) & t', 'G p', 'F q', 'X r', 's', 'true & t'],
    ['G(p U\n1) & q', 'G(p U true) & q'],
    ['INPUT: p.\nOutputs:\n  q\nG(p U q)', 'G(p U q)'],
    ['input: p | q\nG input', 'G(p | q)'],
    ['output: p\nG output', 'G p'],
  ]);

  test('a label names its statement, and keywords have any letter case', () => {
    const { statements, problems } = readSpecification('3. ASSUME SYS-1.2: G p\nExpect F p\nCONST n = 1');
    expect(problems).toEqual([]);
    expect(statements.map(({ role }) => role)).toEqual(['assumption', 'expect', 'constant']);
    expect(statements[0].name).toMatchObject({ text: 'SYS-1.2', usable: false });
  });

  test('a rule below a statement costs only itself', () =>
    checkProblem('G p\n«====»', 'error syntax', 'start it with `#`'));

  test('a small v gets both suggestions', () => checkProblem('p «v» q', 'error syntax', 'write `|`. For release'));
});

describe('what we do not read is named once', () => {
  test.each([
    ['\\Box p\n$\\lozenge (p \\land q)$\nG r', /LaTeX/, ['error', 'error', 'G r']],
    ['Pmax=? [ F p ]\nP<0.1 [ G q ]', /PRISM/, ['error', 'error']],
    ['G(p -> WX q)\nWX !p', /finite traces/, ['error', 'error']],
    ['spec Door\nenv boolean p;\ngar alw p;', /Spectra/, []],
  ])('%j', (text, name, properties) => {
    expect(readSpecification(text).problems).toMatchObject([
      { code: 'unsupported', message: expect.stringMatching(name) },
    ]);
    expect(propertiesOf(text)).toEqual(properties);
  });

  test('a file for finite traces is read, with a doubt about all of it', () => {
    const { problems, formula } = readSpecification('G p', { fileName: 'plan.ltlf' });
    expect(problems).toMatchObject([{ severity: 'warning', code: 'unsupported', start: 0, end: 0 }]);
    expect(formula.op).toBe('G');
  });
});

describe('declared values', () => {
  const declared = 'outputs: lamp in {on, off}, level in 0..2\n';
  test.each([
    ['G(«of» != lamp)', 'undeclared', 'The nearest is `off`.', 'G(off != lamp)'],
    ['G(lamp in {on, «dim»})', 'undeclared', '`dim` is not a value of `lamp`, which has `on` and `off`.'],
    ['G «on»', 'undeclared', 'is a value of `lamp`', 'G (lamp = on)'],
    ['G «level»', 'ambiguous', 'Compare it with a value'],
    ['G(«levle» > 1)', 'undeclared', 'The nearest name is `level`.', 'G(level > 1)'],
  ])('%j', (marked, code, message, afterFix) => {
    checkProblem(declared + marked, `warning ${code}`, message);
    const text = declared + marked.replace(/[«»]/g, '');
    if (afterFix) expect(fixed(text, readSpecification(text).problems[0].fixes[0])).toBe(declared + afterFix);
  });

  test('a name is offered only if it is near', () => {
    expect(readSpecification('atoms: request\nG alarm').problems[0].message).toBe('`alarm` is not declared.');
  });

  test('one mistake gives one message', () => {
    expect(readSpecification('atoms: p\nG(q U').problems).toHaveLength(1);
    expect(readSpecification('atoms: p $ q\nG q').problems).toHaveLength(1);
  });
});
