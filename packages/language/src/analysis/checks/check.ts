import type { Clash } from '#core/decide/clash';
import type { ReviewAnswer, ReviewQuestion } from '#core/decide/review';
import { rulesOf } from '#core/decide/triggers';
import type { NoAnswer } from '../../jobs/outcome';
import type { Specification } from '../../model/specification';
import type { Checker } from './checker';
import { groupsOf, requirementsOf, type RequirementGroup, type Requirement } from './groups';
import type { Ignored } from '../../writing/ignore';

/** Something that the checks established about `subject`, or failed to. `findings.ts` puts it into words. */
export type Discovery = { readonly subject: Requirement; readonly clash?: Clash } & (
  | { readonly code: 'unsatisfiable'; readonly blamed: readonly (readonly number[])[] }
  | { readonly code: 'tautology' }
  | { readonly code: 'conflict' | 'redundant'; readonly because: readonly Requirement[] }
  | { readonly code: 'vacuous'; readonly rule: number; readonly because: readonly Requirement[] }
  | { readonly code: 'not-checked'; readonly why: NoAnswer }
);

/** One pass of all the checks over one text, cheapest first. What follows from a discovery is not reported again. */
export class Check {
  /** Grows while `run` works. */
  readonly discoveries: Discovery[] = [];

  constructor(
    private readonly specification: Specification,
    private readonly ignored: Ignored,
    private readonly checker: Checker,
  ) {}

  async run(): Promise<void> {
    const requirements = requirementsOf(this.specification);
    const smallestFirst = requirements.toSorted((left, right) => left.formula.length - right.formula.length);
    await Promise.all(smallestFirst.map((requirement) => this.judge(requirement)));

    // What cannot be decided alone may well be decided in company.
    const isFinal = (each: Discovery): boolean => each.code !== 'not-checked' || each.why.status !== 'refused';
    const settled = new Set(this.discoveries.filter(isFinal).map(({ subject }) => subject));
    const contingent = requirements.filter((requirement) => !settled.has(requirement));
    const consistent: RequirementGroup[] = [];
    for (const group of groupsOf(this.specification, contingent)) consistent.push(...(await this.reconcile(group)));
    for (const group of consistent) await this.review(group);
  }

  private async judge(subject: Requirement): Promise<void> {
    const outcome = await this.checker.judge(subject);
    if (outcome.status !== 'done') return this.giveUp([subject], outcome);
    const { value } = outcome;
    if (value.verdict === 'unsatisfiable') {
      const clash = await this.checker.findClash([subject]);
      this.discoveries.push({ code: value.verdict, subject, blamed: value.blamed, clash });
    } else if (value.verdict === 'tautology') this.discoveries.push({ code: value.verdict, subject });
  }

  /** Looks for a conflict. Gives the group if it has none, perhaps without the members that are allowed one. */
  private async reconcile(group: RequirementGroup): Promise<RequirementGroup[]> {
    const { unit, members } = group;
    if (members.length <= 1) return [group];
    const outcome = await this.checker.findConflict(members);
    if (outcome.status !== 'done') {
      this.giveUp(members, outcome);
      return [];
    }
    if (!outcome.value) return [group];

    const strict = members.filter(({ statement }) => !this.ignored.covers('conflict', statement));
    if (strict.length < members.length) return this.reconcile({ unit, members: strict });
    await this.reportConflict(outcome.value.map((index) => members[index]));
    return [];
  }

  /** Only the first is reported, because the file may be a mere list of formulas that were never meant to agree. */
  private async reportConflict(members: readonly Requirement[]): Promise<void> {
    if (this.discoveries.some(({ code }) => code === 'conflict')) return;
    const subject = members.findLast(({ assumed }) => !assumed) ?? members[members.length - 1];
    const because = members.filter((member) => member !== subject);
    this.discoveries.push({ code: 'conflict', subject, because, clash: await this.checker.findClash(members) });
  }

  private async review(group: RequirementGroup): Promise<void> {
    const { members } = group;
    const start = this.discoveries.length;
    const record = ({ answers }: { answers: readonly ReviewAnswer[] }): void => {
      for (const answer of answers.slice(this.discoveries.length - start)) {
        this.discoveries.push(toDiscovery(answer, members));
      }
    };
    const reviewed = await this.checker.review(members, this.questionsFor(group), record);
    record(reviewed);
    for (const [subject, message] of reviewed.undecided ?? [])
      this.giveUp([members[subject]], { status: 'refused', message });
    const unanswered = reviewed.open.map(({ subject }) => members[subject]);
    if (reviewed.stopped) this.giveUp(unanswered, reviewed.stopped);
  }

  /** Redundancy goes from the last member to the first, so that of two copies the later one is reported. */
  private questionsFor({ unit, members }: RequirementGroup): ReviewQuestion[] {
    const { everywhere } = this.ignored;
    const subjects = [...members.keys()].filter((index) => members[index].statement.unit === unit);
    const vacuous = subjects.flatMap((subject) =>
      rulesOf(members[subject].term.formula).map((_, rule) => ({ subject, rule })),
    );
    const redundant = members.length > 1 ? subjects.toReversed().map((subject) => ({ subject })) : [];
    return [...(everywhere.has('vacuous') ? [] : vacuous), ...(everywhere.has('redundant') ? [] : redundant)];
  }

  private giveUp(subjects: readonly Requirement[], why: NoAnswer): void {
    for (const subject of new Set(subjects)) this.discoveries.push({ code: 'not-checked', subject, why });
  }
}

function toDiscovery(answer: ReviewAnswer, members: readonly Requirement[]): Discovery {
  const { rule } = answer;
  const subject = members[answer.subject];
  const because = answer.because.map((index) => members[index]);
  return rule === undefined ? { code: 'redundant', subject, because } : { code: 'vacuous', subject, rule, because };
}
