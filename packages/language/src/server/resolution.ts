import type { Resolution, Action } from './context';
import { NO_EDITS, guard, type Rewrite } from '../writing/guard';
import type { Specification } from '../model/specification';
import type { Edit } from '../text/span';

export const unchanged = (why: string): Resolution => ({ edits: NO_EDITS, message: `Nothing was changed: ${why}.` });

/** A rewrite as the user gets it. They are told of each definition that it comments out. */
export function resolutionOf(rewrite: Rewrite, remark?: string): Resolution {
  if ('refusal' in rewrite) return unchanged(rewrite.refusal);
  const notes = [remark, rewrite.note].filter((note) => note !== undefined);
  return { edits: rewrite.edits, message: notes.length > 0 ? notes.join(' ') : undefined };
}

/** Edits that the user picks to settle how a text is read. */
export const chosenEdits = (specification: Specification, edits: readonly Edit[]): ReturnType<typeof tried> =>
  tried(specification, () => guard(specification, edits, { kind: 'choice' }));

/** Reading a longer text back for each action would hold up the list. */
const LONGEST_TRIED = 100_000;

/** For a rewrite that needs no search. It is tried before it is offered. */
export function tried({ text }: Specification, rewrite: () => Rewrite): Pick<Action, 'obstacle' | 'resolve'> {
  return {
    obstacle() {
      const outcome = text.length <= LONGEST_TRIED ? rewrite() : undefined;
      return outcome && 'refusal' in outcome ? outcome.refusal : undefined;
    },
    resolve: () => resolutionOf(rewrite()),
  };
}
