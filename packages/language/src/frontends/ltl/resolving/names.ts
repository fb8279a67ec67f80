// What the statements define, and where each name is used.
import { diagnostic, type Diagnostic } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { partsOf } from '#core/values/variables';
import { conditionNames } from '../conditions';
import { isTemporal } from '../spellings';
import { nameOfWord } from '../lexer/atoms';
import type { Lexeme } from '../lexer/lexeme';
import { isEnclosed } from '../lowering/draft';
import type { Entry } from '../lowering/statements';
import type { Name } from '../../../model/specification';
import { wordsIn } from './substitution';

export interface Definition {
  readonly entry: Entry;
  /** Of the entry, in the file. */
  readonly index: number;
  readonly uses: Span[];
}

export interface Use extends Span {
  readonly definition: Definition;
  /** It stands inside a comparison, a bound or another value. */
  readonly inValue?: true;
}

export interface DefinedNames {
  /** Constants included. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** For the index of each entry that uses names, those uses. */
  readonly usedBy: ReadonlyMap<number, readonly Use[]>;
}

/** A token's span without the `=0` or `=1` of a literal. */
export const nameSpan = ({ start, end, atom }: Lexeme): Span => ({
  start,
  end: atom && !atom.value ? start + atom.length : end,
});

const nameOf = ({ start, end, text }: Lexeme, usable = true): Name & { uses: Span[] } => ({
  start,
  end,
  text: nameOfWord(text),
  uses: [],
  usable,
});

const duplicate = (span: Span, message: string): Diagnostic => diagnostic('error', 'duplicate', span, message);

function nameParameters({ head, statement }: Entry): void {
  const parameters = head.parameters?.map((token) => nameOf(token));
  if (!parameters) return;
  statement.parameters = parameters;
  const repeated = parameters.find(({ text }, index) => parameters.findIndex((other) => other.text === text) < index);
  if (repeated) statement.error ??= duplicate(repeated, `There is already a parameter ${shown(repeated.text)}.`);
}

/** In a model, one label can stand in both branches of an `#if`. */
function collectDefinitions(entries: readonly Entry[], isModel: boolean): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  const labels = new Map<string, Definition>();
  for (const [index, entry] of entries.entries()) {
    const { head, statement } = entry;
    if (!head.name) continue;
    const name = nameOf(head.name, !head.isLabel);
    statement.name = name;
    nameParameters(entry);
    const known = name.usable ? definitions : labels;
    if (!known.has(name.text)) {
      known.set(name.text, { entry, index, uses: name.uses });
    } else if (name.usable || !isModel) {
      const couldCompare = head.tokens.at(-1)?.text === '=' && statement.role !== 'constant';
      const hint = couldCompare ? ' To compare it with a value, put the comparison in brackets.' : '';
      statement.error ??= duplicate(name, `${shown(name.text)} is already defined.${hint}`);
    }
  }
  return definitions;
}

export const parameterNamed = ({ statement }: Entry, word: string): Name | undefined =>
  statement.parameters?.find(({ text }) => text === word);

/** Whether a definition has a value at each step, as far as its own text tells. */
const isStatic = ({ body }: Entry): boolean => body.every(({ op }) => op === 'X' || !isTemporal(op));

/**
 * Whether a name inside a value stands for its definition. That of a formula does only as a condition, since `mode = idle`
 * may well mean a value `idle`. A macro does wherever the brackets around its text keep that together.
 */
function standsInValue({ entry }: Definition, conditions: () => ReadonlySet<string>): boolean {
  const { head, statement, terms } = entry;
  if (head.role === 'constant' || statement.isQuantity) return true;
  const root = terms.at(-1);
  if (!root || !isStatic(entry)) return false;
  if (head.wrapper) return !head.parameters && isEnclosed(root);
  return head.parameters !== undefined || conditions().has(statement.name?.text ?? '');
}

/** The uses of definitions in one statement. It turns their tokens, and those of parameters, into `name` tokens. */
function usesIn(entry: Entry, definitions: DefinedNames['definitions']): Use[] {
  const { statement, head, body } = entry;
  const uses: Use[] = [];
  for (const token of body) {
    const { atom } = token;
    if (atom?.form === 'word') {
      const parameter = parameterNamed(entry, atom.name);
      const definition = parameter ? undefined : definitions.get(atom.name);
      if (head.list && definition?.entry.statement.role !== 'constant') continue;
      if (parameter) (parameter.uses as Span[]).push(nameSpan(token));
      if (definition) uses.push({ ...nameSpan(token), definition });
      if (parameter ?? definition) token.kind = 'name';
      continue;
    }
    for (const { text, start, end } of wordsIn(token)) {
      const [parameter, definition] = [parameterNamed(entry, text), definitions.get(text)];
      if (parameter) (parameter.uses as Span[]).push({ start, end });
      if (parameter) statement.isSchematic = true;
      else if (definition && isUsedIn(entry, token, definition)) uses.push({ start, end, definition, inValue: true });
    }
  }
  return uses;
}

function isUsedIn(entry: Entry, { atom, ends }: Lexeme, definition: Definition): boolean {
  const { head, statement } = definition.entry;
  if (head.role === 'constant' || (statement.isQuantity && !entry.head.list)) return true;
  const value = !ends && !entry.head.list && atom?.form !== 'compound' ? atom?.value : undefined;
  // The preprocessor leaves a macro's name alone in its own text.
  if (!value || (head.wrapper && definition.entry === entry)) return false;
  const name = statement.name?.text;
  const isWhole = partsOf(value).some(
    (part) => 'name' in part && part.name === name && (part.kind === 'application') === (head.parameters !== undefined),
  );
  return isWhole && standsInValue(definition, () => conditionNames(value));
}

/** Names the statements, and tells names from atoms. A property that a formula of the specification uses is no longer one. */
export function collectNames(entries: readonly Entry[], isModel: boolean): DefinedNames {
  const definitions = collectDefinitions(entries, isModel);
  const usedBy = new Map<number, Use[]>();
  for (const [index, entry] of entries.entries()) {
    const uses = definitions.size > 0 ? usesIn(entry, definitions) : [];
    if (uses.length > 0) usedBy.set(index, uses);
    const inValues = uses.filter(({ inValue }) => inValue).map(({ definition }) => definition.entry.statement);
    if (inValues.length > 0) entry.statement.usedInValues = [...new Set(inValues)];
    const isExpectation = entry.head.role === 'expect' || entry.head.role === 'allow';
    for (const { start, end, definition } of uses) {
      const { statement } = definition.entry;
      definition.uses.push({ start, end });
      if (definition.entry !== entry && statement.role === 'property' && !isExpectation) statement.role = 'definition';
    }
  }
  return { definitions, usedBy };
}

/** Each place of each word that is no name of a formula and no parameter. */
export function identifiersIn(entries: readonly Entry[]): Map<string, Span[]> {
  const identifiers = new Map<string, Span[]>();
  for (const entry of entries) {
    for (const { text, start, end } of entry.body.flatMap(wordsIn)) {
      if (parameterNamed(entry, text)) continue;
      if (!identifiers.has(text)) identifiers.set(text, []);
      identifiers.get(text)?.push({ start, end });
    }
  }
  return identifiers;
}
