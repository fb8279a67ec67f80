// "Inline" for a call or a constant. It works on the text, since an argument may stand inside a bound or a comparison.
import { statementAt, termsOf } from '../../model/locate';
import type { Specification, Statement, Term } from '../../model/specification';
import { applyEdits, contains, inTextOrder, textOf, type Edit, type Span } from '../../text/span';
import { needsBrackets } from '../brackets';
import { unsettled } from '../../model/doubts';
import { guard, type Rewrite } from '../guard';
import { keptApart } from '../insertion';
import { shadowing } from '../parameters';
import { outermost } from '../part';
import { phraseOfTerm } from '../phrase';
import { deletion } from '../remove';
import { styleOf } from '../style';

const inBrackets = (text: string): string => `(${text})`;

/** As an operand of arithmetic. */
const asValue = (text: string): string => (/^[\p{L}\p{N}_.[\]]+$/u.test(text) ? text : inBrackets(text));

/** The text of a span, with edits inside it applied. */
function textWith(text: string, span: Span, edits: readonly Edit[]): string {
  const moved = edits.map((edit) => ({ ...edit, start: edit.start - span.start, end: edit.end - span.start }));
  return applyEdits(textOf(text, span), inTextOrder(moved));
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
  const { text } = specification;
  const { term: body, parameters = [] } = call.definition as Statement & { term: Term };
  const leaves = new Map(termsOf(body).flatMap((term) => (term.parameter ? [[term.start, term] as const] : [])));
  const shapeOf = (term: Term): Term => (calls.has(term) ? (term.definition?.term as Term) : term);
  const edits = parameters.flatMap(({ uses }, index) => {
    const argument = call.operands[index];
    const written = textWith(text, argument, editsWithin(specification, argument, calls));
    return uses.map((use): Edit => {
      const leaf = leaves.get(use.start);
      return leaf ? inPlaceOf(specification, leaf, shapeOf(argument), written) : { ...use, text: asValue(written) };
    });
  });
  const shape = body.parameter ? shapeOf(call.operands[parameters.indexOf(body.parameter)]) : body;
  return inPlaceOf(specification, call, shape, textWith(text, body, edits));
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
export function inlineCalls(specification: Specification, calls: readonly Term[]): Rewrite {
  const chosen = new Set(calls);
  const edits: Edit[] = [];
  for (const statement of specification.statements) {
    const own = calls.filter((call) => contains(statement, call));
    if (!statement.term || own.length === 0) continue;
    const refusal = shadowing(statement, own);
    if (refusal) return { refusal };
    edits.push(...editsWithin(specification, statement.term, chosen));
  }
  return withoutUses(specification, calls[0].definition as Statement, calls.length, edits);
}

export function inlineConstant(specification: Specification, constant: Statement, uses: readonly Span[]): Rewrite {
  const value = specification.constants.get(constant.name?.text ?? '')?.value;
  if (value === undefined) return { refusal: 'the constant has an error' };
  const edits = uses.map(({ start, end }) => ({ start, end, text: asValue(value) }));
  return withoutUses(specification, constant, uses.length, edits);
}
