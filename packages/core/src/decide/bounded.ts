// Bounded model checking: whether a lasso of one length satisfies some formulas, as one question for the solver.
import { expand, EXPANSION_LAWS, type FixedPoint } from '../formula/expansion';
import type { Formula, Written } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { fold } from '../formula/traverse';
import type { Lasso } from '../words/lasso';
import { ALWAYS, not, Solver, type Literal } from './solver';

const NEVER = not(ALWAYS);

/** For each position, a literal that holds only if a formula does. */
type Row = readonly Literal[];

/** Where an unrolling writes its clauses. */
export type Clauses = Pick<Solver, 'fresh' | 'imply' | 'choose' | 'forbid'>;

export class Unrolling {
  private readonly positions: readonly number[];
  /** For each position, whether the loop starts there. */
  readonly loops: Row;
  readonly atoms = new Map<string, Row>();
  /** The literals that hold in the template. The solver tries those first, and so changes little. */
  private readonly preferred = new Set<Literal>();

  constructor(
    private readonly table: FormulaTable,
    private readonly solver: Clauses,
    length: number,
    private readonly template?: Lasso,
  ) {
    this.positions = Array.from({ length }, (_, position) => position);
    this.loops = this.positions.map((position) =>
      template ? constant(position === template.loop) : this.solver.fresh(),
    );
    if (template) return;
    for (const [position, loop] of this.loops.entries()) {
      table.budget.spend(position);
      for (const earlier of this.loops.slice(0, position)) this.solver.forbid([earlier, loop]);
    }
  }

  /** The literals that make the lasso a model of the formulas. */
  goalsOf(formulas: readonly Formula[]): Literal[] {
    const rows = new Map<Written, Row>();
    const goals = formulas.map((root) => fold(root, (formula, args: Row[]) => this.rowOf(formula, args), rows)[0]);
    return [...goals, this.any(this.loops.toReversed())];
  }

  lassoFrom(held: ReadonlySet<Literal>): Lasso {
    const holds = (literal: Literal): boolean =>
      held.has(literal) || (this.preferred.has(literal) && !held.has(not(literal)));
    const letters = this.positions.map((position) => {
      const kept = this.template?.letters[position].filter((atom) => !this.atoms.has(atom)) ?? [];
      return [...kept, ...[...this.atoms].filter(([, row]) => holds(row[position])).map(([atom]) => atom)];
    });
    return { letters, loop: this.loops.findIndex((loop) => held.has(loop)) };
  }

  and(left: Literal, right: Literal): Literal {
    return this.all([left, right]);
  }

  or(left: Literal, right: Literal): Literal {
    return this.any([left, right]);
  }

  private rowOf({ op, name }: Formula, args: readonly Row[]): Row {
    const { positions } = this;
    const at = (position: number): Literal[] => args.map((row) => row[position]);
    this.table.budget.spend(positions.length * (1 + args.length));
    switch (op) {
      case 'true':
      case 'false':
        return positions.map(() => constant(op === 'true'));
      case 'atom':
        return this.atom(name);
      case 'notAtom':
        return this.atom(name).map(not);
      case 'and':
        return positions.map((position) => this.all(at(position)));
      case 'or':
        return positions.map((position) => this.any(at(position)));
      case 'X':
        return [...args[0].slice(1), this.atLoopStart(args[0])];
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M': {
        // A first turn, from a guess at the end, is right at the start of the loop. The second turn starts from that.
        const first = this.backwards(op, at, constant(!EXPANSION_LAWS[op].isLeast));
        return this.backwards(op, at, this.atLoopStart(first));
      }
    }
  }

  private backwards(op: FixedPoint, operandsAt: (position: number) => Literal[], atEnd: Literal): Row {
    const row: Literal[] = [];
    let later = atEnd;
    for (const position of this.positions.toReversed()) {
      later = expand(this, op, operandsAt(position), later);
      row.push(later);
    }
    return row.reverse();
  }

  private atLoopStart(row: Row): Literal {
    return this.any(this.loops.map((loop, position) => this.and(loop, row[position])));
  }

  private atom(name: string): Row {
    let row = this.atoms.get(name);
    if (!row) {
      row = this.positions.map(() => this.solver.fresh());
      this.atoms.set(name, row);
      for (const [position, letter] of this.template?.letters.entries() ?? []) {
        this.preferred.add(letter.includes(name) ? row[position] : not(row[position]));
      }
    }
    return row;
  }

  private all(literals: readonly Literal[]): Literal {
    if (literals.includes(NEVER)) return NEVER;
    const open = literals.filter((literal) => literal !== ALWAYS);
    if (open.length <= 1) return open[0] ?? ALWAYS;
    const gate = this.solver.fresh();
    for (const literal of open) this.solver.imply(gate, literal);
    if (open.every((literal) => this.preferred.has(literal))) this.preferred.add(gate);
    return gate;
  }

  private any(literals: readonly Literal[]): Literal {
    if (literals.includes(ALWAYS)) return ALWAYS;
    const open = literals.filter((literal) => literal !== NEVER);
    if (open.length <= 1) return open[0] ?? NEVER;
    const gate = this.solver.fresh();
    const first = open.filter((literal) => this.preferred.has(literal));
    if (first.length > 0) this.preferred.add(gate);
    this.solver.choose(gate, [...first, ...open.filter((literal) => !this.preferred.has(literal))]);
    return gate;
  }
}

const constant = (value: boolean): Literal => (value ? ALWAYS : NEVER);

function solve(table: FormulaTable, formulas: readonly Formula[], length: number, template?: Lasso): Lasso | undefined {
  const solver = new Solver(table.budget);
  const unrolling = new Unrolling(table, solver, length, template);
  return solver.refute(unrolling.goalsOf(formulas)) ? undefined : unrolling.lassoFrom(new Set(solver.solution));
}

/** A model with `length` letters, if there is one. A shorter model can be unrolled to that length, so it counts. */
export function boundedModel(table: FormulaTable, formulas: readonly Formula[], length: number): Lasso | undefined {
  return solve(table, formulas, length);
}

/** A model with the template's length and loop, if there is one. It keeps most of the template's letters. */
export function modelLike(table: FormulaTable, formulas: readonly Formula[], template: Lasso): Lasso | undefined {
  return solve(table, formulas, template.letters.length, template);
}
