// "Inline": a definition's formula takes the place of its name. For a call or a constant that is done on the text, since
// an argument may stand inside a bound or a comparison.
import { termsOf, statementAt } from '../../model/locate';
import type { Specification, Statement, Term } from '../../model/specification';
import { guard, type Rewrite } from '../guard';
import { partOf, outermost } from '../part';
import { phraseOfTerm } from '../phrase';
import { deletion } from '../remove';
import { replaceParts } from '../replace';
import { spansWithin, contains, edited, inTextOrder, textOf, type Span, type Edit } from '../../text/span';
import { remark, row } from '../layout/layout';
import { lineStart, lineBreakOf } from '../../text/lines';
import { render } from '../layout/render';
import { needsBrackets } from '../brackets';
import { styleOf } from '../style';
import { keptApart } from '../insertion';
import { unsettled } from '../../model/doubts';
import { shadowing } from '../parameters';

const inBrackets = (text: string): string => `(${text})`;

/** As an operand of arithmetic. */
const asValue = (text: string): string => (/^[\p{L}\p{N}_.[\]]+$/u.test(text) ? text : inBrackets(text));

/** The text of a span, with edits inside it applied and without its comments, since it may be written often or never. */
function textWith({ text, comments }: Specification, span: Span, edits: readonly Edit[]): string {
  const cuts = spansWithin(comments, span)
    .filter((comment) => !edits.some((edit) => contains(edit, comment)))
    .map(({ start, end }) => ({
      start,
      end: end + text.slice(end, span.end).search(/\S|$/),
      text: /\S/.test(text[start - 1]) ? ' ' : '',
    }));
  return edited(text, span, inTextOrder([...edits, ...cuts]));
}

/** The comments among a call's arguments go in front of what replaces it. Those of the body stay with the definition. */
function withComments({ text, comments }: Specification, edit: Edit): Edit {
  const remarks = spansWithin(comments, edit).map((comment) => remark(textOf(text, comment), 'before'));
  if (remarks.length === 0) return edit;
  const before = text.slice(lineStart(text, edit.start), edit.start);
  return {
    ...edit,
    text: render(row([...remarks, edit.text]), { before, after: 0, width: Infinity, lineBreak: lineBreakOf(text) }),
  };
}

/** The edit that puts `inserted`, whose outermost operator is that of `shape`, in the place of a term. */
function inPlaceOf(specification: Specification, place: Term, shape: Term, inserted: string): Edit {
  const { parent, start, end, outer } = place;
  const slot = parent?.op && outer.start === start && { op: parent.op, followed: end < parent.end };
  const isOpen = slot && needsBrackets(phraseOfTerm(shape), slot, styleOf(specification));
  return { start, end, text: keptApart(specification.text, place, isOpen ? inBrackets(inserted) : inserted) };
}

function editsWithin(specification: Specification, root: Term, calls: ReadonlySet<Term>): Edit[] {
  return outermost([root], (term) => calls.has(term)).map((call) => expansionOf(specification, call, calls));
}

function expansionOf(specification: Specification, call: Term, calls: ReadonlySet<Term>): Edit {
  const { term: body, parameters = [] } = call.definition as Statement & { term: Term };
  const leaves = new Map(termsOf(body).flatMap((term) => (term.parameter ? [[term.start, term] as const] : [])));
  const shapeOf = (term: Term): Term => (calls.has(term) ? (term.definition?.term as Term) : term);
  const edits = parameters.flatMap(({ uses }, index) => {
    const argument = call.operands[index];
    const written = textWith(specification, argument, editsWithin(specification, argument, calls));
    return uses.map((use): Edit => {
      const leaf = leaves.get(use.start);
      return leaf ? inPlaceOf(specification, leaf, shapeOf(argument), written) : { ...use, text: asValue(written) };
    });
  });
  const shape = body.parameter ? shapeOf(call.operands[parameters.indexOf(body.parameter)]) : body;
  return inPlaceOf(specification, call, shape, textWith(specification, body, edits));
}

/** Applies edits for some uses of a definition, and deletes it if they are all. */
function withoutUses(specification: Specification, definition: Statement, uses: number, edits: Edit[]): Rewrite {
  const statements = edits.flatMap(({ start }) => statementAt(specification, start) ?? []);
  const refusal = unsettled(specification, [definition, ...statements]);
  if (refusal) return { refusal };
  const removed = uses === definition.name?.uses.length ? [definition] : [];
  const deletions = removed.map((statement) => deletion(specification, statement));
  return guard(specification, inTextOrder([...edits, ...deletions]), {
    keepsExpansion: true,
    removed: new Set(removed),
  });
}

/** The calls must be of one definition. */
function inlineCalls(specification: Specification, calls: readonly Term[]): Rewrite {
  const chosen = new Set(calls);
  const edits: Edit[] = [];
  for (const statement of specification.statements) {
    const own = calls.filter((call) => contains(statement, call));
    if (!statement.term || own.length === 0) continue;
    const refusal = shadowing(statement, own);
    if (refusal) return { refusal };
    edits.push(...editsWithin(specification, statement.term, chosen).map((edit) => withComments(specification, edit)));
  }
  return withoutUses(specification, calls[0].definition as Statement, calls.length, edits);
}

export function inlineConstant(specification: Specification, constant: Statement, uses: readonly Span[]): Rewrite {
  const value = specification.constants.get(constant.name?.text ?? '')?.value;
  if (value === undefined) return { refusal: 'the constant has an error' };
  const edits = uses.map(({ start, end }) => ({ start, end, text: asValue(value) }));
  return withoutUses(specification, constant, uses.length, edits);
}

/** The terms that name a definition, in the statements that can be read. */
export function usesOf({ statements }: Specification, definition: Statement): Term[] {
  return statements
    .flatMap(({ term }) => (term ? [...termsOf(term)] : []))
    .filter((term) => term.definition === definition);
}

/** A definition that loses its last use is deleted. A `#define` stays, since the model may use it too. */
export function inlineNames(specification: Specification, names: readonly Term[], width: number): Rewrite {
  if (names[0]?.kind === 'call') return inlineCalls(specification, names);
  const replacements = names.flatMap((name) => {
    const body = name.definition?.term;
    return body ? [{ part: partOf(name), phrase: phraseOfTerm(body) }] : [];
  });
  return replaceParts(specification, replacements, width, deletion);
}
