// `ASSERT` and `REQUIRE` put a `G` before their statements. A replacement of the whole property stays in the section
// if it starts with `G` too. Any other moves to `GUARANTEE` or `ASSUME`, which add nothing.
import type { Specification, Statement } from '../../model/specification';
import { isAddedBySection } from '../../frontends/tlsf/locate';
import type { Section } from '../../frontends/tlsf/syntax';
import { lineBreakOf, lineStart } from '../../text/lines';
import { contains, type Edit } from '../../text/span';
import { listOf } from '../../text/wording';
import { commentsAfter, commentsBefore } from '../comments';
import { lineOf } from '../doubts';
import { partOf, type Part } from '../part';
import { junction, type Phrase } from '../phrase';

interface Replacement {
  readonly part: Part;
  readonly phrase: Phrase;
}

/** A statement that leaves its section, and its new formula as text that follows `before` on its line. */
export interface Move {
  readonly statement: Statement;
  write(before: string): string;
}

const DESTINATIONS = new Map([
  ['ASSERT', 'GUARANTEE'],
  ['INVARIANTS', 'GUARANTEES'],
  ['REQUIRE', 'ASSUME'],
  ['REQUIREMENTS', 'ASSUMPTIONS'],
]);

export const replacesAddedG = ({ part }: Replacement): boolean => isAddedBySection(part.terms[0]);

/** Under strict semantics it matters at which step an invariant first fails, and an equivalent may fail at another. */
export function strictInvariant(specification: Specification, parts: readonly Part[]): string | undefined {
  const part = specification.tlsf?.strict ? parts.find(({ terms }) => isAddedBySection(terms[0])) : undefined;
  return (
    part &&
    `under strict semantics, the invariant on line ${lineOf(specification, part)} cannot be rewritten together with the \`G\` of its section`
  );
}

/** The same replacement without the `G` on either side, where that is possible. */
export function withinSection(replacement: Replacement): Replacement {
  const { part, phrase } = replacement;
  const conjuncts = phrase.op === 'and' ? phrase.operands : [phrase];
  const bodies = conjuncts.flatMap((each) => {
    if (each.op === 'true' || each.op === 'false') return [each];
    return each.op === 'G' && !each.bounded ? each.operands : [];
  });
  if (!replacesAddedG(replacement) || bodies.length < conjuncts.length) return replacement;
  return { part: partOf(part.terms[0].operands[0]), phrase: junction('and', bodies) };
}

function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

/** The statement with its comments, and with its whole lines if it has them to itself. */
function takeOut(specification: Specification, statement: Statement): { edit: Edit; head: string; tail: string } {
  const { text } = specification;
  const { start } = commentsBefore(specification, statement).at(0) ?? statement;
  const { end } = commentsAfter(specification, statement).at(-1) ?? statement;
  const rest = /^[ \t]*(\r\n?|\n)/.exec(text.slice(end, end + 100));
  const ownsLines = rest && text.slice(lineStart(text, start), start).trim() === '';
  const span = ownsLines ? { start: lineStart(text, start), end: end + rest[0].length } : { start, end };
  return {
    edit: { ...span, text: '' },
    head: text.slice(start, statement.start),
    tail: text.slice(statement.end, end),
  };
}

/** The edits for the statements that leave one section. They go to a new section after it, or the first one there is. */
function moveOut(specification: Specification, from: Section, moves: readonly Move[]): { edits: Edit[]; at: number } {
  const { text, tlsf } = specification;
  const lineBreak = lineBreakOf(text);
  const keyword = DESTINATIONS.get(from.keyword.text);
  const to = tlsf?.sections.find(({ name }) => name === DESTINATIONS.get(from.name));
  const outer = indentationAt(text, (to ?? from).start);
  const model = indentationAt(text, (to?.items.at(0) ?? moves[0].statement).start);
  const inner = model.length > outer.length ? model : `${outer}  `;

  const taken = moves.map(({ statement }) => takeOut(specification, statement));
  const lines = taken
    .map(({ head, tail }, index) => `${lineBreak}${inner}${head}${moves[index].write(inner)};${tail}`)
    .join('');
  const edits = taken.map(({ edit }) => edit);
  if (!to) {
    const section = `${lineBreak}${lineBreak}${outer}${keyword} {${lines}${lineBreak}${outer}}`;
    return { edits: [...edits, { start: from.end, end: from.end, text: section }], at: from.end };
  }
  // At the section's start, no `;` can be missing before them.
  const opening = /^\w+\s*\{/.exec(text.slice(to.start, to.end));
  const at = to.start + (opening?.[0].length ?? 0);
  const [gap, lineEnd] = /^[ \t]*([\r\n]?)/.exec(text.slice(at, to.end)) ?? [''];
  const insertion = lineEnd
    ? { start: at, end: at, text: lines }
    : { start: at, end: at + gap.length, text: lines + lineBreak + inner };
  return { edits: [...edits, insertion], at };
}

/** The edits, the order that they give the file's statements, and what to tell the user. */
export function moveStatements(
  specification: Specification,
  moves: readonly Move[],
): { edits: Edit[]; order?: Statement[]; note?: string } {
  if (moves.length === 0) return { edits: [] };
  const destinations = new Set<string>();
  const places = new Map<Statement, number>();
  const edits = (specification.tlsf?.sections ?? []).flatMap((section) => {
    const leaving = moves.filter(({ statement }) => contains(section, statement));
    if (leaving.length === 0) return [];
    const { edits, at } = moveOut(specification, section, leaving);
    destinations.add(DESTINATIONS.get(section.keyword.text) ?? '');
    for (const { statement } of leaving) places.set(statement, at - 0.5);
    return edits;
  });
  const placeOf = (statement: Statement): number => places.get(statement) ?? statement.start;
  const order = specification.statements.toSorted((left, right) => placeOf(left) - placeOf(right));
  return {
    edits,
    order,
    note: `Moved to ${listOf([...destinations])}: the new formula does not start with the G that its section adds.`,
  };
}
