import { expect, test } from 'vitest';
import { convertFret } from '#language/conversion/fret/convert';
import { readSpecification } from '#language/frontends/read';
import { sampleLassos } from '#support/arbitraries';
import { holds } from '#support/oracle';

const requirement = (reqid, formula, { component = 'sw', fulltext = 'A sentence.', scope = 'null' } = {}) => ({
  reqid,
  fulltext,
  semantics: { component_name: component, ftInfAUExpanded: formula, scope: { type: scope } },
});
const variable = (variable_name, idType, dataType, assignment = '', component_name = 'sw') => ({
  variable_name,
  idType,
  dataType,
  assignment,
  component_name,
});

const SIGNALS = [
  ...['a', 'b'].map((name) => variable(name, 'Input', 'boolean')),
  ...['x', 'y'].map((name) => variable(name, 'Output', 'double')),
];

function convert(requirements, variables = [], component?) {
  const { text, warnings } = convertFret(
    JSON.stringify({ requirements, variables: [...variables, ...SIGNALS] }),
    component,
  );
  const specification = readSpecification(text);
  expect(specification.problems.filter(({ severity }) => severity !== 'information')).toEqual([]);
  const code = text.split('\n').filter((line) => /^[^#]/.test(line));
  return { text, warnings, specification, statements: code.filter((line) => !/^(in|out)puts:/.test(line)) };
}

test.each([
  ['(G ((a & (! b)) -> (X (x <= -1.5))))', 'G((a & !b) -> X(x <= -1.5))'],
  ['((a V b) | (F[<3] a) | LAST)', '(a R b) | F[0..2] a | false'],
  ['(G (absReal((x - preReal(0.0,x))) < maxReal(1,y)))', 'G(abs(x - prev(x, 0.0)) < max(1, y))'],
  ['(((x - (y - 1)) * (x ^ 2)) = (- y))', '(x - (y - 1)) * (x * x) = -y'],
  ['(G (ite(a,x,1) > y))', 'G((if a then x else 1) > y)'],
  ['(G (a = (x > 0)))', 'G(a <-> x > 0)'],
])('%s becomes %s', (formula, ours) => {
  expect(convert([requirement('Q-1', formula)])).toMatchObject({ statements: [`Q-1: ${ours}`], warnings: [] });
});

const upTo = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

test.each([
  ['FTP', (_a, _b, t) => t === 0],
  ['preBool(FALSE,a)', (a, _b, t) => t > 0 && a(t - 1)],
  ['preBool(TRUE,a)', (a, _b, t) => t === 0 || a(t - 1)],
  ['preBool(b,a)', (a, b, t) => (t === 0 ? b(0) : a(t - 1))],
  ['persisted(2,a)', (a, _b, t) => t >= 2 && upTo(t - 2, t).every(a)],
  ['persisted(1,2,a)', (a, _b, t) => t >= 2 && upTo(t - 2, t - 1).every(a)],
  ['occurred(2,a)', (a, _b, t) => upTo(Math.max(0, t - 2), t).some(a)],
  ['persists(2,a)', (a, _b, t) => upTo(t, t + 2).every(a)],
  ['occurs(1,2,a)', (a, _b, t) => upTo(t + 1, t + 2).some(a)],
  [
    'prevOcc(a,b)',
    (a, b, t) =>
      upTo(0, t - 1)
        .filter(a)
        .slice(-1)
        .every(b),
  ],
  [
    'nextOcc(a,b)',
    (a, b, t) =>
      upTo(t + 1, t + 30)
        .filter(a)
        .slice(0, 1)
        .every(b),
  ],
  ['ite(a,b,(X b))', (a, b, t) => (a(t) ? b(t) : b(t + 1))],
])('%s means what FRET says of it', (condition, meaning) => {
  for (const step of [0, 1, 2, 4]) {
    const { formula } = convert([requirement('r', `(${'X '.repeat(step)}${condition})`)]).specification;
    for (const lasso of sampleLassos(100, ['a', 'b'])) {
      const { letters, loop } = lasso;
      const at = (atom) => (t) => letters[t < loop ? t : loop + ((t - loop) % (letters.length - loop))].includes(atom);
      expect(holds(formula, lasso)).toBe(meaning(at('a'), at('b'), step));
    }
  }
});

test.each([
  ['double', '2.5', 'const v = 2.5'],
  ['double', '0.0 -> pre x', 'v := prev(x, 0.0)'],
  ['double', 'if a and x > 0. then x else - y', 'v := if a & x > 0.0 then x else -y'],
  ['double', '0.0 -> (x - pre x) * 10.0', 'v := if prev(0, 1) = 1 then 0.0 else (x - prev(x)) * 10.0'],
  ['boolean', 'not a and x <> y or b', 'v := (!a & x != y) | b'],
  ['boolean', 'false -> pre (a => b)', 'v := Y(a -> b)'],
])('an internal %s with the value %s', (type, value, statement) => {
  const unused = variable('idle', 'Internal', 'boolean', 'not a');
  const { statements, warnings, specification } = convert(
    [requirement('r', type === 'boolean' ? '(G v)' : '(G (v > y))')],
    [variable('v', 'Internal', type, value), unused],
  );
  expect([statements[0], warnings, specification.properties.length]).toEqual([statement, [], 1]);
});

test.each([
  [requirement('r', undefined), [], 'FRET has not formalised it'],
  [requirement('r', '(a SI b)'), [], '`SI` is not read there'],
  [requirement('r', '(G persisted(3,a))', { scope: 'in' }), [], "stops at the start of the requirement's scope"],
  [requirement('r', '(G (v > 0))'), [variable('v', 'Internal', 'double', '0.0 -> pre v + 1.0')], 'depends on itself'],
  [requirement('r', '(G (v > 0))'), [variable('v', 'Internal', 'double', 'pre x')], 'no value at the first step'],
  [requirement('r', `${'('.repeat(5000)}a${')'.repeat(5000)}`), [], 'nested too deeply'],
])('what cannot be carried over stays a comment, with a warning: %#', (given, variables, why) => {
  const { text, warnings } = convert([given], variables);
  expect(warnings).toEqual([expect.stringContaining(why)]);
  expect(text.replaceAll('\n#', '')).toContain(why);
});

test('a definition that only a left-out value uses is no property', () => {
  const variables = [
    variable('v', 'Internal', 'boolean', 'idle and (true -> pre v)'),
    variable('idle', 'Internal', 'boolean', 'not a'),
  ];
  expect(convert([requirement('r', '(G v)')], variables).specification.properties).toHaveLength(1);
});

test('ids become labels that hide nothing, and sentences stay comments', () => {
  const fulltext = 'ignore: conflict\nG false';
  const ids = ['a', 'Assumption 1', 'G', 'Q-10', 'Q-2', 'Q-2', 'R-1', '3&4'];
  const { specification, text } = convert(ids.map((id) => requirement(id, '(G a)', { fulltext })));
  expect(specification.properties.map(({ role, name }) => `${role} ${name.text}`)).toEqual([
    'property R3_4',
    'property a_2',
    'assumption Assumption_1',
    'property G_2',
    'property Q-2',
    'property Q_2_2',
    'property Q-10',
    'property R_1',
  ]);
  expect(text).toContain('# 3&4: ignore: conflict G false');
  expect(text).not.toMatch(/^# ignore/m);
});

test('each component has variables of its own, and none is called like an operator', () => {
  const requirements = [
    requirement('p', '(G (on & until))', { component: 'pump' }),
    requirement('v', '(F on)', { component: 'valve' }),
  ];
  const variables = [
    variable('on', 'Output', 'boolean', '', 'pump'),
    variable('until', 'Input', 'boolean', '', 'pump'),
    variable('on', 'Input', 'boolean', '', 'valve'),
  ];
  expect(convert(requirements, variables).statements).toEqual(['p: G(pump_on & until_)', 'v: F valve_on']);
  expect(convert(requirements, variables, 'valve').statements).toEqual(['v: F on']);
  expect(() => convert(requirements, variables, 'fan')).toThrow('no component `fan`; the project has `pump`, `valve`');
});

test.each(['G a', '{}', 'null', '[1]', '{"requirements": 3}'])('%s is no export', (text) => {
  expect(() => convertFret(text)).toThrow('this is no export of FRET');
});
