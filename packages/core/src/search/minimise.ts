import { STEPS } from '../allowances';
import type { Formula, Operator } from '../formula/formula';
import { fold } from '../formula/traverse';
import { isNoHigher } from '../normal/traits';
import { sitesOf, type Site } from './context';
import { PLAIN, sizeIf, type Cost } from './cost';
import { improvingMoves, offerRepairs, offerReplacements, quickMoves } from './moves';
import { Search } from './search';

/** How many steps a search may take, given the best formula that it has. */
export type Effort = (best: Formula) => number;

/** A small formula has few smaller ones to be replaced by, so the search for those ends soon. */
export const usualEffort: Effort = ({ size }) => Math.min(STEPS.search, STEPS.searchPerCubedNode * size ** 3);

/**
 * A search gives up once this share of its effort has passed without a cheaper formula: gains come early or not at all.
 */
const PATIENCE = 0.3;

/** Once the result is about half of what the user wrote, a quick answer is worth more than one node less. */
const AMPLE_SHRINKAGE = 0.55;
const EFFORT_AFTERWARDS = 0.25;

/**
 * The cheapest formula that can be found, and proved, to be equivalent to the search's target; of equally cheap ones
 * the closest to what the user wrote. The starts must be equivalent to it, and the most promising come first.
 */
export function minimise(search: Search, starts: readonly Formula[], cost: Cost, effort: Effort): Formula {
  const minimiser = new Minimiser(search, cost, effort, starts[0]);
  search.budget.attempt(effort(starts[0]) + STEPS.searchGrace, () => {
    for (const start of new Set(starts)) minimiser.descend(start);
    minimiser.explore();
  });
  return minimiser.best;
}

/** A formula that agreed with the target on the pool when it was found. */
interface Candidate {
  readonly formula: Formula;
  /** Where it was found. If that was an accident of the pool, the place is worth another visit. */
  readonly origin?: Candidate;
}

/** Only a formula that would become `best` is proved: the steps that lead to it need not be. */
class Minimiser {
  /** The most promising last. */
  private readonly candidates: Candidate[] = [];
  private readonly seen = new Set<Formula>();
  private readonly firstStep: number;
  private lastGain: number;

  constructor(
    private readonly search: Search,
    private readonly cost: Cost,
    private readonly effort: Effort,
    public best: Formula,
  ) {
    this.firstStep = this.lastGain = search.budget.steps;
  }

  /** Takes improving steps for as long as there are any. */
  descend(start: Formula): void {
    const { search, cost } = this;
    const trail = [start];
    const quick = (site: Site): Formula[] => quickMoves(search, site);
    const thorough = (site: Site): Formula[] => improvingMoves(search, trail.at(-1)!, site, cost);
    while (trail.length > 0) {
      this.sweep(trail, quick);
      let improved = true;
      while (improved) improved = this.sweep(trail, thorough) && this.sweep(trail, quick);
      if (this.consider(trail.at(-1)!)) {
        this.enqueue({ formula: trail.at(-1)! });
        return;
      }
      // Back to where the trail went wrong.
      while (trail.length > 0 && !search.isPlausible(trail.at(-1)!)) trail.pop();
    }
  }

  /** Visits the neighbours of the cheapest formulas so far. Those that are no cheaper may lead to some that are. */
  explore(): void {
    const { search, cost, candidates } = this;
    while (candidates.length > 0) {
      const candidate = candidates.pop()!;
      const { formula, origin } = candidate;
      if (!search.isPlausible(formula)) continue;
      const holds = this.consider(formula);
      if (!this.hasEffortLeft()) return;
      if (holds) {
        const offer = (neighbour: Formula): boolean => this.enqueue({ formula: neighbour, origin: candidate });
        offerReplacements(search, formula, cost, offer);
        if (this.hasEffortLeft()) offerRepairs(search, formula, cost, offer);
      } else if (origin && !candidates.includes(origin)) {
        this.schedule(origin);
      }
    }
  }

  private hasEffortLeft(): boolean {
    const { steps } = this.search.budget;
    const isAmplyShrunk = this.best.size <= AMPLE_SHRINKAGE * this.search.original.size;
    const effort = this.effort(this.best) * (isAmplyShrunk ? EFFORT_AFTERWARDS : 1);
    return steps - this.firstStep < effort && steps - this.lastGain < PATIENCE * effort;
  }

  /** Goes round the sites of the trail's last formula until none has a cheaper result. Says whether any had. */
  private sweep(trail: Formula[], movesAt: (site: Site) => Formula[]): boolean {
    if (!this.hasEffortLeft()) return false;
    const { length } = trail;
    let formula = trail[length - 1];
    let sites = sitesOf(formula);
    for (let index = 0, idle = 0; idle < sites.length && this.hasEffortLeft(); index %= sites.length) {
      for (const result of movesAt(sites[index])) {
        if (this.cost(result) < this.cost(formula) && this.search.isPlausible(result)) formula = result;
      }
      if (formula === trail.at(-1)) {
        idle++;
        index++;
      } else {
        trail.push(formula);
        sites = sitesOf(formula);
        idle = 0;
      }
    }
    return trail.length > length;
  }

  private isBetter(formula: Formula, other: Formula): boolean {
    const { search, cost } = this;
    return (cost(formula) - cost(other) || search.novelty(formula) - search.novelty(other)) < 0;
  }

  /** A formula that beats the best is proved and takes its place. False if the proof fails. */
  private consider(formula: Formula): boolean {
    if (!this.isBetter(formula, this.best)) return true;
    if (!this.search.proves(formula)) return false;
    if (this.cost(formula) < this.cost(this.best)) this.lastGain = this.search.budget.steps;
    this.best = formula;
    return true;
  }

  private enqueue(candidate: Candidate): boolean {
    const { formula } = candidate;
    if (this.seen.has(formula) || this.cost(formula) === Infinity) return false;
    this.seen.add(formula);
    this.schedule(candidate);
    return true;
  }

  private schedule(candidate: Candidate): void {
    const { candidates } = this;
    const place = candidates.findLastIndex(({ formula }) => this.isBetter(candidate.formula, formula)) + 1;
    this.search.budget.spend(4 + candidates.length - place);
    candidates.splice(place, 0, candidate);
  }
}

const hasStrongRelease = (formula: Formula): boolean =>
  fold<Operator, boolean>(
    formula,
    ({ op }, below) => op === 'M' || below.includes(true),
    formula.table.memo(hasStrongRelease),
  );

/**
 * The smallest equivalent formula that a bounded search finds among those in no higher class. It brings in no M: few
 * people would call `G(b M a)` simpler than `G(a & F b)`.
 */
export function simplestForm(formula: Formula, notation = PLAIN): Formula {
  const search = new Search(formula, notation);
  const isAcceptable = (candidate: Formula): boolean =>
    isNoHigher(candidate, formula) && (hasStrongRelease(formula) || !hasStrongRelease(candidate));
  const starts = [search.target, search.original].filter(isAcceptable);
  const simplest = minimise(search, starts, sizeIf(notation, isAcceptable), usualEffort);
  return notation.sizeOf(simplest) < notation.sizeOf(formula) ? simplest : formula;
}
