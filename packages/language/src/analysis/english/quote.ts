// The user's own text inside a sentence.
import type { Specification, Term } from '../../model/specification';
import { inlineCode } from '../../text/markdown';
import { contains, edited, inTextOrder, spansWithin, type Edit, type Span } from '../../text/span';
import { shown } from '../../text/wording';

/** The calls that lead to a term, the innermost first. Their arguments stand for its parameters. */
export type Calls = readonly Term[];

/** An argument that needs no brackets wherever it is put. */
const ONE_WORD = /^(?:[\p{L}\p{N}_.]+(?:\[\w+\])*|"[^"]*")$/u;

/** A condition that is cut short may seem to say something else, so this is generous. */
const LONGEST_QUOTE = 300;

/** More than is ever shown. Arguments that double at each call would otherwise grow without end. */
const LONGEST_ARGUMENT = 400;

/** Without comments, and with arguments in place of the parameters. */
export function sourceOf(specification: Specification, part: Span, [call, ...outer]: Calls): string {
  const blanks = spansWithin(specification.comments, part).map((comment) => ({ ...comment, text: ' ' }));
  const substitutions = (call?.definition?.parameters ?? []).flatMap(({ uses }, index): Edit[] => {
    const inside = uses.filter((use) => contains(part, use));
    if (inside.length === 0) return [];
    const argument = sourceOf(specification, call.operands[index], outer).slice(0, LONGEST_ARGUMENT);
    return inside.map(({ start, end }) => {
      const isAlone = ONE_WORD.test(argument) || (start === part.start && end === part.end);
      return { start, end, text: isAlone ? argument : `(${argument})` };
    });
  });
  return edited(specification.text, part, inTextOrder([...blanks, ...substitutions]));
}

/** As a code span: on one line, and cut short if it is long. */
export const asCode = (source: string): string => inlineCode(shown(source, LONGEST_QUOTE).slice(1, -1));
