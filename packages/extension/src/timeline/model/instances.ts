// A property in a NuSMV module is about each instance of that module, and a trace has columns for each.
import type { Comparison, Domain, Expression } from '#core/values/expression';
import { mapOperands, variablesOf } from '#core/values/variables';
import type { ScopedAtom } from '#language/analysis/traces/vocabulary';
import type { Outline, OutlineEntry } from '#language/protocol/timeline';

type Scope = ScopedAtom['scope'];

/** A copy of what `roots` lead to is appended to `list`. Gives where each copy is. */
function copyWithin<Item>(
  list: Item[],
  roots: readonly number[],
  linksOf: (item: Item) => readonly number[],
  copy: (item: Item, placeOf: (index: number) => number) => Item,
): (index: number) => number {
  const reached = new Set(roots);
  for (const index of reached) for (const link of linksOf(list[index])) reached.add(link);
  const order = [...reached].sort((left, right) => left - right);
  const places = new Map(order.map((index, offset) => [index, list.length + offset]));
  const placeOf = (index: number): number => places.get(index)!;
  for (const index of order) list.push(copy(list[index], placeOf));
  return placeOf;
}

/** With an entry for each instance, whose atoms are that instance's own. */
export function withInstances(outline: Outline): Outline {
  if (!outline.entries.some(({ scopes }) => scopes)) return outline;
  const [formulas, parts] = [[...outline.formulas], [...outline.parts]];
  const comparisons = new Map(outline.vocabulary.comparisons);
  const domains = new Map<string, Domain>(outline.vocabulary.domains);
  const scoped = new Map<string, ScopedAtom>();

  function atomIn(scope: Scope, atom: string): string {
    const prefix = scope.prefix || '(module).';
    const comparison = comparisons.get(atom);
    const variables = comparison ? variablesOf(comparison, (name) => domains.get(name)) : [atom];
    const qualified = (term: Expression): Expression =>
      term.kind === 'name' && variables.includes(term.name)
        ? { kind: 'name', name: prefix + term.name }
        : mapOperands(term, qualified);
    const name = prefix + (comparison ? `(${atom})` : atom);
    if (comparison) comparisons.set(name, qualified(comparison) as Comparison);
    for (const each of variables) if (domains.has(each)) domains.set(prefix + each, domains.get(each)!);
    scoped.set(name, { name, atom, scope });
    return name;
  }

  function partIn(scope: Scope, root: number): number {
    const first = parts.length;
    const partAt = copyWithin(
      parts,
      [root],
      ({ operands }) => operands ?? [],
      (part, placeOf) => ({ ...part, operands: part.operands?.map(placeOf) }),
    );
    const copies = parts.splice(first);
    const formulaAt = copyWithin(
      formulas,
      copies.map(({ formula }) => formula),
      ([, args]) => (typeof args === 'string' ? [] : args),
      ([op, args, ...rest], placeOf) =>
        [op, typeof args === 'string' ? atomIn(scope, args) : args.map(placeOf), ...rest] as const,
    );
    for (const part of copies) parts.push({ ...part, formula: formulaAt(part.formula) });
    return partAt(root);
  }

  const entries = outline.entries.flatMap((entry): OutlineEntry[] => {
    const { scopes, part, key, label } = entry;
    if (!scopes || typeof part !== 'number') return [entry];
    return scopes.map((scope) => ({
      ...entry,
      key: `${key} ${scope.prefix}`,
      label: scope.prefix ? `${label} in ${scope.prefix.slice(0, -1)}` : label,
      part: partIn(scope, part),
    }));
  });
  const vocabulary = {
    ...outline.vocabulary,
    comparisons: [...comparisons],
    domains: [...domains],
    scoped: [...scoped.values()],
  };
  return {
    ...outline,
    formulas,
    parts,
    entries,
    atoms: [...new Set([...outline.atoms, ...scoped.keys()])],
    vocabulary,
  };
}
