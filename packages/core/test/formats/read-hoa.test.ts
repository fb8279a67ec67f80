import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isDeterministic } from '#core/alternating/explicit';
import { toAww2 } from '#core/alternating/from-deterministic';
import { asWeak } from '#core/alternating/from-explicit';
import { heightOf, startKindOf } from '#core/alternating/structure';
import { Budget } from '#core/budget';
import { determinise } from '#core/deterministic/determinise';
import { expressionFinder } from '#core/diagrams/cover';
import { expressionPrinter } from '#core/diagrams/expression';
import { MalformedHoa } from '#core/formats/hoa/cursor';
import { readHoa } from '#core/formats/hoa/read';
import { splitHoa } from '#core/formats/hoa/tokens';
import { sampleLassos } from '#support/arbitraries';
import { ltl } from '#support/ltl';
import { accepts, holds } from '#support/oracle';

const HEAD = 'HOA: v1 AP: 2 "a" "b" Acceptance: 2 Inf(0)';
const hoa = (headers, body) => `${HEAD} ${headers} --BODY-- ${body} --END--`;
const read = (text) => readHoa(text, new Budget());

/** The starts, then each edge as `from label to {marks}`. */
function summary(text) {
  const { bdd, atoms, starts, edges } = read(text);
  const literal = (atom, positive) => (positive ? '' : '!') + atoms[atom];
  const print = (label) =>
    expressionPrinter({ literal, and: '&', or: '|', true: 't', false: 'f' })(expressionFinder(bdd)(label));
  const printed = edges.flatMap((own, from) =>
    own.map(({ label, to, marks }) => `${from} ${print(label)} ${to.join('&')} {${marks}}`),
  );
  return [starts.map((start) => start.join('&')).join('|'), ...printed].join('; ');
}

test.each([
  ['several starts and universal branching', 'Start: 1&0 Start: 1', 'State: 0 [t] 0&1 State: 1', '0&1|1; 0 t 0&1 {}'],
  ['no start and no state', 'States: 0', '', ''],
  ['! before & before |', 'Start: 0', 'State: 0 [!0 & 1 | f] 0 [!(0 | 1)] 0 [f] 0', '0; 0 !a&b 0 {}; 0 !a&!b 0 {}'],
  ['aliases of aliases', 'Alias: @x 0 Alias: @not-x !@x Start: 0', 'State: 0 [@not-x & 1] 0', '0; 0 !a&b 0 {}'],
  [
    'implicit labels',
    'Start: 0',
    'State: 0 0 0 {0} 0 {1} 0',
    '0; 0 !a&!b 0 {}; 0 a&!b 0 {0}; 0 !a&b 0 {1}; 0 a&b 0 {}',
  ],
  ['state labels', 'Start: 0', 'State: [0] 0 "name" 0 1 State: [!0] 1 0', '0; 0 a 0 {}; 0 a 1 {}; 1 !a 0 {}'],
  ['marks on states and edges', 'Start: 0', 'State: 0 {1} [0] 0 {1 0} [!0] 0', '0; 0 a 0 {0,1}; 0 !a 0 {1}'],
  ['states in any order', 'Start: 1', 'State: 1 [t] 0 State: 0 [t] 1', '1; 0 t 1 {}; 1 t 0 {}'],
  ['nested comments', 'Start: /* a /* b */ "c */ 0', 'State: 0 /* --END-- */ [t] 0', '0; 0 t 0 {}'],
  ['dotted headers', 'spot.highlight.states: 0 1 spot.state-player: 0 Start: 0', 'State: 0', '0'],
  ['headers of other tools', 'tool: "x" "1" properties: !weak my-own: 3 t Start: 0', 'State: 0', '0'],
])('reads %s', (_, headers, body, expected) => {
  expect(summary(hoa(headers, body))).toBe(expected);
});

test('an alias may come before the atoms, whose names are unescaped', () => {
  const text = String.raw`HOA: v1 Alias: @x 0 AP: 1 "p\"\\q" Acceptance: 0 t Start: 0 --BODY-- State: 0 [@x] 0 --END--`;
  expect(summary(text)).toBe(String.raw`0; 0 p"\q 0 {}`);
});

describe('a malformed automaton gets its place and its cause', () => {
  test.each([
    ['‸never { }', "expected an automaton, which starts with 'HOA: v1', but found 'never'"],
    ['HOA: ‸v2', "expected the version 'v1', but found 'v2'"],
    ['HOA: v1 ‸--BODY-- --END--', "the header 'Acceptance:' is missing"],
    ['HOA: v1 AP: ‸1000000000 "a"', "'AP:' says 1000000000, but names 1"],
    ['HOA: v1 AP: 2 "a" ‸"a"', "the atom 'a' is declared twice"],
    ['HOA: v1 AP: 1 ‸a', "expected an atom's name in double quotes, but found 'a'"],
    ['HOA: v1 AP: 1 ‸"a', 'this string is never closed'],
    ['HOA: v1 ‸/* /* */', 'this comment is never closed'],
    ['HOA: v1 Acceptance: 1 Fin(‸1)', "there is no acceptance set 1: 'Acceptance:' declares only number 0"],
    ['HOA: v1 Acceptance: 1 ‸!Fin(0)', "expected 'Fin', 'Inf', 't' or 'f', but found '!'"],
    [`${HEAD} ‸State: 0`, "expected '--BODY--' before the first state"],
    [`${HEAD} --BODY-- State: 0 [t] 0‸`, "expected an edge, 'State:' or '--END--', but the automaton ends here"],
    [hoa('States: ‸1000000000', 'State: 0'), "'States:' says 1000000000, but the body defines 1"],
    [hoa('States: ‸99999999999999999999', ''), "the number '99999999999999999999' is too large"],
    [hoa('States: 1 ‸States: 1', ''), "the header 'States:' is given twice"],
    [hoa('‸Colours: 3', ''), "the header 'Colours:' is unknown, and may change the meaning"],
    [hoa('Alias: @x ‸@x', ''), "the alias '@x' has not been defined"],
    [hoa('Alias: @x t Alias: ‸@x f', ''), "the alias '@x' is defined twice"],
    [hoa('Alias: @x ‸2', ''), "there is no atom 2: 'AP:' declares numbers 0 to 1"],
    [hoa('Start: ‸1', 'State: 0'), 'state 1 is not defined'],
    [hoa('', 'State: 0 [t] 0&‸999999999'), 'state 999999999 is not defined'],
    [hoa('', 'State: ‸999999999'), 'states are numbered from 0, but state 0 is not defined'],
    [hoa('States: 1', 'State: ‸1'), "there is no state 1: 'States:' declares only number 0"],
    [hoa('', 'State: 0 State: ‸0'), 'state 0 is defined twice'],
    [hoa('', 'State: 0 [0 ‸1] 0'), "expected ']', but found '1'"],
    [hoa('', 'State: [t] 0 ‸[t] 0'), 'state 0 has a label, so its edges must have none'],
    [hoa('', 'State: 0 [t] 0 ‸0'), 'state 0 has edges with labels and edges without'],
    [
      hoa('', 'State: ‸0 0 0 0'),
      'the edges of state 0 have no labels, so there must be one for each of the 2^2 letters, not 3',
    ],
    [hoa('', `State: 0 [${'('.repeat(1001)}‸(t`), 'this is nested more than 1000 levels deep'],
  ])('%#: %s', (marked, message) => {
    const span = expect.objectContaining({ start: marked.indexOf('‸') });
    expect(() => read(marked.replace('‸', ''))).toThrow(expect.objectContaining({ message, span }));
  });

  test('whatever is cut out of a good one', () => {
    const good = hoa(
      'States: 2 Start: 0&1 Alias: @x 0|1',
      'State: 0 "s" {0} [@x & !1] 0&1 {1} /* c */ State: 1 0 0 1 1',
    );
    const cut = fc
      .tuple(fc.nat(good.length), fc.nat(12))
      .map(([at, length]) => good.slice(0, at) + good.slice(at + length));
    const readsOrExplains = (text) => {
      try {
        return asWeak(read(text)) !== undefined;
      } catch (error) {
        return error instanceof MalformedHoa;
      }
    };
    fc.assert(fc.property(cut, readsOrExplains), { numRuns: 500 });
  });
});

test('a stream is split at its tokens, not inside strings or comments', () => {
  const pieces = [
    'HOA: v1 name: "--END--" /* HOA: */ --END--',
    'HOA: v1 States: --ABORT--',
    'HOA: v1 cut',
    'HOA: --END--',
    '?',
  ];
  const text = pieces.join('\n/* between */\n');
  const found = [...splitHoa(text)].map(({ start, end, aborted }) => [text.slice(start, end), aborted]);
  expect(found).toEqual(pieces.map((piece, index) => [piece, index === 1]));
});

test.each([
  ['an accepting sink does not count', 'State: 0 [!0] 0 [0] 1 State: 1 {0} [t] 1', 1, 'rejecting'],
  ['a marked state on no cycle counts', 'State: 0 {0} [t] 1 State: 1 [!0] 1 [0] 2 State: 2 {0} [t] 2', 2, 'accepting'],
  ['a marked edge on no cycle does not', 'State: 0 [t] 1 {0} State: 1 [!0] 1 [0] 2 State: 2 [t] 2 {0}', 1, 'rejecting'],
  ['an unreachable state does not', 'State: 0 {0} [0] 0 State: 1 [t] 0 [t] 1', 1, 'accepting'],
])('height: %s', (_, body, height, start) => {
  const weak = asWeak(read(hoa('Start: 0', body)));
  expect([heightOf(weak), startKindOf(weak)]).toEqual([height, start]);
});

test.each([
  ['Inf(0) & Inf(1)', 'G F a & G F b'],
  ['Fin(0) | Inf(1)', 'F G !a | G F b'],
  ['Fin(!0) & (Inf(!1) | f)', 'F G a & G F !b'],
  ['t', 'true'],
  ['f', 'false'],
])('a deterministic automaton with the acceptance %s becomes an AWW[2]', (condition, language) => {
  const body = 'State: 0 [!0&!1] 0 [0&!1] 0 {0} [!0&1] 0 {1} [0&1] 0 {0 1}';
  const automaton = read(hoa('Start: 0', body).replace('Inf(0)', condition));
  expect(isDeterministic(automaton)).toBe(true);
  const { result } = determinise(toAww2(automaton));
  for (const lasso of sampleLassos()) expect(accepts(result, lasso)).toBe(holds(ltl(language), lasso));
});
