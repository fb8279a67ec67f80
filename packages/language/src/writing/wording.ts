// Finds the user's own words again in a computed formula, which knows neither names nor `->`.
import { isConstant, type Formula, type Written } from '#core/formula/formula';
import { negate, toNnf } from '#core/formula/nnf';
import { termsOf } from '../reading/locate';
import type { Term } from '../reading/specification';
import { canonicalForms, flatOperands } from './canonical';
import type { Part } from './part';
import { junction, not, operation, phraseOfTerm, phraseOver, type Phrase } from './phrase';
import { foldTree } from './tree';

/** Larger terms are not looked for unless they have a name, which keeps a deep formula's cost linear. */
const LARGEST_TERM = 500;

/** The terms of a part, then those of the definitions that it reaches, nearest first. */
function termsByDistance(part: Part): Term[][] {
  const roots = new Set(part.terms);
  const groups: Term[][] = [];
  for (const root of roots) {
    const terms = [...termsOf(root)];
    for (const { definition } of terms) if (definition?.term) roots.add(definition.term);
    groups.push(terms);
  }
  return groups;
}

/** `formula` as a phrase that uses the names and the terms of `part` wherever their content is unchanged. */
export function inWordsOf(part: Part, formula: Written): Phrase {
  const canonical = canonicalForms();
  const negation = (term: Term): Formula => canonical(negate(toNnf(term.formula)));
  const phrases = new Map<Term, Phrase>();
  const words = new Map<Formula, () => Phrase>();
  /** The names that stand for chains, which may now be part of a longer chain. */
  const namedChains: Formula[] = [];
  /** What the user wrote before a `->`, negated as it stands in a disjunction. */
  const premises = new Map<Formula, Term>();

  function learn(content: Formula, phrase: () => Phrase, isName: boolean): void {
    if (words.has(content) || isConstant(content)) return;
    words.set(content, phrase);
    if (isName && (content.op === 'and' || content.op === 'or')) namedChains.push(content);
  }

  for (const terms of termsByDistance(part)) {
    const names = terms.filter(({ kind }) => kind === 'name');
    for (const name of names) learn(canonical(name.formula), () => phraseOfTerm(name), true);
    for (const term of terms) {
      if (term.formula.size > LARGEST_TERM && !term.tokens[0].bound) continue;
      const content = canonical(term.formula);
      const hasRedundancy =
        content.size < toNnf(term.formula).size || (term.operands[0]?.op === 'not' && term.op === 'not');
      if (!hasRedundancy) learn(content, () => phraseOfTerm(term, phrases), false);
      if (term.op === 'implies') premises.set(negation(term.operands[0]), term.operands[0]);
    }
    for (const name of names) learn(negation(name), () => not(phraseOfTerm(name)), true);
  }
  namedChains.sort((left, right) => right.args.length - left.args.length);

  function chainOf(op: 'and' | 'or', operands: Map<Formula, Phrase>): Phrase {
    const piecesOf = (content: Formula): readonly Formula[] => (content.op === op ? content.args : [content]);
    const holds = (content: Formula): boolean => piecesOf(content).every((piece) => operands.has(piece));
    const take = (pieces: readonly Formula[]): void => pieces.forEach((piece) => operands.delete(piece));

    for (const [content, premise] of op === 'or' ? premises : []) {
      if (!holds(content) || piecesOf(content).length === operands.size) continue;
      take(piecesOf(content));
      return operation('implies', phraseOfTerm(premise, phrases), chainOf(op, operands));
    }
    for (const content of namedChains) {
      const phrase = words.get(content);
      if (!phrase || content.op !== op || !holds(content)) continue;
      take(content.args);
      operands = new Map([[content, phrase()], ...operands]);
    }
    return junction(op, [...operands.values()]);
  }

  const unknownOperands = (node: Written): readonly Written[] => (words.has(canonical(node)) ? [] : flatOperands(node));
  return foldTree(formula, unknownOperands, (node, args: Phrase[]) => {
    const known = words.get(canonical(node));
    if (known) return known();
    if (node.op !== 'and' && node.op !== 'or') return phraseOver(node, args);
    return chainOf(node.op, new Map(flatOperands(node).map((operand, index) => [canonical(operand), args[index]])));
  });
}
