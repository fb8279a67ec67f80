import { Budget } from '#core/budget';
import { readHoa } from '#core/formats/hoa/read';
import { FormulaTable } from '#core/formula/table';
import { answersTo, type Responder } from '#core/synthesis/answer';
import { Theory } from '#core/values/theory';
import type { Opponent } from '#language/text/scenario';
import type { Column, Trace } from '#language/text/trace';
import type { Sheet } from './sheet';

/** The other side in a play. The user sets the signals that it does not. */
export class Strategy {
  readonly player: Opponent['player'];
  private readonly theory: Theory;
  private readonly columns: ReadonlySet<string>;
  private machine: Responder | undefined;

  constructor(private readonly opponent: Opponent) {
    this.player = opponent.player;
    this.theory = new Theory(new FormulaTable(), opponent.signature, opponent.sets);
    this.columns = new Set([...opponent.sets, ...this.theory.valuesAlong([]).map(([name]) => name)]);
  }

  sets({ name }: Column): boolean {
    return this.columns.has(name);
  }

  /** The sheet's behaviour with the user's signals as they are, and the others as the strategy then sets them. */
  answer(sheet: Sheet): Trace {
    const { base } = sheet;
    const truths = new Map(this.opponent.reads.map((atom) => [atom, sheet.truthOf(atom)]));
    const { steps, loop } = answersTo(
      (this.machine ??= this.read()),
      base,
      (atom, step) => truths.get(atom)?.[step] === 1,
    );
    const letters = steps.map(({ own }) => own);
    const values = new Map(this.theory.valuesAlong(letters));
    const columns = base.columns.map((column) => ({
      name: column.name,
      values: this.sets(column)
        ? (values.get(column.name) ?? letters.map((letter) => letter.includes(column.name)))
        : steps.map(({ step }) => column.values[step]),
    }));
    return { length: steps.length, loop, columns };
  }

  private read(): Responder {
    const { bdd, atoms, edges } = readHoa(this.opponent.hoa, new Budget());
    const moves = edges.map((own) => own.map(({ label, to: [to] }) => ({ label, to })));
    return { bdd, atoms, edges: moves, controllable: this.opponent.sets };
  }
}
