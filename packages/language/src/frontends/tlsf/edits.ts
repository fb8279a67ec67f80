// Which edits a TLSF file allows. `ASSERT` and `REQUIRE` put a `G` before their statements, so a replacement that does not
// start with `G` moves to `GUARANTEE` or `ASSUME`, which add nothing.
import { lex, NAME } from './lexer';
import type { Section } from './syntax';
import { NO_EXPECTATIONS, type Frontend, type Objection, type Move, type Moved } from '../../model/frontend';
import type { TlsfFile } from './symbols';
import { lineOf, termsOf, isImplicit } from '../../model/locate';
import { shown, quoted, listOf } from '../../text/wording';
import type { Term, Specification, Statement } from '../../model/specification';
import { lineStart, lineBreakOf } from '../../text/lines';
import { contains, type Edit } from '../../text/span';
import { commentsBefore, commentsAfter } from '../../model/comments';

export const REFUSALS: Frontend['refusals'] = {
  format: 'the formatter is for `.ltl` files, not TLSF',
  extract: 'a TLSF file gets no new definitions',
  expectation: NO_EXPECTATIONS,
};

/** The operators of the past, which the format's own tool reserves. */
const RESERVED = /^[YHOST]$/;

export function objectionToName({ specification }: TlsfFile, name: string): Objection {
  const problem = specification.problems.find(({ severity }) => severity === 'error');
  // The names in an item that cannot be parsed are not known.
  if (problem) return `first fix the error on line ${lineOf(specification, problem)}`;
  const [first] = lex(name).lexemes;
  const isName = first?.type === NAME && first.text === name && !RESERVED.test(name);
  return isName ? undefined : `${shown(name)} cannot be a name in TLSF`;
}

/** A rewrite is proved for one value of each parameter, and the file must stay right for all. */
function dependenceOnParameter({ specification, parametric }: TlsfFile, roots: readonly Term[]): Objection {
  const term = parametric.size > 0 && roots.flatMap(termsOf).find((each) => parametric.has(each));
  if (!term) return undefined;
  const place = `${quoted(specification.text, term.tokens[0])} on line ${lineOf(specification, term)}`;
  return `${place} depends on the parameter ${shown(parametric.get(term) ?? '')}, and the result would fit only its present value`;
}

/** Under strict semantics it matters at which step an invariant first fails, and an equivalent may fail at another. */
function strictInvariant({ specification, strict }: TlsfFile, terms: readonly Term[]): Objection {
  const term = strict ? terms.find(isImplicit) : undefined;
  return (
    term &&
    `under strict semantics, the invariant on line ${lineOf(specification, term)} cannot be rewritten together with the \`G\` of its section`
  );
}

export const objectionToEdit = (file: TlsfFile, terms: readonly Term[], edit: 'rewrite' | 'remove'): Objection =>
  dependenceOnParameter(file, terms) ?? (edit === 'rewrite' ? strictInvariant(file, terms) : undefined);

const DESTINATIONS = new Map([
  ['ASSERT', 'GUARANTEE'],
  ['INVARIANTS', 'GUARANTEES'],
  ['REQUIRE', 'ASSUME'],
  ['REQUIREMENTS', 'ASSUMPTIONS'],
]);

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
function moveOut(
  { specification, sections }: TlsfFile,
  from: Section,
  moves: readonly Move[],
): { edits: Edit[]; at: number } {
  const { text } = specification;
  const lineBreak = lineBreakOf(text);
  const keyword = DESTINATIONS.get(from.keyword.text);
  const to = sections.find(({ name }) => name === DESTINATIONS.get(from.name));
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

export function moveStatements(file: TlsfFile, moves: readonly Move[]): Moved {
  const destinations = new Set<string>();
  const places = new Map<Statement, number>();
  const edits = file.sections.flatMap((section) => {
    const leaving = moves.filter(({ statement }) => contains(section, statement));
    if (leaving.length === 0) return [];
    const { edits, at } = moveOut(file, section, leaving);
    destinations.add(DESTINATIONS.get(section.keyword.text) ?? '');
    for (const { statement } of leaving) places.set(statement, at - 0.5);
    return edits;
  });
  const placeOf = (statement: Statement): number => places.get(statement) ?? statement.start;
  const order = file.specification.statements.toSorted((left, right) => placeOf(left) - placeOf(right));
  return {
    edits,
    order,
    note: `Moved to ${listOf([...destinations])}: the new formula does not start with the G that its section adds.`,
  };
}
