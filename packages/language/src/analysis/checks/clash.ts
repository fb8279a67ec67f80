import type { Clash } from '#core/decide/clash';
import { listOf, shown } from '../../text/wording';

type Literal = Clash['literals'][number];

const textOf = ({ text }: Literal): string => shown(text);

function stepsOf(steps: readonly number[]): string {
  if (steps.length === 1) return `step ${steps[0]}`;
  const isRun = steps.length > 2 && steps.at(-1)! - steps[0] === steps.length - 1;
  return `steps ${isRun ? `${steps[0]} to ${steps.at(-1)}` : listOf(steps.map(String))}`;
}

function rangeOf({ least, most }: NonNullable<Clash['left']>): string {
  if (least === undefined || most === undefined) return least === undefined ? `at most ${most}` : `at least ${least}`;
  return least === most ? least : `between ${least} and ${most}`;
}

/** A sentence on the numbers that clash. */
export function describeClash({ literals, left }: Clash): string {
  const last = literals.at(-1)!;
  const isOneStep = literals[0].step === last.step;
  function listed(some: readonly Literal[]): string {
    const steps = new Map<string, number[]>();
    for (const literal of some) steps.set(textOf(literal), [...(steps.get(textOf(literal)) ?? []), literal.step]);
    return listOf([...steps].map(([text, at]) => (isOneStep ? text : `${text} at ${stepsOf(at)}`)));
  }
  if (!left) return `No values give ${listed(literals)}.`;
  const when = isOneStep ? '' : ` at step ${last.step}`;
  return `With ${listed(literals.slice(0, -1))}, ${shown(left.term)} is ${rangeOf(left)}${when}, which rules out ${textOf(last)}.`;
}
