// What atoms, variables, their values and constants are, as Markdown.
import Fraction from 'fraction.js';
import type { Domain } from '#core/values/expression';
import { variablesOf } from '#core/values/variables';
import { statementAt, termAt, tokenAt } from '../../model/locate';
import type { Atom, Specification, Token } from '../../model/specification';
import { inlineCode } from '../../text/markdown';
import { textOf, type Span } from '../../text/span';
import { KEYWORDS, type FunctionName } from '../../frontends/ltl/keywords';
import { printTime } from '../../frontends/ltl/resolving/time';
import {
  builtInsIn,
  CASES,
  CONDITIONAL,
  FUNCTION_MEANINGS,
  withoutPlaceholders,
  type BuiltIn,
} from '../navigation/built-ins';
import { isPeriod } from '../navigation/value-slot';
import { listOf, withCommas } from '../../text/wording';
import { quoteComment, quoteSource } from './identity';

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

/** A model has more names than we know the types of. */
function describeUntyped({ isModel, advice = [], text }: Specification, name: string): string {
  if (!isModel) return 'not declared as an input or an output';
  const words = name.split(/[^\w$#-]+/);
  const isLacking = advice.some((each) => each.code === 'undeclared' && words.includes(textOf(text, each)));
  return isLacking ? 'not declared in the model' : 'a **name of the model**';
}

function describeSignal(specification: Specification, name: string): string {
  const { atoms, variables } = specification;
  const variable = variables.get(name);
  const direction = DIRECTIONS[variable?.declared ?? atoms.get(name)?.declared ?? ''];
  const what = direction ?? (variable ? 'a **variable**' : describeUntyped(specification, name));
  return `${inlineCode(name)} is ${what}${variable ? `: ${describeDomain(variable.domain)}` : ''}.`;
}

/** A paragraph on an atom, or one on each variable of a comparison. */
export function describeAtom(specification: Specification, { name, comparison }: Atom): string[] {
  if (!comparison || specification.atoms.get(name)?.declared) return [describeSignal(specification, name)];
  const { atoms, variables } = specification;
  const paragraphs = variablesOf(comparison, (variable) => variables.get(variable)?.domain)
    .filter((variable) => variables.has(variable) || atoms.get(variable)?.declared)
    .map((variable) => describeSignal(specification, variable));
  const untyped = specification.isModel
    ? 'The types of its names are not known here.'
    : 'None of its variables is declared.';
  return paragraphs.length > 0 ? paragraphs : [`A **comparison**. ${untyped}`];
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

interface Described {
  readonly span: Span;
  readonly paragraphs: (string | undefined)[];
}

/** A quantity where it is defined or used, and any definition that is used inside a value. */
function definitionAt(specification: Specification, offset: number): Described | undefined {
  const token = tokenAt(specification, offset);
  const isHere = ({ start, end }: Span): boolean => start <= offset && offset < end;
  for (const statement of specification.statements) {
    const { name, isQuantity, role } = statement;
    if (!name || role !== 'definition' || (!isQuantity && token?.kind !== 'atom')) continue;
    const span = isHere(name) ? name : name.uses.find(isHere);
    const what = isQuantity ? 'A **quantity**: its value' : 'A **definition**: whether it holds';
    const note = `${what} is worked out at each step.`;
    if (span)
      return {
        span,
        paragraphs: [quoteSource(specification, statement), quoteComment(specification, statement), note],
      };
  }
  return undefined;
}

function describeBuiltIn(word: string): string {
  const isCase = word === KEYWORDS.case || word === KEYWORDS.esac;
  const isChoice = [KEYWORDS.if, KEYWORDS.then, KEYWORDS.else, '?'].includes(word);
  const builtIn = isCase
    ? CASES
    : isChoice
      ? CONDITIONAL
      : (FUNCTION_MEANINGS[word as FunctionName] as BuiltIn | undefined);
  if (!builtIn)
    return `${inlineCode(word)} is a **function** that has a value on a log. The checks know nothing about it.`;
  return `**${builtIn.name}** · ${inlineCode(withoutPlaceholders(builtIn.snippet))}\n\n${builtIn.meaning}`;
}

/** A function, a word of a conditional, the period, or a unit in a bound. */
function builtInAt(specification: Specification, offset: number): Described | undefined {
  const [token, statement] = [tokenAt(specification, offset), statementAt(specification, offset)];
  const period = specification.period && inlineCode(printTime(new Fraction(specification.period)));
  if (period && statement && isPeriod(statement)) {
    return { span: statement, paragraphs: [`The **period**: a step lasts ${period}, so a bound may give a time.`] };
  }
  if (!token || (token.kind !== 'atom' && !token.bound)) return undefined;
  const words = builtInsIn(specification, token);
  if (token.bound) {
    const span = { start: token.start + token.text.lastIndexOf('['), end: token.end };
    const steps = [...new Set([token.bound.from, token.bound.to])].map(withCommas).join(' to ');
    const isHere = period && words.length > 0 && offset >= span.start;
    return isHere
      ? { span, paragraphs: [`A **time**: ${steps} step${steps === '1' ? '' : 's'} of ${period}.`] }
      : undefined;
  }
  const word = statement?.error ? undefined : words.find(({ start, end }) => start <= offset && offset < end);
  return word && { span: word, paragraphs: [describeBuiltIn(word.text)] };
}

/** What is no formula, and so has no class: a constant, a value of an enumeration, a quantity or a word of the language. */
export function valueAt(specification: Specification, offset: number): Described | undefined {
  const isHere = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const token = tokenAt(specification, offset);
  // Where a constant is defined or is an argument, it is a name and no word inside an atom.
  const named: [string, Span[]][] = token && isConstantName(specification, token) ? [[token.text, [token]]] : [];
  for (const [word, places] of [...named, ...specification.identifiers]) {
    const span = places.find(isHere);
    const paragraphs = span ? describeWord(specification, word) : [];
    if (span && paragraphs.length > 0) return { span, paragraphs };
  }
  if (specification.frontend.hoverAt) return undefined;
  return definitionAt(specification, offset) ?? builtInAt(specification, offset);
}
