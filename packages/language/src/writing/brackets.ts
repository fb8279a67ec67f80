// Where text needs brackets so that every tool groups it alike.
import { isPrefix } from '../frontends/ltl/spellings';
import type { Spelt } from '../model/dialect';
import type { Statement, Term } from '../model/specification';
import { phraseOfTerm, type Phrase } from './phrase';
import { type Style } from './style';
import { isMacro } from '../model/locate';

/** Where an operand stands. */
export interface Slot {
  readonly op: Spelt;
  /** Whether the operator, or another of its chain, comes after the operand. */
  readonly followed: boolean;
}

const isTemporalInfix = (op: Spelt): boolean => ['U', 'W', 'R', 'M', 'S', 'T'].includes(op);

/** `a=0`, which is one token. */
export function isZeroValued({ op, operands: [operand] }: Phrase, style: Style): boolean {
  return op === 'not' && operand.op === 'atom' && style.atom(operand.name).valued;
}

/** A macro may be no more than the name of another. */
function pastedFor({ term }: Statement): Term | undefined {
  while (term?.definition && term.outer.start === term.start) term = term.definition.term;
  return term;
}

export function needsBrackets(phrase: Phrase, slot: Slot, style: Style): boolean {
  if (phrase.op === 'name') {
    if (style.bracketsName(phrase.definition.name?.text ?? '')) return true;
    const term = pastedFor(phrase.definition);
    if (!term || term.outer.start < term.start || !isMacro(phrase.definition)) return false;
    return term.kind === 'atom'
      ? isPrefix(slot.op) && style.atom(term.formula.name).comparison
      : needsBrackets(phraseOfTerm(term), slot, style);
  }
  if (phrase.op === 'atom') {
    const { comparison, valued, bracketed } = style.atom(phrase.name);
    return bracketed || (comparison && (isPrefix(slot.op) || (isTemporalInfix(slot.op) && !valued)));
  }
  if (isZeroValued(phrase, style)) return needsBrackets(phrase.operands[0], slot, style);
  if (isPrefix(phrase.op)) {
    const [{ op: inner }] = phrase.operands;
    const temporal = phrase.op !== 'not' || (inner !== 'atom' && inner !== 'name' && isPrefix(inner));
    const loose = style.loosePrefix || (style.looseNot && phrase.op === 'not');
    return slot.followed && (loose || (temporal && isTemporalInfix(slot.op)));
  }
  const joinsChain = phrase.op === slot.op && (slot.op === 'and' || slot.op === 'or');
  return phrase.operands.length > 0 && !joinsChain;
}
