import { FALSE, TRUE, type Bdd, type BddNode } from './bdd';

// From the right, since operands tend to come in the order of their variables, and then each step adds only a root.

export const conjunction = (bdd: Bdd, nodes: readonly BddNode[]): BddNode =>
  nodes.reduceRight((rest, node) => bdd.and(node, rest), TRUE);

export const disjunction = (bdd: Bdd, nodes: readonly BddNode[]): BddNode =>
  nodes.reduceRight((rest, node) => bdd.or(node, rest), FALSE);
