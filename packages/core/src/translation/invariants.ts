import { Bdd, diagramsFor, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { rebuild } from '../formula/build';
import { isA, type Formula, type Operator } from '../formula/formula';
import { negate } from '../formula/nnf';
import { atomsOf, subformulas } from '../formula/traverse';
import { Numbering } from '../graphs/numbering';

/** What is known to hold from now on, from the next step on, and so on. The last entry serves for all later steps. */
type Invariants = readonly BddNode[];

/** Whether a subformula lies on a path of `&`, `X` and `G` whose invariants are in use, and if so whether below a `G`. */
type Role = 'other' | 'conjunct' | 'always';

interface Stated {
  readonly invariant: Formula;
  readonly delay: number;
}

/**
 * Beside `G p`, replaces the Boolean subformulas that p decides by their values; dually beside `F p`. An automaton
 * would carry `X X X q` for three steps before it found that p rules q out, and each such step can double its states.
 */
export function applyInvariants(root: Formula): Formula {
  if (!subformulas(root).some(({ op, args }) => op === 'X' && args[0].op === 'X')) return root;
  const { table } = root;
  const bdd = new Bdd(table.budget);
  const atoms = new Map(atomsOf(root).map((atom, index) => [atom, index]));
  const diagramOf = diagramsFor(bdd, (atom, positive) => bdd.variable(atoms.get(atom) as number, positive));

  const known = new Map<string, Formula>();
  function visit(formula: Formula, invariants: Invariants, role: Role): Formula {
    const key = `${formula.id} ${role} ${invariants}`;
    if (!known.has(key)) known.set(key, rewrite(formula, invariants, role));
    return known.get(key) as Formula;
  }

  function rewrite(formula: Formula, invariants: Invariants, role: Role): Formula {
    const { op, args } = formula;
    table.budget.spend();
    if (formula.delta === 0) {
      const [invariant] = invariants;
      if (role === 'always' || invariant === TRUE) return formula;
      const allowed = bdd.and(diagramOf(formula), invariant);
      return allowed === FALSE ? table.false : allowed === invariant ? table.true : formula;
    }
    if (isA(op, 'existential')) return negate(visit(negate(formula), invariants, 'other'));
    const opens = role === 'other' && isA(op, 'universal');
    const stronger = opens ? statedIn(formula).reduce(strengthen, invariants) : invariants;
    const later = op === 'X' && stronger.length > 1 ? stronger.slice(1) : stronger;
    const inner = roleBelow(op, opens ? 'conjunct' : role);
    return rebuild(
      formula,
      args.map((arg) => visit(arg, later, inner)),
    );
  }

  function strengthen(invariants: Invariants, { invariant, delay }: Stated): Invariants {
    return Array.from({ length: Math.max(invariants.length, delay + 1) }, (_, step) => {
      const before = invariants[Math.min(step, invariants.length - 1)];
      return step < delay ? before : bdd.and(before, diagramOf(invariant));
    });
  }

  return visit(root, [TRUE], 'other');
}

/** The role of the operands of `op`, which has `role` itself. */
function roleBelow(op: Operator, role: Role): Role {
  if (op === 'G') return 'always';
  return isA(op, 'pointwise') ? role : 'other';
}

/** The Boolean formulas that `root` asks for at every step from some delay on, through `&`, `X` and `G` alone. */
function statedIn(root: Formula): Stated[] {
  const stated: Stated[] = [];
  const reached = new Numbering<[formula: Formula, delay: number, always: boolean], number>(
    ([formula, , always]) => 2 * formula.id + Number(always),
  );
  reached.numberOf([root, 0, false]);
  for (const [formula, delay, always] of reached.items) {
    const { op, args } = formula;
    root.table.budget.spend();
    if (formula.delta === 0) {
      if (always) stated.push({ invariant: formula, delay });
    } else if (isA(op, 'distributive')) {
      for (const arg of args) reached.numberOf([arg, delay + Number(op === 'X'), always || op === 'G']);
    }
  }
  return stated;
}
