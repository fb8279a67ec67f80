// At the start of a statement, `x = y` defines `x` or compares it, depending on the rest of the file.
import { replacement, type Diagnostic } from '../../../text/diagnostic';
import { shown } from '../../../text/wording';
import { mentionsAll } from '../lexer/heads';
import type { Entry } from '../lowering/statements';
import { parameterNamed } from '../resolving/names';
import { wordsIn } from '../resolving/substitution';
import { ambiguous, type ReadFile } from './reading';
import { anyKeyword, wordAt } from '../keywords';
import { bracketEdits } from '../../../text/span';

/** A word and its arguments before a single `=`, and the first word after it. */
const COULD_DEFINE = /^(([^\s(=]+)(?:\(([\w\s,]+)\))?\s*)=\s*(?![=>])(\w*)/;

const LIKE_LIST = new RegExp(`^${anyKeyword('inputs', 'outputs').replace(/s\b/g, 's?')}$`, 'i');

/** A comparison that starts its statement, in a file that also uses its first name as a formula. */
function readAsComparison({ text, atoms, variables, facts }: ReadFile, { head, body: [first] }: Entry): Diagnostic[] {
  const match = !head.name && !head.wrapper && !head.list && first?.atom?.value && COULD_DEFINE.exec(first.text);
  if (
    !match ||
    wordAt(match[2], 0) !== match[2] ||
    first.names?.[0]?.start !== 0 ||
    match[2] === 'next' ||
    variables.has(match[2])
  )
    return [];
  const [, left, word, parameters, value] = match;
  const sign = { start: first.start + left.length, end: first.start + left.length + 1 };
  const isFormula = (name: string): boolean => (atoms.get(name)?.uses.length ?? 0) > 0 && !atoms.get(word)?.declared;
  const couldDefine = parameters
    ? parameters.split(',').every((name) => name.trim() === wordAt(name.trim(), 0)) &&
      (facts.called.has(word) || parameters.split(',').some((name) => mentionsAll(text, sign.end, [name.trim()]))) &&
      !/^\d/.test(value)
    : isFormula(word) || (isFormula(value) && text.includes(`${word} ==`));
  if (!couldDefine) return [];
  const message = `${shown(first.text)} is read as a comparison. It could also start a definition of ${shown(word)}.`;
  const compare = { title: 'Bracket the comparison', edits: bracketEdits([first]) };
  return [ambiguous(first, message, replacement(`Define ${word} with :=`, sign, ':='), compare)];
}

/** A name that nothing uses, before a word that is more like a value than like an atom. */
function readAsDefinition({ atoms, names }: ReadFile, { head, statement, body: [first, second] }: Entry): Diagnostic[] {
  const { name, term } = statement;
  const sign = head.tokens.at(-1);
  if (!name || name.uses.length > 0 || sign?.text !== '=' || head.parameters || !term) return [];
  const atom = first.kind === 'atom' && first.atom?.form === 'word' ? atoms.get(first.atom.name) : undefined;
  if (!atom || atom.declared || atom.uses.length > 1 || atom.name.length === 1 || name.text === 'RULE') return [];
  const isLikeValue = atom.name === atom.name.toUpperCase() && name.text !== name.text.toUpperCase();
  const isAlone = !second || (second.op === 'implies' && names.definitions.size === 1);
  if (!isLikeValue && !isAlone) return [];
  const span = { start: name.start, end: first.end };
  const message = `This is read as a definition of ${shown(name.text)}. It could also compare ${shown(name.text)} with ${shown(first.text)}.`;
  const compare = { title: 'Bracket the comparison', edits: bracketEdits([span]) };
  return [ambiguous(span, message, replacement(`Define ${name.text} with :=`, sign, ':='), compare)];
}

/** `inputs = a` has the wrong sign for a list. */
function readAsName({ head, statement: { name, term } }: Entry): Diagnostic[] {
  const sign = head.tokens.at(-1);
  if (!name || !sign || term?.kind !== 'atom' || name.uses.length > 0 || !LIKE_LIST.test(name.text)) return [];
  const message = `This is read as a property named ${shown(name.text)}. A declaration has a colon.`;
  const declare = replacement('Make it a declaration', { start: name.end, end: sign.end }, ':');
  return [ambiguous(name, message, declare, replacement('Keep it as a property', name, `${name.text}_property`))];
}

/** The name of a formula stands for it only as a condition. A macro is pasted in, but by its tool alone. */
function comparedDefinitions({ names, values }: ReadFile, entry: Entry, index: number): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const token of entry.body) {
    if (token.atom?.form !== 'comparison' && token.atom?.form !== 'value') continue;
    for (const word of wordsIn(token)) {
      const defined = names.definitions.get(word.text)?.entry;
      if (!defined || defined.head.wrapper || defined.head.role === 'constant' || defined.statement.isQuantity)
        continue;
      const isPutIn = values.has(word.text) && names.usedBy.get(index)?.some(({ start }) => start === word.start);
      if (isPutIn || parameterNamed(entry, word.text)) continue;
      const message = `Inside a comparison, ${shown(word.text)} is read as a variable, and not as the formula that it names. To compare two formulas, write \`<->\`.`;
      warnings.push(ambiguous(word, message));
    }
  }
  return warnings;
}

export function equalsWarnings(reading: ReadFile): Diagnostic[] {
  const { entries, names, dialect } = reading;
  if (dialect.bitValues) return [];
  return entries.flatMap((entry, index) => [
    ...readAsComparison(reading, entry),
    ...readAsName(entry),
    ...readAsDefinition(reading, entry),
    ...(names.definitions.size > 0 ? comparedDefinitions(reading, entry, index) : []),
  ]);
}
