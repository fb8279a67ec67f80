import { nameOfBounded, printBounded } from '#core/formula/bounded';
import type { Written } from '#core/formula/formula';
import { fold } from '#core/formula/traverse';
import type { Spelt } from '../model/dialect';
import type { Statement, Term, Token } from '../model/specification';
import { hasLineBreak } from '../text/characters';
import { foldTree, type Memo } from './tree';

/** A formula on its way into a file. Unlike a `Written` formula, it still has the user's names and bounds. */
export type Phrase = Atom | Name | Operation;

interface Atom {
  readonly op: 'atom';
  readonly name: string;
  /** As the user wrote it, for a parameter and for an atom with a constant in it. */
  readonly text?: string;
  readonly isParameter?: boolean;
  readonly operands: readonly [];
}

interface Name {
  readonly op: 'name';
  readonly definition: Statement;
  /** The arguments of a call. */
  readonly operands: readonly Phrase[];
}

export interface Operation {
  readonly op: Spelt;
  readonly operands: readonly Phrase[];
  /** The user's operator, such as `F[2..4]`, whose bound this one has. */
  readonly bounded?: Token;
}

export const operands = <Node>(node: { readonly operands: readonly Node[] }): readonly Node[] => node.operands;

export const operation = (op: Spelt, ...operands: Phrase[]): Phrase => ({ op, operands });

export const not = (phrase: Phrase): Phrase => (phrase.op === 'not' ? phrase.operands[0] : operation('not', phrase));

/** A chain of `&` or `|`, which may have a single operand. */
export function junction(op: 'and' | 'or', operands: readonly Phrase[]): Phrase {
  return operands.length === 1 ? operands[0] : { op, operands };
}

/** One node of a formula, over phrases for its operands. */
export function phraseOver({ op, name, bounded }: Written, operands: readonly Phrase[]): Phrase {
  if (bounded) {
    const token: Token = {
      kind: 'prefix',
      op: nameOfBounded(bounded),
      text: printBounded(bounded),
      bound: bounded,
      start: 0,
      end: 0,
    };
    return { op: nameOfBounded(bounded), operands, bounded: token };
  }
  if (op !== 'atom' && op !== 'notAtom') return { op, operands };
  const atom: Phrase = { op: 'atom', name, operands: [] };
  return op === 'atom' ? atom : not(atom);
}

export const phraseOfFormula = (formula: Written): Phrase => fold(formula, phraseOver);

const wordsOf = (text: string): string => (text.normalize().match(/[\p{L}\p{N}_]+/gu) ?? []).join(' ');

/** Whether an atom is written with other words than its name has: `floor = top` is the atom `floor=3`. */
export const hasConstant = ({ op, name }: Written, { text }: Pick<Token, 'text'>): boolean =>
  op === 'atom' &&
  text !== name &&
  /\W/.test(name) &&
  !hasLineBreak(text) &&
  !/["']|\/\*/.test(text) &&
  wordsOf(text) !== wordsOf(name);

const AS_WRITTEN = new WeakMap<Term, Phrase>();

/** What the user wrote, without its brackets and layout. `known` may hold other phrases for some terms. */
export function phraseOfTerm(root: Term, known: Memo<Term, Phrase> = AS_WRITTEN): Phrase {
  function combine({ kind, op, definition, parameter, parent, formula, tokens }: Term, operands: Phrase[]): Phrase {
    if (parameter) {
      const atom: Phrase = { op: 'atom', name: parameter.text, text: parameter.text, isParameter: true, operands: [] };
      return formula.op === 'not' ? not(atom) : atom;
    }
    if (definition) {
      const name: Phrase = { op: 'name', definition, operands };
      // As in Lily's `busy=0`.
      return kind === 'call' || !definition.term || formula === definition.term.formula ? name : not(name);
    }
    // A number as an argument would become `true`, or an atom in quotes.
    const mayBeNumber = kind === 'atom' ? formula.op === 'atom' : /^\d/.test(tokens[0].text);
    if (parent?.kind === 'call' && mayBeNumber)
      return { op: 'atom', name: formula.name || tokens[0].text, text: tokens[0].text, operands: [] };
    if (op) return { op, operands, bounded: tokens[0].bound && tokens[0] };
    if (kind === 'atom' && hasConstant(formula, tokens[0]))
      return { op: 'atom', name: formula.name, text: tokens[0].text, operands: [] };
    // In TLSF, a call or a big operator is written again as it stands.
    return kind === 'name' ? { op: 'atom', name: tokens[0].text, operands: [] } : phraseOfFormula(formula);
  }
  return foldTree(root, operands<Term>, combine, known);
}

/** The definitions that a phrase names. */
export function namesIn(root: Phrase): Statement[] {
  const names: Statement[] = [];
  foldTree(root, operands<Phrase>, (phrase) => phrase.op === 'name' && names.push(phrase.definition));
  return names;
}

export function atomsIn(root: Phrase): string[] {
  const atoms: string[] = [];
  foldTree(root, operands<Phrase>, (phrase) => phrase.op === 'atom' && atoms.push(phrase.name));
  return atoms;
}

/** How many operators, atoms and names it takes to write a phrase. */
export function sizeOfPhrase(root: Phrase): number {
  const sum = (_: Phrase, sizes: number[]): number =>
    sizes.reduce((total, size) => total + size, Math.max(1, sizes.length - 1));
  return foldTree(root, operands<Phrase>, sum);
}
