import { FALSE, TRUE, type Bdd, type BddNode } from './bdd';
import { conjunction } from './chains';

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
