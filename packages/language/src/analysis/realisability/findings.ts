// What a `Realiser` found, in words.
import type { Witness } from '#core/values/witness';
import { whyNoAnswer, type NoAnswer } from '../../jobs/outcome';
import type { Specification, Statement } from '../../model/specification';
import { diagnostic, type Diagnostic, type Related } from '../../text/diagnostic';
import type { Scenario } from '../../text/scenario';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { listOf, quoted } from '../../text/wording';
import { traceOf } from '../behaviours';
import type { Audience } from '../checks/findings';
import type { Core } from './cores';
import type { BrokenAssumptions, Realiser } from './realiser';

const placeOf = ({ term, body }: Statement): Span => ({ start: (term ?? body).start, end: (term ?? body).end });

function labelsOf({ text }: Specification, statements: readonly Statement[]): string {
  const lines = new Lines(text);
  const labels = statements.map(({ name, start }) =>
    name ? quoted(text, name) : `line ${lines.positionAt(start).line + 1}`,
  );
  return listOf([...new Set(labels)]);
}

const linksTo = ({ text }: Specification, statements: readonly Statement[], role: string): Related[] =>
  statements.map((statement) => ({
    ...placeOf(statement),
    message: `${quoted(text, statement.name ?? placeOf(statement))} ${role}`,
  }));

export const unanswered = (message: string): Diagnostic =>
  diagnostic('information', 'not-checked', { start: 0, end: 0 }, message);

export const notMinimal = (why: NoAnswer, audience: Audience): string =>
  `Fewer of the properties may be enough (${whyNoAnswer(why, audience)}).`;

/** On the last property of the core. */
export function unrealisableFinding(
  specification: Specification,
  { properties, unfinished }: Core,
  audience: Audience,
): Diagnostic {
  const others = properties.slice(0, -1);
  const together = others.length > 0 ? ` together with ${labelsOf(specification, others)}` : '';
  const message = `No controller can meet this property${together} for every input.`;
  const whole = unfinished ? `${message} ${notMinimal(unfinished, audience)}` : message;
  const related = linksTo(specification, others, 'is part of what cannot be met');
  return { ...diagnostic('warning', 'unrealisable', placeOf(properties[properties.length - 1]), whole), related };
}

/** On the last of the assumptions. */
export function falseAssumptionFinding(
  specification: Specification,
  { areContradictory, assumptions }: BrokenAssumptions,
): Diagnostic {
  const others = assumptions.slice(0, -1);
  const labels = labelsOf(specification, others);
  const message = areContradictory
    ? `Realisable only because this assumption can never hold${labels && ` together with ${labels}`}.`
    : `Realisable only by making ${labels ? `assumptions false: this one, or ${labels}` : 'this assumption false'}.`;
  const related = linksTo(
    specification,
    others,
    areContradictory ? 'is part of the conflict' : 'may be made false too',
  );
  return {
    ...diagnostic('warning', 'false-assumption', placeOf(assumptions[assumptions.length - 1]), message),
    related,
  };
}

export function playScenario(specification: Specification, { setting }: Realiser, core: Core, play: Witness): Scenario {
  const signals = [...setting.inputs, ...setting.outputs].flatMap((atom) => specification.atoms.get(atom) ?? []);
  const { properties, unfinished } = core;
  const [kept, lost] = [properties.slice(0, -1), properties.slice(-1)].map((some) => labelsOf(specification, some));
  const opponent = kept && !unfinished ? `a controller that meets ${kept}` : 'one controller';
  const note = `Against ${opponent}, the environment plays like this, and ${unfinished ? 'a property' : lost} is violated. It beats every other controller too.`;
  const about = properties.toReversed().map(({ start }) => start);
  return { title: 'How the environment wins', trace: traceOf(play, signals), note, about };
}
