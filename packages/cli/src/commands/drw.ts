import { Option } from 'commander';
import type { DrwOptions } from '#core/translation/drw';
import type { Command } from '../frame/command';
import { answerProperties } from '../frame/properties';
import { automatonAnswer, formatOption, translationOf, type FormatOptions } from './automaton-format';

interface Options extends DrwOptions, FormatOptions {
  readonly whole?: boolean;
}

export const drw: Command<Options> = {
  name: 'drw',
  summary: 'translate to deterministic Rabin automata',
  description:
    'Translate each property to a deterministic Rabin automaton. By default the marks are on edges, and a letter without an edge is rejected.',
  options: [
    new Option('--method <method>', "the smallest automaton found, or the paper's construction")
      .choices(['best', 'paper'])
      .default('best'),
    new Option('--state-based', 'put the marks on states'),
    new Option('--complete', 'give every state an edge for every letter'),
    new Option('--whole', 'translate each file as one formula'),
    formatOption(),
  ],
  usesWorker: () => true,
  examples: [
    ["ltl drw -f 'G(request -> F grant)'", 'One formula, as HOA'],
    ['ltl drw --whole arbiter.ltl > arbiter.hoa', 'One automaton for a whole specification'],
    ["ltl drw --format svg -f 'F G a | G F b' > picture.svg", 'A picture'],
  ],
  run: (session, { method, stateBased, complete, format, whole }) =>
    answerProperties(
      session,
      async (property, run) => {
        const input = { ...translationOf(property, format), method, stateBased, complete };
        return automatonAnswer(format, await run('drw', input));
      },
      whole,
    ),
};
