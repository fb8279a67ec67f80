// "Extract a definition": a part gets a name, in the way that the file's own tool defines one.
import { isPropositional } from '#core/formula/formula';
import type { Specification } from '../../model/specification';
import { offsetAbove } from '../../model/comments';
import { obstacleIn } from '../obstacles';
import { isForSpinF } from '../../frontends/ltl/tools';
import { guard, type Rewrite } from '../guard';
import { keptApart } from '../insertion';
import { bracketed } from '../layout/layout';
import { layoutOfSource } from '../layout/source';
import { statementOf, type Part } from '../part';
import { render } from '../layout/render';
import { lineBreakOf } from '../../text/lines';
import { spansWithin } from '../../text/span';
import { wrappingOf } from '../style';

/** DiVinE and `spin -f` take a macro for a state predicate, and a macro cannot hold a line comment. */
export function canExtract(specification: Specification, part: Part): boolean {
  const { dialect, comments } = specification;
  const { kind } = part.terms[0];
  if (specification.frontend.refusals.extract) return false;
  if (part.terms.length === 1 && (kind === 'name' || kind === 'constant')) return false;
  const { parameters = [] } = statementOf(specification, part);
  if (parameters.some(({ uses }) => spansWithin(uses, part).length > 0)) return false;
  if (dialect.defines !== 'macro') return dialect.defines === 'name';
  const onlyPredicates = dialect.predicatesInMacros || isForSpinF(specification, statementOf(specification, part));
  return spansWithin(comments, part).length === 0 && (!onlyPredicates || isPropositional(part.formula));
}

/** A name that occurs nowhere in the text, in the letter case of the file's other names. */
function freshName({ text, definitions }: Specification): string {
  const names = [...definitions.keys()];
  const stem = names.length > 0 && names.every((name) => name === name.toUpperCase()) ? 'PART' : 'part';
  let number = 1;
  while (text.includes(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** The `=`, `:=` or `:` of the file's first definition, with its spaces. */
function signOf({ definitions }: Specification): string {
  const [first] = definitions.values();
  const sign = first?.tokens.find(({ text }) => /^(:?=|:)$/.test(text))?.text ?? '=';
  return sign === ':' ? ': ' : ` ${sign} `;
}

export function extractDefinition(specification: Specification, part: Part, width: number): Rewrite {
  const refusal = obstacleIn(specification, [part]);
  if (refusal) return { refusal };
  const { text, dialect } = specification;
  const statement = statementOf(specification, part);
  const name = freshName(specification);
  const macro = dialect.defines === 'macro';
  const head = macro ? `#define ${name} ` : name + signOf(specification);
  const layout = layoutOfSource(specification, part.terms, part.terms.length > 1);
  const body = render(macro ? bracketed(layout) : layout, {
    before: head,
    after: 0,
    ...wrappingOf(specification, statement, macro, width),
  });
  const end = statement.tokens.at(-1)?.text === ';' && !macro ? ';' : '';
  const offset = offsetAbove(specification, statement);

  const [term] = part.terms;
  const dropsBrackets =
    part.terms.length === 1 &&
    term.parent?.kind === 'infix' &&
    spansWithin(specification.comments, term.outer).length === 0;
  const span = dropsBrackets ? term.outer : part;
  const edits = [
    { start: offset, end: offset, text: head + body + end + lineBreakOf(text) },
    { start: span.start, end: span.end, text: keptApart(text, span, name) },
  ];
  return guard(specification, edits, { added: name });
}
