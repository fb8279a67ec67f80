// "Declare the enumeration": until then, `SAFE` in `mode = SAFE` may be a variable, and so may equal `IDLE`.
import type { Comparison, Expression } from '#core/values/expression';
import { namesIn } from '#core/values/variables';
import type { Atom, Specification } from '../../model/specification';
import { KEYWORDS, wordAt } from '../../frontends/ltl/keywords';
import { lineBreakOf } from '../../text/lines';
import { overlaps, contains, textOf, type Edit, type Span } from '../../text/span';
import { offsetAbove } from '../../model/comments';
import { unsettled } from '../../model/doubts';
import { guard, type Rewrite } from '../guard';

export interface Enumeration {
  readonly variable: string;
  readonly values: readonly string[];
}

/** What a comparison tests `variable` for equality with, if it does no more than that. */
function equatedWith(variable: string, comparison: Comparison): readonly Expression[] | undefined {
  const isVariable = (side: Expression): boolean => side.kind === 'name' && side.name === variable;
  if (comparison.kind === 'membership') return isVariable(comparison.left) ? comparison.values : undefined;
  const { op, left, right } = comparison;
  if (op !== '=' && op !== '!=') return undefined;
  return isVariable(left) ? [right] : isVariable(right) ? [left] : undefined;
}

function comparisonsOf({ atoms }: Specification, name: string): Comparison[] {
  return [...atoms.values()].flatMap(({ comparison }) =>
    comparison && namesIn(comparison).includes(name) ? comparison : [],
  );
}

function enumerationOf(specification: Specification, variable: string): Enumeration | undefined {
  const { atoms, variables } = specification;
  if (variables.has(variable) || atoms.get(variable)?.uses.length) return undefined;
  const sides = comparisonsOf(specification, variable).map((comparison) => equatedWith(variable, comparison));
  const texts = sides
    .flat()
    .map((side) => (side?.kind === 'name' ? side.name : side?.kind === 'number' ? side.text : ''));
  if (!texts.every((text) => /^[\p{L}\p{N}_]+$/u.test(text))) return undefined;

  const subjects = new Set(
    [...atoms.values()].map(({ comparison }) => comparison?.left).map((left) => left?.kind === 'name' && left.name),
  );
  const isVariable = (name: string): boolean =>
    variables.has(name) || atoms.has(name) || (subjects.has(name) && subjects.has(variable));
  const values = [...new Set(texts)].filter((text) => !isVariable(text));
  return values.some((value) => /^\D/.test(value)) ? { variable, values } : undefined;
}

/** The enumeration that the comparison at a selection seems to be about. Only our own dialect can declare one. */
export function enumerationAt(specification: Specification, selection: Span): Enumeration | undefined {
  if (!specification.dialect.toolless) return undefined;
  const isSelected = ({ comparison, uses }: Atom): boolean =>
    comparison !== undefined && uses.some((use) => overlaps(use, selection) || contains(use, selection));
  const comparison = [...specification.atoms.values()].find(isSelected)?.comparison;
  if (!comparison) return undefined;
  // In `SAFE == mode`, the variable is the name that is not in capitals.
  const [left, right = left] = namesIn(comparison);
  const isReversed = comparison.kind === 'relation' && left === left?.toUpperCase() && right !== right?.toUpperCase();
  const variable = isReversed ? right : left;
  return variable === undefined ? undefined : enumerationOf(specification, variable);
}

/** With one value the variable could never differ from it, which nobody means. */
function valuesToDeclare({ text }: Specification, { values }: Enumeration): readonly string[] {
  if (values.length > 1) return values;
  const stem = values[0] === values[0].toUpperCase() ? 'OTHER' : 'other';
  let other = stem;
  for (let number = 2; new RegExp(`\\b${other}\\b`).test(text); number++) other = stem + number;
  return [...values, other];
}

/** Once a file has a list, an atom that is missing from it gets a warning. So a first list names them all. */
function otherAtoms({ text, atoms }: Specification, { variable }: Enumeration): string[] {
  const spellingOf = ({ name, comparison, uses }: Atom): string[] => {
    if (!comparison)
      return uses.slice(0, 1).map((use) => (/["']/.test(text[use.start]) ? textOf(text, use) : wordAt(name, 0)));
    const names = namesIn(comparison);
    return names.includes(variable) ? [] : names.slice(0, 1).map((first) => wordAt(first, 0));
  };
  return [...new Set([...atoms.values()].flatMap(spellingOf))];
}

function newList(specification: Specification, items: readonly string[]): Edit {
  const { text, statements } = specification;
  const first = statements.find(({ role }) => role === 'declaration') ?? statements[0];
  const offset = offsetAbove(specification, first);
  return { start: offset, end: offset, text: `${KEYWORDS.atoms}: ${items.join(', ')}${lineBreakOf(text)}` };
}

export function declareEnumeration(specification: Specification, enumeration: Enumeration): Rewrite {
  const refusal = unsettled(specification, specification.statements);
  if (refusal) return { refusal };
  const { variable } = enumeration;
  const values = valuesToDeclare(specification, enumeration);
  const type = ` ${KEYWORDS.in} {${values.join(', ')}}`;
  const listed = specification.atoms.get(variable)?.declaration;
  const hasList = [...specification.atoms.values()].some(({ declared }) => declared);
  const edit = listed
    ? { start: listed.end, end: listed.end, text: type }
    : newList(specification, [variable + type, ...(hasList ? [] : otherAtoms(specification, enumeration))]);
  const rewrite = guard(specification, [edit], { keepsExpansion: true });
  if ('refusal' in rewrite) return rewrite;
  return {
    ...rewrite,
    note: `${variable} now has exactly one of these values at each step. Add any that are missing.`,
  };
}
