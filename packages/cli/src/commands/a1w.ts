import type { Command } from '../frame/command';
import { answerProperties } from '../frame/properties';
import { automatonAnswer, formatOption, translationOf, type FormatOptions } from './automaton-format';

export const a1w: Command<FormatOptions> = {
  name: 'a1w',
  summary: 'translate to very weak alternating automata',
  description:
    'Translate each property, as it is written, to a very weak alternating automaton. That of a formula in Δi has height at most i.',
  options: [formatOption()],
  usesWorker: () => true,
  examples: [
    ["ltl a1w -f 'F(a & X G(b | X F c))'", 'Three states of height 3, as HOA'],
    ["ltl a1w --format svg -f 'G(a -> F b)' > picture.svg", 'A picture'],
    [
      "ltl a1w -f 'F(a & G(b | F c))' | ltl aut normalise | ltl aut determinise",
      'Down to height 2, then deterministic',
    ],
  ],
  run: (session, { format }) =>
    answerProperties(session, async (property, run) =>
      automatonAnswer(format, await run('a1w', translationOf(property, format))),
    ),
};
