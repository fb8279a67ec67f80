// What a search must know of a part's text to find a result that is short as text.
import type { BoundedOperator } from '#core/formula/formula';
import { subformulas } from '#core/formula/traverse';
import type { Habits } from '#core/search/for-file';
import { termsOf } from '../model/locate';
import type { Specification, Term, Token } from '../model/specification';
import { contains } from '../text/span';
import { statementOf, type Part } from './part';
import { hasConstant, phraseOfTerm, sizeOfPhrase } from './phrase';
import { styleAt, type Style } from './style';
import { isForSpinF } from '../frontends/ltl/tools';

/** Each costs its expansion's size, so a tower of thousands of definitions is not followed to the end. */
const MOST_DEFINITIONS = 200;

const isName = ({ definition, kind }: Term): boolean =>
  (kind === 'name' || kind === 'call') && definition?.role !== 'constant';

/** The names, calls and bounded terms of a part and the definitions that it reaches, nearest first. Then its constants. */
export function abbreviationsIn(part: Part): Term[] {
  const roots = new Set(part.terms);
  const found: Term[] = [];
  const atoms: Term[] = [];
  for (const root of roots) {
    for (const term of termsOf(root)) {
      // The terms behind a call speak of its parameters.
      if (term.kind === 'name' && term.definition?.term && roots.size < MOST_DEFINITIONS)
        roots.add(term.definition.term);
      if (term.kind === 'atom' && hasConstant(term.formula, term.tokens[0])) atoms.push(term);
      if (isName(term) || term.tokens[0].bound) found.push(term);
    }
  }
  return [...found, ...atoms];
}

/** The bounded operators in the called definitions, but for those whose bound is a parameter. */
function boundsBehindCalls(terms: readonly Term[]): Token[] {
  const called = new Set(terms.flatMap(({ kind, definition }) => (kind === 'call' && definition) || []));
  return [...called].flatMap(({ tokens, parameters = [] }) => {
    const uses = parameters.flatMap((parameter) => parameter.uses);
    return tokens.filter((token) => token.bound && !uses.some((use) => contains(token, use)));
  });
}

/** The operators with a bound that can be written again in the part's place, one for each meaning. */
export function boundedOperators(
  specification: Specification,
  part: Part,
  abbreviations: readonly Term[],
): (BoundedOperator & { token: Token })[] {
  const operators = new Map<string, BoundedOperator & { token: Token }>();
  const hasParameters = statementOf(specification, part).parameters !== undefined;
  for (const token of [...abbreviations.map(({ tokens }) => tokens[0]), ...boundsBehindCalls(abbreviations)]) {
    const { op, bound, text } = token;
    if (!bound || bound.to === Infinity || (op !== 'X' && op !== 'F' && op !== 'G' && op !== 'U' && op !== 'R'))
      continue;
    // A word in a definition's bound may mean a parameter in the part's place.
    const isPortable = !hasParameters || contains(part, token) || /\[[^\p{L}_]*$/u.test(text);
    const key = `${op} ${bound.from} ${bound.to}`;
    if (isPortable && !operators.has(key)) operators.set(key, { op, from: bound.from, to: bound.to, token });
  }
  return [...operators.values()];
}

/** Whether the part's tool reads `X[3]`, and its author would know it. */
export function hasBoundsAt(specification: Specification, part: Part, { spelling }: Style): boolean {
  const hasLetters = spelling.X === 'X' && spelling.F === 'F' && spelling.G === 'G';
  return (
    specification.dialect.toolHasBounds && hasLetters && !isForSpinF(specification, statementOf(specification, part))
  );
}

export function habitsOf(specification: Specification, part: Part): Habits<number> {
  const style = styleAt(specification, statementOf(specification, part));
  const abbreviations = abbreviationsIn(part);
  const lengths = new Map(abbreviations.filter(isName).map((term) => [term.formula, sizeOfPhrase(phraseOfTerm(term))]));
  const names = (lengths.size > 0 ? subformulas(part.formula) : []).flatMap((formula, place) => {
    const length = lengths.get(formula);
    return length ? [{ formula: place, length }] : [];
  });
  return {
    bounded: boundedOperators(specification, part, abbreviations).map(({ op, from, to }) => ({ op, from, to })),
    hasBounds: hasBoundsAt(specification, part, style),
    names,
    lacks: (['W', 'R', 'M'] as const).filter((op) => !style.spelling[op]),
  };
}
