// Where on a log a property is triggered and where it fails. Its verdict alone does not tell.
import type { Written } from '#core/formula/formula';
import { atomsOf, fold, operandsOf } from '#core/formula/traverse';
import { Settling, settlingRow, type Ending, type Settlements } from '#core/monitoring/settling';
import { sliceOf, type Rows } from '#core/monitoring/signals';
import { joinedRows } from './feed';
import type { Place } from './journal';

export interface Violation extends Place {
  /** The step from which the formula under `G` fails: that of the trigger, if it has one. */
  readonly from?: number;
  /** The step that settles it. `time`, `line` and `values` are of this one. */
  readonly step: number;
  /** Only the end of the run settles it. */
  readonly atEnd?: true;
  /** The step `from`, unless that is `step`. */
  readonly trigger?: Place;
}

export const byTrigger = (left: Violation, right: Violation): number => (left.from ?? 0) - (right.from ?? 0);

export interface Findings {
  /** In how many steps a trigger holds. Unless all violations are asked for, it is given only if it is 0. */
  readonly triggers?: number;
  /** The one that settles the verdict. */
  readonly violation?: Violation;
  readonly violations?: readonly Violation[];
}

export interface Inquiry {
  /** List every violation, and count the triggers. */
  readonly all?: boolean;
  /** The run is over, which settles what the log leaves open. */
  readonly finished?: boolean;
}

/** What an inspector needs to know of the log, beyond the truths of its atoms. */
export interface Log {
  delayOf(atom: string): number;
  placeOf(step: number, atoms: readonly string[]): Place;
}

/** What a property asks at every step, or else at the first. */
interface Demand {
  readonly formula: Written;
  readonly isAlways: boolean;
  readonly trigger?: Written;
}

function demandsOf(property: Written): Demand[] {
  const always = (formula: Written): Demand => ({
    formula,
    isAlways: true,
    trigger: formula.op === 'implies' && formula.args[1].op !== 'false' ? formula.args[0] : undefined,
  });
  return operandsOf(property, 'and').flatMap((formula) =>
    formula.op === 'G' ? operandsOf(formula.args[0], 'and').map(always) : { formula, isAlways: false },
  );
}

/** How many rows its bounds span. */
const horizonOf = (root: Written): number =>
  fold<Written['op'], number>(
    root,
    ({ bounded }, args) => args.reduce((a, b) => Math.max(a, b), 0) + (bounded?.to ?? 0),
  );

/** The rows from the first position that is not settled. They are evaluated again only once they have doubled. */
class Backlog {
  private readonly settling: Settling;
  private pieces: Rows[] = [];
  private length = 0;
  private due = 1;

  /** `take` gets each position once: the values from `first` on, for `count` positions. */
  constructor(
    roots: readonly Written[],
    { delayOf }: Log,
    private readonly take: (values: Settlements[], first: number, count: number) => void,
    first = 0,
  ) {
    this.settling = new Settling(roots, delayOf, first);
  }

  get position(): number {
    return this.settling.position;
  }

  /** The latest rows wait, since they may be the last. */
  add(rows: Rows): void {
    if (this.length >= this.due) this.evaluate();
    this.pieces.push(rows);
    this.length += rows.length;
  }

  evaluate(ending?: Ending): void {
    if (this.length === 0) return;
    const { position } = this;
    const rows = joinedRows(this.pieces);
    const values = this.settling.advance(rows, ending);
    const settled = this.position - position;
    this.take(values, position, ending ? rows.length : settled);
    this.pieces = [sliceOf(rows, settled, rows.length)];
    this.length -= settled;
    this.due = 2 * this.length + this.settling.remembered;
  }
}

/** Follows one property along a log. */
export class Inspector {
  /** The rows that `explain` looks at. */
  readonly span: number;
  private readonly demands: readonly Demand[];
  private readonly atoms = new Map<Written, string[]>();
  private readonly backlogs = new Map<'always' | 'first' | 'triggers', Backlog>();
  private readonly recent: Rows[] = [];
  private forgotten = 0;
  private length = 0;
  private triggers: number | undefined;
  private readonly listed: Violation[] = [];
  private earliest: Violation | undefined;
  private isUndecided = false;

  /** A verdict comes at most `lag` rows after the row that settles it. */
  constructor(
    private readonly property: Written,
    private readonly log: Log,
    private readonly inquiry: Inquiry,
    lag: number,
  ) {
    this.span = lag + horizonOf(property);
    this.demands = demandsOf(property);
    for (const isAlways of inquiry.all || inquiry.finished ? [true, false] : []) {
      const demands = this.demands.filter((demand) => demand.isAlways === isAlways);
      const take = (values: Settlements[], first: number, count: number): void => {
        if (count > 0 && !isAlways) this.backlogs.delete('first');
        this.record(demands, values, first, isAlways ? count : Math.min(count, 1));
      };
      const roots = demands.map(({ formula }) => formula);
      if (roots.length > 0) this.backlogs.set(isAlways ? 'always' : 'first', new Backlog(roots, log, take));
    }
    const triggers = this.demands.flatMap(({ trigger }) => trigger ?? []);
    // One that speaks of the unbounded future could keep the whole log in memory.
    if (triggers.length > 0 && (inquiry.all || triggers.every(({ delta }) => delta === 0))) {
      this.triggers = 0;
      this.backlogs.set('triggers', new Backlog(triggers, log, (values, _, count) => this.count(values, count)));
    }
  }

  /** The oldest step whose place it may yet ask for, beyond the last `span`. */
  get oldest(): number {
    return (this.inquiry.all ? this.backlogs.get('always')?.position : undefined) ?? Infinity;
  }

  add(rows: Rows): void {
    for (const backlog of this.backlogs.values()) backlog.add(rows);
    this.recent.push(rows);
    this.length += rows.length;
    while (this.length - rows.length - this.forgotten - this.recent[0].length >= this.span) {
      this.forgotten += this.recent.shift()!.length;
    }
  }

  /** The violation that is settled by a recent step. Its trigger is found if that is recent too. */
  explain(step: number): Violation {
    const { forgotten } = this;
    const demands = this.demands.filter(({ isAlways }) => isAlways || forgotten === 0);
    const settling = new Settling(
      demands.map(({ formula }) => formula),
      this.log.delayOf,
      forgotten,
    );
    const values = settling.advance(sliceOf(joinedRows(this.recent), 0, step + 1 - forgotten), { isFinished: false });
    const firsts = values.map((row, index) =>
      row.subarray(0, demands[index].isAlways ? Infinity : 1).findIndex((value) => value < 0),
    );
    const at = firsts.reduce((least, first) => (first < 0 ? least : Math.min(least, first)), Infinity);
    const index = firsts.indexOf(at);
    if (index >= 0) return this.violationOf(demands[index], forgotten + at, values[index][at]);
    return { step, ...this.log.placeOf(step, this.atomsIn(this.property)) };
  }

  /** `holds` is undefined unless the end of a finished run settles the property. */
  finish(ending: Ending): Findings & { holds?: boolean } {
    for (const backlog of this.backlogs.values()) backlog.evaluate(ending);
    const { triggers, earliest, inquiry } = this;
    return {
      holds: earliest ? false : ending.isFinished && !this.isUndecided ? true : undefined,
      triggers: inquiry.all || triggers === 0 ? triggers : undefined,
      violation: earliest,
      violations: inquiry.all ? this.listed.sort(byTrigger) : undefined,
    };
  }

  private count(triggers: readonly Settlements[], count: number): void {
    const holds = new Uint8Array(count);
    for (const row of triggers) for (let at = 0; at < count; at++) holds[at] |= Number(row[at] > 0);
    this.triggers = holds.reduce((sum, one) => sum + one, this.triggers ?? 0);
    if (this.triggers > 0 && !this.inquiry.all) this.backlogs.delete('triggers');
  }

  private record(demands: readonly Demand[], values: readonly Settlements[], first: number, count: number): void {
    for (let at = 0; at < count; at++) {
      let worst = 0;
      for (let index = 1; index < values.length; index++) if (values[index][at] < values[worst][at]) worst = index;
      const value = values[worst][at];
      if (value === 0) this.isUndecided = true;
      if (value >= 0) continue;
      const isEarliest = !this.earliest || settlingRow(value) < this.earliest.step + Number(this.earliest.atEnd ?? 0);
      if (!isEarliest && !this.inquiry.all) continue;
      const violation = this.violationOf(demands[worst], first + at, value);
      if (isEarliest) this.earliest = violation;
      if (this.inquiry.all) this.listed.push(violation);
    }
  }

  private violationOf({ formula, isAlways, trigger }: Demand, from: number, value: number): Violation {
    const row = Math.max(from, settlingRow(value));
    const step = Math.min(row, this.length - 1);
    const isLater = isAlways && step > from;
    return {
      ...(isAlways && { from }),
      step,
      ...(row > step && { atEnd: true }),
      ...this.log.placeOf(step, this.atomsIn(trigger && isLater ? formula.args[1] : formula)),
      ...(isLater && { trigger: this.log.placeOf(from, trigger ? this.atomsIn(trigger) : []) }),
    };
  }

  private atomsIn(formula: Written): string[] {
    if (!this.atoms.has(formula)) this.atoms.set(formula, atomsOf(formula));
    return this.atoms.get(formula)!;
  }
}
