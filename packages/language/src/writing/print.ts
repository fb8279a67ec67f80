import { isPastOperator, type Written } from '#core/formula/formula';
import { isPrefix, SPELLINGS } from '../frontends/ltl/spellings';
import type { Specification } from '../model/specification';
import { isZeroValued, needsBrackets } from './brackets';
import { bracketed, call, chain, row, type Layout } from './layout/layout';
import { phraseOfFormula, type Operation, type Phrase } from './phrase';
import { render } from './layout/render';
import { spellOut } from './spell-out';
import { spellingIn } from './spellings';
import { kindOfOperator, styleOf, type Style } from './style';
import { foldTree } from './tree';

/** The operands that are printed, with those of an inner `&` in an `&` drawn in, and likewise for `|`. */
function printedOperands(phrase: Phrase): readonly Phrase[] {
  if (phrase.op !== 'and' && phrase.op !== 'or') return phrase.operands;
  const flat: Phrase[] = [];
  const pending: Phrase[] = [phrase];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.op !== phrase.op) flat.push(next);
    else for (const operand of next.operands.toReversed()) pending.push(operand);
  }
  return flat;
}

/** Lays out a phrase whose operators the file has. The work grows with `sizeOfPhrase`: check that first. */
export function layoutOfPhrase(root: Phrase, style: Style): Layout {
  function spell({ op, bounded }: Operation): string {
    const spelling = style.spelling[op] ?? SPELLINGS[op][0];
    return bounded ? spelling + bounded.text.slice(spellingIn(bounded).length) : spelling;
  }

  /** Whether two tokens are still read as two without a space: `Fa` is, but not `Fready` or Spin's `!!`. */
  function canTouch(operator: string, operand: Phrase, text: Layout): boolean {
    const kind = kindOfOperator(operator);
    if (operand.op === 'not' && kind === 'negation') return false;
    if (kind !== 'letter') return true;
    // Only `F`, `G` and `X` are ever read as glued to a word.
    if (/^[YZOH]/.test(operator) || isPastOperator(operand.op)) return false;
    if (!style.glues) return typeof text !== 'string' && !/^\w/.test(spell(operand as Operation));
    if (typeof text === 'string') return operand.op === 'atom' && /^[a-z]\d*$/.test(text);
    return kindOfOperator(spell(operand as Operation)) !== 'word';
  }

  function prefix(phrase: Operation, text: Layout): Layout {
    const [operand] = phrase.operands;
    const operator = spell(phrase);
    const habit = style.bracketsOperands && phrase.op !== 'not';
    if (habit || needsBrackets(operand, { op: phrase.op, followed: false }, style)) {
      return row([operator, style.spaceAfter(operator, 'bracket') ? ' ' : '', bracketed(text)]);
    }
    return row([operator, style.spaceAfter(operator, 'other') || !canTouch(operator, operand, text) ? ' ' : '', text]);
  }

  function infix(phrase: Operation, texts: Layout[]): Layout {
    const [first, ...rest] = printedOperands(phrase).map((operand, index) => {
      const slot = { op: phrase.op, followed: index < texts.length - 1 };
      return needsBrackets(operand, slot, style) ? bracketed(texts[index]) : texts[index];
    });
    const operator = spell(phrase);
    return chain(
      first,
      rest.map((operand) => ({ operator, operand })),
    );
  }

  function atom({ name, text: own }: Phrase & { op: 'atom' }, value: 0 | 1): string {
    const { text, valued } = style.atom(name);
    return (own ?? text) + (valued ? `=${value}` : '');
  }

  return foldTree(root, printedOperands, (phrase, texts: Layout[]) => {
    if (phrase.op === 'atom') return atom(phrase, 1);
    if (phrase.op === 'name') return call(phrase.definition.name?.text ?? '', texts);
    const [operand] = phrase.operands;
    if (!operand) return spell(phrase);
    if (operand.op === 'atom' && isZeroValued(phrase, style)) return atom(operand, 0);
    return isPrefix(phrase.op) ? prefix(phrase, texts[0]) : infix(phrase, texts);
  });
}

/** A phrase on one line, in a file's dialect and spellings. */
export function printPhrase(specification: Specification, phrase: Phrase, style = styleOf(specification)): string {
  const layout = layoutOfPhrase(spellOut(phrase, style.spelling), style);
  return render(layout, { before: '', after: 0, width: Infinity, lineBreak: '' });
}

/** A formula on one line, in a file's dialect and spellings. The text grows with `formula.size`: check that first. */
export function printInStyle(specification: Specification, formula: Written, style = styleOf(specification)): string {
  return printPhrase(specification, phraseOfFormula(formula), style);
}
