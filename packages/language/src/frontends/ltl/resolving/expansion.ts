// From terms to formulas: names, calls and bounds are expanded.
import type { Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import { constantOf } from '#core/values/evaluate';
import type { Expression } from '#core/values/expression';
import { isWhole } from '#core/values/numbers';
import { namesIn } from '#core/values/variables';
import type { Spelt } from '../../../model/dialect';
import { diagnostic, syntaxError } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { listOf, shown, withCommas } from '../../../text/wording';
import { isStep, stepsOf, type Bound, type boundExpander } from '../../../model/bounds';
import type { AtomReading, Lexeme, WrittenSteps } from '../lexer/lexeme';
import {
  MAX_LONG_BOUND,
  MAX_BOUND_STEPS,
  MAX_CALL_DEPTH,
  MAX_CALL_TERMS,
  MAX_MADE_LENGTH,
  MAX_NESTING,
  TOO_DEEP,
  TOO_LONG,
} from '../../../model/limits';
import { popped, type Draft } from '../lowering/draft';
import type { Entry } from '../lowering/statements';
import { boundExpected } from '../lowering/syntax-errors';
import type { Name } from '../../../model/specification';
import { parameterNamed, type DefinedNames } from './names';
import { inAtom, inExpression, replacementOf, type Lookup, type Substitute } from './substitution';
import { exactly, type Clock } from './time';
import type { Vocabulary } from './vocabulary';
import { fail, Fault } from '../../../syntax/fault';

/** What a term stands for. A number has no formula, and only what can be compared has a replacement. */
interface Meaning {
  readonly formula: Written | undefined;
  /** Its levels of operators. */
  readonly height: number;
  readonly replacement?: Substitute | undefined;
}

/** The statement whose terms are expanded, and the arguments if that is for a call. */
interface Scope {
  readonly entry: Entry;
  readonly call?: {
    readonly bindings: ReadonlyMap<string, Meaning>;
    /** The call in the statement that is being read, which gets the blame. */
    readonly site: Span;
    readonly depth: number;
  };
}

const limit = (span: Span, message: string): Fault => new Fault(diagnostic('error', 'limit', span, message));

const countOf = (count: number): string => `${count} argument${count === 1 ? '' : 's'}`;

export class Expander {
  private readonly calls = new Map<string, Meaning>();
  private calledTerms = 0;

  constructor(
    private readonly table: FormulaTable,
    private readonly names: DefinedNames,
    private readonly vocabulary: Vocabulary,
    private readonly clock: Clock,
    private readonly expandBound: ReturnType<typeof boundExpander>,
  ) {}

  /** Gives each term of a statement its formula. The definitions that it uses must have theirs. */
  resolve(entry: Entry): void {
    this.meaningOfBody({ entry });
  }

  private meaningOfBody(scope: Scope): Meaning {
    const { entry, call } = scope;
    const pending: Meaning[] = [];
    for (const term of entry.terms) {
      const operands = popped(pending, term.operands.length);
      const meaning = this.meaningOf(term, operands, scope);
      if (!meaning.formula && term.parent?.kind !== 'call') {
        throw this.misuse(
          term,
          scope,
          'a formula',
          `${shown(term.tokens[0].text)} is a number: compare it with something.`,
        );
      }
      if (meaning.height > MAX_NESTING) throw limit(call?.site ?? entry.statement.body, TOO_DEEP);
      if (!call) {
        term.formula = meaning.formula ?? this.table.literal(term.tokens[0].text);
        term.height = meaning.height;
      }
      pending.push(meaning);
    }
    return pending[0];
  }

  private meaningOf(term: Draft, operands: readonly Meaning[], scope: Scope): Meaning {
    const [token] = term.tokens;
    if (token.atom) {
      const meaning = token.kind === 'name' ? this.named(term, operands, scope) : this.atom(term, token.atom, scope);
      const { formula } = meaning;
      return token.atom.negated && formula
        ? { formula: this.table.make('not', [formula]), height: meaning.height }
        : meaning;
    }
    const op = term.op as Spelt;
    const formulas = operands.map(({ formula }) => formula as Written);
    const height = operands.reduce((most, operand) => Math.max(most, operand.height + 1), 0);
    if (operands.length === 0) {
      const value: Expression = /\d/.test(token.text)
        ? { kind: 'number', text: token.text }
        : { kind: 'truth', value: op === 'true' };
      return { formula: this.table.make(op, []), height, replacement: { text: token.text, value } };
    }
    const operand = token.text === 'next' ? operands[0].replacement : undefined;
    const replacement = operand && replacementOf(`next(${operand.text})`, { kind: 'next', operand: operand.value });
    if (!token.ends) return { formula: this.table.make(op, formulas), height, replacement };

    const bound = this.boundOf(token, token.ends, scope);
    if (!scope.call) token.bound = bound;
    const formula = this.expandBound(op, bound, ...formulas);
    if (formula) return { formula, height: height - Number(bound.to < Infinity) + stepsOf(bound) };
    const message = `The bounds in this file add up to more than ${withCommas(MAX_BOUND_STEPS)} steps, which is the limit.`;
    throw limit(scope.call?.site ?? token, message);
  }

  private atom(term: Draft, written: AtomReading, scope: Scope): Meaning {
    const atom = scope.call ? inAtom(written, this.lookupIn(term, scope)) : written;
    if (scope.call && atom.name !== written.name) {
      if (atom.name.length > MAX_MADE_LENGTH) throw limit(scope.call.site, TOO_LONG);
      if (atom.form !== 'value') this.vocabulary.add(atom, scope.call.site);
    }
    const formula = atom.form === 'value' ? undefined : this.table.literal(atom.name);
    if (term.parent?.kind !== 'call' && term.parent?.op !== 'X') return { formula, height: 0 };
    return {
      formula,
      height: 0,
      replacement: replacementOf(atom.name, atom.value ?? { kind: 'name', name: atom.name }),
    };
  }

  /** A parameter, a constant, a definition or a call. */
  private named(term: Draft, operands: readonly Meaning[], scope: Scope): Meaning {
    const { name } = term.tokens[0].atom as AtomReading;
    const parameter = parameterNamed(scope.entry, name);
    const definition = parameter ? undefined : this.names.definitions.get(name)?.entry;
    if (term.kind !== 'call') term.kind = 'name';
    [term.parameter, term.definition] = [parameter, definition?.statement];
    const parameters = definition?.statement.parameters ?? [];
    if (operands.length !== parameters.length) throw this.miscount(term, name, parameters);

    if (!definition) {
      const replacement: Substitute = { text: name, value: { kind: 'name', name } };
      return scope.call?.bindings.get(name) ?? { formula: this.table.literal(name), height: 0, replacement };
    }
    if (definition.statement.isQuantity) {
      const given = operands.map(
        ({ replacement }) => replacement ?? fail(term, `${shown(name)} takes names and numbers.`, 'arguments'),
      );
      const value: Expression =
        given.length > 0
          ? { kind: 'application', name, operands: given.map(({ value }) => value) }
          : { kind: 'name', name };
      const text = given.length > 0 ? `${name}(${given.map(({ text }) => text)})` : name;
      return { formula: undefined, height: 0, replacement: { text, value } };
    }
    if (parameters.length > 0) return this.called(term, definition, operands, scope);
    const body = definition.statement.term as Draft | undefined;
    // A macro such as `#define N 1` may be meant as a number.
    const replacement = definition.head.wrapper
      ? replacementOf(name, { kind: 'name', name })
      : this.vocabulary.constantNamed(name);
    return { formula: body?.formula, height: body?.height ?? 0, replacement };
  }

  private called(term: Draft, entry: Entry, operands: readonly Meaning[], { entry: caller, call }: Scope): Meaning {
    const { start, parameters = [], isSchematic } = entry.statement;
    // What a parameter of the caller stands for is not known yet, so the callee's placeholder must do.
    const isOpen = !call && isSchematic && term.operands.some(({ start, end }) => hasParameter(caller, { start, end }));
    if (isOpen) {
      caller.statement.isSchematic = true;
      return entry.statement.term as Draft;
    }
    const key = JSON.stringify([
      start,
      ...operands.map(({ formula, replacement }) => [formula?.id, replacement?.text]),
    ]);
    const known = this.calls.get(key);
    if (known) return known;

    const [site, depth] = [call?.site ?? term, (call?.depth ?? 0) + 1];
    this.calledTerms += entry.terms.length;
    if (depth > MAX_CALL_DEPTH)
      throw limit(site, `Calls are nested more than ${MAX_CALL_DEPTH} deep, which is the limit.`);
    if (this.calledTerms > MAX_CALL_TERMS) {
      throw limit(
        site,
        `The calls in this file expand to more than ${withCommas(MAX_CALL_TERMS)} terms, which is the limit.`,
      );
    }
    const bindings = new Map(parameters.map(({ text }, index) => [text, operands[index]]));
    const { formula, height } = this.meaningOfBody({ entry, call: { bindings, site, depth } });
    this.calls.set(key, { formula, height });
    return { formula, height };
  }

  /** The arguments of the scope's call, as values. */
  private lookupIn(place: Span, scope: Scope): Lookup {
    return (word) => {
      const argument = scope.call?.bindings.get(word);
      if (argument && !argument.replacement)
        throw this.misuse(place, scope, `a name or a number for ${shown(word)}`, '');
      return argument?.replacement;
    };
  }

  private boundOf(token: Lexeme, ends: readonly WrittenSteps[], scope: Scope): Bound {
    const { entry, call } = scope;
    if (!call && hasParameter(entry, token)) return { from: Number(isStep(token.op)), to: 1 };
    const lookup = this.lookupIn(token, scope);
    const { numberNamed } = this.vocabulary;
    const values = ends.map(({ count }) => count && inExpression(inExpression(count, lookup), numberNamed));
    const isTime = ends.some(({ unit }) => unit);
    const counts = values.map((value) => value && (isTime ? exactly(value) : constantOf(value)));
    const place = call?.site ?? token;
    if (counts.some((count, index) => values[index] && !(count?.gte(0) && (isTime || isWhole(count))))) {
      const [unknown] = values.flatMap((value) => (value ? namesIn(value) : []));
      const message = boundExpected(token, token).message + (unknown ? ` ${shown(unknown)} is no constant.` : '');
      throw this.misuse(token, scope, `a whole number in ${shown(token.text)}`, message);
    }
    const [from, to] = isTime
      ? this.clock.stepsIn(token, counts, call?.site)
      : counts.map((count) => (count ? Math.min(Number(count), Number.MAX_VALUE) : Infinity));
    if (Math.max(from, values[1] ? to : 0) > MAX_LONG_BOUND) {
      throw limit(place, `A bound can be at most ${withCommas(MAX_LONG_BOUND)}${isTime ? ' steps' : ''}.`);
    }
    if (from > to) throw new Fault(syntaxError(place, `This bound is empty: ${from} is above ${to}.`));
    return { from, to };
  }

  private miscount(term: Draft, name: string, parameters: readonly Name[]): Fault {
    const list = parameters.length > 0 ? `, for ${listOf(parameters.map(({ text }) => shown(text)))},` : '';
    const message = `${shown(name)} takes ${countOf(parameters.length)}${list} but is given ${term.operands.length}.`;
    return new Fault(diagnostic('error', 'arguments', term, message));
  }

  /** Inside a call, the fault lies with an argument. Otherwise it is the text's own, and gets `message`. */
  private misuse(place: Span, { entry, call }: Scope, needed: string, message: string): Fault {
    if (!call) return new Fault(syntaxError(place, message));
    const name = shown(entry.statement.name?.text ?? '');
    const error = diagnostic('error', 'arguments', call.site, `An argument does not fit: ${name} needs ${needed}.`);
    return new Fault({ ...error, related: [{ start: place.start, end: place.end, message: 'It is used here.' }] });
  }
}

/** Whether a part of a definition mentions one of its parameters. */
export const hasParameter = ({ statement }: Entry, { start, end }: Span): boolean =>
  statement.parameters?.some(({ uses }) => uses.some((use) => start <= use.start && use.end <= end)) ?? false;
