// Each kind of thing that completion offers.
import { CompletionItemKind } from 'vscode-languageserver';
import { printDomain } from '#core/values/print';
import type { Wrapper, Spelt } from '../../model/dialect';
import { statementAt } from '../../model/locate';
import { hasLineBreak } from '../../text/characters';
import { textOf, type Span } from '../../text/span';
import type { Specification, Statement } from '../../model/specification';
import { styleOf } from '../../writing/style';
import { BOUNDED_MEANINGS, OPERATOR_MEANINGS, type OperatorMeaning } from './operator-meanings';
import { describeStatement } from './outline';
import type { Slot, Suggestion } from './slot';
import { patternSnippets } from './snippets';
import { variables } from './value-suggestions';
import { KEYWORDS, LIST_NAMES } from '../../frontends/ltl/keywords';

const ROLE_OF_ATOM = { inputs: 'input', outputs: 'output', atoms: 'atom' } as const;

export function atoms(specification: Specification, { typed }: Slot, which: 'all' | 'undeclared'): Suggestion[] {
  const isElsewhere = (span: Span | undefined): boolean => span !== undefined && span.start !== typed.start;
  const suggestions: Suggestion[] = [];
  for (const { name, comparison, declared, declaration, uses } of specification.atoms.values()) {
    const isDeclared = isElsewhere(declaration);
    if (isDeclared ? which === 'undeclared' : !uses.some(isElsewhere)) continue;
    const { text, valued, bracketed } = styleOf(specification).atom(name);
    const written = declaration ?? (comparison && uses.find(isElsewhere));
    const label =
      written && !hasLineBreak(specification.text, written.start, written.end)
        ? textOf(specification.text, written)
        : text;
    const operand = valued
      ? `${label}=1`
      : bracketed && specification.text[typed.start - 1] !== '('
        ? `(${label})`
        : label;
    const domain = specification.variables.get(name)?.domain;
    const description = ROLE_OF_ATOM[declared ?? 'atoms'] + (domain ? ` in ${printDomain(domain)}` : '');
    suggestions.push({
      label,
      kind: CompletionItemKind.Variable,
      description,
      text: which === 'all' ? operand : label,
    });
  }
  const offered = new Set(suggestions.map(({ label }) => label));
  const ofModel = specification.isModel ? variables(specification, (_, name) => !offered.has(name)) : [];
  return [...suggestions, ...ofModel];
}

/** A statement, and those whose formulas have it in them. */
function withUsers(specification: Specification, statement: Statement | undefined): Set<Statement | undefined> {
  const users = new Set([statement]);
  for (const user of users) for (const use of user?.name?.uses ?? []) users.add(statementAt(specification, use.start));
  return users;
}

/** The names that would not make a cycle. */
export function names(specification: Specification, { statement }: Slot): Suggestion[] {
  const cyclic = withUsers(specification, statement);
  const usable = [...specification.definitions].filter(([, each]) => each.role !== 'constant' && !cyclic.has(each));
  // A property that is used stops being one, so it is the less likely choice.
  usable.sort(([, left], [, right]) => Number(left.role !== 'definition') - Number(right.role !== 'definition'));
  return usable.map(([label, definition]) => {
    const suggestion = { label, kind: CompletionItemKind.Function, description: describeStatement(definition) };
    const parameters = definition.parameters?.map(({ text }) => text);
    if (!parameters) return suggestion;
    const placeholders = parameters.map((text, index) => `\${${index + 1}:${text}}`);
    return {
      ...suggestion,
      label: `${label}(${parameters.join(', ')})`,
      snippet: `${label}(${placeholders.join(', ')})`,
    };
  });
}

/** The operators that the file's tool has, as the file spells them. */
export function operators(specification: Specification, position: OperatorMeaning['position']): Suggestion[] {
  const { spelling } = styleOf(specification);
  const suggest = (label: string, { name, meaning }: OperatorMeaning): Suggestion => ({
    label,
    kind: position === 'constant' ? CompletionItemKind.Constant : CompletionItemKind.Operator,
    description: name,
    markdown: { prefix: `\`${label} a\`: `, infix: `\`a ${label} b\`: `, constant: '' }[position] + meaning,
    search: `${label} ${name}`,
  });

  const plain = Object.entries(OPERATOR_MEANINGS).flatMap(([op, meaning]) => {
    const label = spelling[op as Spelt];
    return label && meaning.position === position ? suggest(label, meaning) : [];
  });
  const { toolless, toolHasBounds } = specification.dialect;
  const hasBound = (op: Spelt): boolean => toolless || (toolHasBounds && ['X', 'F', 'G'].includes(op));
  const bounded = BOUNDED_MEANINGS.filter(
    (each) => each.position === position && spelling[each.op] === each.op && hasBound(each.op),
  ).map((meaning) => {
    const snippet = meaning.op + meaning.bound;
    return { ...suggest(snippet.replace(/\$\{\d:(\d)\}/g, '$1'), meaning), snippet };
  });
  return [...plain, ...bounded];
}

export function patterns(specification: Specification, as: 'formula' | 'operand'): Suggestion[] {
  return patternSnippets(specification, as).map(({ name, meaning, text, body }) => ({
    label: name,
    kind: CompletionItemKind.Snippet,
    description: 'pattern',
    markdown: `${meaning}\n\n\`${text}\``,
    search: name,
    text,
    snippet: body,
  }));
}

function keyword(label: string, description: string, snippet = `${label} `): Suggestion {
  return { label, kind: CompletionItemKind.Keyword, description, search: label, snippet };
}

function wrapperKeyword({ keyword: label, name, body }: Wrapper): Suggestion {
  if (name === 'macro') return keyword(label, 'a definition', `${label} \${1:name} ($0)`);
  return keyword(label, 'a property', body === 'braces' ? `${label} \${1:name} { $0 }` : undefined);
}

/** What can start a statement for the file's tool, besides a formula. */
export function keywords({ dialect }: Specification): Suggestion[] {
  const isPlain = dialect.toolless;
  return [
    isPlain || dialect.unitMark ? keyword(KEYWORDS.assumption, 'an assumption') : [],
    isPlain ? [keyword(KEYWORDS.expect, 'what should follow'), keyword(KEYWORDS.allow, 'what should be possible')] : [],
    isPlain ? keyword(KEYWORDS.constant, 'a name for a number', `${KEYWORDS.constant} \${1:name} = $0`) : [],
    isPlain ? keyword(`${KEYWORDS.period}:`, 'the length of a step', `${KEYWORDS.period}: \${1:10ms}`) : [],
    isPlain ? LIST_NAMES.map((list) => keyword(`${KEYWORDS[list]}:`, 'a list of atoms')) : [],
    dialect.wrappers?.map(wrapperKeyword) ?? [],
  ].flat();
}
