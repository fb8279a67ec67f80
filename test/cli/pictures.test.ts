import { expect, test } from 'vitest';
import { ltl, scratchFolder } from './ltl';

const FILES = {
  'two.ltl': 'G a\nF b\n',
  'one.ltl': 'inputs: a\noutputs: b\nG(a -> b)\n',
  'two.hoa': 'HOA: v1 States: 1 Start: 0 AP: 1 "a" Acceptance: 0 t --BODY-- State: 0 [0] 0 --END--\n'.repeat(2),
};

test.each(['drw two.ltl', 'a1w two.ltl', 'aut to-aww2 two.hoa', 'realise one.ltl one.ltl'])(
  '%s gives one picture with both automata',
  (command) => {
    const { status, stdout } = ltl([...command.split(' '), '--format', 'svg'], { cwd: scratchFolder(FILES) });
    expect([status, stdout.match(/<\/?svg/g).join(' ')]).toEqual([0, '<svg <svg </svg <svg </svg </svg']);
    const [whole, first, second] = [...stdout.matchAll(/<svg [^>]*height="([\d.]+)/g)].map((match) => Number(match[1]));
    expect(whole).toBe(first + second);
    expect(stdout).toContain(`<svg y="${first}"`);
  },
);
