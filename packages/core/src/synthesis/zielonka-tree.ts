import type { Budget } from '../budget';
import { Bdd, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { substitution } from '../diagrams/substitute';
import { isA, type Formula } from '../formula/formula';
import { colourOf, isColoured } from './emerson-lei';
import type { Signal } from './circuit';

/** A node of the Zielonka tree: an acceptance condition, once some colours are known to be absent. */
export interface TreeNode {
  /** The verdict on a run that sees all the remaining colours infinitely often. */
  readonly accepts: boolean;
  /** One for each minimal set of colours without which the verdict is the other one. Built on demand. */
  children(): readonly TreeEdge[];
}

export interface TreeEdge {
  readonly without: readonly number[];
  readonly node: TreeNode;
}

/** The tree of an Emerson-Lei condition, with equal subtrees shared. `numberOf` numbers the colours. */
export function zielonkaTree(condition: Formula, numberOf: (colour: Signal) => number, budget: Budget): TreeNode {
  const bdd = new Bdd(budget);
  const nodes = new Map<BddNode, TreeNode>();

  const diagrams = new Map<Formula, BddNode>();
  function diagramOf(formula: Formula): BddNode {
    const { op, args } = formula;
    if (isColoured(formula)) return bdd.variable(numberOf(colourOf(formula)), op === 'G');
    if (!diagrams.has(formula)) {
      const operands = args.map(diagramOf);
      const isAll = isA(op, 'conjunctive');
      const joined = operands.reduceRight(
        (rest, each) => (isAll ? bdd.and(each, rest) : bdd.or(each, rest)),
        isAll ? TRUE : FALSE,
      );
      diagrams.set(formula, joined);
    }
    return diagrams.get(formula) as BddNode;
  }

  /** The minimal sets of variables that make the diagram true by being false while all others are true. */
  const minimal = new Map<BddNode, number[][]>([
    [FALSE, []],
    [TRUE, [[]]],
  ]);
  function minimalSets(diagram: BddNode): number[][] {
    let sets = minimal.get(diagram);
    if (!sets) {
      const keeping = minimalSets(bdd.high(diagram));
      const dropping = minimalSets(bdd.low(diagram)).filter((set) => {
        budget.spend(1 + keeping.length);
        return !keeping.some((smaller) => smaller.every((colour) => set.includes(colour)));
      });
      minimal.set(diagram, (sets = [...dropping.map((set) => [bdd.top(diagram), ...set]), ...keeping]));
    }
    return sets;
  }

  function nodeOf(diagram: BddNode): TreeNode {
    const known = nodes.get(diagram);
    if (known) return known;
    let end = diagram;
    while (end > TRUE) end = bdd.high(end);
    const accepts = end === TRUE;
    const edgeFor = (without: number[]): TreeEdge => {
      const absent = substitution(bdd, (colour) => (without.includes(colour) ? FALSE : undefined));
      return { without, node: nodeOf(absent(diagram)) };
    };
    let edges: TreeEdge[] | undefined;
    const node = {
      accepts,
      children: () => (edges ??= minimalSets(accepts ? bdd.not(diagram) : diagram).map(edgeFor)),
    };
    nodes.set(diagram, node);
    return node;
  }

  return nodeOf(diagramOf(condition));
}
