import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deletionTrials, minimalSet, unexploredSubsets } from '#core/minimal-set';

const MEMBERS = [0, 1, 2, 3, 4, 5, 6];

test('the result is minimal, whatever the runs, the deferrals and the cores in the replies', () => {
  const clashes = fc.array(fc.subarray(MEMBERS), { minLength: 1 });
  const isMinimal = (faults, longestRun, hard, namesCores) => {
    const faultIn = (set) => faults.find((fault) => fault.every((member) => set.includes(member)));
    const reply = ({ subset, deferrals }) => {
      if (deferrals < 2 && subset.includes(hard)) return 'deferred';
      return namesCores ? (faultIn(subset) ?? false) : Boolean(faultIn(subset));
    };
    const trials = deletionTrials(MEMBERS, longestRun);
    let next = trials.next();
    while (!next.done) next = trials.next(reply(next.value));
    const { value } = next;
    expect(faultIn(value)).toBeDefined();
    expect(value.filter((member) => faultIn(value.filter((other) => other !== member)))).toEqual([]);
  };
  fc.assert(fc.property(clashes, fc.integer({ min: 1, max: 7 }), fc.nat(9), fc.boolean(), isMinimal));
});

test('the unexplored subsets give each minimal set once', () => {
  const findsAll = (faults) => {
    const within = (part, set) => part.every((member) => set.includes(member));
    const hasFault = (set) => faults.some((fault) => within(fault, set));
    const shrunk = (set) => (hasFault(set) ? minimalSet(set, ({ subset }) => hasFault(subset)) : undefined);
    const found = [shrunk(MEMBERS)];
    const subsets = unexploredSubsets(MEMBERS, found[0]);
    for (let next = subsets.next(); !next.done; next = subsets.next(found.at(-1))) found.push(shrunk(next.value));
    const minimal = faults.filter((set) => !faults.some((other) => other.length < set.length && within(other, set)));
    expect(found.filter(Boolean).map(String).sort()).toEqual([...new Set(minimal.map(String))].sort());
  };
  fc.assert(fc.property(fc.array(fc.subarray(MEMBERS, { minLength: 1 }), { minLength: 1 }), findsAll));
});
