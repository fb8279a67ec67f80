import type { Formula } from '../formula/formula';
import { sitesOf, type Site } from './context';
import { improvingMoves, offerRepairs, offerReplacements, quickMoves, type Cost } from './moves';
import type { Search } from './search';

/** Work to do on a formula that agreed with the target when it was found. */
interface Task {
  readonly formula: Formula;
  readonly move: typeof offerReplacements;
  readonly priority: number;
  /** The task that found the formula. If that was an accident of the pool, it is worth doing again. */
  readonly origin?: Task;
}

const LB = 0.5;
const NV = 0.001;
const QF = 1.3;

/** Looks for the cheapest formula equivalent to a search's target. It can be stopped at any step: `best` is proved. */
export class Minimiser {
  /** Cheapest last. */
  private readonly tasks: Task[] = [];
  private readonly seen = new Set<Formula>();

  constructor(
    private readonly search: Search,
    private readonly cost: Cost,
    public best: Formula,
  ) {}

  /** Takes improving steps from an equivalent formula for as long as there are any. */
  descend(start: Formula): void {
    const { search, cost } = this;
    const trail = [start];
    const quick = (site: Site): Formula[] => quickMoves(search, site);
    const thorough = (site: Site): Formula[] => improvingMoves(search, trail.at(-1)!, site, cost);
    while (trail.length > 0) {
      this.sweep(trail, quick);
      if (start.size > 60 && !this.settle(trail)) continue;
      while (this.sweep(trail, thorough) && this.sweep(trail, quick));
      if (this.settle(trail)) return void this.enqueue(trail.at(-1)!);
    }
  }

  /** Visits the neighbours of the cheapest formulas so far, also those that are no better, while `goOn` says so. */
  explore(goOn: () => boolean): void {
    const { search, cost, tasks } = this;
    while (tasks.length > 0 && goOn()) {
      const task = tasks.pop()!;
      const { formula, move, origin } = task;
      if (cost(formula) > QF * cost(this.best) + 2) return;
      if (!search.isPlausible(formula)) continue;
      if (!this.consider(formula)) {
        if (origin && !tasks.includes(origin)) this.schedule(origin);
        continue;
      }
      move(search, formula, cost, (result) => this.enqueue(result, task));
      if (move === offerReplacements) this.schedule({ formula, move: offerRepairs, priority: task.priority + LB });
    }
  }

  /** Goes round the sites of the trail's last formula until none has a cheaper result. Says whether any had. */
  private sweep(trail: Formula[], movesAt: (site: Site) => Formula[]): boolean {
    const { length } = trail;
    let formula = trail[length - 1];
    let sites = sitesOf(formula);
    for (let index = 0, idle = 0; idle < sites.length;) {
      const before = formula;
      for (const result of movesAt(sites[index])) {
        if (this.cost(result) < this.cost(formula) && this.search.isPlausible(result)) formula = result;
      }
      if (formula === before) {
        idle++;
        index++;
      } else {
        trail.push(formula);
        sites = sitesOf(formula);
        idle = 0;
      }
      index %= sites.length;
    }
    return trail.length > length;
  }

  /** Considers the end of a trail, and if that is refuted goes back to where the trail went wrong. */
  private settle(trail: Formula[]): boolean {
    if (this.consider(trail.at(-1)!)) return true;
    while (trail.length > 0 && !this.search.isPlausible(trail.at(-1)!)) trail.pop();
    return false;
  }

  /** A formula that beats the best is proved and takes its place. False if the proof fails. */
  private consider(formula: Formula): boolean {
    const { search, cost, best } = this;
    if ((cost(formula) - cost(best) || search.novelty(formula) - search.novelty(best)) >= 0) return true;
    if (!search.proves(formula)) return false;
    this.best = formula;
    return true;
  }

  private enqueue(formula: Formula, origin?: Task): boolean {
    const cost = this.cost(formula);
    if (cost === Infinity || this.seen.has(formula)) return false;
    this.seen.add(formula);
    this.schedule({ formula, move: offerReplacements, priority: cost + NV * this.search.novelty(formula), origin });
    return true;
  }

  private schedule(task: Task): void {
    const { tasks } = this;
    this.search.budget.spend(4 + (tasks.length >> 5));
    tasks.splice(tasks.findLastIndex(({ priority }) => priority > task.priority) + 1, 0, task);
  }
}
