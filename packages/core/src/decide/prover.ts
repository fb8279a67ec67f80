import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import type { Lasso } from '../words/lasso';
import { PromiseSearch } from './promise';
import { isRefusal, Tableau, type State, type Step } from './tableau';

/** A word that satisfies all the formulas, or some of them that no word satisfies together. */
export type Verdict =
  | { readonly model: Lasso; readonly core?: undefined }
  | { readonly model?: undefined; readonly core: readonly Formula[] };

/** A step of the word being built. */
interface Visit {
  readonly from: ReadonlySet<Formula>;
  readonly step: Step;
  /** The promises that the step puts off, each with the position since which it has been, oldest first. */
  readonly owed: ReadonlyMap<Formula, number>;
}

/**
 * Decides satisfiability by walking the alternating automaton. The walk always heads for its oldest promise, so if it
 * goes on for ever it closes a fair loop. If it gets stuck, it learns an unsatisfiable set of formulas and backs out.
 * What it learns is true of any question, and speeds up the next one.
 */
export class Prover {
  private readonly tableau: Tableau;
  private readonly searches = new Map<Formula, PromiseSearch>();

  constructor(private readonly table: FormulaTable) {
    this.tableau = new Tableau(table);
  }

  decide(formulas: State): Verdict {
    const path: Visit[] = [];
    for (;;) {
      const last = path.at(-1);
      const state = last?.step.next ?? formulas;
      const [oldest] = last?.owed.keys() ?? [];
      const outcome = oldest ? this.searchFor(oldest).keep(state) : this.tableau.step(state);
      if (isRefusal(outcome)) {
        const { core } = outcome;
        if (!last) return { core };
        this.tableau.avoid(core);
        const doomed = path.findIndex(({ from }) => core.every((formula) => from.has(formula)));
        if (doomed === 0) return { core };
        path.length = (doomed < 0 ? path.length : doomed) - 1;
        continue;
      }
      for (const step of [outcome].flat()) {
        extend(path, formulas, step);
        this.table.budget.spend(1 + (path.length >> 2));
        const loop = loopStart(path);
        if (loop >= 0) return { model: { letters: path.map((visit) => visit.step.letter), loop } };
      }
    }
  }

  private searchFor(promise: Formula): PromiseSearch {
    let search = this.searches.get(promise);
    if (!search) this.searches.set(promise, (search = new PromiseSearch(this.tableau, promise)));
    return search;
  }
}

function extend(path: Visit[], start: State, step: Step): void {
  const last = path.at(-1);
  const owed = new Map<Formula, number>();
  for (const [promise, since] of last?.owed ?? []) if (step.postponed.includes(promise)) owed.set(promise, since);
  for (const promise of step.postponed) if (!owed.has(promise)) owed.set(promise, path.length);
  path.push({ from: new Set(last?.step.next ?? start), step, owed });
}

/** A position that met all that the path's end asks for, and since which no promise was always put off. Or -1. */
function loopStart(path: readonly Visit[]): number {
  const { step, owed } = path[path.length - 1];
  const [oldestSince = path.length] = owed.values();
  for (let start = oldestSince - 1; start >= 0; start--) {
    if (step.next.every((formula) => path[start].from.has(formula))) return start;
  }
  return -1;
}
