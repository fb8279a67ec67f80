// A project as NASA's FRET exports it. Nothing in the JSON is trusted to have its type.
import { Refusal } from '#core/budget';
import { listOf, shown } from '../../text/wording';

export interface FretRequirement {
  readonly id: string;
  readonly sentence: string;
  /** Empty if FRET has not formalised it. */
  readonly formula: string;
  readonly component: string;
  readonly isScoped: boolean;
}

export interface FretVariable {
  readonly name: string;
  readonly component: string;
  /** `Input`, `Output`, `Internal`, `Mode` or `Function`, or empty. */
  readonly role: string;
  readonly type: string;
  /** In Lustre. */
  readonly value: string;
}

export interface FretProject {
  readonly name: string;
  /** All that it has, in order. */
  readonly components: readonly string[];
  readonly requirements: readonly FretRequirement[];
  readonly variables: readonly FretVariable[];
}

const fieldOf = (value: unknown, ...path: string[]): unknown =>
  path.reduce((inner, key) => (inner as Record<string, unknown> | null | undefined)?.[key], value);

/** On one line. */
function wordsOf(value: unknown, ...path: string[]): string {
  const field = fieldOf(value, ...path);
  return typeof field === 'string' || typeof field === 'number'
    ? String(field)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
    : '';
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new Refusal(`this is no export of FRET, since it is not JSON: ${shown((error as Error).message, 100)}`);
  }
}

/** The requirements are in the order of their ids. With a `component`, only its own are kept. */
export function readFretProject(text: string, component?: string): FretProject {
  const json = parsed(text);
  const entries = Array.isArray(json) ? json : fieldOf(json, 'requirements');
  if (!Array.isArray(entries) || !entries.some((entry) => fieldOf(entry, 'fulltext') !== undefined))
    throw new Refusal('this is no export of FRET, since it has no list of requirements with a `fulltext`');
  const requirements = entries
    .map((entry): FretRequirement => ({
      id: wordsOf(entry, 'reqid'),
      sentence: wordsOf(entry, 'fulltext'),
      formula: wordsOf(entry, 'semantics', 'ftInfAUExpanded'),
      component: wordsOf(entry, 'semantics', 'component_name') || wordsOf(entry, 'semantics', 'component'),
      isScoped: !['', 'null'].includes(wordsOf(entry, 'semantics', 'scope', 'type')),
    }))
    .filter(({ id, sentence, formula }) => id || sentence || formula)
    .sort((left, right) => left.id.localeCompare(right.id, 'en', { numeric: true }));

  const components = [...new Set(requirements.map((each) => each.component))].filter(Boolean).sort();
  if (component !== undefined && !components.includes(component))
    throw new Refusal(
      `there is no component ${shown(component)}; the project has ${components.map((each) => shown(each)).join(', ') || 'none'}`,
    );

  const variables = [fieldOf(json, 'variables') ?? []].flat().map((entry): FretVariable => ({
    name: wordsOf(entry, 'variable_name'),
    component: wordsOf(entry, 'component_name'),
    role: wordsOf(entry, 'idType'),
    type: wordsOf(entry, 'dataType'),
    value: wordsOf(entry, 'assignment') || wordsOf(entry, 'modeRequirement'),
  }));
  return {
    name: listOf([...new Set(entries.map((entry) => wordsOf(entry, 'project')))].filter(Boolean)),
    components,
    requirements: requirements.filter((each) => component === undefined || each.component === component),
    variables,
  };
}
