import type { Limits } from '#core/budget';
import type { Clash } from '#core/decide/clash';
import type { ReviewQuestion, Review } from '#core/decide/review';
import { joinSignatures } from '#core/values/theory';
import type { WithEvidence, GroupInput, Judgement } from '../../jobs/meaning';
import type { NoAnswer, Outcome } from '../../jobs/outcome';
import type { JobInput, JobKind, JobOutput } from '../../jobs/registry';
import type { JobRunner } from '../../jobs/runner';
import type { Requirement } from './groups';
import { Memory } from './memory';

/** A review as far as it got, and why it stopped if questions are still open. */
export interface Reviewed extends Review {
  readonly stopped?: NoAnswer;
}

/** A limit or a refusal would come again, but a worker that died or was cancelled might do better. */
const wouldRecur = (outcome?: Outcome<unknown> | NoAnswer): boolean =>
  outcome?.status !== 'failed' && outcome?.status !== 'cancelled';

/** All that an answer about a group depends on. */
const keyOf = ({ members, signature }: GroupInput): unknown => [
  members.map(({ record, assumed }) => [record.id, assumed]),
  signature,
];

function keepEvidence({ members }: GroupInput, { entries, lessons }: WithEvidence<unknown>): void {
  members[0].record.lessons = lessons;
  for (const { subject, topic, evidence } of entries) members[subject].record.evidence[topic] = evidence;
}

/** Puts the checks' questions to a worker, unless it remembers the answer. It rejects once `signal` aborts. */
export class Checker {
  constructor(
    private readonly runner: JobRunner,
    readonly limits: Limits,
    private readonly memory = new Memory(),
    private readonly signal?: AbortSignal,
  ) {}

  judge({ formula, signature }: Requirement): Promise<Outcome<Judgement>> {
    return this.recall('judge', { formula, signature });
  }

  findConflict(members: readonly Requirement[]): Promise<Outcome<number[] | undefined>> {
    const group = this.groupOf(members);
    const compute = async (): Promise<Outcome<number[] | undefined>> => {
      const outcome = await this.run('conflict', group, this.limits);
      if (outcome.status !== 'done') return outcome;
      keepEvidence(group, outcome.value);
      return { ...outcome, value: outcome.value.answer };
    };
    return this.memory.recall([this.limits, 'conflict', keyOf(group)], compute, wouldRecur);
  }

  /** The numbers behind the fact that these cannot hold together, if there are any and they are soon found. */
  async findClash(members: readonly Requirement[]): Promise<Clash | undefined> {
    const signature = joinSignatures(members.map((member) => member.signature));
    if (signature.comparisons.length === 0) return undefined;
    const outcome = await this.recall('clash', { formulas: members.map(({ formula }) => formula), signature });
    return outcome.status === 'done' ? outcome.value : undefined;
  }

  /** The time limit is for all the questions together. `onProgress` gets the review after each stretch. */
  review(
    requirements: readonly Requirement[],
    questions: readonly ReviewQuestion[],
    onProgress: (review: Review) => void,
  ): Promise<Reviewed> {
    const { limits } = this;
    const group = this.groupOf(requirements);
    const compute = async (): Promise<Reviewed> => {
      let review: Review = { open: questions, answers: [] };
      for (let seconds = limits.seconds; review.open.length > 0;) {
        const outcome = await this.run('review', { ...group, review }, { ...limits, seconds });
        if (outcome.status !== 'done') {
          return { ...review, stopped: outcome.status === 'gave-up' ? { ...outcome, limits } : outcome };
        }
        keepEvidence(group, outcome.value);
        review = outcome.value.answer;
        seconds -= outcome.ms / 1000;
        onProgress(review);
      }
      return review;
    };
    return this.memory.recall([limits, 'review', keyOf(group), questions], compute, ({ stopped }) =>
      wouldRecur(stopped),
    );
  }

  /** A job may get `limits` below the checker's own, and then only an answer is remembered. */
  recall<Kind extends JobKind>(
    kind: Kind,
    input: JobInput<Kind>,
    limits = this.limits,
  ): Promise<Outcome<JobOutput<Kind>>> {
    const isLasting = (outcome: Outcome<unknown>): boolean =>
      limits === this.limits ? wouldRecur(outcome) : outcome.status === 'done';
    return this.memory.recall([this.limits, kind, input], () => this.run(kind, input, limits), isLasting);
  }

  private groupOf(requirements: readonly Requirement[]): GroupInput {
    return {
      members: requirements.map(({ formula, assumed }) => ({
        formula,
        assumed,
        record: this.memory.recordOf(formula),
      })),
      signature: joinSignatures(requirements.map(({ signature }) => signature)),
    };
  }

  private async run<Kind extends JobKind>(
    kind: Kind,
    input: JobInput<Kind>,
    limits: Limits,
  ): Promise<Outcome<JobOutput<Kind>>> {
    const outcome = await this.runner.run(kind, input, { limits, signal: this.signal, priority: 'background' });
    if (outcome.status === 'cancelled') this.signal?.throwIfAborted();
    return outcome;
  }
}
