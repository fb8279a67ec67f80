// Enumerates small formulas for a hole: a piece, or one operator over pieces.
import { build } from '../formula/build';
import type { Formula } from '../formula/formula';
import { plug, within, type InnerOperator, type Context } from './context';
import { demandsOnFirst, meets, meetTogether, type Demand } from './demand';
import { Hole } from './hole';
import type { Piece, Search } from './search';

export interface Request {
  /** Smallest first. */
  readonly pieces: readonly Piece[];
  /** How many nodes a filler may have. */
  readonly room: number;
  /** Gets whole formulas that agree with the target. Once it takes one, only smaller fillers are looked for. */
  readonly offer: (formula: Formula) => boolean;
}

/** Operators whose last operand implies the whole, and their duals. */
const WEAKENING = { unary: 'F', junction: 'or', waits: ['U', 'W'] } as const;
const STRENGTHENING = { unary: 'G', junction: 'and', waits: ['R', 'M'] } as const;

type Operators = typeof WEAKENING | typeof STRENGTHENING;

/** With less room there are so few fillers that trying them all is quicker than working out demands. */
const ROOM_FOR_DEMANDS = 3;

/** Looks for what makes a context agree with the target on the pool. Returns the room that is left. */
export function fill(search: Search, context: Context, { pieces, room, offer }: Request): number {
  const { pool, budget, target } = search;
  const hole = new Hole(search, context);
  const { bits } = pool;

  function report(filler: Formula): void {
    if (offer(plug(context, filler))) room = Math.min(room, search.notation.sizeOf(filler) - 1);
  }

  function attempt(op: InnerOperator, first: Piece, last: Piece): void {
    if (!hole.fitsCombination(op, first.row, last.row)) return;
    report(build(target.table, op, [first.formula, last.formula]));
  }

  /** The last operand must meet one demand alone, and the other with the help of the first operand. */
  function combine(
    { unary, junction, waits }: Operators,
    lasts: readonly Piece[],
    alone: Demand,
    helped: Demand,
  ): void {
    for (const last of lasts) {
      const taken = last.size + 1;
      if (taken > room) break;
      attempt(unary, last, last);
      if (taken === room) break;
      for (const first of lasts) {
        if (first === last || taken + first.size > room) break;
        if (meetTogether(bits, first.row, last.row, helped)) attempt(junction, first, last);
      }
      const [waiting, stopping] = demandsOnFirst(pool, last.row, helped, alone);
      let tried = 0;
      for (const first of pieces) {
        if (taken + first.size > room) break;
        tried++;
        if (first === last || !meets(bits, first.row, waiting) || !meets(bits, first.row, stopping)) continue;
        for (const op of waits) attempt(op, first, last);
      }
      budget.spend(3 + (tried >> 3));
    }
  }

  budget.spend(10 + (pieces.length >> 3));
  if (room < ROOM_FOR_DEMANDS) {
    for (const piece of pieces) {
      if (piece.size > room) break;
      if (hole.fits(piece.row)) report(piece.formula);
    }
    return room;
  }

  const ones = hole.demand(0);
  const zeros = hole.demand(-1);
  const weakEnough: Piece[] = [];
  const strongEnough: Piece[] = [];
  for (const piece of pieces) {
    if (piece.size > room) break;
    const isWeakEnough = meets(bits, piece.row, ones);
    const isStrongEnough = meets(bits, piece.row, zeros);
    if (isWeakEnough && isStrongEnough && hole.fits(piece.row)) {
      report(piece.formula);
      continue;
    }
    if (isWeakEnough) weakEnough.push(piece);
    if (isStrongEnough) strongEnough.push(piece);
  }
  combine(WEAKENING, strongEnough, zeros, ones);
  combine(STRENGTHENING, weakEnough, ones, zeros);
  return room;
}

/** Like `fill`, and then with an X, F or G around the filler. */
export function fillWrapped(search: Search, context: Context, request: Request): void {
  let room = fill(search, context, request);
  for (const op of search.prefixes) {
    const inner = within(context, op);
    if (room < ROOM_FOR_DEMANDS || !new Hole(search, inner).isOpen()) continue;
    room = 1 + fill(search, inner, { ...request, room: room - 1 });
  }
}
