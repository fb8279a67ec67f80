// Constants and arguments, put in place of their names inside atoms, comparisons and bounds.
import { constantOf } from '#core/values/evaluate';
import type { Expression } from '#core/values/expression';
import { printNumber } from '#core/values/numbers';
import { mapOperands } from '#core/values/variables';
import { withIndicesCalculated } from '../../models/paths';
import { KEYWORDS } from '../keywords';
import { textOf, type Span } from '../../../text/span';
import { nameOfWord } from '../lexer/atoms';
import type { AtomReading, Lexeme } from '../lexer/lexeme';

/** What a name stands for inside a value. `text` takes its place in the name of an atom. */
export interface Substitute {
  readonly text: string;
  readonly value: Expression;
}

export type Lookup = (word: string) => Substitute | undefined;

const LETTER = String.raw`A-Za-z_\u00C0-\u1FFF\u2E80-\uD7FF`;

/** A word that stands for itself (group 1): none in a string or a number, and no member such as `cs` in `P.cs`. */
const wordPattern = (more: string): RegExp =>
  new RegExp(String.raw`"[^"]*"|(?:(?<!\.)\.|@|\d)[\w$#${more}]*|([${LETTER}][\d$#${LETTER}${more}]*)`, 'g');

const WORD = wordPattern('');
/** The lexer leaves a `-` outside the brackets of a name only where it is a part of a word, as in NuSMV. */
const WORD_WITH_DASHES = wordPattern('-');

export interface WordInAtom extends Span {
  readonly text: string;
}

function wordsInName(name: string, start: number): WordInAtom[] {
  if (/^[A-Za-z_]\w*$/.test(name)) return [{ text: name, start, end: start + name.length }];
  const pattern = /[\s[(]/.test(name) ? WORD : WORD_WITH_DASHES;
  return [...name.matchAll(pattern)].flatMap(({ 1: word, index }) => {
    const isOperator = word !== name && (word === KEYWORDS.in || word === 'mod');
    return word && !isOperator
      ? [{ text: nameOfWord(word), start: start + index, end: start + index + word.length }]
      : [];
  });
}

/** The words in an atom, a comparison or an operator's bound, but for keywords, functions and units. */
export function wordsIn({ kind, text, start, atom, names }: Lexeme): WordInAtom[] {
  if (!names) return kind === 'atom' && atom?.form !== 'quoted' ? wordsInName(text, start) : [];
  // It is on the path of every keystroke, where `flatMap` is slow.
  const words: WordInAtom[] = [];
  for (const name of names) for (const word of wordsInName(textOf(text, name), start + name.start)) words.push(word);
  return words;
}

/** A value that is fixed goes in as its number, so that `rq[n + 1]` and `rq[3]` can be one atom. */
export function replacementOf(text: string, value: Expression): Substitute {
  const number = value.kind === 'truth' ? undefined : constantOf(value);
  const plain = number ? printNumber(number) : text;
  const isOneToken = value.kind === 'name' || /^[\w.]+$/.test(plain);
  return { text: isOneToken ? plain : `(${plain})`, value: number ? { kind: 'number', text: plain } : value };
}

function inText(text: string, lookup: Lookup): string {
  const replaced = text.replace(WORD, (whole, word?: string) => (word && lookup(word)?.text) ?? whole);
  return replaced === text ? text : withIndicesCalculated(replaced);
}

export function inExpression(expression: Expression, lookup: Lookup): Expression {
  if (expression.kind === 'opaque') return { kind: 'opaque', text: inText(expression.text, lookup) };
  if (expression.kind !== 'name') return mapOperands(expression, (part) => inExpression(part, lookup));
  return lookup(expression.name)?.value ?? { kind: 'name', name: inText(expression.name, lookup) };
}

/** A word and a string stay as they are. */
export function inAtom(atom: AtomReading, lookup: Lookup): AtomReading {
  if (atom.form === 'word' || atom.form === 'quoted') return atom;
  return { ...atom, name: inText(atom.name, lookup), value: atom.value && inExpression(atom.value, lookup) };
}
