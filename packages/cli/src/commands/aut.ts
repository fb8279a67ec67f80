import { unpack } from '#core/formula/pack';
import { FormulaTable } from '#core/formula/table';
import type { AutomatonInfo } from '#language/jobs/aut';
import type { Command, CommandGroup } from '../frame/command';
import { formulaText } from '../frame/properties';
import { answerAutomata } from './aut-input';
import { automatonAnswer, formatOption, type FormatOptions } from './automaton-format';

const READS_HOA = {
  operands: [['[files...]', 'automata in HOA v1; standard input if there is none, or for -']],
  without: ['dialect'],
  usesWorker: () => true,
} as const;

/** What the commands that turn an automaton into another have in common. */
function conversion(
  job: 'autDeterminise' | 'autNormalise' | 'autToAww2',
): Omit<Command<FormatOptions>, 'name' | 'summary' | 'description' | 'examples'> {
  return {
    ...READS_HOA,
    options: [formatOption()],
    run: (session, { format }) =>
      answerAutomata<{ text: string }>(session, {
        ask: (run, hoa) => run(job, { hoa, format }),
        answer: (result) => automatonAnswer(format, result),
      }),
  };
}

function describeInfo({ states, deterministic, weak, veryWeak, height, start }: AutomatonInfo): string {
  const weakness = veryWeak ? 'very weak' : weak ? 'weak but not very weak' : 'not weak';
  return [
    states === 1 ? '1 state' : `${states} states`,
    deterministic ? 'deterministic' : 'not deterministic',
    weakness,
    ...(weak ? [`height ${height}`, `${start} start`] : []),
  ].join(', ');
}

const info: Command = {
  ...READS_HOA,
  name: 'info',
  summary: 'say whether an automaton is deterministic, weak or very weak, and how high',
  description:
    'Count the states, and say whether each automaton is deterministic, weak or very weak. For a weak one, give the height and whether the start states accept.',
  examples: [["ltl a1w -f 'F(a & X G(b | X F c))' | ltl aut info", 'Very weak, of height 3, with a rejecting start']],
  run: (session) =>
    answerAutomata<AutomatonInfo>(session, {
      ask: (run, hoa) => run('autInfo', { hoa }),
      answer: (facts) => ({ fields: facts, text: describeInfo(facts) }),
      labelled: true,
    }),
};

const determinise: Command<FormatOptions> = {
  ...conversion('autDeterminise'),
  name: 'determinise',
  aliases: ['determinize'],
  summary: 'make a weak alternating automaton deterministic',
  description:
    'Determinise a weak alternating automaton of height at most 2, or a very weak one of any height. The result is the simplest that its shape allows: terminal, weak, Büchi, co-Büchi or Rabin.',
  examples: [["ltl a1w -f 'G(a -> F b)' | ltl aut determinise", 'A deterministic Büchi automaton']],
};

const normalise: Command<FormatOptions> = {
  ...conversion('autNormalise'),
  name: 'normalise',
  aliases: ['normalize'],
  summary: 'bring a very weak alternating automaton down to height 2',
  description: 'Turn a very weak alternating automaton into one of height at most 2 for the same language.',
  examples: [["ltl a1w -f 'F(a & G(b | F c))' | ltl aut normalise", 'From height 3 to height 2']],
};

const toLtl: Command = {
  ...READS_HOA,
  name: 'to-ltl',
  summary: 'turn a very weak alternating automaton into a formula',
  description: 'Turn a very weak alternating automaton into a formula. One of height i gives a formula in Δi.',
  examples: [["ltl a1w -f 'a U (b & X G c)' | ltl aut to-ltl", 'There and back']],
  run: (session) =>
    answerAutomata(session, {
      ask: (run, hoa) => run('autToLtl', { hoa }),
      answer(formula) {
        const result = formulaText(unpack(new FormulaTable(), formula), 'the formula');
        return { fields: { result }, text: result };
      },
    }),
};

const toAww2: Command<FormatOptions> = {
  ...conversion('autToAww2'),
  name: 'to-aww2',
  summary: 'turn a deterministic automaton into a weak alternating one of height 2',
  description:
    'Turn a deterministic automaton, with Büchi, co-Büchi, Rabin or any other acceptance, into a weak alternating one of height at most 2.',
  examples: [["ltl drw -f 'G F a & F G b' | ltl aut to-aww2", 'From Rabin acceptance to weak alternation']],
};

const commands = [info, determinise, normalise, toLtl, toAww2];

export const aut: CommandGroup = {
  name: 'aut',
  summary: 'inspect and convert automata in HOA',
  description: 'Inspect and convert automata in the Hanoi Omega-Automata format. A file can hold several.',
  examples: [...info.examples, ...determinise.examples],
  commands,
};
