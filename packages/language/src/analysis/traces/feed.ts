// The truths that each formula needs of a log's pieces, up to the first row that it cannot read.
import type { Written } from '#core/formula/formula';
import type { Rows } from '#core/monitoring/signals';
import { DerivedColumn, faultIn, firstRows, type Cell, type Trace, type TraceError } from '../../text/trace';
import { checkGaps } from './gaps';
import { Reaches } from './reach';
import { Survey } from './survey';
import { Truths } from './truths';
import type { Vocabulary } from './vocabulary';

export interface Reader {
  readonly formula: Written;
  readonly atoms: readonly string[];
}

/** With a `fault`, `rows` are those before it, if there are any. */
export interface Portion {
  readonly rows?: Rows;
  readonly fault?: TraceError;
}

/** Consecutive rows of the same atoms, in one piece. */
export function joinedRows(pieces: readonly Rows[]): Rows {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  function joined(atom: string): Uint8Array {
    const whole = new Uint8Array(length);
    let offset = 0;
    for (const piece of pieces) {
      whole.set(piece.truths.get(atom)!, offset);
      offset += piece.length;
    }
    return whole;
  }
  return { length, truths: new Map([...pieces[0].truths.keys()].map((atom) => [atom, joined(atom)])) };
}

export class Feed {
  readonly survey = new Survey();
  private readonly reaches: Reaches;
  /** Of the piece in hand, with the `context` before it. */
  private current: Truths | undefined;
  /** How many rows of earlier pieces come first, for `prev` and `next`. */
  private context = 0;
  private pieces = 0;
  private shortened = new Map<number, Truths>();

  constructor(private readonly vocabulary: Vocabulary) {
    this.reaches = Reaches.of(vocabulary);
  }

  get truths(): Truths {
    return this.current!;
  }

  take(piece: Trace): void {
    this.pieces++;
    this.current = new Truths(this.withContext(piece), this.vocabulary, this.survey);
    this.shortened = new Map();
  }

  /** Lets the piece's rows die young, unless the next piece needs its last ones. */
  release(): void {
    const { back, ahead } = this.reaches.ofAll;
    if (back + ahead === 0) this.current = undefined;
  }

  /** On a log, the rows of an atom with `next` are delayed. */
  portionFor(reader: Reader): Portion {
    let fault: TraceError | undefined;
    for (let { truths } = this; ;) {
      const { length, loop } = truths.trace;
      const ahead = loop === undefined ? this.reaches.ofAtoms(...reader.atoms).ahead : 0;
      const found = faultIn(() => {
        for (const atom of reader.atoms) truths.of(atom);
        checkGaps(reader.formula, truths, {
          from: this.context - ahead,
          to: length - ahead,
          isStart: this.pieces === 1,
        });
      });
      if (!found) return { rows: this.rowsOf(truths, reader.atoms), fault };
      fault = found;
      const { row = 0 } = found;
      if (loop !== undefined || row <= this.context || row >= length) return { fault };
      if (!this.shortened.has(row)) {
        this.shortened.set(row, new Truths(firstRows(this.truths.trace, row), this.vocabulary, this.survey));
      }
      truths = this.shortened.get(row)!;
    }
  }

  /** In the last rows of a log, which `portionFor` leaves until it knows the rows after them. */
  lastFault({ formula, atoms }: Reader): TraceError | undefined {
    const { current } = this;
    const { ahead } = this.reaches.ofAtoms(...atoms);
    if (!current || ahead === 0) return undefined;
    return faultIn(() =>
      checkGaps(formula, current, { from: current.trace.length - ahead, isStart: this.pieces === 1 }),
    );
  }

  private rowsOf(truths: Truths, atoms: readonly string[]): Rows {
    const { context } = this;
    const rowOf = (atom: string): Uint8Array =>
      context > 0 ? truths.delayed(atom).slice(context) : truths.delayed(atom);
    return { length: truths.trace.length - context, truths: new Map(atoms.map((atom) => [atom, rowOf(atom)])) };
  }

  private withContext(piece: Trace): Trace {
    const { back, ahead } = this.reaches.ofAll;
    const { current } = this;
    this.context = current ? Math.min(back + ahead, current.trace.length) : 0;
    const { context } = this;
    if (!current || context === 0) return piece;
    // Copies, so that no piece keeps the one before it alive.
    const tails = new Map(current.readers.map(({ column: { name, values } }) => [name, values.slice(-context)]));
    const empty = new Array<Cell>(context).fill('');
    return {
      ...piece,
      length: context + piece.length,
      lines: piece.lines && current.trace.lines?.slice(-context).concat(piece.lines),
      columns: piece.columns.map(
        (column) => new DerivedColumn(column, () => (tails.get(column.name) ?? empty).concat(column.values)),
      ),
    };
  }
}
