// Names and values that a model lacks, and those that hide in the arithmetic of a file with declarations.
import type { Expression } from '#core/values/expression';
import { operandsOf, partsOf } from '#core/values/variables';
import type { Diagnostic } from '../../../text/diagnostic';
import { contains, lastFrom, type Span } from '../../../text/span';
import { listOf, shown } from '../../../text/wording';
import type { Model } from '../../models/model';
import { adviceOnLacks, type Lack } from '../../models/undeclared';
import type { Lexeme } from '../lexer/lexeme';
import { parameterNamed } from '../resolving/names';
import { wordsIn } from '../resolving/substitution';
import type { ReadFile } from '../warnings/reading';
import { comparedNames } from '../warnings/undeclared';

/** Where a token has names. The rest of it is operators. */
const nameSpans = ({ kind, atom, names, start, end }: Lexeme): Span[] =>
  names?.map((name) => ({ start: start + name.start, end: start + name.end })) ??
  (kind === 'atom' && atom?.form !== 'quoted' && !atom?.value ? [{ start, end }] : []);

/** The values of another enumeration than the one that they are compared with. */
function strayValues({ variables }: ReadFile, token: Lexeme, values: ReadonlySet<string>): Lack[] {
  return (token.atom?.value ? comparedNames(token.atom.value) : []).flatMap(([name, value]) => {
    const domain = variables.get(name)?.domain;
    const word = wordsIn(token).findLast(({ text }) => text === value);
    if (domain?.kind !== 'enumeration' || domain.values.includes(value) || !values.has(value) || !word) return [];
    const why = `is not a value of ${shown(name)}, which has ${listOf(domain.values.map((one) => shown(one)))}`;
    return { word, why, candidates: domain.values };
  });
}

function lacksOfModel(reading: ReadFile, model: Model): Lack[] {
  const tokens = reading.entries.flatMap(({ body }) => body);
  const names = tokens.flatMap(nameSpans);
  const isInName = ({ word }: Lack): boolean => {
    const name = names.at(lastFrom(names, word.start, ({ start }) => start));
    return name !== undefined && contains(name, word);
  };
  return [...model.lacks().filter(isInName), ...tokens.flatMap((token) => strayValues(reading, token, model.values))];
}

/** Only a side of `=` or `!=`, a member of a set or a branch can be a value that needs no declaration. */
function calculatedNames(root: Expression): Set<string> {
  const takesValues = (part: Expression): boolean =>
    part.kind === 'relation' ? part.op === '=' || part.op === '!=' : part.kind === 'membership' || part.kind === 'prev';
  const operands = partsOf(root).flatMap((part) =>
    takesValues(part) ? [] : part.kind === 'conditional' ? part.condition : operandsOf(part),
  );
  return new Set(operands.flatMap((part) => (part.kind === 'name' ? part.name : [])));
}

/** A comparison with no declared name at all has a warning. */
function lacksInArithmetic({ entries, atoms, names }: ReadFile): Lack[] {
  const declared = new Set([...atoms.values()].flatMap(({ name, declared }) => (declared ? name : [])));
  if (declared.size === 0) return [];
  const isKnown = (word: string): boolean => declared.has(word) || names.definitions.has(word);
  return entries.flatMap((entry) =>
    (entry.head.role === 'declaration' ? [] : entry.body).flatMap((token) => {
      const words = token.atom?.value && !declared.has(token.atom.name) ? wordsIn(token) : [];
      if (!token.atom?.value || (!entry.statement.isQuantity && !words.some(({ text }) => isKnown(text)))) return [];
      const calculated = calculatedNames(token.atom.value);
      return words
        .filter(({ text }) => calculated.has(text) && !isKnown(text) && !parameterNamed(entry, text))
        .map((word) => ({ word, why: 'is not declared', candidates: declared }));
    }),
  );
}

export const undeclaredNames = (reading: ReadFile, model: Model | undefined): Diagnostic[] =>
  adviceOnLacks(model ? lacksOfModel(reading, model) : lacksInArithmetic(reading));
