// The instances of a NuSMV model's modules. A trace names each variable by the path of instances that leads to it.
import type { Span } from '../../../text/span';
import { pathsIn } from '../paths';
import { nesting, spanOf, type ModelToken } from '../tokens';
import { modulesOf, type Member, type Module } from './modules';
import { Scopes } from './scopes';
import { sectionsOf, smvTokens, type Section } from './sections';

/** What the names in one instance are called in a trace. It is plain data. */
export interface Scope {
  /** Such as `left.motor.`. It is empty for `main`, and for a module without an instance. */
  readonly prefix: string;
  /** Each with its argument, if that is a constant, or a name as a trace has it. */
  readonly parameters: readonly (readonly [name: string, argument?: string])[];
  /** The names that are `main`'s if they have no prefix. */
  readonly hidden: readonly string[];
}

export interface Instances {
  /** The properties that are not about `main`, each with the instances that it is about. */
  readonly properties: readonly (Span & { readonly scopes: readonly Scope[] })[];
  /** The `DEFINE`s that depend on an input or on the next state, as a trace names them. */
  readonly moves: readonly string[];
}

interface Instance {
  readonly module: Module;
  readonly scope: Scope;
}

/** Modules that instantiate each other have no end of instances. */
const MOST_INSTANCES = 10_000;

const joined = (tokens: readonly ModelToken[]): string => tokens.map(({ text }) => text).join('');

/** Of `name(a, b)`. */
function argumentsOf(call: readonly ModelToken[]): ModelToken[][] {
  const all: ModelToken[][] = [[]];
  let depth = 0;
  for (const token of call.slice(2, -1)) {
    depth += nesting(token);
    if (token.text === ',' && depth === 0) all.push([]);
    else all[all.length - 1].push(token);
  }
  return all;
}

/** What a trace calls a name, or a constant. Undefined for any other expression. */
function resolved(text: string, { prefix, parameters }: Scope): string | undefined {
  if (/^(TRUE|FALSE|-?\d[\w.]*)$/.test(text)) return text;
  const [, head, rest] = /^([A-Za-z_][\w$#-]*)((?:\.[\w$#-]+|\[\d+\])*)$/.exec(text) ?? [];
  if (!head) return undefined;
  if (head === 'self') return (prefix + rest.slice(1)).replace(/\.$/, '') || undefined;
  const parameter = parameters.find(([name]) => name === head);
  return parameter ? parameter[1] && parameter[1] + rest : prefix + text;
}

/** `cell : array 0..1 of m` has the instances `cell[0]` and `cell[1]`. `type` is what follows the last `of`. */
function elementsOf({ name, tokens }: Member, scopes: Scopes, module: Module): { names: string[]; type: ModelToken[] } {
  let [names, type] = [[name.text], [...tokens]];
  while (type[0]?.text === 'array') {
    const of = type.findIndex(({ text }) => text === 'of');
    const range = scopes.domainOf(
      module,
      type.slice(1, of).map(({ text }) => text),
    );
    const length = range?.kind === 'range' ? Number(range.to) - Number(range.from) + 1 : Infinity;
    if (range?.kind !== 'range' || of < 0 || names.length * length > MOST_INSTANCES) return { names: [], type: [] };
    names = names.flatMap((each) => Array.from({ length }, (_, index) => `${each}[${Number(range.from) + index}]`));
    type = type.slice(of + 1);
  }
  return { names, type: type[0]?.text === 'process' ? type.slice(1) : type };
}

const membersIn = (scopes: Scopes, module: Module): Member[] =>
  scopes.partsOf(module).flatMap(({ members }) => [...members.values()].flatMap((member) => member ?? []));

function instancesFrom(main: Module, modules: readonly Module[], scopes: Scopes): Instance[] {
  const byName = new Map(modules.map((module) => [module.name, module]));
  const hidden = [...main.members.keys()];
  const instances: Instance[] = [{ module: main, scope: { prefix: '', parameters: [], hidden: [] } }];
  for (const { module: parent, scope } of instances) {
    for (const member of membersIn(scopes, parent).filter(({ kind }) => kind === 'variable')) {
      if (!member.tokens.some(({ text }) => byName.has(text))) continue;
      const { names, type } = elementsOf(member, scopes, parent);
      const module = byName.get(type[0]?.text);
      if (!module || instances.length > MOST_INSTANCES) continue;
      const actual = argumentsOf(type).map((tokens) => resolved(joined(tokens), scope));
      const parameters = module.parameters.map((name, index) => [name, actual[index]] as const);
      for (const name of names)
        instances.push({ module, scope: { prefix: `${scope.prefix}${name}.`, parameters, hidden } });
    }
  }
  return instances;
}

function movesOf(instances: readonly Instance[], scopes: Scopes): string[] {
  const moves = new Set<string>();
  const hasProcesses = instances.some(({ module }) =>
    membersIn(scopes, module).some(({ tokens }) => tokens[0]?.text === 'process'),
  );
  const users = new Map<string | undefined, string[]>();
  for (const { module, scope } of instances) {
    for (const { kind, name, tokens, isInput } of membersIn(scopes, module)) {
      const full = scope.prefix + name.text;
      if (isInput) moves.add(full);
      for (const path of kind === 'define' ? pathsIn(tokens) : []) {
        const isScheduling = path.steps.at(-1) === 'running' && hasProcesses;
        if (path.name === 'next' || isScheduling) moves.add(full);
        // An array is an input as a whole.
        for (const used of [path.name, path.name.replace(/\[[^.]*$/, '')].map((each) => resolved(each, scope))) {
          if (!users.get(used)?.push(full)) users.set(used, [full]);
        }
      }
    }
  }
  for (const name of moves) for (const user of users.get(name) ?? []) moves.add(user);
  return [...moves];
}

/** `LTLSPEC G q IN left` is about the instance `left`. */
function contextOf({ body }: Section): string {
  const at = body.findLastIndex(({ text }) => text === 'IN');
  const path = at < 0 ? '' : joined(body.slice(at + 1)).replace(/;$/, '');
  return path === '' || path === 'main' ? '' : `${path}.`;
}

export function instancesOf(text: string): Instances {
  const sections = sectionsOf(smvTokens(text));
  if (sections.length === 0) return { properties: [], moves: [] };
  const modules = modulesOf(sections);
  const scopes = new Scopes(modules);
  const main = modules.find(({ name }) => name === 'main');
  const instances = main ? instancesFrom(main, modules, scopes) : [];
  const byPrefix = new Map(instances.map(({ scope }) => [scope.prefix, scope]));
  const hidden = [...(main?.members.keys() ?? [])];

  const properties = modules.flatMap((module) => {
    if (module.properties.length === 0) return [];
    const own = instances.filter((each) => scopes.partsOf(each.module).includes(module)).map(({ scope }) => scope);
    const places = own.length > 0 ? own : [{ prefix: '', parameters: [], hidden }];
    return module.properties.flatMap((section) => {
      const context = contextOf(section);
      if (module === main && !context) return [];
      const inContext = ({ prefix }: Scope): Scope =>
        byPrefix.get(prefix + context) ?? { prefix: prefix + context, parameters: [], hidden };
      return { ...spanOf([section.keyword, ...section.body]), scopes: context ? places.map(inContext) : places };
    });
  });
  return { properties, moves: movesOf(instances, scopes) };
}
