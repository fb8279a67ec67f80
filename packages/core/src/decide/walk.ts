import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { PromiseSearch } from './promise';
import {
  includesAll,
  isCore,
  Tableau,
  type TableauState,
  type Step,
  type UnsatisfiableCore,
  type Satisfiability,
} from './tableau';

/** A step of the word being built. */
interface Visit {
  readonly from: TableauState;
  readonly step: Step;
  /** The promises that the step puts off, each with the position since which it has been, oldest first. */
  readonly owed: ReadonlyMap<Formula, number>;
}

/**
 * Past this many letters nobody reads the word, and it is most likely a counter's. From then on the walk saves what
 * only keeps a word short: it looks for a loop ever more rarely, and lets promises come true by themselves.
 */
export const LONG_PATH = 128;

/** Looking for a loop reads the whole path. At this rate that costs less than the steps, and lengthens a word by 3%. */
const VISITS_READ_A_STEP = 32;

/** How many steps a long path waits before it searches for a way to keep a promise. A carry ripples through in fewer. */
const PATIENCE = 32;

/**
 * Decides satisfiability by walking the alternating automaton. The walk always heads for its oldest promise, so if it
 * goes on for ever it closes a fair loop. If it gets stuck, it learns an unsatisfiable set of formulas and backs out.
 */
export class Walk {
  private readonly tableau: Tableau;
  private readonly searches = new Map<Formula, PromiseSearch>();
  private readonly path: Visit[] = [];
  private stepsSinceLook = 0;

  constructor(
    private readonly table: FormulaTable,
    private readonly start: TableauState,
  ) {
    this.tableau = new Tableau(table);
  }

  /** If the budget interrupts it, the next call goes on from the same path, with all that was learnt. */
  run(): Satisfiability {
    const { path } = this;
    for (;;) {
      const outcome = this.advance();
      if (isCore(outcome)) {
        const core = this.backOut(outcome.core);
        if (core) return { core };
        continue;
      }
      for (const step of outcome) {
        this.extend(step);
        const loop = this.loopStart();
        if (loop !== undefined) return { model: { letters: path.map((visit) => visit.step.letter), loop } };
      }
    }
  }

  get length(): number {
    return this.path.length;
  }

  private isLong(): boolean {
    return this.path.length > LONG_PATH;
  }

  /** Learns that the path's end includes an unsatisfiable core, and leaves it. Gives a core of the start if that has one. */
  private backOut(core: TableauState): TableauState | undefined {
    const { path, tableau } = this;
    if (path.length === 0) return core;
    const weaker = tableau.inTheLimit(core);
    const cores = weaker ? [core, weaker] : [core];
    const coreIn = (state: TableauState): TableauState | undefined => cores.find((each) => includesAll(state, each));
    const first = this.isLong() ? path.length - VISITS_READ_A_STEP : 0;
    this.table.budget.spend((path.length - first) >> 2);
    const recent = path.slice(first).findIndex(({ from }) => coreIn(from));
    const doomed = recent < 0 ? path.length : first + recent;
    if (doomed === 0) return coreIn(this.start);
    for (const each of cores) tableau.learnUnsatisfiable(each);
    path.length = doomed - 1;
    return undefined;
  }

  private advance(): Step[] | UnsatisfiableCore {
    const last = this.path.at(-1);
    const state = last?.step.next ?? this.start;
    const [oldest] = last?.owed ?? [];
    if (!oldest || this.canWaitSince(oldest[1])) {
      const outcome = this.tableau.step(state);
      return isCore(outcome) ? outcome : [outcome];
    }
    const [promise] = oldest;
    const search = this.searches.get(promise) ?? new PromiseSearch(this.tableau, promise);
    this.searches.set(promise, search);
    return search.keep(state);
  }

  private canWaitSince(position: number): boolean {
    return this.isLong() && this.path.length - position < PATIENCE;
  }

  private extend(step: Step): void {
    const { path } = this;
    const last = path.at(-1);
    const owed = new Map<Formula, number>();
    for (const [promise, since] of last?.owed ?? []) if (step.postponed.includes(promise)) owed.set(promise, since);
    for (const promise of step.postponed) if (!owed.has(promise)) owed.set(promise, path.length);
    path.push({ from: last?.step.next ?? this.start, step, owed });
  }

  /** A position that met all that the path's end asks for, and since which no promise was always put off. */
  private loopStart(): number | undefined {
    const { path } = this;
    this.stepsSinceLook++;
    if (this.isLong() && this.stepsSinceLook * VISITS_READ_A_STEP < path.length) return undefined;
    this.stepsSinceLook = 0;
    this.table.budget.spend(1 + (path.length >> 2));
    const { step, owed } = path[path.length - 1];
    const [oldestSince = path.length] = owed.values();
    for (let start = oldestSince - 1; start >= 0; start--) {
      if (includesAll(path[start].from, step.next)) return start;
    }
    return undefined;
  }
}
