import { diagnostic, syntaxError, type Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/span';
import type { Field } from './syntax';
import type { Machine, GameRules } from '../../model/specification';

export interface Info extends Pick<GameRules, 'semantics' | 'strict' | 'target'> {
  /** The formulas speak of finite traces, so none of them means what we would take it for. */
  readonly finite: boolean;
  readonly problems: readonly Diagnostic[];
}

const MACHINES = new Map<string, Machine>([
  ['Mealy', 'mealy'],
  ['Moore', 'moore'],
]);

/** The INFO section, which starts at `keyword`. Only the semantics must be given. */
export function readInfo(fields: readonly Field[], keyword: Span): Info {
  const problems: Diagnostic[] = [];
  const byKey = new Map<string, Field>();
  for (const field of fields) {
    if (byKey.has(field.key)) problems.push(diagnostic('error', 'duplicate', field, `${field.key} is given twice.`));
    else byKey.set(field.key, field);
  }
  const wordsOf = (key: string): readonly string[] => byKey.get(key)?.values ?? [];

  function machineOf(key: string, variants: readonly string[], message: string): Machine | undefined {
    const field = byKey.get(key);
    const machines = wordsOf(key).filter((word) => !variants.includes(word));
    const machine = machines.length === 1 ? MACHINES.get(machines[0]) : undefined;
    if (field && !machine) problems.push(syntaxError(field, message));
    return machine;
  }

  const choices = '`Mealy`, `Moore`, `Mealy,Strict` or `Moore,Strict`';
  const semantics = machineOf('SEMANTICS', ['Strict', 'Finite'], `The semantics must be ${choices}.`) ?? 'mealy';
  const target = machineOf('TARGET', [], 'The target must be `Mealy` or `Moore`.') ?? semantics;
  const given = byKey.get('SEMANTICS');
  const finite = wordsOf('SEMANTICS').includes('Finite');
  if (!given) problems.push(syntaxError(keyword, `INFO needs a line \`SEMANTICS:\` with ${choices}.`));
  if (given && finite) {
    const message = 'Finite semantics is not supported: formulas are read over infinite behaviours only.';
    problems.push(diagnostic('error', 'unsupported', given, message));
  }
  return { semantics, strict: wordsOf('SEMANTICS').includes('Strict'), target, finite, problems };
}
