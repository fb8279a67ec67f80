import type { Written } from '#core/formula/formula';
import type { Viewpoint } from '../../analysis/english/english';
import { statementAt, termCovering, tokenAt } from '../../model/locate';
import type { Span } from '../../text/span';
import type { Atom, Specification, Statement, Term } from '../../model/specification';

/** The subformula that a token stands for. */
export interface Hovered {
  readonly formula: Written;
  /** What to highlight. It covers the token. */
  readonly span: Span;
  /** What to put into words. For a name, that is its definition's formula. */
  readonly term?: Term | undefined;
  readonly viewpoint: Viewpoint;
  /** The statement, if the token is its name, a use of that, or its wrapper. */
  readonly statement?: Statement | undefined;
  readonly atom?: Atom | undefined;
  /** The call, if `term` is the formula of its definition. */
  readonly call?: Term | undefined;
  /** It is in a definition with parameters, whose exact class depends on the arguments. */
  readonly isGeneric?: boolean;
  readonly isParameter?: boolean;
}

const BOOLEAN: readonly Term['op'][] = ['not', 'and', 'or', 'implies', 'iff', 'xor'];

/** A definition can be used at any step, and so can whatever stands under a temporal operator or in a call. */
function viewpointOf({ role }: Statement, term: Term): Viewpoint {
  let outer = term.parent;
  while (outer && BOOLEAN.includes(outer.op)) outer = outer.parent;
  return outer || role === 'definition' ? 'now' : 'first step';
}

/** Lily's `a=0` is a negated one. */
function atomOf({ atoms }: Specification, { kind, formula }: Term): Atom | undefined {
  return kind === 'atom' ? atoms.get((formula.args.at(0) ?? formula).name) : undefined;
}

export function hoveredAt(specification: Specification, offset: number): Hovered | undefined {
  const token = tokenAt(specification, offset);
  const statement = token && statementAt(specification, token.start);
  if (!token || !statement) return undefined;

  if (statement.role === 'declaration') {
    const atom = [...specification.atoms.values()].find(({ declaration }) => declaration?.start === token.start);
    return atom && { formula: specification.table.literal(atom.name), span: token, viewpoint: 'now', atom };
  }
  const root = statement.term;
  if (!root) return undefined;
  const isGeneric = statement.parameters !== undefined;
  const term = termCovering(specification, token);
  // The name, `assume` or a dialect's wrapper.
  if (!term)
    return {
      formula: root.formula,
      span: statement,
      term: root,
      viewpoint: viewpointOf(statement, root),
      statement,
      isGeneric,
    };

  const atom = atomOf(specification, term);
  const isNumber = term.kind === 'atom' && !atom && term.parent?.kind === 'call';
  if (isNumber || term.definition?.role === 'constant') return undefined;

  const onItsBrackets = token.start < term.start || token.start >= term.end;
  return {
    formula: term.formula,
    span: onItsBrackets ? term.outer : term,
    term: term.definition?.term ?? term,
    viewpoint: viewpointOf(statement, term),
    statement: term.definition,
    atom,
    call: term.kind === 'call' ? term : undefined,
    isGeneric,
    isParameter: term.parameter !== undefined,
  };
}
