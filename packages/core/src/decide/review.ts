import { afterDeferrals, STEPS } from '../allowances';
import type { Written } from '../formula/formula';
import { LACKS_SOLVER, Undecided } from '../values/smt';
import type { Semantics } from './semantics';
import { PropertySet, type Cache } from './together';

/** One of some properties and assumptions that can all hold together. */
export interface ReviewMember {
  readonly formula: Written;
  readonly assumed: boolean;
}

/** Whether a member is redundant, or with `rule` whether the trigger of its rule of that number is ruled out. */
export interface ReviewQuestion {
  readonly subject: number;
  readonly rule?: number;
  /** How often it has proved too hard for now. */
  readonly deferrals?: number;
}

/** A question whose answer is yes, with a minimal set of the members that make it so. */
export interface ReviewAnswer extends ReviewQuestion {
  readonly because: readonly number[];
}

export interface Review {
  readonly open: readonly ReviewQuestion[];
  readonly answers: readonly ReviewAnswer[];
  /** The subjects of questions that have no answer however long one waits, each with the reason. */
  readonly undecided?: readonly (readonly [subject: number, why: string])[];
}

/**
 * Works on the open questions for a short stretch, so that the caller can show answers early. A hard question goes to
 * the back with a larger allowance, and holds up no easy one.
 */
export function continueReview(
  members: readonly ReviewMember[],
  review: Review,
  semantics: Semantics,
  cache?: Cache,
): Review {
  const { table } = semantics;
  const properties = new PropertySet(
    members.map(({ formula }) => formula),
    semantics,
    cache,
  );
  const open = [...review.open];
  const answers = [...review.answers];
  const undecided = [...(review.undecided ?? [])];

  function answerTo(question: ReviewQuestion): { because?: number[] } {
    try {
      const because = reasonsFor(question);
      if (!because && semantics.lacksSolver) throw new Undecided(LACKS_SOLVER);
      return { because };
    } catch (thrown) {
      if (!(thrown instanceof Undecided)) throw thrown;
      undecided.push([question.subject, thrown.message]);
      return {};
    }
  }

  function reasonsFor({ subject, rule }: ReviewQuestion): number[] | undefined {
    const { assumed } = members[subject];
    // Properties are promised only where the assumptions hold, so they tell nothing about an assumption.
    const premises = [...members.keys()].filter((index) => members[index].assumed || !assumed);
    if (rule !== undefined) return properties.rulingOut(subject, rule, premises);
    // What has been reported may well be deleted, so it supports no redundancy: of two copies, one stays.
    const reported = new Set(answers.map((answer) => answer.subject));
    if (reported.has(subject)) return undefined;
    return properties.implying(
      subject,
      premises.filter((index) => index !== subject && !reported.has(index)),
    );
  }

  const end = table.budget.steps + STEPS.reviewStretch;
  while (open.length > 0 && table.budget.steps < end) {
    const [question] = open.splice(0, 1);
    const { deferrals = 0 } = question;
    const allowance = afterDeferrals(STEPS.reviewStretch, deferrals);
    const outcome = table.budget.attempt(allowance, () => answerTo(question));
    if (!outcome) open.push({ ...question, deferrals: deferrals + 1 });
    else if (outcome.because) answers.push({ ...question, because: outcome.because });
  }
  return { open, answers, ...(undecided.length > 0 && { undecided }) };
}
