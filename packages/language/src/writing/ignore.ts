import { hasLineBreak } from '../text/characters';
import type { Comment, Specification, Statement } from '../model/specification';
import { textOf, type Span } from '../text/span';

/** `# ignore: redundant, vacuous` and `# ignore-file: conflict`, after any comment mark. A reason may follow. */
const DIRECTIVE = /^\W*ignore(-file)?:[ \t]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)/;

export const isIgnoreComment = (text: string, comment: Comment): boolean => DIRECTIVE.test(textOf(text, comment));

/** The codes that a file's comments switch off. */
export interface Ignored {
  readonly everywhere: ReadonlySet<string>;
  /** Whether a finding with this code and place is switched off. */
  covers(code: string, place: Span): boolean;
}

/** The statement that a comment is in, or else follows on the same line, or else stands before. */
function statementOf({ text, statements }: Specification, comment: Comment): Statement | undefined {
  const before = statements.findLast(({ start }) => start <= comment.start);
  const isAttached = before && !hasLineBreak(text.slice(before.end, comment.start));
  return isAttached ? before : statements.find(({ start }) => start > comment.start);
}

export function ignoredIn(specification: Specification, bySetting: readonly string[] = []): Ignored {
  const everywhere = new Set(bySetting);
  const local: { code: string; statement: Statement }[] = [];
  for (const comment of specification.comments) {
    const directive = DIRECTIVE.exec(textOf(specification.text, comment));
    if (!directive) continue;
    const [, wholeFile, list] = directive;
    const statement = statementOf(specification, comment);
    for (const code of list.split(/\s*,\s*/)) {
      if (wholeFile) everywhere.add(code);
      else if (statement) local.push({ code, statement });
    }
  }
  const covers = (wanted: string, { start }: Span): boolean =>
    everywhere.has(wanted) ||
    local.some(({ code, statement }) => code === wanted && statement.start <= start && start < statement.end);
  return { everywhere, covers };
}
