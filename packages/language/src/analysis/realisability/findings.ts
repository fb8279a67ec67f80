// What a `Realiser` found, in words.
import { whyNoAnswer, type NoAnswer } from '../../jobs/outcome';
import type { Play } from '../../jobs/realise';
import type { Specification, Statement } from '../../model/specification';
import { diagnostic, type Diagnostic, type Related } from '../../text/diagnostic';
import type { Scenario } from '../../text/scenario';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { listOf, quoted, shown } from '../../text/wording';
import { traceOf } from '../behaviours';
import type { Audience } from '../checks/findings';
import { signatureOfAtoms } from '../signature';
import type { Conflict } from './conflicts';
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
export function unrealisableFinding(specification: Specification, conflict: Conflict, audience: Audience): Diagnostic {
  const { properties, unfinished } = conflict.core;
  const others = properties.slice(0, -1);
  const together = others.length > 0 ? ` together with ${labelsOf(specification, others)}` : '';
  const message = `No controller can meet this property${together} for every input.`;
  const whole = [message, reasonOf(conflict), unfinished && notMinimal(unfinished, audience)].filter(Boolean).join(' ');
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

const REASONS: Readonly<Record<string, string>> = {
  moore: 'Moore semantics is the reason: a controller that saw each input before it set the outputs could meet this.',
  strict:
    'Strict semantics is the reason: the invariants must hold even if the environment breaks an assumption later. Without that, a controller could meet this.',
  'moore,strict':
    'Moore and strict semantics are the reason: a controller could meet this without both, but not without just one.',
};

export const reasonOf = ({ blamed }: Conflict): string | undefined => REASONS[String(blamed)];

/** If the file asks for another kind of machine than the one that is built. */
export const targetNote = ({ rules }: Specification, { setting }: Realiser): string | undefined =>
  rules?.target === 'moore' && !setting.moore
    ? "The controller is a Mealy machine, as the file's `SEMANTICS` says, although its `TARGET` is Moore: an output may depend on the input of the same step."
    : undefined;

function choiceInWords(outputs: string | undefined): string {
  if (outputs === undefined) return 'every choice of outputs';
  return /^\S+ != \S+$/.test(outputs) ? `all but ${shown(outputs.replace(' != ', ' = '), 200)}` : shown(outputs, 200);
}

/** What happens in a play, as a sentence and the list that it introduces. */
export function storyOf(specification: Specification, { properties }: Core, { deadEnd }: Play): [string, ...string[]] {
  const [them, some] = properties.length > 1 ? ['each of them', 'one'] : ['it', 'it'];
  if (!deadEnd)
    return [`This controller always has a move that keeps ${them} possible, but it has to put ${some} off for ever.`];
  const choices = deadEnd.forbidden.map(
    ({ property, outputs }) => `${labelsOf(specification, [properties[property]])} forbids ${choiceInWords(outputs)}`,
  );
  return [`This controller keeps ${them} as long as any can. At step ${deadEnd.step} it has no move left:`, ...choices];
}

function playing(
  specification: Specification,
  realiser: Realiser,
  play: Play,
  core?: Core,
): Pick<Scenario, 'trace' | 'opponent'> {
  const { shown: atoms } = realiser.showing(core);
  const outputs = new Set(realiser.setting.outputs);
  const sideOf = (isOutput: boolean): string[] => atoms.filter((atom) => outputs.has(atom) === isOutput);
  const player = core ? 'environment' : 'controller';
  const signature = signatureOfAtoms(specification, atoms);
  return {
    trace: traceOf(
      play.witness,
      atoms.flatMap((atom) => specification.atoms.get(atom) ?? []),
    ),
    opponent:
      play.hoa === undefined
        ? undefined
        : { player, hoa: play.hoa, sets: sideOf(!core), reads: sideOf(Boolean(core)), signature },
  };
}

export function playScenario(
  specification: Specification,
  realiser: Realiser,
  conflict: Conflict,
  play: Play,
): Scenario {
  const { core } = conflict;
  const [opening, ...choices] = storyOf(specification, core, play);
  const story = choices.length > 0 ? `${opening} ${choices.join('; ')}.` : opening;
  const note = [`No controller meets ${labelsOf(specification, core.properties)}.`, story, reasonOf(conflict) ?? []]
    .flat()
    .join(' ');
  const about = realiser.statementsAround(core).map(({ start }) => start);
  const deadEnd = play.deadEnd?.step;
  return { title: 'How the environment wins', note, about, deadEnd, ...playing(specification, realiser, play, core) };
}

export function controllerScenario(specification: Specification, realiser: Realiser, play: Play): Scenario {
  const about = specification.properties.map(({ start }) => start);
  const note = targetNote(specification, realiser);
  return { title: 'How the controller answers', note, about, ...playing(specification, realiser, play) };
}
