// The deletion algorithm, which shrinks a set with some fault to a minimal one. Every superset must have the fault too.

/** Asks whether the fault remains in `subset`, which is `kept` without a run of its members. */
export interface Trial<Member> {
  readonly subset: readonly Member[];
  /** The smallest set that is known to have the fault. */
  readonly kept: readonly Member[];
  /** The members that cannot go. */
  readonly needed: ReadonlySet<Member>;
  /** Whether a no keeps the run for good. Otherwise its members are tried again in shorter runs. */
  readonly isFinal: boolean;
  /** How often it has been deferred. */
  readonly deferrals: number;
}

/** A list is a yes that names the members which suffice. A deferred trial waits for the rest, and then has fewer. */
export type Reply<Member> = boolean | readonly Member[] | 'deferred';

/** Leaves out ever shorter runs of members, the last ones first. The caller may answer each trial when it likes. */
export function* deletionTrials<Member>(
  members: readonly Member[],
  longestRun = 1,
): Generator<Trial<Member>, readonly Member[], Reply<Member>> {
  let kept = members;
  const needed = new Set<Member>();
  const isOpen = (member: Member): boolean => !needed.has(member) && kept.includes(member);
  for (let length = longestRun, deferrals = 0; kept.some(isOpen); length = Math.ceil(length / 2)) {
    const [round, isFinal] = [kept, length === 1];
    for (let end = round.length; end > 0; end -= length) {
      const run = new Set(round.slice(Math.max(0, end - length), end).filter(isOpen));
      if (run.size === 0) continue;
      const subset = kept.filter((member) => !run.has(member));
      const reply = yield { subset, kept, needed, isFinal, deferrals };
      if (reply === true) kept = subset;
      else if (typeof reply === 'object')
        kept = subset.filter((member) => needed.has(member) || reply.includes(member));
      else if (!reply && isFinal) needed.add(round[end - 1]);
    }
    if (isFinal) deferrals++;
  }
  return kept;
}

export function minimalSet<Member>(
  members: readonly Member[],
  hasFault: (trial: Trial<Member>) => Reply<Member>,
): readonly Member[] {
  const trials = deletionTrials(members);
  let next = trials.next();
  while (!next.done) next = trials.next(hasFault(next.value));
  return next.value;
}

/**
 * Looks for all the other minimal sets, along Reiter's tree of hitting sets. It yields subsets that hold no known one.
 * The reply is a minimal set inside the subset, or undefined if that has no fault.
 */
export function* unexploredSubsets<Member>(
  members: readonly Member[],
  first: readonly Member[],
): Generator<readonly Member[], void, readonly Member[] | undefined> {
  const found = [first];
  /** Without the members of any of these, there is no fault. */
  const corrections: (readonly Member[])[] = [];
  /** What `stays` has been left out by an earlier branch. */
  const open = [{ without: [] as Member[], stays: [] as Member[] }];
  for (let node = open.pop(); node; node = open.pop()) {
    const { without, stays } = node;
    if (corrections.some((correction) => correction.every((member) => without.includes(member)))) continue;
    const known = found.find((set) => !set.some((member) => without.includes(member)));
    const set = known ?? (yield members.filter((member) => !without.includes(member)));
    if (!set) corrections.push(without);
    else if (!known) found.push(set);
    const free = set?.filter((member) => !stays.includes(member)) ?? [];
    const branches = free.map((member, at) => ({
      without: [...without, member],
      stays: [...stays, ...free.slice(0, at)],
    }));
    open.push(...branches.reverse());
  }
}
