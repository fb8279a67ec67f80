// The atoms, variables and constants of a file.
import { constantOf } from '#core/values/evaluate';
import type { Comparison, Domain, Expression } from '#core/values/expression';
import { isWhole, printNumber } from '#core/values/numbers';
import { namesIn } from '#core/values/variables';
import { diagnostic, syntaxError, type Diagnostic } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import type { AtomReading, Lexeme, WrittenDomain } from '../lexer/lexeme';
import type { Mutable } from '../lowering/draft';
import type { Entry } from '../lowering/statements';
import type { Declarations } from '../../models/model';
import type { Atom, Constant, Variable } from '../../../model/specification';
import { nameSpan, type DefinedNames } from './names';
import { inExpression, replacementOf, type Lookup } from './substitution';
import { KEYWORDS } from '../keywords';
import { MAX_MADE_LENGTH, TOO_LONG } from '../../../model/limits';
import { withoutWordArithmetic } from '../../models/smv/words';
import { DefinedValues } from './defined-values';
import { fail, Fault } from '../../../syntax/fault';

type AtomDraft = Mutable<Atom> & { uses: Span[] };

const numberIn =
  (constants: ReadonlyMap<string, Constant>): Lookup =>
  (word) => {
    const text = constants.get(word)?.value;
    return text === undefined ? undefined : replacementOf(text, { kind: 'number', text });
  };

/** The tokens that a list declares. After an error, those are the ones that start an item. */
function declaredBy({ terms, body }: Entry): Lexeme[] {
  if (terms.length > 0) return terms.map(({ tokens }) => tokens[0]);
  let depth = 0;
  return body.filter(({ symbol }, index) => {
    depth += Number(symbol === '{') - Number(symbol === '}');
    return depth === 0 && (index === 0 || body[index - 1].symbol === ',');
  });
}

export class Vocabulary {
  readonly atoms = new Map<string, AtomDraft>();
  readonly firstPlaces = new Map<string, Span>();
  readonly variables = new Map<string, Variable>();
  readonly constants: Map<string, Constant>;
  /** Warnings. An error is its statement's. */
  readonly problems: Diagnostic[] = [];
  /** The constants that `const` defines. A model's keep their names in atoms, since its tool reads those. */
  readonly ownConstants = new Map<string, Constant>();
  readonly constantNamed = numberIn(this.ownConstants);
  readonly values = new DefinedValues();
  /** A constant, or a quantity, which may be one. */
  readonly numberNamed: Lookup = (word) => this.constantNamed(word) ?? this.values.quantityNamed(word);

  constructor(
    private readonly names: DefinedNames,
    private readonly model: Declarations | undefined,
  ) {
    this.constants = new Map(model?.constants);
    for (const [name, variable] of model?.variables ?? [])
      this.variables.set(name, { ...variable, declared: undefined });
  }

  /** Records an atom that is written, or that a call makes, at `place`. */
  add({ name, form, value }: AtomReading, place: Span): AtomDraft {
    let atom = this.atoms.get(name);
    if (!atom) {
      atom = { name, comparison: undefined, declared: undefined, declaration: undefined, uses: [] };
      this.atoms.set(name, atom);
      this.firstPlaces.set(name, place);
    }
    if (form === 'comparison' && value) atom.comparison ??= this.meaningOf(value, place) as Comparison;
    return atom;
  }

  private meaningOf(written: Expression, place: Span): Expression {
    const value = this.values.expanded(written, place);
    const { model } = this;
    if (!model) return value;
    return inExpression(model.bits?.size ? withoutWordArithmetic(value, model.bits) : value, numberIn(model.constants));
  }

  defineConstant({ statement: { name }, body: [token] }: Entry): void {
    const written = inExpression(token.atom?.value as Expression, this.constantNamed);
    const number = written.kind === 'truth' ? undefined : constantOf(written);
    if (!number || !name) {
      const [unknown] = namesIn(written);
      const why = unknown
        ? `${shown(unknown)} is no constant`
        : `${shown(token.text)} has no value that all tools agree on`;
      throw new Fault(syntaxError(token, `A constant needs a number, and ${why}.`));
    }
    if (`${number.n}/${number.d}`.length > MAX_MADE_LENGTH) fail(token, TOO_LONG, 'limit');
    const constant = { name: name.text, value: printNumber(number), declaration: { start: name.start, end: name.end } };
    this.constants.set(name.text, constant);
    this.ownConstants.set(name.text, constant);
  }

  declare(entry: Entry): void {
    const { head, statement } = entry;
    for (const token of declaredBy(entry)) {
      if (!token.atom) continue;
      const { name, form, domain } = token.atom;
      const defined = form === 'word' ? this.names.definitions.get(name)?.entry.statement : undefined;
      if (defined) {
        const message = `${shown(name)} is declared as an atom, so it cannot be defined as well.`;
        defined.error ??= diagnostic('error', 'duplicate', defined.name ?? defined, message);
      }
      const atom = this.add(token.atom, token);
      if (atom.declared) {
        const message = `${shown(name)} is already listed in ${shown(KEYWORDS[atom.declared])}.`;
        this.problems.push(diagnostic('warning', 'duplicate', token, message));
        continue;
      }
      [atom.declared, atom.declaration] = [head.list, nameSpan(token)];
      const type = domain && this.domainOf(name, domain);
      if (typeof type === 'string') statement.error ??= syntaxError(token, type);
      else if (type)
        this.variables.set(name, { name, domain: type, declared: head.list, declaration: atom.declaration });
    }
  }

  /** A variable's values, or why it has none. */
  private domainOf(name: string, written: WrittenDomain): Domain | string {
    if (!('values' in written)) return written;
    const values = written.values.map((value) => inExpression(value, this.constantNamed));
    if (written.kind === 'range') {
      const [from, to] = values.map(constantOf);
      if (!from || !to || !isWhole(from) || !isWhole(to)) {
        return `The range of ${shown(name)} needs a whole number or a constant at each end. For fractions, write \`${KEYWORDS.in} ${KEYWORDS.real}\`.`;
      }
      const range = { kind: 'range', from: printNumber(from), to: printNumber(to) } as const;
      return from.lte(to) ? range : `The range of ${shown(name)} is empty: ${range.from} is above ${range.to}.`;
    }
    const texts = values.map((value) => {
      const number = value.kind === 'truth' ? undefined : constantOf(value);
      return value.kind === 'name' ? value.name : number && printNumber(number);
    });
    if (values.every(({ kind }) => kind === 'truth') && values.length > 1) return { kind: 'boolean' };
    if (texts.includes(undefined)) return `Each value of ${shown(name)} must be a name or a number.`;
    return { kind: 'enumeration', values: [...new Set(texts as string[])] };
  }
}
