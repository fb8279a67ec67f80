// Constants and arguments, put in place of their names inside atoms, comparisons and bounds.
import { constantOf } from '#core/values/evaluate';
import type { Expression } from '#core/values/expression';
import { printNumber } from '#core/values/numbers';
import { mapOperands } from '#core/values/variables';
import type { Span } from '../../../text/span';
import { nameOfWord } from '../lexer/atoms';
import type { AtomReading, Lexeme } from '../lexer/lexeme';

/** What a name stands for inside a value. `text` takes its place in the name of an atom. */
export interface Substitute {
  readonly text: string;
  readonly value: Expression;
}

export type Lookup = (word: string) => Substitute | undefined;

/** A word that stands for itself (group 1): none in a string or a number, and no member such as `cs` in `P.cs`. */
const WORD =
  /"[^"]*"|(?:(?<!\.)\.|@|\d)[\w$#]*|([A-Za-z_\u00C0-\u1FFF\u2E80-\uD7FF][\w$#\u00C0-\u1FFF\u2E80-\uD7FF]*)/g;

export interface WordInAtom extends Span {
  readonly text: string;
}

/** The words in an atom, a comparison or an operator's bound. */
export function wordsIn({ kind, text, start, atom, ends }: Lexeme): WordInAtom[] {
  if (atom?.form === 'quoted' || (kind !== 'atom' && !ends)) return [];
  const from = ends ? text.lastIndexOf('[') : 0;
  return [...text.slice(from).matchAll(WORD)].flatMap(({ 1: word, index }) => {
    const isOperator = word !== text && (word === 'in' || word === 'mod');
    const at = start + from + index;
    return word && !isOperator ? [{ text: nameOfWord(word), start: at, end: at + word.length }] : [];
  });
}

/** A value that is fixed goes in as its number, so that `rq[n + 1]` and `rq[3]` can be one atom. */
export function replacementOf(text: string, value: Expression): Substitute {
  const number = value.kind === 'truth' ? undefined : constantOf(value);
  const plain = number ? printNumber(number) : text;
  const isOneToken = value.kind === 'name' || /^[\w.]+$/.test(plain);
  return { text: isOneToken ? plain : `(${plain})`, value: number ? { kind: 'number', text: plain } : value };
}

const INDEX = /\[(\d+)([-+*])(\d+)\]/g;

function calculated(_: string, left: string, op: string, right: string): string {
  const [a, b] = [BigInt(left), BigInt(right)];
  return `[${op === '+' ? a + b : op === '-' ? a - b : a * b}]`;
}

function inText(text: string, lookup: Lookup): string {
  const replaced = text.replace(WORD, (whole, word?: string) => (word && lookup(word)?.text) ?? whole);
  return replaced === text ? text : replaced.replace(INDEX, calculated);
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
