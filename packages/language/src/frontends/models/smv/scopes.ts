// What a name means inside a module of a NuSMV model.
import type { Domain } from '#core/values/expression';
import type { Span } from '../../../text/span';
import { evaluate } from '../arithmetic';
import { INDEX } from '../paths';
import { outsideBrackets, type ModelToken } from '../tokens';
import type { Member, Module } from './modules';

export type Meaning = { readonly declaration: Span } & ({ readonly domain: Domain } | { readonly value: string });

/** Constants that are defined through each other, and modules that include each other, are followed this far. */
const MOST_LINKS = 16;

const RELATIONS = ['=', '!=', '<', '<=', '>', '>=', 'in'];

const textsOf = (tokens: readonly ModelToken[]): string[] => tokens.map(({ text }) => text);

/** `&` and `!` also work on words, so only a comparison shows it. */
export function isBoolean(value: readonly ModelToken[]): boolean {
  const outside = textsOf(outsideBrackets(value));
  return outside.some((text) => RELATIONS.includes(text)) && !outside.includes('?') && !outside.includes('case');
}

function enumerationOf(type: readonly string[]): Domain | undefined {
  const values = type.slice(1, -1).join(' ').replaceAll('- ', '-').split(' , ');
  const isValue = (value: string): boolean => /^(?:-?\d+|(?!TRUE$|FALSE$)[A-Za-z_]\S*)$/.test(value);
  if (type.at(-1) !== '}' || !values.every(isValue)) return undefined;
  const plain = values.map((value) => (/^[-\d]/.test(value) ? String(BigInt(value)) : value));
  return { kind: 'enumeration', values: [...new Set(plain)] };
}

export class Scopes {
  /** Undefined for a name that two modules have. */
  private readonly modules = new Map<string, Module | undefined>();
  private readonly values = new Map<Member, number | undefined>();

  constructor(modules: readonly Module[]) {
    for (const module of modules) this.modules.set(module.name, this.modules.has(module.name) ? undefined : module);
  }

  /** The module, and those that `ISA` puts into it. */
  partsOf(module: Module): Module[] {
    const parts = new Set([module]);
    for (const { included } of parts) {
      for (const name of included.slice(0, MOST_LINKS)) {
        const part = this.modules.get(name);
        if (part && parts.size < MOST_LINKS) parts.add(part);
      }
    }
    return [...parts];
  }

  meaningOf(start: Module, steps: readonly string[]): Meaning | undefined {
    let module = start;
    let member = this.memberOf(module, steps[0]);
    for (const step of steps.slice(1)) {
      if (member?.kind !== 'variable') return undefined;
      const type = member.tokens;
      if (step === INDEX) {
        if (type[0]?.text !== 'array') return undefined;
        member = { ...member, tokens: type.slice(type.findIndex(({ text }) => text === 'of') + 1) };
      } else {
        const instance = this.modules.get(type[type[0]?.text === 'process' ? 1 : 0]?.text);
        if (!instance) return undefined;
        module = instance;
        member = this.memberOf(module, step);
      }
    }
    return member && this.meaningOfMember(module, member);
  }

  /** The first of a name's words that its module surely lacks. A parameter may be any instance. */
  firstMissing(start: Module, words: readonly string[]): { step: number; module: Module } | undefined {
    let module: Module | undefined = start;
    for (const [step, word] of words.entries()) {
      if (!module) return undefined;
      if (!this.partsOf(module).some(({ members }) => members.has(word))) return { step, module };
      const member = this.memberOf(module, word);
      const type: ModelToken[] = member?.kind === 'variable' ? outsideBrackets(member.tokens) : [];
      module = this.modules.get(type.at(-1)?.text ?? '');
    }
    return undefined;
  }

  private memberOf(module: Module, name: string): Member | undefined {
    const owners = this.partsOf(module).filter(({ members }) => members.has(name));
    return owners.length === 1 ? owners[0].members.get(name) : undefined;
  }

  private meaningOfMember(module: Module, { kind, name, tokens }: Member): Meaning | undefined {
    const declaration = { start: name.start, end: name.end };
    const texts = textsOf(tokens);
    if (kind === 'variable') {
      const domain = this.domainOf(module, texts);
      return domain && { declaration, domain };
    }
    const value = /^(?:- )?\d+\.\d+$/.test(texts.join(' ')) ? texts.join('') : this.valueOf(module, texts, 0);
    if (value !== undefined) return { declaration, value: String(value) };
    return isBoolean(tokens) ? { declaration, domain: { kind: 'boolean' } } : undefined;
  }

  domainOf(module: Module, type: readonly string[]): Domain | undefined {
    if (type.length === 1 && (type[0] === 'boolean' || type[0] === 'real')) return { kind: type[0] };
    if (type.length === 1 && type[0] === 'integer') return { kind: 'int' };
    if (type[0] === '{') return enumerationOf(type);
    const dots = type.indexOf('..');
    if (dots < 0) return undefined;
    const [from, to] = [type.slice(0, dots), type.slice(dots + 1)].map((bound) => this.valueOf(module, bound, 0));
    if (from === undefined || to === undefined || from > to) return undefined;
    return { kind: 'range', from: String(from), to: String(to) };
  }

  private valueOf(module: Module, expression: readonly string[], links: number): number | undefined {
    return evaluate(expression, (name) => {
      // An included constant may depend on the module that includes it, so only the module's own are kept.
      const member = module.members.get(name);
      if (member?.kind !== 'define' || links === MOST_LINKS) return undefined;
      if (!this.values.has(member)) this.values.set(member, this.valueOf(module, textsOf(member.tokens), links + 1));
      return this.values.get(member);
    });
  }
}
