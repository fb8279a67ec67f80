// `p(j,f)` is an atom, so a slip such as `g(a -> F b)` or `never(move)` would pass for one.
import { printAtom } from '#core/formula/print';
import { intendedOperator, isPrefix } from '../spellings';
import { diagnostic, replacement, type Diagnostic } from '../../../text/diagnostic';
import { textOf, type Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { SURELY_LTL } from '../lexer/atoms';
import type { ReadFile } from './reading';
import { anyKeyword, wordAt } from '../keywords';

const BOOLEAN = /[-=]>|[&|∧∨→↔¬]|\\\/|\/\\|[(\s,]!(?!=)|\s(?:and|or|not|implies)\s/i;

/** Operators of other tools, with ours where we have one. */
const FOREIGN_OPERATORS = new Map<string, string | undefined>([
  ['never', 'G !'],
  ['wx', 'X'],
  ['wnext', 'X'],
  ['weaknext', 'X'],
  ['sx', 'X'],
  ['nexttime', 'X'],
  ['neg', '!'],
  ['box', 'G'],
  ['diamond', 'F'],
  ['forall', undefined],
  ['exists', undefined],
  ['until', undefined],
  ['unless', undefined],
  ['implies', undefined],
  ['and', undefined],
  ['or', undefined],
]);

const KEYWORD = new RegExp(`^${anyKeyword('assumption', 'expect', 'allow')}$`, 'i');

/** A single letter is more often a predicate, as in `f(x)`, than an operator in the wrong case. */
function operatorFor(word: string, inside: string): { spelling: string | undefined } | undefined {
  const bare = word.replace(/^_+|_+$/g, '');
  const intended = /^[FGX]+$/.test(bare) ? { op: 'G' as const, spelling: bare } : intendedOperator(bare);
  const spelling = intended && isPrefix(intended.op) ? intended.spelling : undefined;
  if (spelling && word.length > 1) return { spelling };
  if (word === 'N') return { spelling: 'X' };
  if (FOREIGN_OPERATORS.has(bare.toLowerCase())) return { spelling: FOREIGN_OPERATORS.get(bare.toLowerCase()) };
  const hasBound = /^[FGX]_?(?:\d+|\[.*\])$/.test(bare);
  return hasBound || SURELY_LTL.test(inside) || BOOLEAN.test(inside) ? { spelling } : undefined;
}

function lookalike({ text, entries }: ReadFile, name: string, use: Span): Diagnostic[] {
  const written = textOf(text, use);
  const word = /^[^("']+(?=\()/.exec(written)?.[0] ?? '';
  const isStatement = KEYWORD.test(word) && entries.some(({ statement }) => statement.start === use.start);
  const operator = isStatement ? { spelling: `${word} ` } : word && operatorFor(word, written.slice(word.length));
  if (!operator) return [];
  const finite = /^wx$/i.test(word) ? ' It is the weak next of finite traces, which are not supported.' : '';
  const message = `${shown(written)} is read as one atom, because ${shown(word)} is no operator and touches the bracket.${finite}`;
  const { spelling } = operator;
  return [
    diagnostic('warning', 'glued', use, message, [
      ...(spelling
        ? [replacement(`Write ${spelling}(…)`, { start: use.start, end: use.start + word.length }, spelling)]
        : []),
      replacement(`Write the atom ${printAtom(name)}`, use, printAtom(name)),
    ]),
  ];
}

/** A comparison such as `len(a & b) > 0`, and a name that the file declares, are meant as they are. */
export function lookalikeWarnings(reading: ReadFile): Diagnostic[] {
  return [...reading.atoms.values()].flatMap(({ name, uses, comparison }) => {
    const isSuspect = name.includes('(') && !comparison && !reading.facts.own.has(wordAt(name, 0));
    return isSuspect ? uses.flatMap((use) => lookalike(reading, name, use)) : [];
  });
}
