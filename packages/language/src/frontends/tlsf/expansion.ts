// Expands the items of a TLSF file to statements and atoms.
import type { Written } from '#core/formula/formula';
import { FormulaTable } from '#core/formula/table';
import { fold } from '#core/formula/traverse';
import type { Lexeme } from './lexer';
import type { Diagnostic } from '../../text/diagnostic';
import { Lines } from '../../text/lines';
import { contains, type Span } from '../../text/span';
import { shown } from '../../text/wording';
import { MAX_NESTING, TOO_DEEP } from '../../model/limits';
import { termsOf } from '../../model/locate';
import type { Atom, Statement, Term, Token } from '../../model/specification';
import { constraintOn } from './enumerations';
import { Evaluator, ExpansionFault } from './evaluator';
import type { Names } from './names';
import { isAssumed, isInvariant } from './semantics';
import type { FormulaSection, Item, ItemOf, Section, Word } from './syntax';
import { always, TermBuilder } from './terms';
import { describeScope, type Value } from './values';
import { attempt, Fault, fail } from '../../syntax/fault';

export class Expansion {
  readonly table = new FormulaTable();
  readonly evaluator: Evaluator;
  readonly terms: TermBuilder;
  readonly errors: Map<Item, Diagnostic>;
  readonly sectionOf = new Map<Statement, FormulaSection>();
  readonly atoms = new Map<string, Atom & { uses: Span[] }>();
  readonly values = new Map<Word, Value>();
  private readonly depths = new Map<Written, number>();
  private lines: Lines | undefined;
  /** The one error of all the items that came after the limit was reached. */
  private exhaustion: Diagnostic | undefined;

  constructor(
    private readonly text: string,
    lexemes: readonly Lexeme[],
    private readonly names: Names,
    overrides: ReadonlyMap<string, number>,
  ) {
    this.errors = new Map(names.errors);
    this.evaluator = new Evaluator(names, this.errors, overrides, this.table);
    this.terms = new TermBuilder(text, lexemes, this.evaluator);
  }

  /** Parameters and signals go first, so that a fault in one is reported where it is declared. */
  expand(sections: readonly Section[]): void {
    for (const item of sections.flatMap(({ items }) => items)) {
      if (item.kind !== 'parameter' && item.kind !== 'signal') continue;
      this.within(item, () => this.values.set(item.name, this.evaluator.valueOf(item.name).value));
    }
    for (const { name, items } of sections) {
      if (name === 'PARAMETERS' || name === 'DEFINITIONS') continue;
      for (const item of items) {
        if (name !== 'INPUTS' && name !== 'OUTPUTS') this.addFormula(item, name);
        else if (item.kind === 'signal') this.addSignal(item, name === 'INPUTS' ? 'inputs' : 'outputs');
      }
    }
    for (const { term } of this.sectionOf.keys()) {
      for (const { kind, formula, start, end } of term ? termsOf(term) : []) {
        if (kind === 'atom') this.atoms.get(formula.name)?.uses.push({ start, end });
      }
    }
  }

  /** Undefined if the item has an error, or gets one. */
  private within<Result>(item: Item, work: () => Result): Result | undefined {
    if (this.exhaustion && !this.errors.has(item)) this.errors.set(item, this.exhaustion);
    if (this.errors.has(item)) return undefined;
    const result = attempt(work);
    if (!(result instanceof Fault)) return result;
    const error = this.placed(result, item);
    if (this.evaluator.isExhausted) this.exhaustion = error;
    this.errors.set(item, error);
    return undefined;
  }

  /** A fault inside a definition is reported at the item's own text, since the arguments may be to blame. */
  private placed(fault: Fault, item: Item): Diagnostic {
    const { error } = fault;
    if (!(fault instanceof ExpansionFault)) return error;
    const values = describeScope(fault.scope);
    const sentence = error.message + (values && ` Here ${values}.`);
    if (contains(item, error) || !fault.entry) return { ...error, message: sentence };
    const { start, end, text } = fault.entry;
    const line = (this.lines ??= new Lines(this.text)).positionAt(error.start).line + 1;
    const related = [{ start: error.start, end: error.end, message: error.message }];
    return { ...error, start, end, message: `${shown(text)} fails on line ${line}. ${sentence}`, related };
  }

  private addSignal(item: ItemOf<'signal'>, declared: 'inputs' | 'outputs'): void {
    const value = this.values.get(item.name);
    const signals = value?.kind === 'bus' ? value.signals : value?.kind === 'formula' ? [value.formula] : [];
    for (const { name } of signals) {
      this.atoms.set(name, { name, comparison: undefined, declared, declaration: item.name, uses: [] });
    }
    const type = value && item.type && this.names.declarations.get(item.type)?.item;
    if (type?.kind !== 'enumeration') return;
    const term = this.within(item, () => {
      this.evaluator.charge(type.end - type.start, item.name);
      const constraint = constraintOn(signals, type, this.table);
      return constraint && always(this.terms.leaf(item.body, item.body, constraint));
    });
    if (term) this.addStatement(item, declared === 'inputs' ? 'REQUIRE' : 'ASSERT', term);
  }

  private addFormula(item: Item, section: FormulaSection): void {
    const term = this.within(item, () => {
      if (item.kind !== 'formula') return undefined;
      const own = this.terms.build(item.formula);
      const depth = fold(
        own.formula,
        (_, depths: number[]) => 1 + depths.reduce((a, b) => Math.max(a, b), 0),
        this.depths,
      );
      if (depth > MAX_NESTING) fail(item.body, TOO_DEEP, 'limit');
      return isInvariant(section) ? always(own) : own;
    });
    this.addStatement(item, section, term);
  }

  private addStatement(item: Item, section: FormulaSection, term: Term | undefined): void {
    const { start, end, body } = item;
    const { terms } = this;
    let tokens: Token[] | undefined;
    const statement: Statement = {
      start,
      end,
      body,
      role: isAssumed(section) ? 'assumption' : 'property',
      name: undefined,
      term,
      error: this.errors.get(item),
      unit: 0,
      get tokens() {
        return (tokens ??= terms.tokensOf(item, term));
      },
    };
    this.sectionOf.set(statement, section);
  }
}
