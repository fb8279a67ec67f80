import { Realiser, type Run } from '../analysis/realisability/realiser';
import { explain, explanationData, valueIn } from '../analysis/realisability/report';
import { declaredSignals } from '../analysis/realisability/signals';
import { libraryRunner } from '../node/library-runner';
import { choice, findingsOf, limitsOf, sourceOf, valueOf } from './calls';
import { LtlError, type Realisability, type RealiseOptions } from './types';

export async function realisabilityOf(text: string, options: RealiseOptions): Promise<Realisability> {
  const [specification] = sourceOf(text, options);
  const format = choice('format', options.format, ['hoa', 'dot', 'svg']);
  const run: Run = (kind, input, limits) => libraryRunner.run(kind, input, { limits });
  const realiser = Realiser.of(specification, run, limitsOf(options), Boolean(options.moore));
  if (typeof realiser === 'string') throw new LtlError('input', realiser);
  const realisable = valueOf(await realiser.isRealisable());

  const wanted = {
    verdict: Boolean(options.verdict),
    all: Boolean(options.all),
    controller: Boolean(options.controller),
    format,
  };
  const explanation = await explain(specification, realiser, realisable, { ...wanted, audience: 'library' });
  const { controller, conflicts, findings } = explanation;
  const counterStrategy = valueIn(conflicts.at(0)?.counterStrategy);
  return {
    realisable,
    ...declaredSignals(specification),
    ...explanationData(specification, explanation, wanted.all),
    ...(controller && { controller: { text: controller.text, states: controller.states } }),
    ...(counterStrategy && { counterStrategy: { text: counterStrategy.text, states: counterStrategy.states } }),
    findings: findingsOf(text, findings),
  };
}
