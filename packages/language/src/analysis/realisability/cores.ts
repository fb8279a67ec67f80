// Minimal sets of properties that no controller meets together, under all the assumptions.
import type { Limits } from '#core/budget';
import { deletionTrials, unexploredSubsets } from '#core/minimal-set';
import type { NoAnswer, Outcome } from '../../jobs/outcome';
import type { Statement } from '../../model/specification';

type Properties = readonly Statement[];

export interface Core {
  readonly properties: Properties;
  /** Why some of them may be superfluous. Without it, none is. */
  readonly unfinished?: NoAnswer;
}

export interface Cores {
  readonly cores: readonly Core[];
  /** Why there may be more. Without it, there are none. */
  readonly unfinished?: NoAnswer;
}

/** Each trial is a job, so that one which fails costs only its own answer. Together they have one time limit. */
export class CoreSearch {
  private seconds: number;
  /** Why no further trial is made. */
  private ended: NoAnswer | undefined;

  constructor(
    private readonly isRealisable: (subset: Properties, limits: Limits) => Promise<Outcome<boolean>>,
    private readonly limits: Limits,
  ) {
    this.seconds = limits.seconds;
  }

  /** For properties that no controller meets. */
  async shrink(properties: Properties): Promise<Core> {
    let unfinished: NoAnswer | undefined;
    const trials = deletionTrials(properties, Math.ceil(properties.length / 2));
    for (let next = trials.next(); ;) {
      if (next.done) return { properties: next.value, unfinished };
      const { subset, kept, isFinal } = next.value;
      const answer = await this.conflicts(subset);
      if (this.ended) return { properties: kept, unfinished: this.ended };
      if (isFinal && typeof answer === 'object') unfinished ??= answer;
      next = trials.next(answer === true);
    }
  }

  /** Each core lies within one of the `groups`. Searching them apart keeps their numbers of trials from multiplying. */
  async all(properties: Properties, groups: readonly Properties[], first: Core): Promise<Cores> {
    if (first.unfinished) return { cores: [first], unfinished: first.unfinished };
    const cores = [first];
    let unfinished: NoAnswer | undefined;
    const coreIn = async (subset: Properties): Promise<Properties | undefined> => {
      const answer = await this.conflicts(subset);
      const core = answer === true ? await this.shrink(subset) : undefined;
      unfinished ??= typeof answer === 'object' ? answer : core?.unfinished;
      if (!core || core.unfinished) return undefined;
      cores.push(core);
      return core.properties;
    };

    let rest = properties;
    for (let seed: Properties | undefined = first.properties; seed; seed = await coreIn(rest)) {
      const [member] = seed;
      const group = new Set(groups.find((each) => each.includes(member)));
      const subsets = unexploredSubsets(
        rest.filter((each) => group.has(each)),
        seed,
      );
      for (let next = subsets.next(); !next.done && !this.ended;) next = subsets.next(await coreIn(next.value));
      rest = rest.filter((each) => !group.has(each));
    }
    return { cores, unfinished };
  }

  private async conflicts(subset: Properties): Promise<boolean | NoAnswer> {
    const { limits } = this;
    if (subset.length === 0) return false;
    if (this.seconds <= 0) this.ended ??= { status: 'gave-up', limit: 'time', limits };
    if (this.ended) return this.ended;
    // By the clock, since thousands of trials can each cost less than the message that asks for it.
    const start = performance.now();
    const outcome = await this.isRealisable(subset, { ...limits, seconds: this.seconds });
    this.seconds -= (performance.now() - start) / 1000;
    if (outcome.status === 'done') return !outcome.value;
    const why = outcome.status === 'gave-up' ? { ...outcome, limits } : outcome;
    if (why.status === 'cancelled' || (why.status === 'gave-up' && why.limit === 'time')) this.ended = why;
    return why;
  }
}
