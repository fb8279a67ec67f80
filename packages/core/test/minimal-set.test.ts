import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deletionTrials } from '#core/minimal-set';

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
