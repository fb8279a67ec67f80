import { CompletionItemKind } from 'vscode-languageserver';
import { expect, test } from 'vitest';
import { completionsAt } from '#language/features/navigation/completion';
import { applyEdits } from '#language/text/span';
import { open } from './marked';

function complete(marked, snippetSupport = false) {
  const { document, offset } = open(marked);
  return { document, ...completionsAt(document, offset, { snippetSupport, documentationFormat: ['markdown'] }) };
}

/** The labels in order, with one word for all the patterns. */
function offered(marked) {
  const labels = complete(marked).items.map(({ label, kind }) =>
    kind === CompletionItemKind.Snippet ? 'PATTERNS' : label,
  );
  return [...new Set(labels)].join(' ');
}

function accepted(marked, label, snippetSupport) {
  const { document, items } = complete(marked, snippetSupport);
  const { range, newText } = items.find((item) => item.label === label).textEdit;
  return applyEdits(document.text, [{ ...document.spanOf(range), text: newText }]);
}

const PREFIX = 'G F X ! Y Z O H G[0..3] F[0..3] X[2] H[0..3] O[0..3] Y[2] true false';
const INFIX = '& | -> <-> xor U W R M S T U[0..3] R[0..3]';
const KEYWORDS = 'assume expect allow const period: inputs: outputs: atoms:';

test.each([
  ['‸', `${PREFIX} ${KEYWORDS} PATTERNS`],
  ['G(a -> ‸', `a ${PREFIX} PATTERNS`],
  ['G(a -> ‸)', `a ${PREFIX} PATTERNS`],
  ['G(a ->\n  ‸)', `a ${PREFIX} PATTERNS`],
  ['p = ‸', `${PREFIX} PATTERNS`],
  ['G a ‸', INFIX],
  ['G(a)‸', INFIX],
  ['a un‸', 'U W U[0..3]'],
  ['G(a\n  ‸', INFIX],
  ['G a\n‸', `a ${PREFIX} ${KEYWORDS} PATTERNS ${INFIX}`],
  ['G a; ‸', `a ${PREFIX} ${KEYWORDS} PATTERNS`],
  ['G req\ninputs: ack, ‸', 'req'],
  ['inputs: req\nG re‸', 'req'],
  ['G req & F a‸', 'req'],
  ['G req & F alw‸', 'req G G[0..3]'],
  ['G req & F resp‸', 'req PATTERNS'],
  ['top = G busy\nbusy = a\nF b‸', 'a busy top'],
  ['top = G mid\nmid = F low\nother = a\nlow = a & o‸', 'a other'],
  ['□ a ∧ ¬‸', 'a □ ◇ ○ ¬ Y Z O H H[0..3] O[0..3] Y[2] ⊤ ⊥ PATTERNS'],
  ['ltl p { [] a ‸ }', '&& || -> <-> U V'],
  ['ltl p { [] ‸ }', '[] <> X ! true false PATTERNS'],
  ['ltl p { [] a }\n‸', 'a [] <> X ! true false ltl #define PATTERNS'],
  ['#define p (x > 0)\nltl { [] q‸ }', 'x > 0 p'],
  ['LTLSPEC G a ‸', '& | -> <-> xor U V S T'],
  ['LTLSPEC ‸', 'G F X ! Y Z O H TRUE FALSE PATTERNS'],
  ['RULE = always A ‸', 'and or imply until'],
  ['[spec_unit u]\nG(a=1)\n‸', '* + -> <-> U R'],
])('%j offers %s', (marked, labels) => expect(offered(marked)).toBe(labels));

test.each([
  '# res‸',
  'G a // ‸\nF b',
  'G /* a‸ */ b',
  'G a /* ‸',
  'LTLSPEC G a -- ‸',
  '#property G a\nSome pro‸',
  'G "door ‸"',
  'G(mode == S‸)',
  '#define ‸',
  '#define p a\nltl ‸',
  'LTLSPEC NAME ‸',
])('%j offers nothing', (marked) => expect(offered(marked)).toBe(''));

test.each([
  ['G req & F re‸', 'req', 'G req & F req'],
  ['G req & GFr‸', 'req', 'G req & GF req'],
  ['G /* why */‸\nF b', 'b', 'G /* why */b\nF b'],
  ['G "door open" & F d‸', '"door open"', 'G "door open" & F "door open"'],
  ['[spec_unit u]\nG(req=1);\nF(r‸);', 'req', '[spec_unit u]\nG(req=1);\nF(req=1);'],
  ['G(mode = SAFE)\nm‸', 'mode = SAFE', 'G(mode = SAFE)\n(mode = SAFE)'],
  ['a unt‸', 'U', 'a U'],
  ['G(pre‸', 'prev', 'G(prev(x)'],
  ['period: 5m‸', 'ms', 'period: 5ms'],
  ['prec‸', 'precedence_globally', '!(effect) W (cause)'],
  ['a & prec‸', 'precedence_globally', 'a & (!(effect) W (cause))'],
  ['prec‸ & a', 'precedence_globally', '(!(effect) W (cause)) & a'],
])('%j with %s gives %j', (marked, label, text) => expect(accepted(marked, label)).toBe(text));

test.each(['ready', 'request', 'exit', 'start'])('the new atom %s brings up no operator or pattern', (atom) => {
  expect(complete(`G F ${atom}‸`).items).toEqual([]);
});

test('a client that knows snippets gets placeholders', () => {
  expect(accepted('‸', 'response_globally', true)).toBe('G((${1:request}) -> F(${2:reply}))');
  expect(accepted('‸', 'F[0..3]', true)).toBe('F[${1:0}..${2:3}]');
});

test('an operator comes with its meaning, and is found by its name', () => {
  expect(complete('[] a ‸').items.find(({ label }) => label === 'V')).toMatchObject({
    detail: 'release',
    filterText: 'V_release',
    documentation: { value: '`a V b`: `b` holds up to and including the first `a`, or for ever if there is none.' },
  });
});

test('of very many atoms, those are sent that fit what is typed', () => {
  const atoms = Array.from({ length: 3000 }, (_, index) => `a${index}`);
  const { items, isIncomplete } = complete(`${atoms.join(' & ')} & a299‸`);
  const sent = items.filter(({ kind }) => kind === CompletionItemKind.Variable).map(({ label }) => label);
  expect(sent).toEqual(atoms.filter((atom) => atom.startsWith('a299')));
  expect(isIncomplete).toBe(true);
});

const FUNCTIONS = 'abs min max next prev if case';
const TYPED = 'inputs: floor in 0..3, load in real, on in bool\noutputs: light in {red, green}\nconst top = 3\n';

test.each([
  ['G(light = ‸', 'red green'],
  ['G(light != g‸)', 'red green'],
  ['light = ‸', 'red green'],
  ['G(light in {red, ‸})', 'red green'],
  ['G(floor == ‸)', `0 1 2 3 top load ${FUNCTIONS}`],
  ['G(on = ‸)', 'true false'],
  ['G(load >= ‸)', `top floor load ${FUNCTIONS}`],
  ['gap := load - floor\nG(abs(‸', `top floor load gap ${FUNCTIONS}`],
  ['G(load < (if on then 1 else m‸))', 'top floor load min max'],
  ['G(load + pr‸ > 1)', 'top floor load prev'],
  ['period: 10‸', 'us ms s min h'],
  ['period: 1s\nF[0..2m‸] on', 'us ms s min h'],
  ['F[0..‸] on', 'top'],
  ['within(n, p) = F[0..‸] p', 'n p top'],
  ['const twice = 2 * ‸', 'top'],
  ['atoms: x in ‸', '{…} 0..3 int real bool'],
  ['atoms: x in {a, ‸', ''],
  ['G(mode = SAFE)\nF(mode = ‸)', `SAFE top floor load ${FUNCTIONS}`],
  ['# light = ‸', ''],
  ['G "light = ‸"', ''],
])('with declarations, %j offers %s', (marked, labels) => expect(offered(TYPED + marked)).toBe(labels));

test('a space opens the list only for values and types', () => {
  const unasked = (marked) => {
    const { document, offset } = open(TYPED + marked);
    return completionsAt(document, offset, {}, true).items.map(({ label }) => label);
  };
  expect(['G(light = ‸)', 'G(load = ‸)', 'G(on -> ‸)', 'p = ‸'].map(unasked)).toEqual([['red', 'green'], [], [], []]);
});

test('a value replaces only its own word, and a call has a placeholder for each argument', () => {
  expect(accepted(`${TYPED}G(light=g‸)`, 'green')).toBe(`${TYPED}G(light=green)`);
  const served = 'served(r, g) = G(r -> F g)\n';
  expect(accepted(`${served}ser‸`, 'served(r, g)', true)).toBe(`${served}served(\${1:r}, \${2:g})`);
  expect(offered('served(req, g) = G(re‸')).toBe('req g');
});

test('a model gives its variables and their values', () => {
  const model = 'MODULE main\nVAR light : {red, green};\n';
  expect(offered(`${model}LTLSPEC G (light = ‸)`)).toBe('red green');
  expect(offered(`${model}LTLSPEC G li‸`)).toBe('light');
});
