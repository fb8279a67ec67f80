import type { Spelt } from '../model/dialect';
import { not, operands, operation, type Phrase } from './phrase';
import type { Spelling } from './spellings';
import { foldTree } from './tree';

/**
 * Replaces the operators that a file's tool lacks. Each replacement is in the same classes as the operator, which the
 * textbook's `a W b ≡ (a U b) | G a` is not: under a G, that would leave Δ₂.
 */
export function spellOut(root: Phrase, spelling: Spelling): Phrase {
  function binary(op: Spelt, left: Phrase, right: Phrase): Phrase {
    if (spelling[op]) return operation(op, left, right);
    switch (op) {
      case 'M':
        return operation('U', right, operation('and', left, right));
      case 'W':
        return spelling.R
          ? operation('R', right, operation('or', left, right))
          : not(binary('M', not(left), not(right)));
      case 'R':
        return not(operation('U', not(left), not(right)));
      case 'implies':
        return operation('or', not(left), right);
      case 'iff':
        return operation('and', binary('implies', left, right), binary('implies', right, left));
      case 'xor':
        return binary('iff', left, not(right));
      case 'true':
      case 'false':
      case 'not':
      case 'and':
      case 'or':
      case 'X':
      case 'F':
      case 'G':
      case 'U':
      case 'Y':
      case 'Z':
      case 'O':
      case 'H':
      case 'S':
      case 'T':
        return operation(op, left, right);
    }
  }

  return foldTree(root, operands<Phrase>, (phrase, args: Phrase[]) => {
    if (phrase.op === 'atom' || phrase.op === 'name') return phrase;
    if (phrase.op === 'not' && phrase.operands[0].op !== 'not') return not(args[0]);
    return args.length === 2 && !phrase.bounded ? binary(phrase.op, args[0], args[1]) : { ...phrase, operands: args };
  });
}
