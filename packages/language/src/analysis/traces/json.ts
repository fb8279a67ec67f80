// Behaviours as our own JSON has them: alone, or inside the lines that a command prints with `--json`.
import { lazyColumn, TraceError, type Cell, type Column, type TitledTrace, type Trace } from '../../text/trace';
import { shown } from '../../text/wording';

type Fields = Readonly<Record<string, unknown>>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isBehaviour = (value: unknown): value is Fields => isFields(value) && ('prefix' in value || 'loop' in value);

export const isJson = (start: string): boolean => /^\s*(\[\s*)?\{|[{,]\s*"(prefix|loop)"\s*:\s*\[/.test(start);

function stepsOf(behaviour: Fields, field: 'prefix' | 'loop'): string[][] {
  const steps = behaviour[field] ?? [];
  const isStep = (step: unknown): boolean => Array.isArray(step) && step.every((atom) => typeof atom === 'string');
  if (Array.isArray(steps) && steps.every(isStep)) return steps;
  throw new TraceError(`"${field}" must be a list of steps, each a list of the atoms that hold, as in [["req"], []].`);
}

function variablesOf({ values = {} }: Fields, length: number): Column[] {
  if (!isFields(values)) throw new TraceError('"values" must give each variable a list, as in { "x": [1, 2] }.');
  const isValue = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);
  return Object.entries(values).map(([name, list]) => {
    if (!Array.isArray(list) || list.length !== length || !list.every(isValue)) {
      throw new TraceError(`"values" must give ${shown(name)} a value for each of the ${length} steps.`);
    }
    if (list.some((value) => Number.isInteger(value) && !Number.isSafeInteger(value))) {
      throw new TraceError(`A value of ${shown(name)} is too large for a number in JSON. Put it in quotes.`);
    }
    return { name, values: list.map((value): Cell => (typeof value === 'number' ? String(value) : value)) };
  });
}

/** With an empty loop it is a finite log. */
export function traceOfBehaviour(behaviour: unknown): Trace {
  if (!isBehaviour(behaviour)) throw new TraceError('A behaviour has the fields "prefix" and "loop".');
  const prefix = stepsOf(behaviour, 'prefix');
  const steps = prefix.concat(stepsOf(behaviour, 'loop'));
  const { length } = steps;
  if (length === 0) throw new TraceError('The behaviour has no steps.');
  const variables = variablesOf(behaviour, length);
  const atoms = new Set<string>();
  for (const step of steps) for (const atom of step) atoms.add(atom);
  for (const { name } of variables) atoms.delete(name);
  const truths = [...atoms].map((name) => lazyColumn(name, () => steps.map((step) => step.includes(name))));
  return {
    length,
    columns: [...truths, ...variables],
    sparse: true,
    ...(prefix.length < length && { loop: prefix.length }),
  };
}

function documentsOf(text: string): unknown[] {
  const lines = text.split(/\r\n?|\n/);
  const isLinewise = lines.filter((line) => /^\{.*\}\s*$/.test(line)).length > 1 && !/^\s*\[/.test(text);
  return (isLinewise ? lines : [text]).flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : JSON.parse(line);
    } catch (error) {
      const reason = (error as Error).message.replace(/\s+/g, ' ');
      throw new TraceError(`${isLinewise ? `Line ${index + 1}` : 'This'} is not JSON: ${reason}.`);
    }
  });
}

export function readJson(text: string): TitledTrace[] {
  const traces = documentsOf(text).flatMap((document, index) => {
    if (isBehaviour(document)) return [{ title: `Behaviour ${index + 1}`, trace: traceOfBehaviour(document) }];
    if (!isFields(document)) return [];
    const subject = document.name ?? document.formula;
    return Object.entries(document)
      .filter(([, value]) => isBehaviour(value))
      .map(([field, value]) => ({ title: subject ? `${field}: ${subject}` : field, trace: traceOfBehaviour(value) }));
  });
  if (traces.length === 0)
    throw new TraceError('This JSON has no behaviour, which has the fields "prefix" and "loop".');
  return traces;
}
