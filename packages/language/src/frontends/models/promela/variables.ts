// The types of the names in a Promela model's properties.
import type { ModelVariable } from '../model';
import { INDEX, pathsIn, type Path } from '../paths';
import type { ModelToken } from '../tokens';
import { domainOf, type Declared, type Globals } from './declarations';

function declarationOf({ variables, structures }: Globals, steps: readonly string[]): Declared | undefined {
  let declared: Declared | undefined;
  for (let at = 0; at < steps.length; at++) {
    declared = (declared ? structures.get(declared.type) : variables)?.get(steps[at]);
    if (!declared || (declared.isArray && steps[++at] !== INDEX)) return undefined;
  }
  return declared;
}

/**
 * To Spin the names of `mtype` are numbers. They are an enumeration only as long as a formula does nothing with them
 * but `state == ready`, `state != ready` and `channel?[ready]`.
 */
function treatsAsNames(
  globals: Globals,
  typesOfNames: ReadonlyMap<string, string>,
  tokens: readonly ModelToken[],
): boolean {
  const { messageTypes } = globals;
  const textAt = (at: number): string => tokens[at]?.text ?? '';
  const variableType = ({ steps }: Path): string | undefined => declarationOf(globals, steps)?.type;
  const nameType = ({ name }: Path): string | undefined => typesOfNames.get(name);
  const isBoundary = (at: number): boolean => !/^(?:[-+*/%&|^~!<>]|[=!<>]=|<<|>>)$/.test(textAt(at));
  const isPolled = ({ before }: Path): boolean => textAt(before - 1) === '?' || textAt(before) === ',';

  const paths = pathsIn(tokens).filter((path) => messageTypes.has(variableType(path) ?? nameType(path) ?? ''));
  const compared = paths.filter((path) => !isPolled(path));
  for (let index = 0; index < compared.length; index += 2) {
    const [left, right] = [compared[index], compared.at(index + 1)];
    if (left.after !== right?.before || !/^[=!]=$/.test(textAt(left.after))) return false;
    if (!isBoundary(left.before) || !isBoundary(right.after)) return false;
    const [variable, name] = nameType(left) ? [right, left] : [left, right];
    if (variableType(variable) === undefined || variableType(variable) !== nameType(name)) return false;
  }
  return true;
}

export function variablesOf(
  globals: Globals,
  formulas: readonly (readonly ModelToken[])[],
): Map<string, ModelVariable> {
  const typesOfNames = new Map(
    [...globals.messageTypes].flatMap(([type, names]) => [...names].map((name) => [name, type])),
  );
  const areNames = formulas.every((tokens) => treatsAsNames(globals, typesOfNames, tokens));
  const words = [...globals.variables.keys()].map((name) => ({ name, steps: [name] }));
  const variables = new Map<string, ModelVariable>();
  for (const { name, steps } of [...words, ...formulas.flatMap(pathsIn)]) {
    const declared = variables.has(name) ? undefined : declarationOf(globals, steps);
    if (!declared) continue;
    const names = areNames ? globals.messageTypes.get(declared.type) : undefined;
    // A variable is 0, which has no name, until it is given a value.
    const domain = names ? { kind: 'enumeration' as const, values: [...names, '0'] } : domainOf(declared);
    const { start, end } = declared.name;
    if (domain) variables.set(name, { name, domain, declaration: { start, end } });
  }
  return variables;
}
