// What completion offers inside a comparison, a bound or a declaration.
import { CompletionItemKind } from 'vscode-languageserver';
import type { Domain } from '#core/values/expression';
import { printDomain } from '#core/values/print';
import { statementAt } from '../../model/locate';
import type { Specification } from '../../model/specification';
import { styleOf } from '../../writing/style';
import { UNITS } from '../../frontends/ltl/keywords';
import { CASES, CONDITIONAL, FUNCTION_MEANINGS, withoutPlaceholders } from './built-ins';
import type { Suggestion } from './slot';
import type { ValueSlot } from './value-slot';

/** Of a longer range, only the two ends are worth a place in the list. */
const LONGEST_LISTED_RANGE = 10n;

const TYPES: readonly Suggestion[] = [
  { label: '{…}', description: 'an enumeration', text: '{}', snippet: '{$0}' },
  { label: '0..3', description: 'a range of whole numbers', snippet: '${1:0}..${2:3}' },
  { label: 'int', description: 'any whole number' },
  { label: 'real', description: 'any number' },
  { label: 'bool', description: 'true or false' },
].map((type) => ({ ...type, kind: CompletionItemKind.TypeParameter }));

function valuesOf(specification: Specification, domain: Domain): readonly string[] {
  if (domain.kind === 'enumeration') return domain.values;
  if (domain.kind === 'boolean')
    return (['true', 'false'] as const).map((op) => styleOf(specification).spelling[op] ?? op);
  if (domain.kind !== 'range') return [];
  const [from, to] = [BigInt(domain.from), BigInt(domain.to)];
  if (to - from >= LONGEST_LISTED_RANGE) return [domain.from, domain.to];
  return Array.from({ length: Number(to - from) + 1 }, (_, index) => String(from + BigInt(index)));
}

/** Without a declaration, the names that the variable is compared with elsewhere are the best guess. */
function namesEquatedWith({ atoms }: Specification, variable: string, { typed }: ValueSlot): string[] {
  const names = [...atoms.values()].flatMap(({ comparison, uses }) => {
    const isElsewhere = uses.some(({ start, end }) => typed.start < start || end < typed.start);
    if (comparison?.left.kind !== 'name' || comparison.left.name !== variable || !isElsewhere) return [];
    const others = comparison.kind === 'relation' ? [comparison.right] : comparison.values;
    return others.flatMap((other) => (other.kind === 'name' ? other.name : []));
  });
  return [...new Set(names)];
}

/** The parameters of the definition that is being written at an offset. */
export function parameters(specification: Specification, offset: number): Suggestion[] {
  const last = specification.tokens.findLast(({ start }) => start < offset);
  const own = (last && statementAt(specification, last.start)?.parameters) ?? [];
  return own.map(({ text }) => ({ label: text, kind: CompletionItemKind.Variable, description: 'parameter' }));
}

const constants = (specification: Specification): Suggestion[] =>
  [...specification.constants.values()].map(({ name, value }) => ({
    label: name,
    kind: CompletionItemKind.Constant,
    description: `= ${value}`,
  }));

/** The variables that have a type for which `fits` holds. */
export function variables(specification: Specification, fits: (domain: Domain, name: string) => boolean): Suggestion[] {
  return [...specification.variables.values()]
    .filter(({ domain, name }) => fits(domain, name))
    .map(({ name, domain }) => ({ label: name, kind: CompletionItemKind.Variable, description: printDomain(domain) }));
}

/** The file's quantities, and the functions and conditionals that its tool has. */
export function calculations({ statements, dialect }: Specification): Suggestion[] {
  const quantities = statements.flatMap(({ isQuantity, name, parameters }): Suggestion[] => {
    if (!isQuantity || !name) return [];
    const list = parameters?.map(({ text }, index) => `\${${index + 1}:${text}}`).join(', ');
    const snippet = list ? `${name.text}(${list})` : name.text;
    return [
      { label: withoutPlaceholders(snippet), kind: CompletionItemKind.Function, description: 'quantity', snippet },
    ];
  });
  const builtIns = dialect.toolless ? [...Object.values(FUNCTION_MEANINGS), CONDITIONAL, CASES] : [];
  return [
    ...quantities,
    ...builtIns.map(({ snippet, name, meaning }): Suggestion => {
      const label = /\w+/.exec(snippet)?.[0] ?? '';
      const text = withoutPlaceholders(snippet);
      return {
        label,
        kind: CompletionItemKind.Function,
        description: name,
        markdown: `\`${text}\`: ${meaning}`,
        search: label,
        text,
        snippet,
      };
    }),
  ];
}

const isNumeric = ({ kind }: Domain): boolean => kind !== 'boolean' && kind !== 'enumeration';

export function valueSuggestions(specification: Specification, slot: ValueSlot): Suggestion[] {
  const own = parameters(specification, slot.typed.start);
  switch (slot.kind) {
    case 'type':
      return [...TYPES];
    case 'constant':
      return [...own, ...constants(specification)];
    case 'unit':
      return UNITS.map((label) => ({ label, kind: CompletionItemKind.Unit, description: 'unit of time' }));
    case 'number':
      return [
        ...own,
        ...constants(specification),
        ...variables(specification, isNumeric),
        ...calculations(specification),
      ];
    case 'equal': {
      const { variable } = slot;
      const domain = specification.variables.get(variable)?.domain;
      const values = (domain ? valuesOf(specification, domain) : namesEquatedWith(specification, variable, slot)).map(
        (label): Suggestion => ({ label, kind: CompletionItemKind.EnumMember, description: `value of ${variable}` }),
      );
      const takesNumbers = !domain || isNumeric(domain);
      const isAlike = (other: Domain, name: string): boolean =>
        name !== variable && (takesNumbers ? isNumeric(other) : JSON.stringify(other) === JSON.stringify(domain));
      return [
        ...values,
        ...own,
        ...(takesNumbers ? constants(specification) : []),
        ...variables(specification, isAlike),
        ...(takesNumbers ? calculations(specification) : []),
      ];
    }
  }
}
