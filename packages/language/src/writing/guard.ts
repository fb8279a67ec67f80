// An edit can change how other text is read: it can split a glued atom, remove the dialect's sign, or turn a definition
// into a property. So no edit reaches the user before the edited text has been read again.
import type { Specification, Comment } from '../model/specification';
import { againstIntent, type Intent } from './intents';
import { applyEdits, textOf, type Edit } from '../text/span';
import type { Objection } from '../model/frontend';
import { propertyAround, lineOf } from '../model/locate';
import { DIALECT_NAMES } from '../model/dialect';
import { dialectComment } from './choices';

declare const GUARDED: unique symbol;

/** Only this file makes them, and only they are sent to an editor or written to a file. */
export type GuardedEdits = readonly Edit[] & { readonly [GUARDED]: true };

export const NO_EDITS = [] as readonly Edit[] as GuardedEdits;

export type Rewrite =
  /** Edits that are safe to apply, and a sentence on any that the user may not expect. */
  | { readonly edits: GuardedEdits; readonly note?: string }
  /** Why there are none, in lower case and without a full stop. */
  | { readonly refusal: string };

const readEdited = ({ text, frontend }: Specification, edits: readonly Edit[]): Specification =>
  frontend.read(applyEdits(text, edits));

function outsideProperties(before: Specification, edits: readonly Edit[]): Objection {
  const outside = before.isModel ? edits.find((edit) => !propertyAround(before, edit)) : undefined;
  return outside && `line ${lineOf(before, outside)} belongs to the model, and only its properties are edited`;
}

const wordsOf = (comment: string): string => comment.replace(/^\W+|\W+$/g, '').replace(/\s+/g, ' ');

/** Each comment must stay, once. It may change its marks, or become part of another. */
function commentChanged(
  before: Specification,
  after: Specification,
  edits: readonly Edit[],
  intent: Intent,
): Objection {
  const isChoice = intent.kind === 'choice';
  const mayGo = (comment: Comment): boolean =>
    isChoice
      ? edits.some(({ start, end }) => start <= comment.end && comment.start <= end)
      : intent.kind !== 'rename' && (intent.dropped?.includes(comment) ?? false);
  const commentsOf = ({ comments }: Specification): Comment[] => comments.filter(({ kind }) => kind !== 'skipped');

  const counts = new Map<string, number>();
  const add = (text: string, count: number): number => counts.set(text, (counts.get(text) ?? 0) + count).get(text) ?? 0;
  for (const comment of commentsOf(after)) add(textOf(after.text, comment), 1);
  const kept = commentsOf(before).filter((comment) => !mayGo(comment));
  const missing = kept.filter((comment) => add(textOf(before.text, comment), -1) < 0);
  const news = [...counts].flatMap(([text, count]) => (count > 0 ? text.replace(/\s+/g, ' ') : []));

  const isInAnother = (comment: Comment): boolean =>
    wordsOf(textOf(before.text, comment))
      .split(' ')
      .every((word) => news.some((text) => text.includes(word)));
  const lost = missing.find((comment) => news.length === 0 || !isInAnother(comment));
  if (lost) return `the comment on line ${lineOf(before, lost)} would be lost`;
  const doubled = !isChoice && kept.find((comment) => add(textOf(before.text, comment), 0) > 0);
  return doubled ? `the comment on line ${lineOf(before, doubled)} would be doubled` : undefined;
}

/**
 * The edits, if the edited text reads as intended. If they would change the detected dialect, a first line that names the
 * dialect comes with them.
 */
export function guard(before: Specification, edits: readonly Edit[], intent: Intent = {}): Rewrite {
  if (edits.length === 0) return { edits: NO_EDITS };
  const outside = outsideProperties(before, edits);
  if (outside) return { refusal: outside };
  let after = readEdited(before, edits);
  const isChosen = intent.kind === 'choice' && after.dialectFrom === 'comment';
  if (after.dialect !== before.dialect && after.statements.length > 0 && !isChosen) {
    const name = DIALECT_NAMES.find((each) => each === before.dialect.name);
    const comment = name && intent.kind !== 'rename' && !before.isModel && dialectComment(before, name);
    if (!comment) return { refusal: `the file would no longer be read as ${before.dialect.title}` };
    edits = [comment, ...edits];
    after = readEdited(before, edits);
  }
  const refusal =
    againstIntent(before, after, edits, intent) ??
    (after.dialect === before.dialect ? commentChanged(before, after, edits, intent) : undefined);
  return refusal ? { refusal } : { edits: edits as GuardedEdits };
}

/** Guarded edits one after the other, each for the text that those before it leave. */
export class EditSeries {
  current: Specification;

  constructor(private readonly first: Specification) {
    this.current = first;
  }

  apply(edits: GuardedEdits): void {
    this.current = readEdited(this.current, edits);
  }

  /** All of them as one edit. It has whole lines, so that it splits no character and no line end. */
  get edits(): GuardedEdits {
    const [old, { text }] = [this.first.text, this.current];
    const shared = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    for (let at = 0; at < shared && old[at] === text[at]; at++) if (old[at] === '\n') head = at + 1;
    for (let back = 1; back <= shared - head && old.at(-back) === text.at(-back); back++) {
      if (old.at(-back) === '\n') tail = back - 1;
    }
    const edit = { start: head, end: old.length - tail, text: text.slice(head, text.length - tail) };
    return [edit] as readonly Edit[] as GuardedEdits;
  }
}
