import { Bdd, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { allOf, always, rebuild } from '../formula/build';
import { isLiteral, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { atomsOf, fold, operandsOf, subformulas } from '../formula/traverse';

/**
 * Beside `G p`, replaces the Boolean subformulas that p decides by their values; dually beside `F p`. An automaton
 * would carry `X X X q` for three steps before it found that p rules q out, and each such step can double its states.
 */
export function applyInvariants(root: Formula): Formula {
  if (!subformulas(root).some(({ op, args }) => op === 'X' && args[0].op === 'X')) return root;
  const { table } = root;
  const bdd = new Bdd(table.budget);
  const atoms = new Map(atomsOf(root).map((atom, index) => [atom, index]));
  const diagrams = new Map<Formula, BddNode>();
  const combine = (formula: Formula, args: BddNode[]): BddNode => {
    if (isLiteral(formula)) return bdd.variable(atoms.get(formula.name) as number, formula.op === 'atom');
    return formula.op === 'and' || formula.op === 'true'
      ? args.reduce((all, arg) => bdd.and(all, arg), TRUE)
      : args.reduce((any, arg) => bdd.or(any, arg), FALSE);
  };
  const diagramOf = (formula: Formula): BddNode => fold(formula, combine, diagrams);

  const known = new Map<string, Formula>();
  function visit(formula: Formula, invariant: BddNode): Formula {
    const key = `${formula.id} ${invariant}`;
    if (!known.has(key)) known.set(key, rewrite(formula, invariant));
    return known.get(key) as Formula;
  }

  function rewrite(formula: Formula, invariant: BddNode): Formula {
    const { op, args } = formula;
    table.budget.spend();
    if (formula.delta === 0) {
      if (invariant === TRUE) return formula;
      const allowed = bdd.and(diagramOf(formula), invariant);
      return allowed === FALSE ? table.false : allowed === invariant ? table.true : formula;
    }
    if (op === 'or' || op === 'F') return negate(visit(negate(formula), invariant));
    if (op !== 'and' && op !== 'G')
      return rebuild(
        formula,
        args.map((arg) => visit(arg, invariant)),
      );

    const conjuncts = operandsOf(formula, 'and');
    const bodyOf = (conjunct: Formula): Formula[] => (conjunct.op === 'G' ? operandsOf(conjunct.args[0], 'and') : []);
    const stated = conjuncts.flatMap(bodyOf).filter(({ delta }) => delta === 0);
    const stronger = stated.reduce((all, each) => bdd.and(all, diagramOf(each)), invariant);
    const within = (conjunct: Formula): Formula =>
      conjunct.op === 'G'
        ? always(
            allOf(
              table,
              bodyOf(conjunct).map((each) => (each.delta === 0 ? each : visit(each, stronger))),
            ),
          )
        : visit(conjunct, stronger);
    return allOf(table, conjuncts.map(within));
  }

  return visit(root, TRUE);
}
