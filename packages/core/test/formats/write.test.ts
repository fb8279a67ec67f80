import { expect, test } from 'vitest';
import { toAlternating } from '#core/alternating/from-formula';
import { toExplicit } from '#core/alternating/to-explicit';
import { Budget } from '#core/budget';
import { readHoa } from '#core/formats/hoa/read';
import { legendOf } from '#core/formats/legend';
import { asExplicit } from '#core/formats/writable';
import { writeHoa } from '#core/formats/write-hoa';
import { paperDrw } from '#core/translation/drw';
import { ltl } from '#support/ltl';

const drwOf = (text) => paperDrw(ltl(text));

test('a DRW has explicit labels, one edge a line and the canonical Rabin condition', () => {
  expect(writeHoa(drwOf('G(a -> F b)'), { name: 'say "when"' })).toBe(String.raw`HOA: v1
name: "say \"when\""
States: 2
Start: 0
AP: 2 "a" "b"
acc-name: Rabin 1
Acceptance: 2 (Fin(0)&Inf(1))
properties: trans-labels explicit-labels trans-acc deterministic
--BODY--
State: 0
[!0 | 1] 0 {1}
[0&!1] 1
State: 1
[!1] 1
[1] 0 {1}
--END--
`);
});

test('the empty language has no pair and no edge', () => {
  expect(writeHoa(drwOf('false'))).toMatch(
    /AP: 0\nacc-name: Rabin 0\nAcceptance: 0 f\n.*\n--BODY--\nState: 0\n--END--/,
  );
});

test('atoms come back from HOA as they went in', () => {
  const text = writeHoa(drwOf(String.raw`"a\"b" U ("c\\" & "--END--" & "/*")`));
  expect(readHoa(text, new Budget()).atoms).toEqual(['a"b', 'c\\', '--END--', '/*']);
});

test.each([
  [drwOf('false'), 'No run accepts.'],
  [drwOf('G F a'), 'A run accepts if it sees Inf1 infinitely often.'],
  [drwOf('F G a'), 'A run accepts if it sees Fin0 only finitely often and Inf1 infinitely often.'],
  [drwOf('F G a | F G b'), 'Inf1 infinitely often, or Fin2 only finitely often and Inf3 infinitely often.'],
  [drwOf('FGa | FGb | FGc | FGd | FGe'), 'infinitely often, or likewise for another pair, up to Fin8 and Inf9.'],
  [toExplicit(toAlternating(ltl('G F a'))), 'each of its paths visits double circles infinitely often. At a dot'],
])('legend %#', (automaton, expected) => {
  const word = (part) => (typeof part === 'string' ? part : part.kind + part.set);
  const lines = legendOf(asExplicit(automaton)).map((line) => line.map(word).join(''));
  expect(lines.join(' ')).toContain(expected);
});
