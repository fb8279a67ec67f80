// What atoms, variables, their values and constants are, as Markdown.
import type { Domain } from '#core/values/expression';
import { variablesOf } from '#core/values/variables';
import { statementAt, termAt, tokenAt } from '../../model/locate';
import type { Atom, Specification, Token } from '../../model/specification';
import { inlineCode } from '../../text/markdown';
import type { Span } from '../../text/span';
import { listOf } from '../../text/wording';
import { quoteComment } from './identity';

function describeDomain(domain: Domain): string {
  switch (domain.kind) {
    case 'boolean':
      return 'true or false';
    case 'int':
      return 'a whole number';
    case 'real':
      return 'a real number';
    case 'range':
      return `a whole number from ${domain.from} to ${domain.to}`;
    case 'enumeration':
      return `one of ${listOf(domain.values.map(inlineCode))}`;
  }
}

const DIRECTIONS: Readonly<Partial<Record<string, string>>> = {
  inputs: 'an **input**, which the environment sets',
  outputs: 'an **output**, which the system sets',
};

function describeSignal({ atoms, variables }: Specification, name: string): string {
  const variable = variables.get(name);
  const direction = DIRECTIONS[variable?.declared ?? atoms.get(name)?.declared ?? ''];
  const what = direction ?? (variable ? 'a **variable**' : 'not declared as an input or an output');
  return `${inlineCode(name)} is ${what}${variable ? `: ${describeDomain(variable.domain)}` : ''}.`;
}

/** A paragraph on an atom, or one on each variable of a comparison. */
export function describeAtom(specification: Specification, { name, comparison }: Atom): string[] {
  if (!comparison || specification.atoms.get(name)?.declared) return [describeSignal(specification, name)];
  const { atoms, variables } = specification;
  const paragraphs = variablesOf(comparison, (variable) => variables.get(variable)?.domain)
    .filter((variable) => variables.has(variable) || atoms.get(variable)?.declared)
    .map((variable) => describeSignal(specification, variable));
  return paragraphs.length > 0 ? paragraphs : ['A **comparison**. None of its variables is declared.'];
}

function describeWord(specification: Specification, word: string): (string | undefined)[] {
  const { constants, variables, definitions } = specification;
  const constant = constants.get(word);
  if (constant) {
    const statement = statementAt(specification, constant.declaration.start);
    const comment = statement?.role === 'constant' ? quoteComment(specification, statement) : undefined;
    return [`${inlineCode(word)} is a **constant**: ${constant.value}.`, comment];
  }
  if (variables.has(word) || definitions.has(word)) return [];
  const owners = [...variables.values()].filter(
    ({ domain }) => domain.kind === 'enumeration' && domain.values.includes(word),
  );
  return owners.length > 0
    ? [`${inlineCode(word)} is a **value** of ${listOf(owners.map(({ name }) => inlineCode(name)))}.`]
    : [];
}

function isConstantName(specification: Specification, { kind, start }: Token): boolean {
  const meant = termAt(specification, start)?.definition ?? statementAt(specification, start);
  return kind === 'name' && meant?.role === 'constant';
}

/** A constant or a value of an enumeration. Neither is a formula, so neither has a class. */
export function valueAt(
  specification: Specification,
  offset: number,
): { span: Span; paragraphs: (string | undefined)[] } | undefined {
  const isHere = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const token = tokenAt(specification, offset);
  // Where a constant is defined or is an argument, it is a name and no word inside an atom.
  const named: [string, Span[]][] = token && isConstantName(specification, token) ? [[token.text, [token]]] : [];
  for (const [word, places] of [...named, ...specification.identifiers]) {
    const span = places.find(isHere);
    const paragraphs = span ? describeWord(specification, word) : [];
    if (span && paragraphs.length > 0) return { span, paragraphs };
  }
  return undefined;
}
