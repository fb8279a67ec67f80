import { conjunction, FALSE, TRUE, type Bdd, type BddNode } from './bdd';
import { ALWAYS, chain, literal, NEVER, type BooleanExpression } from './expression';
import { PairMap } from './pair-map';

/** A sum of products, factored by one variable: (¬x ∧ low) ∨ (x ∧ high) ∨ rest. */
export interface Cover {
  readonly node: BddNode;
  readonly expression: BooleanExpression;
  /** How many literals its shortest product has. */
  readonly shortest: number;
  readonly split?: { readonly variable: number; readonly low: Cover; readonly high: Cover; readonly rest: Cover };
}

const NOTHING: Cover = { node: FALSE, expression: NEVER, shortest: Infinity };
const EVERYTHING: Cover = { node: TRUE, expression: ALWAYS, shortest: 0 };

/** Finds sums of products for the diagrams of one manager, and remembers them. */
export class Covers {
  private readonly known = new PairMap();
  private readonly found: Cover[] = [];

  constructor(private readonly bdd: Bdd) {}

  /** Minato's irredundant sum of products for a function between `lower` and `upper`. */
  between(lower: BddNode, upper: BddNode): Cover {
    if (lower === FALSE) return NOTHING;
    if (upper === TRUE) return EVERYTHING;
    const index = this.known.get(lower, upper);
    if (index >= 0) return this.found[index];
    const { bdd } = this;
    const top = Math.min(bdd.top(lower), bdd.top(upper));
    const half = (node: BddNode, value: boolean): BddNode =>
      bdd.top(node) !== top ? node : value ? bdd.high(node) : bdd.low(node);
    const [lower0, lower1, upper0, upper1] = [
      half(lower, false),
      half(lower, true),
      half(upper, false),
      half(upper, true),
    ];
    const low = this.between(bdd.minus(lower0, upper1), upper0);
    const high = this.between(bdd.minus(lower1, upper0), upper1);
    const rest = this.between(
      bdd.or(bdd.minus(lower0, low.node), bdd.minus(lower1, high.node)),
      bdd.and(upper0, upper1),
    );
    const cover = this.join(top, low, high, rest);
    this.known.add(lower, upper, this.found.push(cover) - 1);
    return cover;
  }

  /** Only the products with at most `length` literals. */
  shortProducts(root: Cover, most: number): Cover {
    const known = new Map<Cover, Cover[]>();
    const within = (cover: Cover, length: number): Cover => {
      if (cover.shortest > length) return NOTHING;
      if (!cover.split) return cover;
      const { variable, low, high, rest } = cover.split;
      const byLength = known.get(cover) ?? [];
      known.set(cover, byLength);
      return (byLength[length] ??= this.join(
        variable,
        within(low, length - 1),
        within(high, length - 1),
        within(rest, length),
      ));
    };
    return within(root, most);
  }

  private join(variable: number, low: Cover, high: Cover, rest: Cover): Cover {
    const { bdd } = this;
    bdd.budget.spend();
    const product = (part: Cover, value: boolean): BooleanExpression =>
      part === NOTHING ? NEVER : chain('and', [literal(variable, value), part.expression]);
    return {
      node: bdd.or(bdd.node(variable, low.node, high.node), rest.node),
      expression: chain('or', [product(low, false), product(high, true), rest.expression]),
      shortest: Math.min(low.shortest + 1, high.shortest + 1, rest.shortest),
      split: { variable, low, high, rest },
    };
  }
}

/** Conjunctions of literals, none with a literal to spare, whose disjunction is `root`. */
export function primeCubes(bdd: Bdd, root: BddNode): BddNode[] {
  const cubes: BddNode[] = [];
  for (let uncovered = root; uncovered !== FALSE; uncovered = bdd.minus(uncovered, cubes[cubes.length - 1])) {
    let literals: BddNode[] = [];
    for (let node = uncovered; node !== TRUE;) {
      const positive = bdd.low(node) === FALSE;
      literals.push(bdd.variable(bdd.top(node), positive));
      node = positive ? bdd.high(node) : bdd.low(node);
    }
    for (const literal of [...literals]) {
      const rest = literals.filter((other) => other !== literal);
      if (bdd.implies(conjunction(bdd, rest), root)) literals = rest;
    }
    cubes.push(conjunction(bdd, literals));
  }
  return cubes;
}
