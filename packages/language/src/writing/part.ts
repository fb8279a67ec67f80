// The pieces of a file that an edit can replace.
import type { Written } from '#core/formula/formula';
import { statementAt, termCovering } from '../model/locate';
import { contains, overlaps, spansWithin, type Span } from '../text/span';
import type { Specification, Statement, Term } from '../model/specification';
import { isAboveDelta2 } from './cause';

/** A term without its brackets, or a run of operands in a chain of `&` or `|`. */
export interface Part extends Span {
  readonly terms: readonly Term[];
  readonly formula: Written;
}

export const partOf = (term: Term): Part => ({
  start: term.start,
  end: term.end,
  terms: [term],
  formula: term.formula,
});

export function statementOf(specification: Specification, part: Part): Statement {
  const statement = statementAt(specification, part.terms[0].tokens[0].start);
  if (!statement) throw new Error('a part lies outside every statement');
  return statement;
}

/** The smallest part that covers a selection. Spaces, comments and a statement's wrapper do not count. */
export function partCovering(specification: Specification, selection: Span): Part | undefined {
  const statements = specification.statements.filter((statement) => overlaps(statement, selection));
  const root = statements.length === 1 ? statements[0].term : undefined;
  if (!root) return undefined;
  const tokens = spansWithin(statements[0].tokens, root.outer);
  const selected = tokens.filter((token) => overlaps(token, selection));
  if (selected.length === 0) return partOf(root);

  const span = { start: selected[0].start, end: selected[selected.length - 1].end };
  const term = termCovering(specification, span) ?? root;
  if ((term.op !== 'and' && term.op !== 'or') || !contains(term, span)) return partOf(term);
  const first = term.operands.findLastIndex(({ outer }) => outer.start <= span.start);
  const last = term.operands.findIndex(({ outer }) => span.end <= outer.end);
  const terms = term.operands.slice(first, last + 1);
  if (terms.length === term.operands.length) return partOf(term);
  const formulas = terms.map(({ formula }) => formula);
  const formula = specification.table.make(term.op, formulas);
  return { start: terms[0].outer.start, end: terms[terms.length - 1].outer.end, terms, formula };
}

/** The terms at or below `roots` that are `wanted` and lie in no other such term, left to right. */
export function outermost(roots: readonly Term[], wanted: (term: Term) => boolean): Term[] {
  const found: Term[] = [];
  const pending = roots.toReversed();
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (wanted(term)) found.push(term);
    else for (const operand of term.operands.toReversed()) pending.push(operand);
  }
  return found;
}

const isBoolean = ({ op }: Term): boolean => ['not', 'and', 'or', 'implies', 'iff', 'xor'].includes(op ?? '');

/** Whether a name or a call is in Δ₂ once its definition is. */
const decidesClass = ({ definition, operands }: Term): boolean =>
  !definition?.isSchematic && operands.every(({ formula }) => formula.delta === 0);

/**
 * The smallest terms whose normalisation puts all of `roots` in Δ₂: the outermost temporal ones above it, since Δ₂
 * is closed under the Boolean operators only. Where one has a name, `enters` says whether to look in its definition or to take the name itself.
 */
export function termsAboveDelta2(roots: readonly Term[], enters: (name: Term) => boolean = () => true): Term[] {
  const found: Term[] = [];
  const bodies = new Set(roots);
  for (const root of bodies) {
    for (const term of outermost([root], (term) => !isAboveDelta2(term.formula) || !isBoolean(term))) {
      if (!isAboveDelta2(term.formula)) continue;
      if (term.definition?.term && isAboveDelta2(term.definition.term.formula) && decidesClass(term) && enters(term))
        bodies.add(term.definition.term);
      else found.push(term);
    }
  }
  return found;
}

/** What to normalise so that every property and assumption of a file is in Δ₂. */
export function partsToNormalise({ properties, isModel }: Specification): Part[] {
  return termsAboveDelta2(
    properties.flatMap(({ term }) => term ?? []),
    () => !isModel,
  ).map(partOf);
}
