// What "Normalise to Δ₂" says where it has nothing to do, which is the case for most real properties.
import type { NormaliseAdvice } from '../../protocol/normalise';
import type { Action, Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { labelOf, subjectAt } from '../../server/subject';
import type { Span } from '../../text/span';
import { isAboveDelta2 } from '../../writing/cause';
import { obstacleIn } from '../../writing/obstacles';
import { partOf, type Part } from '../../writing/part';
import { classSummary } from '../hover/describe';
import { focusOf, termsSelected } from './focus';
import { normaliseFileActions } from './normalise';
import { shrinkActions } from './shrink';
import type { Objection } from '../../model/frontend';

/** The message is the answer to a command, and must not seem to hang. */
const PATIENCE_MILLISECONDS = 1500;

/** Those that change something, and those of which it would take too long to tell. */
async function promising(actions: readonly Action[], cancel: AbortSignal): Promise<Action[]> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MILLISECONDS);
  const signal = AbortSignal.any([cancel, patience.signal]);
  const mayHelp = async (action: Action): Promise<Action[]> => {
    const resolution = await action.resolve?.(signal);
    return resolution?.edits.length === 0 && !signal.aborted ? [] : [action];
  };
  return (await Promise.all(actions.map(mayHelp)).finally(() => clearTimeout(timer))).flat();
}

/** The formulas that the command would work on, and the words for them. Throws a `refusal` if there is none. */
function chosenAt(document: OpenDocument, selection: Span): { parts: Part[]; label: string } {
  const focus = focusOf(document.specification, selection);
  if (focus) {
    const isWhole = focus.part.terms[0] === focus.statement.term;
    const label = focus.statement.name ? labelOf(document, focus.statement) : 'This formula';
    return { parts: [focus.part], label: isWhole ? label : 'The selection' };
  }
  const parts = termsSelected(document.specification, selection).map(partOf);
  if (parts.length > 0) return { parts, label: 'The selected formula' };
  const { statement, label } = subjectAt(document, document.positionAt(selection.start));
  return { parts: statement?.term ? [partOf(statement.term)] : [], label };
}

const refused = (obstacle: Objection): NormaliseAdvice | null =>
  obstacle ? { message: `Nothing was changed: ${obstacle}.`, offers: [] } : null;

export async function adviceOnNormalising(
  server: Server,
  document: OpenDocument,
  selection: Span | undefined,
  signal: AbortSignal,
): Promise<NormaliseAdvice | null> {
  const { specification } = document;
  const ofFile = normaliseFileActions(server, specification);
  if (!selection) {
    if (ofFile.length > 0) return refused(ofFile[0].obstacle?.());
    const whole = classSummary(subjectAt(document, undefined).formula);
    return { message: `Every property is already in Δ₂. As a whole, the file is written as ${whole}.`, offers: [] };
  }

  const { parts, label } = chosenAt(document, selection);
  if (parts.some(({ formula }) => isAboveDelta2(formula))) return null;
  const helpful = await promising(shrinkActions(server, specification, parts), signal);
  const verdict =
    parts.length === 1
      ? `${label} is already in Δ₂: it is written as ${classSummary(parts[0].formula)}.`
      : `All ${parts.length} selected formulas are already in Δ₂.`;
  const obstacle = obstacleIn(specification, parts);
  const otherwise = obstacle ? ` To rewrite it, ${obstacle}.` : ' No shorter or lower form was found.';
  const rest = helpful.length > 0 ? '' : otherwise;
  return {
    message: verdict + rest,
    offers: [...helpful, ...ofFile]
      .filter((action) => !action.obstacle?.())
      .map(({ title, kind }) => ({ title, kind })),
  };
}
