// The user's own text inside a sentence.
import type { Specification, Term } from '../../model/specification';
import { inlineCode } from '../../text/markdown';
import { contains, edited, inTextOrder, spansWithin, textOf, type Edit, type Span } from '../../text/span';
import { excerptOf } from '../../text/wording';

/** An argument that needs no brackets wherever it is put. */
const ONE_WORD = /^(?:[\p{L}\p{N}_.]+(?:\[\w+\])*|"[^"]*")$/u;

function sourceOf({ text, comments }: Specification, span: Span, edits: readonly Edit[]): string {
  const blanks = spansWithin(comments, span).map((comment) => ({ ...comment, text: ' ' }));
  return edited(text, span, inTextOrder([...blanks, ...edits]));
}

/** The edits that put a call's arguments in place of the parameters, within a part of its definition. */
function argumentsWithin(specification: Specification, part: Span, call: Term | undefined): Edit[] {
  return (call?.definition?.parameters ?? []).flatMap(({ uses }, index) => {
    const argument = sourceOf(specification, (call as Term).operands[index], []);
    return uses
      .filter((use) => contains(part, use))
      .map((use) => {
        const isAlone = ONE_WORD.test(argument) || textOf(specification.text, use) === textOf(specification.text, part);
        return { start: use.start, end: use.end, text: isAlone ? argument : `(${argument})` };
      });
  });
}

/** As a code span: on one line, without comments, and cut short if it is long. */
export function quote(specification: Specification, part: Span, call: Term | undefined): string {
  const source = sourceOf(specification, part, argumentsWithin(specification, part, call));
  return inlineCode(excerptOf(source, { start: 0, end: source.length }));
}
