import type { Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import { expandBound } from '../reading/bounds';
import type { Term } from '../reading/specification';
import type { Phrase } from './phrase';
import { foldTree } from './tree';

/** Gives the formula that a term will be read as, once every term has become `afterwards` it. */
export function formulasAfterwards(table: FormulaTable, afterwards: (term: Term) => Phrase): (term: Term) => Written {
  const known = new Map<Phrase, Written>();
  const childrenOf = (phrase: Phrase): readonly Phrase[] =>
    phrase.op === 'name' && phrase.definition.term ? [afterwards(phrase.definition.term)] : phrase.operands;

  function combine(phrase: Phrase, args: Written[]): Written {
    if (phrase.op === 'name') return args[0];
    if (phrase.op === 'atom') return table.literal(phrase.name);
    const bound = phrase.bounded?.bound;
    return bound ? expandBound(phrase.op, bound, args[0]) : table.make(phrase.op, args);
  }
  return (term) => foldTree(afterwards(term), childrenOf, combine, known);
}
