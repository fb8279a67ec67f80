import type { Lexeme } from '../lexer/lexeme';
import type { Term } from '../../../model/specification';

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A term while it is read. `resolve.ts` gives it its formula and its height. */
export interface Draft extends Mutable<Term> {
  readonly tokens: Lexeme[];
  readonly operands: Draft[];
  /** Its levels of operators, with names and bounds expanded. */
  height: number;
}

const NONE: never[] = [];

/** Takes the last `count` items off a stack. It is on the path of every keystroke, where `splice` is slow. */
export function popped<Item>(stack: Item[], count: number): Item[] {
  if (count === 0) return NONE;
  const items = new Array<Item>(count);
  for (let index = count - 1; index >= 0; index--) items[index] = stack.pop() as Item;
  return items;
}

export function draftOf(tokens: Lexeme[], operands: Draft[] = NONE): Draft {
  const { op, symbol } = tokens[0];
  const kind = symbol === 'CALLED' ? 'call' : tokens[0].kind;
  const start = kind === 'infix' ? operands[0].outer.start : tokens[0].start;
  const end = Math.max(
    operands.length > 0 ? operands[operands.length - 1].outer.end : 0,
    tokens[tokens.length - 1].end,
  );
  const outer = { start, end };
  const draft = {
    kind,
    op,
    start,
    end,
    outer,
    tokens,
    operands,
    parent: undefined,
    definition: undefined,
    parameter: undefined,
    formula: undefined,
    height: 0,
  };
  for (const operand of operands) operand.parent = draft as unknown as Draft;
  return draft as unknown as Draft;
}

/** Some terms and all below them, each after its operands. */
export function operandsFirst(roots: readonly Draft[]): Draft[] {
  const terms: Draft[] = [];
  const pending = [...roots];
  for (let term = pending.pop(); term; term = pending.pop()) {
    terms.push(term);
    for (const operand of term.operands) pending.push(operand);
  }
  return terms.reverse();
}

/** Whether brackets stand around a term. Those of a conditional are a part of its atom. */
export const isEnclosed = ({ start, outer, tokens }: Draft): boolean =>
  outer.start < start || /^\([^()]*\)$/.test(tokens[0].text);
