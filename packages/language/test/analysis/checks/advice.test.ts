import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '#core/budget';
import { checkSpecification } from '#language/analysis/checks/problems';
import { ADVICE_CODES } from '#language/analysis/checks/mistakes';
import { readSpecification } from '#language/frontends/read';
import { holds } from '../../../../core/test/support/oracle';
import { localRunner } from './support';

async function adviceOn(text, strict = true) {
  const options = { runner: localRunner(), limits: DEFAULT_LIMITS, ignore: [], audience: 'cli', strict };
  const findings = await checkSpecification(readSpecification(text), options);
  return findings.filter(({ code }) => ADVICE_CODES.includes(code));
}

test.each([
  ['G ask -> F give', 'narrow-always', ['G(ask -> F give)']],
  ['G(ask) -> give', 'narrow-always', ['G(ask -> give)']],
  ['G ask & !busy -> X give', 'narrow-always', ['G((ask & !busy) -> X give)']],
  ['[] ask -> <> give', 'narrow-always', ['[](ask -> <> give)']],
  ['!(G ask -> F give)', 'narrow-always', ['G(ask -> F give)']],
  ['ask -> X give', 'first-step-only', ['G(ask -> X give)']],
  ['assume ask -> (ask U give)\nG F give', 'first-step-only', ['G(ask -> (ask U give))']],
  ['G !bad & (ask -> F[1..3] give)', 'first-step-only', ['G(ask -> F[1..3] give)']],
  ['rule = ask -> F give\nall = rule & G !bad', 'first-step-only', ['G(ask -> F give)']],
  ['H !full', 'first-step-only', ['G !full']],
  ['G F on & H(full -> Y on)', 'first-step-only', ['G(full -> Y on)']],
  ['!O full', 'first-step-only', ['G !O full']],
  ['F(ask -> give)', 'eventual-implication', ['G(ask -> F give)', 'F(ask & give)']],
  ['F(ask -> F give)', 'eventual-implication', ['G(ask -> F give)', 'F(ask & F give)']],
  ['F[0..2](ask -> give)', 'eventual-implication', ['G(ask -> F[0..2] give)', 'F[0..2](ask & give)']],
  ['!F(ask -> give)', 'eventual-implication', ['F(ask & give)']],
])('%j gets %s, with a behaviour that tells it from the fix', async (text, code, suggestions) => {
  const found = await adviceOn(text);
  expect(found).toMatchObject([{ code, severity: 'information', suggestions }]);
  const [{ start, end, behaviour }] = found;
  const word = { letters: [...behaviour.prefix, ...behaviour.loop], loop: behaviour.prefix.length };
  const truths = [text.slice(start, end), suggestions[0]].map((each) => holds(readSpecification(each).formula, word));
  expect(truths).toEqual([true, false]);
  expect(await adviceOn(text, false)).toEqual([]);
});

test.each([
  ['brackets that say so', '(G calm) -> F done'],
  ['an assumption and a guarantee', 'G calm -> G F done'],
  ['fairness', 'G F ask -> G F give'],
  ['a rule as an assumption', 'G(ask -> X wait) -> F done'],
  ['a scope', 'F stop -> (!bad U stop)'],
  ['an initial condition', 'cold -> !running'],
  ['a choice of configuration', 'checked -> G safe'],
  ['a name for the first step', 'init -> X ready'],
  ['weak fairness', 'G F(enabled -> taken)'],
  ['a rule that is put under G elsewhere', 'rule = ask -> X give\nG rule'],
  ['no difference', 'G ask -> F ask'],
  ['a comment', 'ask -> X give # ignore: first-step-only'],
])('there is no advice for %s', async (_, text) => {
  expect(await adviceOn(text)).toEqual([]);
});
