// The global variables of a Promela model. A property cannot name a local one without its process.
import type { Domain } from '#core/values/expression';
import { hasLineBreak } from '../../../text/characters';
import { afterBrackets, isWord, nesting, type ModelToken } from '../tokens';
import type { Source } from './source';

export interface Declared {
  readonly name: ModelToken;
  /** `byte`, `unsigned:3`, `mtype:fruit`, or the name of a `typedef`. */
  readonly type: string;
  readonly isArray: boolean;
}

/** Undefined for a name that is declared in two ways, as in the branches of an `#if`, or that is also a macro. */
export type Scope = Map<string, Declared | undefined>;

export interface Globals {
  readonly variables: Scope;
  readonly structures: ReadonlyMap<string, Scope>;
  /** The names of `mtype` and of each `mtype:fruit`. */
  readonly messageTypes: ReadonlyMap<string, ReadonlySet<string>>;
}

const range = (from: number, to: number): Domain => ({ kind: 'range', from: String(from), to: String(to) });

const BYTE = range(0, 255);

const DOMAINS = new Map<string, Domain>([
  ['bit', { kind: 'boolean' }],
  ['bool', { kind: 'boolean' }],
  ['byte', BYTE],
  ['pid', BYTE],
  ['short', range(-(2 ** 15), 2 ** 15 - 1)],
  ['int', range(-(2 ** 31), 2 ** 31 - 1)],
]);

export const isBasicType = (word: string): boolean => DOMAINS.has(word) || /^(?:unsigned|mtype|chan)$/.test(word);

/** The numbers that a variable can hold. */
export function domainOf({ type, isArray }: Declared): Domain | undefined {
  if (/^mtype\b/.test(type)) return BYTE;
  const bits = Number(/^unsigned:(\d+)$/.exec(type)?.[1]);
  if (bits > 0 && bits < 32) return range(0, 2 ** bits - 1);
  const domain = DOMAINS.get(type);
  // Spin's verifier keeps a whole byte for each element of an array of bits, and its simulator does not.
  return isArray && domain?.kind === 'boolean' ? undefined : domain;
}

export function globalsOf(text: string, { code, topLevel, macros }: Source): Globals {
  const variables: Scope = new Map();
  const structures = new Map<string, Scope>();
  const messageTypes = new Map<string, Set<string>>();
  const textAt = (at: number): string => code[at]?.text ?? '';
  const isType = (at: number): boolean => isBasicType(textAt(at)) || structures.has(textAt(at));
  const past = (at: number): number => (nesting(code[at]) > 0 ? afterBrackets(code, at) : at + 1);

  /** A line break ends a declaration too, unless an operator stands beside it. */
  function endsInitialValue(at: number): boolean {
    if (at >= code.length || /^[,;}]$/.test(textAt(at)) || isType(at)) return true;
    return isWord(code[at]) && /[\w)\]}]$/.test(textAt(at - 1)) && hasLineBreak(text, code[at - 1].end, code[at].start);
  }

  function declare(scope: Scope, declared: Declared): void {
    const { name, type, isArray } = declared;
    const earlier = scope.has(name.text) ? scope.get(name.text) : declared;
    const isCertain = earlier?.type === type && earlier.isArray === isArray;
    scope.set(name.text, isCertain && !macros.has(name.text) && !macros.has(type.split(':')[0]) ? earlier : undefined);
  }

  /** Reads `type a, b[2] = 1`, or the list after `mtype`, and gives the index after it. */
  function declaration(scope: Scope, start: number): number {
    const isSubtype = textAt(start) === 'mtype' && textAt(start + 1) === ':';
    const base = isSubtype ? `mtype:${textAt(start + 2)}` : textAt(start);
    let at = start + (isSubtype ? 3 : 1);
    if (textAt(start) === 'mtype' && /^[={]$/.test(textAt(at))) {
      const open = textAt(at) === '=' ? at + 1 : at;
      const end = textAt(open) === '{' ? afterBrackets(code, open) : open;
      const names = messageTypes.get(base) ?? new Set();
      for (const name of code.slice(open, end)) if (isWord(name) && !macros.has(name.text)) names.add(name.text);
      messageTypes.set(base, names);
      return end;
    }
    while (isWord(code[at])) {
      const name = code[at++];
      const isArray = textAt(at) === '[';
      const type = textAt(at) === ':' ? `${base}:${textAt(at + 1)}` : base;
      declare(scope, { name, type, isArray });
      while (!endsInitialValue(at)) at = past(at);
      if (textAt(at) !== ',') break;
      at++;
    }
    return at;
  }

  function structure(start: number): number {
    const end = afterBrackets(code, start + 2);
    const fields: Scope = structures.get(textAt(start + 1)) ?? new Map();
    for (let at = start + 3; at < end;) at = isType(at) ? declaration(fields, at) : past(at);
    structures.set(textAt(start + 1), fields);
    return end;
  }

  let done = 0;
  for (const at of topLevel) {
    if (at < done) continue;
    if (textAt(at) === 'typedef' && textAt(at + 2) === '{') done = structure(at);
    else if (isType(at)) done = declaration(variables, at);
  }
  // A hidden bit is kept in a byte as well.
  for (const at of topLevel) if (textAt(at) === 'hidden') variables.set(textAt(at + 2), undefined);
  return { variables, structures, messageTypes };
}
