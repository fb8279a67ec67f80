import { pack } from '#core/formula/pack';
import type { Limits } from '#core/budget';
import type { JobRunner } from '../jobs/runner';
import { NO_MEMORY } from '../model/options';
import { readSpecification } from '../frontends/read';

/** Between them they take the search through every method and move, and through many proofs. */
const FORMULAS = `
  F(a & G(b | X(c U d))) U (e & G(b -> F d))
  (F a xor G c) R X(b W (d M G F(a & X !b)))
  G((a U G b) | (c R F(d & X a)))
`;

/**
 * Reads a few versions of a short text. An engine that has seen only a first reading compiles the reader for that, and
 * throws the code away at the first keystroke.
 */
export function rehearseTyping(): void {
  const lines = `${FORMULAS}  G(req & !ack -> F grant)\n`.trim().split('\n');
  const text = [...lines, ...lines, ...lines].map((line, index) => `rule${index} = ${line}\n`).join('');
  let memory = NO_MEMORY;
  for (const typed of ['', ')', '', 'X ', '(', '']) {
    memory = readSpecification(text.replace('rule5 = ', `$&${typed}`), { memory }).memory ?? memory;
  }
}

/** Normalises a few formulas and drops the results: until the engine has compiled the search, it is three times slower. */
export function rehearseQuickFix(runner: JobRunner, limits: Limits): void {
  for (const { term } of readSpecification(FORMULAS).properties) {
    if (term)
      void runner.run(
        'normalise',
        { formula: pack(term.formula), method: 'best' },
        { limits, priority: 'interactive' },
      );
  }
}
