import { build } from '../formula/build';
import type { Formula } from '../formula/formula';
import { plug, within, type Connective, type Context } from './context';
import { Hole, meets, unmet, type Demand } from './hole';
import type { Piece, Search } from './search';

/** A request for fillers: a piece, or one operator over pieces. */
export interface Request {
  readonly pieces: readonly Piece[];
  /** How many nodes a filler may have. */
  readonly room: number;
  /** Gets each whole formula that agrees with the target, and the size of its filler. Returns the room from now on. */
  readonly found: (formula: Formula, size: number) => number;
}

/** Operators whose last operand implies the whole, and their duals. */
const WEAKENING = { unary: 'F', junction: 'or', waits: ['U', 'W'] } as const;
const STRENGTHENING = { unary: 'G', junction: 'and', waits: ['R', 'M'] } as const;

/** Looks for what makes a context agree with the target on the pool. Returns the room that is left. */
export function fill(search: Search, context: Context, { pieces, room, found }: Request): number {
  const { pool, budget } = search;
  const { table } = search.target;
  const hole = new Hole(search, context);
  const ones = hole.demand(0);
  const zeros = hole.demand(-1);
  const report = (filler: Formula): void => {
    room = Math.min(room, found(plug(context, filler), filler.size));
  };

  const weakEnough = new Set<Piece>();
  const strongEnough = new Set<Piece>();
  budget.spend(20 + (pieces.length >> 2));
  for (const piece of pieces) {
    if (piece.formula.size > room) break;
    const isWeakEnough = meets(pool.bits, piece.row, ones);
    const isStrongEnough = meets(pool.bits, piece.row, zeros);
    if (isWeakEnough && isStrongEnough && hole.fits(piece.row)) {
      report(piece.formula);
      continue;
    }
    if (isWeakEnough) weakEnough.add(piece);
    if (isStrongEnough) strongEnough.add(piece);
  }

  function attempt(op: Connective, ...operands: Piece[]): void {
    if (!hole.fitsCombination(op, operands[0].row, operands[operands.length - 1].row)) return;
    report(
      build(
        table,
        op,
        operands.map(({ formula }) => formula),
      ),
    );
  }

  /** The last operand must meet one demand alone, and the other demand with the help of the first operand. */
  function combine(ops: typeof WEAKENING | typeof STRENGTHENING, lasts: ReadonlySet<Piece>, other: Demand): void {
    for (const last of lasts) {
      const taken = last.formula.size + 1;
      if (taken > room) break;
      attempt(ops.unary, last);
      const rest = unmet(pool.bits, last.row, other);
      let index = 0;
      for (; index < pieces.length && taken + pieces[index].formula.size <= room; index++) {
        const first = pieces[index];
        if (first === last || !meets(pool.bits, first.row, rest)) continue;
        if (first.row < last.row && lasts.has(first)) attempt(ops.junction, first, last);
        for (const op of ops.waits) attempt(op, first, last);
      }
      budget.spend(2 + (index >> 3));
    }
  }

  combine(WEAKENING, strongEnough, ones);
  combine(STRENGTHENING, weakEnough, zeros);
  return room;
}

/** Like `fill`, and then with an X, F or G around the filler. */
export function fillWrapped(search: Search, context: Context, request: Request): void {
  let room = fill(search, context, request);
  for (const op of ['X', 'F', 'G'] as const) {
    const inner = within(context, op);
    if (room < 2 || !new Hole(search, inner).isOpen()) continue;
    const found = (formula: Formula, size: number): number => request.found(formula, size + 1) - 1;
    room = 1 + fill(search, inner, { pieces: request.pieces, room: room - 1, found });
  }
}
