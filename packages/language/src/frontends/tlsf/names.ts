// Finds what each name of a TLSF file refers to, before anything is expanded.
import { diagnostic, syntaxError, type Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/span';
import { shown } from '../../text/wording';
import { checkEnumeration } from './enumerations';
import type { Expression, Item, Member, Section, Word } from './syntax';
import { attempt, Fault, fail } from '../../syntax/fault';
import { semicolonAfter } from './misfits';

export interface Declaration {
  readonly name: Word;
  /** Where it is declared. */
  readonly item: Item;
  /** It is a function's argument, or is bound by a big operator or a pattern. */
  readonly isLocal: boolean;
  /** The value of an enumeration that it names. */
  readonly member?: Member;
  readonly uses: Span[];
}

export interface Names {
  /** For every name in the text that has a meaning, where it is declared too. */
  readonly declarations: ReadonlyMap<Word, Declaration>;
  /** The first fault of each item that has one. */
  readonly errors: ReadonlyMap<Item, Diagnostic>;
}

interface Scope {
  readonly declaration: Declaration;
  readonly outer: Scope | undefined;
  readonly size: number;
}

/** A name is looked for among them one by one. */
const MOST_LOCAL_NAMES = 200;

function undeclared({ text }: Word): string {
  const glued = /^([XFG]+)([a-z_].*)$/.exec(text);
  const hint = glued ? ` For an operator, leave a space: ${shown([...glued[1], glued[2]].join(' '))}.` : '';
  return `${shown(text)} is not declared.${hint}`;
}

class Resolver implements Names {
  readonly declarations = new Map<Word, Declaration>();
  readonly errors = new Map<Item, Diagnostic>();
  private readonly globals = new Map<string, Declaration>();

  declare(item: Item): void {
    if (item.kind === 'broken' || item.kind === 'formula') return;
    this.declareGlobal(item, item.name);
    if (item.kind !== 'enumeration') return;
    for (const member of item.members) this.declareGlobal(item, member.name, member);
  }

  declareBroken(item: Item): void {
    if (item.kind !== 'broken') return;
    this.report(item, item.error);
    for (const name of item.names) if (!this.globals.has(name.text)) this.declareGlobal(item, name);
  }

  resolve(item: Item): void {
    if (item.kind === 'formula') this.walk(item, item.formula, undefined);
    if (item.kind === 'parameter') this.walk(item, item.value, undefined);
    if (item.kind === 'signal' && item.width) this.walk(item, item.width, undefined);
    if (item.kind === 'signal' && item.type) this.referToType(item, item.type);
    if (item.kind === 'enumeration') this.check(item, () => checkEnumeration(item));
    if (item.kind !== 'definition') return;
    const parameters = this.bind(item, item.parameters, undefined);
    for (const { guard, pattern, value } of item.cases) {
      if (guard && (guard.kind !== 'otherwise' || pattern)) this.walk(item, guard, parameters);
      const variables = pattern ? this.check(item, () => variablesOf(pattern)) : undefined;
      this.walk(item, value, this.bind(item, variables ?? [], parameters));
    }
  }

  /** Two signals without a `;` between them look like an enumeration and a signal. */
  private referToType(item: Item, type: Word): void {
    const message = `${shown(type.text)} is not an enumeration. Is a \`;\` missing after it?`;
    if (!this.globals.has(type.text))
      this.report(item, diagnostic('error', 'undeclared', type, message, [semicolonAfter(type)]));
    this.refer(item, type, undefined);
  }

  private report(item: Item, error: Diagnostic): void {
    if (!this.errors.has(item)) this.errors.set(item, error);
  }

  private check<Result>(item: Item, work: () => Result): Result | undefined {
    const result = attempt(work);
    if (!(result instanceof Fault)) return result;
    this.report(item, result.error);
    return undefined;
  }

  private declareGlobal(item: Item, name: Word, member?: Member): void {
    const earlier = this.globals.get(name.text);
    if (earlier) {
      const error = diagnostic('error', 'duplicate', name, `${shown(name.text)} is declared twice.`);
      const { start, end } = earlier.name;
      this.report(item, { ...error, related: [{ start, end, message: 'The first declaration' }] });
      return;
    }
    const declaration = { name, item, isLocal: false, member, uses: [] };
    this.globals.set(name.text, declaration);
    this.declarations.set(name, declaration);
  }

  private bind(item: Item, names: readonly Word[], outer: Scope | undefined): Scope | undefined {
    const seen = new Set<string>();
    let scope = outer;
    for (const name of names) {
      if (seen.has(name.text))
        this.report(item, diagnostic('error', 'duplicate', name, `${shown(name.text)} is named twice.`));
      seen.add(name.text);
      const size = (scope?.size ?? 0) + 1;
      if (size > MOST_LOCAL_NAMES) {
        this.report(
          item,
          diagnostic(
            'error',
            'limit',
            name,
            `More than ${MOST_LOCAL_NAMES} local names are in use here, which is the limit.`,
          ),
        );
        break;
      }
      scope = { declaration: { name, item, isLocal: true, uses: [] }, outer: scope, size };
      this.declarations.set(name, scope.declaration);
    }
    return scope;
  }

  private refer(item: Item, name: Word, scope: Scope | undefined): Declaration | undefined {
    while (scope && scope.declaration.name.text !== name.text) scope = scope.outer;
    const declaration = scope?.declaration ?? this.globals.get(name.text);
    if (declaration) {
      declaration.uses.push(name);
      this.declarations.set(name, declaration);
    } else {
      this.report(item, diagnostic('error', 'undeclared', name, undeclared(name)));
    }
    return declaration;
  }

  private walk(item: Item, root: Expression, outer: Scope | undefined): void {
    const pending: [Expression, Scope | undefined][] = [[root, outer]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [expression, scope] = next;
      const { operands } = expression;
      if (expression.kind === 'big') {
        pending.push([operands[1], this.bind(item, [expression.variable], scope)], [operands[0], scope]);
        continue;
      }
      if (expression.kind === 'otherwise')
        this.report(item, syntaxError(expression, '`otherwise` can only be a whole guard.'));
      if (expression.kind === 'wildcard') this.report(item, syntaxError(expression, '`_` can only be in a pattern.'));
      if ('name' in expression) {
        const declaration = this.refer(item, expression.name, scope);
        const mismatch = declaration && argumentMismatch(declaration, expression.kind === 'call' ? operands.length : 0);
        if (mismatch) this.report(item, syntaxError(expression, mismatch));
      }
      for (let index = operands.length - 1; index >= 0; index--) pending.push([operands[index], scope]);
    }
  }
}

function argumentMismatch({ name, item, isLocal }: Declaration, given: number): string | undefined {
  const wanted = item.kind === 'definition' && !isLocal ? item.parameters.length : 0;
  if (wanted === given || item.kind === 'broken') return undefined;
  if (wanted === 0) return `${shown(name.text)} is not a function. Is an operator or a \`;\` missing after it?`;
  return `${shown(name.text)} takes ${wanted} argument${wanted === 1 ? '' : 's'}, but has ${given} here.`;
}

/** The names that a pattern binds. */
function variablesOf(pattern: Expression): Word[] {
  const variables: Word[] = [];
  const parts = [pattern];
  for (const part of parts) {
    if (part.kind === 'name') variables.push(part.name);
    else if (part.kind === 'connective') for (const operand of part.operands) parts.push(operand);
    else if (part.kind !== 'wildcard' && !(part.kind === 'constant' && typeof part.value === 'boolean')) {
      fail(part, 'A pattern has only names, `_`, `true`, `false` and the operators of LTL.');
    }
  }
  return variables;
}

export function resolveNames(sections: readonly Section[]): Names {
  const items = sections.flatMap((section) => section.items);
  const resolver = new Resolver();
  for (const item of items) resolver.declare(item);
  for (const item of items) resolver.declareBroken(item);
  for (const item of items) resolver.resolve(item);
  return resolver;
}
