// "Push negations inward". Unlike negation normal form, it keeps names, bounds, `->` and `<->` where it can.
import { DUAL } from '#core/formula/formula';
import type { Specification, Term } from '../../model/specification';
import type { Spelt } from '../../model/dialect';
import type { Rewrite } from '../guard';
import { outermost, partOf, statementOf, type Part } from '../part';
import { not, operands, operation, phraseOfTerm, type Phrase } from '../phrase';
import { replaceParts } from '../replace';
import type { Spelling } from '../spellings';
import { styleAt } from '../style';
import { foldTree } from '../tree';

interface Polarities {
  readonly positive: Phrase;
  readonly negative: Phrase;
}

/** The outermost negations of a part that can move. A tool without R, such as Linux's, keeps the one before a U. */
export function movableNegations(specification: Specification, part: Part): Term[] {
  const hasRelease = (): boolean => styleAt(specification, statementOf(specification, part)).spelling.R !== undefined;
  return outermost(
    part.terms,
    ({ op, operands: [operand] }) => op === 'not' && operand.op !== undefined && (operand.op !== 'U' || hasRelease()),
  );
}

function withNegationsInside(term: Term, spelling: Spelling): Phrase {
  function combine(phrase: Phrase, args: Polarities[]): Polarities {
    if (phrase.op === 'atom') return { positive: phrase, negative: not(phrase) };
    const [left, right] = args;
    const positive = { ...phrase, operands: args.map((arg) => arg.positive) };
    if (phrase.op === 'name') return { positive, negative: not(positive) };
    if (phrase.op === 'U' && !spelling.R) return { positive, negative: not(positive) };
    switch (phrase.op) {
      case 'not':
        return { positive: left.negative, negative: left.positive };
      case 'implies':
        return { positive, negative: operation('and', left.positive, right.negative) };
      case 'iff':
        return { positive, negative: operation('iff', left.positive, right.negative) };
      case 'xor':
        return { positive, negative: operation('iff', left.positive, right.positive) };
      case 'true':
      case 'false':
      case 'and':
      case 'or':
      case 'X':
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M':
      case 'Y':
      case 'Z':
      case 'O':
      case 'H':
      case 'S':
      case 'T':
        return {
          positive,
          negative: { ...phrase, op: DUAL[phrase.op] as Spelt, operands: args.map((arg) => arg.negative) },
        };
    }
  }
  return foldTree(phraseOfTerm(term), operands<Phrase>, combine).positive;
}

export function pushNegations(specification: Specification, part: Part, width: number): Rewrite {
  const { spelling } = styleAt(specification, statementOf(specification, part));
  const replacements = movableNegations(specification, part).map((term) => ({
    part: partOf(term),
    phrase: withNegationsInside(term, spelling),
  }));
  return replaceParts(specification, replacements, width);
}
