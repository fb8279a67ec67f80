import type { Bdd, BddNode } from './bdd';
import { chain, negation, type BooleanExpression } from './expression';
import { Covers } from './sum-of-products';

/** Up to this many literals, a sum of products is as short as anything. */
const SHORT = 4;
/** Past this many, about a line of text, it pays to mix products and clauses. */
const LONG = 24;
/** Each layer finds two more covers and adds a level of brackets, and nobody reads deeper ones. */
const MAX_LAYERS = 6;

/** Finds short expressions for the labels of one diagram manager. One may also hold wherever `upper` does. */
export function expressionFinder(bdd: Bdd): (label: BddNode, upper?: BddNode) => BooleanExpression {
  const covers = new Covers(bdd);

  /**
   * The shortest of three: a sum of products, a product of sums, and the short products or clauses beside an
   * expression for what they leave open. The last keeps `invariants & !guarantees` from being multiplied out.
   */
  function between(lower: BddNode, upper: BddNode, layers: number): BooleanExpression {
    const products = covers.between(lower, upper);
    if (products.expression.literals <= Math.max(SHORT, products.shortest)) return products.expression;
    const clauses = covers.between(bdd.not(upper), bdd.not(lower));
    const literals = Math.min(products.expression.literals, clauses.expression.literals);
    if (literals > LONG && layers > 0) {
      const byClauses = clauses.shortest <= products.shortest;
      const cover = byClauses ? clauses : products;
      const { node, expression } = covers.shortProducts(cover, cover.shortest + 1);
      const mixed = byClauses
        ? chain('and', [negation(expression), between(lower, bdd.or(upper, node), layers - 1)])
        : chain('or', [expression, between(bdd.minus(lower, node), upper, layers - 1)]);
      if (mixed.literals < literals) return mixed;
    }
    return products.expression.literals === literals ? products.expression : negation(clauses.expression);
  }

  return (label, upper = label) => between(label, upper, MAX_LAYERS);
}
