// A formula as other tools meet it: flat lists, before any precedence is applied.
import type { Span } from '../../../text/span';
import type { Lexeme } from '../lexer/lexeme';
import type { Draft } from '../lowering/draft';
import type { Entry } from '../lowering/statements';

/** A token, or a term in brackets. */
export type Item = Lexeme | Draft;

export const isTerm = (item: Span): item is Draft => 'outer' in item;

export const spanOf = (item: Item): Span => (isTerm(item) ? item.outer : item);

const isBracketed = ({ start, outer }: Draft): boolean => outer.start < start;

function listOf(root: Draft): Item[] {
  const items: Item[] = [];
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    for (const token of term.tokens) items.push(token);
    for (const operand of term.operands) (isBracketed(operand) ? items : pending).push(operand);
  }
  return items.sort((left, right) => left.start - right.start);
}

/** What stands directly inside each pair of brackets, and outside all. */
export const listsOf = ({ terms }: Entry): Item[][] =>
  terms.filter((term) => isBracketed(term) || !term.parent).map(listOf);
