// Reads with a grammar whose keywords are changed, as they would be by editing `ltl.langium` and building.
import { expect, test, vi } from 'vitest';
import { printFormula } from '#core/formula/print';
import highlighting from '#language/frontends/ltl/textmate';
import { readSpecification } from '#language/frontends/read';

vi.mock('#language/generated/grammar', async (original) => {
  const [generated, { AstUtils }] = [await original(), await import('langium')];
  const words = { assume: 'presume', expect: 'demand', allow: 'permit', const: 'let', inputs: 'sensors', in: 'of' };
  for (const node of AstUtils.streamAst(generated.LtlGrammar())) {
    if (node.$type === 'Keyword') node.value = words[node.value] ?? node.value;
  }
  return generated;
});

test('the new keywords give the roles', () => {
  const text = 'sensors: a, n of 0..max\nlet max = 3\npresume fair = G F a\ndemand F a\npermit G a\nG n < max';
  const { statements, problems, atoms, formula } = readSpecification(text);
  expect(problems).toEqual([]);
  expect(statements.map(({ role }) => role).join(' ')).toBe('declaration constant assumption expect allow property');
  expect([atoms.get('a').declared, printFormula(formula)]).toEqual(['inputs', 'G F a -> G "n<3"']);
});

test.each(['assume G a', 'expect G a', 'allow G a', 'const n = 1', 'inputs: a, b'])('%s is an error', (text) => {
  expect(readSpecification(text).problems.map(({ code }) => code)).toEqual(['syntax']);
});

test('messages, fixes and highlighting have the new keywords', () => {
  const { problems } = readSpecification('Assumptions:\nG F a\nG F b');
  expect(problems[0].fixes[0].edits.at(-1).text).toBe('presume ');
  for (const written of [problems[0].message, JSON.stringify(highlighting)]) {
    expect(written).toContain('presume');
    expect(written).not.toMatch(/\bassume\b/);
  }
});
