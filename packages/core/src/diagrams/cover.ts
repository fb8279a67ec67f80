import { FALSE, TRUE, type Bdd, type BddNode } from './bdd';
import { ALWAYS, chain, expressionPrinter, literal, NEVER, type Expression, type LabelSyntax } from './expression';

interface Cover {
  readonly node: BddNode;
  readonly expression: Expression;
}

const NOTHING: Cover = { node: FALSE, expression: NEVER };
const EVERYTHING: Cover = { node: TRUE, expression: ALWAYS };

/** Finds short expressions for the labels of one diagram manager, and remembers them. */
export function expressionFinder(bdd: Bdd): (label: BddNode) => Expression {
  const known = new Map<number, Cover>();

  /** Minato's irredundant sum of products for a function between `lower` and `upper`, left factored. */
  function cover(lower: BddNode, upper: BddNode): Cover {
    if (lower === FALSE) return NOTHING;
    if (upper === TRUE) return EVERYTHING;
    const key = lower * 2 ** 26 + upper;
    const cached = known.get(key);
    if (cached) return cached;
    const top = Math.min(bdd.top(lower), bdd.top(upper));
    const [lower0, lower1] = bdd.top(lower) === top ? [bdd.low(lower), bdd.high(lower)] : [lower, lower];
    const [upper0, upper1] = bdd.top(upper) === top ? [bdd.low(upper), bdd.high(upper)] : [upper, upper];
    const low = cover(bdd.minus(lower0, upper1), upper0);
    const high = cover(bdd.minus(lower1, upper0), upper1);
    const rest = cover(bdd.or(bdd.minus(lower0, low.node), bdd.minus(lower1, high.node)), bdd.and(upper0, upper1));
    const result = {
      node: bdd.or(bdd.node(top, low.node, high.node), rest.node),
      expression: chain('or', [
        chain('and', [literal(top, false), low.expression]),
        chain('and', [literal(top, true), high.expression]),
        rest.expression,
      ]),
    };
    known.set(key, result);
    return result;
  }

  return (label) => cover(label, label).expression;
}

/** Prints the labels of one automaton as short expressions. Make one printer an automaton: it remembers its work. */
export function labelPrinter(bdd: Bdd, syntax: LabelSyntax): (label: BddNode) => string {
  const find = expressionFinder(bdd);
  const print = expressionPrinter(syntax);
  return (label) => print(find(label));
}
