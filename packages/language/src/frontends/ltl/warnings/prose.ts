// Titles and headings can be read as formulas, and DiVinE's files skip formulas as prose.
import { hasLineBreak, skipSpace } from '../../../text/characters';
import { diagnostic, type Diagnostic, type Fix } from '../../../text/diagnostic';
import { lineStart } from '../../../text/lines';
import { textOf, bracketEdits, type Edit } from '../../../text/span';
import { shown } from '../../../text/wording';
import { dialectEdit } from '../choose-dialect';
import type { Entry } from '../lowering/statements';
import { ambiguous, insertion, type ReadFile } from './reading';
import { KEYWORDS } from '../keywords';

const ASSUME = `${KEYWORDS.assumption} `;
const ASSUMPTION_HEADING = /^(?:assum(?:e|es|ptions?)|environment|premises?|given|preconditions?)$/i;
const ASSUMPTION_NAME = /^assum(?:e|es|ptions?)$/i;

/** A line that has a temporal operator and no two words in a row. */
const FORMULA_LINE = /^[\s(!]*(?:[FGX]+(?:\s*[(!]|\s+\w+\s*$|\s+[FGX]\b|\s+\w+\s*[-&|<U])|\[\]|<>)/;

const commentMark = ({ dialect }: ReadFile): string => `${dialect.lineComments[0]} `;

/** Words alone, none of which is known from elsewhere, in a file that has real formulas. */
function title(reading: ReadFile, { head, body, statement }: Entry): Diagnostic[] {
  const { atoms, text, entries, dialect } = reading;
  if (head.tokens.length > 0 || !statement.term || statement.term.formula.delta > 0 || entries.length === 1) return [];
  const isStranger = (name: string): boolean =>
    !/^.\d*$/.test(name) && atoms.get(name)?.uses.length === 1 && !atoms.get(name)?.declared;
  const isProse = body.every(({ kind, atom, text }) =>
    atom
      ? kind === 'atom' && atom.form === 'word' && isStranger(atom.name)
      : kind === 'infix' && /^[a-z]{2}/i.test(text),
  );
  if (!isProse || dialect.oneLine || statement.end > statement.body.end) return [];
  const message = `${shown(textOf(text, statement))} is read as a property about the first step. It could also be a title.`;
  const comment = { title: 'Make it a comment', edits: [insertion(statement.start, commentMark(reading))] };
  return [ambiguous(statement, message, comment, { title: 'Keep it as a property', edits: bracketEdits([statement]) })];
}

/** The head stands alone on its line. */
const isHeading = (text: string, { head, statement }: Entry): boolean =>
  head.tokens.length > 0 && hasLineBreak(text, head.tokens[head.tokens.length - 1].end, statement.body.start);

/** The properties that follow an entry, up to the next heading or empty line. */
function listedAfter({ text, entries }: ReadFile, index: number): Entry[] {
  const listed: Entry[] = [];
  for (const entry of entries.slice(index + 1)) {
    const gap = text.slice((listed.at(-1) ?? entries[index]).statement.end, entry.statement.start);
    if (entry.statement.role !== 'property' || isHeading(text, entry) || /\n\s*\n/.test(gap)) break;
    listed.push(entry);
  }
  return listed;
}

const assumed = ({ head, statement }: Entry): Edit =>
  insertion(head.tokens.find(({ symbol }) => symbol !== 'NUMBERING')?.start ?? statement.body.start, ASSUME);

/** `Assumptions:` only names the next formula, and `assume` covers only that one. */
function heading(reading: ReadFile, entry: Entry, index: number): Diagnostic[] {
  const { text } = reading;
  const { head, statement } = entry;
  const { name, body, role } = statement;
  if (head.tokens.length === 0 || !statement.term || head.wrapper) return [];
  const isAlone = isHeading(text, entry);
  const keyword = role === 'assumption' && !name && isAlone;
  if (!keyword && !(name && role === 'property' && (isAlone ? ASSUMPTION_HEADING : ASSUMPTION_NAME).test(name.text))) {
    return [];
  }
  const listed = isAlone ? listedAfter(reading, index) : [];
  // A long assumption is wrapped with a deeper indentation than the next statement has.
  const columnOf = (offset: number): number => offset - lineStart(text, offset);
  if (keyword && (listed.length === 0 || columnOf(listed[0].statement.start) !== columnOf(body.start))) return [];

  const span = { start: (name ?? statement).start, end: head.tokens[head.tokens.length - 1].end };
  const opening = { start: span.start, end: skipSpace(text, span.end) };
  const all: Fix = {
    title: listed.length > 0 ? `Assume these ${listed.length + 1} formulas` : 'Assume this formula',
    edits: isAlone
      ? [insertion(span.start, commentMark(reading)), insertion(body.start, ASSUME), ...listed.map(assumed)]
      : [{ ...opening, text: ASSUME }],
  };
  if (keyword) {
    const one = { title: 'Assume only the first', edits: [{ ...opening, text: ASSUME }] };
    return [
      ambiguous(
        span,
        `${shown(KEYWORDS.assumption)} covers one formula, so those below it are read as properties.`,
        all,
        one,
      ),
    ];
  }
  const message = `${shown(textOf(text, span))} is read as the name of a property. To make an assumption, write ${shown(KEYWORDS.assumption)} before each formula.`;
  const keep = {
    title: 'Keep it as a property',
    edits: [isAlone ? insertion(span.start, commentMark(reading)) : { ...opening, text: '' }],
  };
  return [ambiguous(span, message, all, keep)];
}

/** A comment that starts with `#property` makes a file DiVinE's, in which all other lines are prose. */
function skippedFormulas(reading: ReadFile): Diagnostic[] {
  const { text, dialect, dialectFrom, comments } = reading;
  const keyword = dialect.proseBeside;
  if (!keyword || dialectFrom !== 'detection') return [];
  const lines = comments.filter((comment) => comment.kind === 'skipped' && FORMULA_LINE.test(textOf(text, comment)));
  if (lines.length === 0) return [];
  const message = `This line is skipped as prose, because ${shown(keyword)} makes this a file for ${dialect.title}.`;
  return [
    diagnostic('warning', 'dialect', lines[0], message, [
      { title: `Read this file as plain, with ${keyword} as a comment`, edits: [dialectEdit(reading, 'plain')] },
      { title: 'Make such lines properties', edits: lines.map(({ start }) => insertion(start, `${keyword} `)) },
      { title: 'Make such lines comments', edits: lines.map(({ start }) => insertion(start, commentMark(reading))) },
    ]),
  ];
}

export const proseWarnings = (reading: ReadFile): Diagnostic[] => [
  ...reading.entries.flatMap((entry, index) => [...title(reading, entry), ...heading(reading, entry, index)]),
  ...skippedFormulas(reading),
];
