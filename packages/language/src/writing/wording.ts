// Finds the user's names and bounded operators again in a computed formula, in which they are expanded.
import { roller, unrolled } from '#core/formula/bounded';
import { isConstant, type BoundedOperator, type PastFormula, type Written } from '#core/formula/formula';
import { negate, toPastNnf } from '#core/formula/nnf';
import type { Specification, Term, Token } from '../model/specification';
import { canonicalForms, type Canonical } from './canonical';
import { abbreviationsIn, boundedOperators, hasBoundsAt } from './habits';
import { statementOf, type Part } from './part';
import { junction, not, phraseOfTerm, phraseOver, type Phrase } from './phrase';
import { styleAt } from './style';
import { foldTree } from './tree';

/** By canonical form, how the user abbreviated a formula or its negation. */
function vocabularyOf(terms: readonly Term[], canonical: Canonical): Map<PastFormula, Phrase> {
  const vocabulary = new Map<PastFormula, Phrase>();
  function learn(formula: Written, phrase: Phrase): void {
    const content = canonical(formula);
    if (!vocabulary.has(content) && !isConstant(content)) vocabulary.set(content, phrase);
  }
  for (const term of terms) learn(term.formula, phraseOfTerm(term));
  for (const term of terms) {
    const negation = negate(toPastNnf(term.formula));
    if (negation.op !== 'atom') learn(negation, not(phraseOfTerm(term)));
  }
  return vocabulary;
}

/** `formula` as a phrase that uses the names of `part` wherever their content is unchanged, and its bounds anywhere. */
export function inWordsOf(specification: Specification, part: Part, formula: Written): Phrase {
  const canonical = canonicalForms();
  const terms = abbreviationsIn(part);
  const operators = boundedOperators(specification, part, terms);
  const hasBounds = hasBoundsAt(specification, part, styleAt(specification, statementOf(specification, part)));
  const vocabulary = vocabularyOf(terms, canonical);
  // Comparing sizes first spares most nodes their canonical form, which is quadratic along `a -> b -> c -> …`.
  const sizes = new Set(terms.flatMap((term) => [toPastNnf(term.formula).size, canonical(term.formula).size]));
  const contentOf = (node: Written): PastFormula => canonical(unrolled(node));
  const lookUp = (node: Written): Phrase | undefined =>
    sizes.size > 0 && sizes.has(toPastNnf(unrolled(node)).size) ? vocabulary.get(contentOf(node)) : undefined;
  const longestFirst = [...vocabulary].sort(([left], [right]) => right.args.length - left.args.length);

  /** A name may stand for only some of a chain's operands, as `busy` does in `busy | F r`. */
  function chainOf(op: 'and' | 'or', operands: Map<PastFormula, Phrase>): Phrase {
    const taken = new Set<PastFormula>();
    for (const [content, phrase] of longestFirst) {
      if (content.op !== op || !content.args.every((arg) => operands.has(arg) && !taken.has(arg))) continue;
      for (const arg of content.args) {
        taken.add(arg);
        operands.set(arg, phrase);
      }
    }
    return junction(op, [...new Set(operands.values())]);
  }

  /** The author's own operator with these steps, which may name a constant, or else a new one. */
  function tokenFor({ op, from, to }: BoundedOperator): Token {
    const alike = operators.filter(
      (each) => each.from === from && each.to === to && (each.op === 'X') === (op === 'X'),
    );
    const text = op === 'X' ? `X[${to}]` : `${op}[${from}${specification.frontend.boundSeparator ?? '..'}${to}]`;
    const own = alike.find((each) => each.op === op) ?? alike.at(0);
    return own?.token ?? { kind: 'prefix', op, text, bound: { from, to }, start: part.start, end: part.start };
  }

  /** A chain is flattened down to what has a name. */
  function childrenOf(node: Written): readonly Written[] {
    if (lookUp(node)) return [];
    if (node.op !== 'and' && node.op !== 'or') return node.args;
    const [operands, seen] = [[] as Written[], new Set<Written>()];
    const pending = node.args.toReversed();
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (seen.has(next)) continue;
      seen.add(next);
      if (next.op !== node.op || lookUp(next)) operands.push(next);
      else for (const arg of next.args.toReversed()) pending.push(arg);
    }
    return operands;
  }

  return foldTree(roller(operators, hasBounds)(formula), childrenOf, (node, args: Phrase[]) => {
    const known = lookUp(node);
    if (known) return known;
    if (node.bounded && !node.bounded.step)
      return { op: node.bounded.op, operands: args, bounded: tokenFor(node.bounded) };
    if (terms.length === 0 || (node.op !== 'and' && node.op !== 'or')) return phraseOver(node, args);
    return chainOf(node.op, new Map(childrenOf(node).map((operand, index) => [contentOf(operand), args[index]])));
  });
}
