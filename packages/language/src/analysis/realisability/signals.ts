// Who sets which atom.
import { atomsOf } from '#core/formula/traverse';
import type { GameSetting } from '#core/synthesis/numbers/ties';
import { partsOf, variablesOf } from '#core/values/variables';
import { KEYWORDS } from '../../frontends/ltl/keywords';
import type { Specification } from '../../model/specification';
import { shown } from '../../text/wording';
import { signatureOfAtoms } from '../signature';

export type Direction = 'inputs' | 'outputs';

export type DeclaredSignals = Readonly<Record<Direction, readonly string[]>>;

/** The names after `inputs:` and `outputs:`, in the order of the text. */
export function declaredSignals({ atoms }: Specification): DeclaredSignals {
  const namesOf = (side: Direction): string[] =>
    [...atoms.values()]
      .filter(({ declared }) => declared === side)
      .sort((left, right) => (left.declaration?.start ?? 0) - (right.declaration?.start ?? 0))
      .map(({ name }) => name);
  return { inputs: namesOf('inputs'), outputs: namesOf('outputs') };
}

/** Whether a file invites the question. */
export function declaresSignals(specification: Specification): boolean {
  const { inputs, outputs } = declaredSignals(specification);
  return specification.rules !== undefined || (inputs.length > 0 && outputs.length > 0);
}

const wordsIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];

/** The atoms of each side, or why the file's atoms do not fall into two sides. */
export function atomsBySide(specification: Specification): Omit<GameSetting, 'moore'> | { readonly obstacle: string } {
  const declared = declaredSignals(specification);
  const sides = new Map((['inputs', 'outputs'] as const).flatMap((side) => declared[side].map((name) => [name, side])));
  const used = specification.formula ? atomsOf(specification.formula) : [];
  const assumed = specification.properties.flatMap(({ role, term }) =>
    role === 'assumption' && term ? atomsOf(term.formula) : [],
  );
  const signature = signatureOfAtoms(specification, [...used, ...assumed, ...sides.keys()]);
  const comparisons = new Map(signature.comparisons);
  const domains = new Map(signature.domains);

  const atoms: Record<Direction, Set<string>> = { inputs: new Set(), outputs: new Set() };
  const read = new Set<string>();
  const outputVariables = new Set<string>();
  for (const atom of new Set([...used, ...assumed])) {
    const comparison = sides.has(atom) ? undefined : comparisons.get(atom);
    const names = comparison ? variablesOf(comparison, (name) => domains.get(name)) : [atom];
    const opaque = comparison ? partsOf(comparison).flatMap((part) => (part.kind === 'opaque' ? part.text : [])) : [];
    // Declaring `rq` covers `rq[0]`, and `rq[i]` reads `i` as well.
    const declaredIn = (text: string): string[] =>
      sides.has(text) ? [text] : wordsIn(text).filter((word) => sides.has(word));
    const isCovered = (name: string): boolean => sides.has(name) || (/[[.]/.test(name) && sides.has(wordsIn(name)[0]));
    const undeclared = names.find((name) => !isCovered(name)) ?? opaque.find((text) => declaredIn(text).length === 0);
    if (undeclared !== undefined) {
      return {
        obstacle: `${shown(undeclared)} is not declared; list it after \`${KEYWORDS.inputs}:\` or \`${KEYWORDS.outputs}:\``,
      };
    }
    const sources = [...names, ...opaque].flatMap(declaredIn);
    const sourceOn = (side: Direction, among: readonly string[]): string | undefined =>
      among.find((name) => sides.get(name) === side);
    // Values are followed only where each belongs to one side, and can be worked out.
    for (const text of [...names, ...opaque]) {
      const among = opaque.includes(text) ? sources : declaredIn(text);
      const [input, output] = [sourceOn('inputs', among), sourceOn('outputs', among)];
      if (input && output)
        return {
          obstacle: `${shown(text)} ties the input ${shown(input)} to the output ${shown(output)}`,
        };
      if (output) outputVariables.add(text);
    }
    atoms[sourceOn('outputs', sources) ? 'outputs' : 'inputs'].add(atom);
    for (const name of sources) read.add(name);
  }

  // A controller also names the Boolean signals that no formula mentions.
  const isSpare = (name: string): boolean => !read.has(name) && (domains.get(name)?.kind ?? 'boolean') === 'boolean';
  const ordered = (side: Direction): string[] => [
    ...new Set([...declared[side].filter((name) => atoms[side].has(name) || isSpare(name)), ...atoms[side]]),
  ];
  return { inputs: ordered('inputs'), outputs: ordered('outputs'), outputVariables: [...outputVariables], signature };
}
