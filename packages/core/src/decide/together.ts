// What can be wrong with properties in each other's company. They are named by their positions in one list.
import { STEPS } from '../allowances';
import type { Formula, Written } from '../formula/formula';
import { evaluatorOf } from '../words/evaluate';
import type { Lasso } from '../words/lasso';
import { boundedModel } from './bounded';
import { mend } from './mend';
import type { Model } from './refinement';
import { toPlain } from './satisfiable';
import type { Semantics } from './semantics';
import { triggersOf } from './triggers';

/** The invariants of variables make each search about this much dearer, and so the ways around one are worth more. */
const COST_OF_INVARIANTS = 4;

/** Whether its group is consistent, whether it is redundant, or whether its rule of that number is vacuous. */
export type QueryTopic = 'conflict' | 'redundant' | number;

/** Whether some goals can be met while the statements at the positions `premises` hold. */
export interface Query {
  readonly subject: number;
  readonly topic: QueryTopic;
  readonly goals: readonly Written[];
  readonly premises: readonly number[];
}

/** A model, or the positions of premises that ruled the goals out. Only a `suspected` set has to be proved again. */
export type Recalled = { readonly model: Lasso } | { readonly because: number[] } | { readonly suspected: number[] };

/** Keeps what settled a query, so that a later one can do without a search. */
export interface Cache {
  recall(query: Query): Recalled | undefined;
  recordModel(query: Query, lasso: Lasso): void;
  recordProof(query: Query, because: readonly number[]): void;
}

export class PropertySet {
  /** Words that satisfy all the properties. One in which a trigger occurs saves a search. */
  private readonly behaviours = new Map<Lasso, (formula: Written) => boolean>();
  private readonly plain: Formula[] = [];
  private base: Recalled | undefined;

  constructor(
    private readonly properties: readonly Written[],
    private readonly semantics: Semantics,
    private readonly cache?: Cache,
  ) {}

  /** A minimal set of the properties that cannot hold together, if there is one. */
  conflict(): number[] | undefined {
    return this.excluding(this.consistency());
  }

  /** A minimal set among `premises` that implies the property `subject`, if there is one. */
  implying(subject: number, premises: readonly number[]): number[] | undefined {
    const property = this.properties[subject];
    const plain = toPlain(property);
    const twin = premises.find((premise) => this.plainAt(premise) === plain);
    if (twin !== undefined) return [twin];
    return this.excluding({
      subject,
      topic: 'redundant',
      goals: [this.semantics.table.make('not', [property])],
      premises,
    });
  }

  /** A minimal set among `premises` under which the trigger of a rule of `subject` never holds, if there is one. */
  rulingOut(subject: number, rule: number, premises: readonly number[]): number[] | undefined {
    const occurs = this.semantics.table.make('F', [triggersOf(this.properties[subject])[rule]]);
    return this.excluding({ subject, topic: rule, goals: [occurs], premises });
  }

  private get costOfSearch(): number {
    return this.semantics.invariants.length > 0 ? COST_OF_INVARIANTS : 1;
  }

  private consistency(): Query {
    return { subject: 0, topic: 'conflict', goals: [], premises: [...this.properties.keys()] };
  }

  private excluding(query: Query): number[] | undefined {
    const recalled = this.cache?.recall(query);
    if (recalled && 'because' in recalled) return recalled.because;
    if (recalled && 'model' in recalled) {
      this.noteBehaviour(query, recalled.model);
      return undefined;
    }
    const again = recalled && this.search({ ...query, premises: recalled.suspected });
    const found: Model | number[] = Array.isArray(again) ? again : (this.nearbyModel(query) ?? this.search(query));
    if (Array.isArray(found)) {
      this.cache?.recordProof(query, found);
      return found;
    }
    if (found.isSketch) return undefined;
    this.cache?.recordModel(query, found);
    this.noteBehaviour(query, found);
    return undefined;
  }

  /** A behaviour that is known to meet the goals, or the one that showed consistency, mended so that it does. */
  private nearbyModel({ topic, goals, premises }: Query): Lasso | undefined {
    if (topic === 'conflict') return undefined;
    if (topic !== 'redundant') {
      for (const [lasso, satisfies] of this.behaviours) if (goals.every(satisfies)) return lasso;
    }
    this.base ??= this.cache?.recall(this.consistency());
    if (!this.base || !('model' in this.base)) return undefined;
    const formulas = [...goals, ...premises.map((premise) => this.properties[premise]), ...this.semantics.invariants];
    const mended = mend(this.base.model, formulas, goals, this.costOfSearch);
    return mended && this.semantics.confirmed(mended, formulas);
  }

  private noteBehaviour({ premises }: Query, lasso: Lasso): void {
    if (premises.length < this.properties.length || this.behaviours.has(lasso)) return;
    this.behaviours.set(lasso, evaluatorOf(lasso));
  }

  /** A model of the goals and the premises, or a minimal set of the premises that leaves none. */
  private search({ topic, goals, premises }: Query): Model | number[] {
    const given = goals.map(toPlain);
    const formulas = premises.map((premise) => this.plainAt(premise));
    const background = this.semantics.backgroundOf([...given, ...formulas]);
    const all = [...given, ...formulas, ...background];
    const { model, core } = this.semantics.decide(all);
    if (model) return topic === 'conflict' ? this.shortened(model, all) : model;
    const suspects = formulas.filter((formula) => core.includes(formula));
    const needed = this.semantics.minimalCore([...given, ...background], suspects);
    return needed.map((formula) => premises[formulas.indexOf(formula)]);
  }

  /** The other questions start from this model, and each letter makes mending it dearer. */
  private shortened(model: Model, formulas: readonly Formula[]): Model {
    const shorter = this.semantics.table.budget.attempt(STEPS.shortenModel * this.costOfSearch, () => {
      for (let length = 1; 2 * length <= model.letters.length; length *= 2) {
        const found = boundedModel(this.semantics.table, formulas, length);
        if (found) return this.semantics.confirmed(found, formulas);
      }
      return undefined;
    });
    return shorter ?? model;
  }

  private plainAt(position: number): Formula {
    this.plain[position] ??= toPlain(this.properties[position]);
    return this.plain[position];
  }
}
