// Guesses a model of a formula with long bounds: it finds one for the same bounds drawn together, and stretches that.
import { STEPS } from '../allowances';
import { findModel } from '../decide/satisfiable';
import { unrolled } from '../formula/bounded';
import { isJunction, type PastFormula } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import { withoutPast } from '../past/definitions';
import { satisfies } from '../words/evaluate';
import type { Lasso } from '../words/lasso';
import { stepAt } from '../words/truth-table';

/** What is left of the time between two ends of bounds: two steps beside each, and one that stands for the rest. */
const GAP = 5;

/** With more ends, the short formula is no longer short. */
const MOST_ENDS = 60;

/** Each bound as `lengthOf` says, which is told where it starts and ends. That counts from the operator around it. */
function rebounded(root: PastFormula, lengthOf: (start: number, end: number) => number): PastFormula {
  const { table } = root;
  const known = new Map<string, PastFormula>();
  function visit(formula: PastFormula, offset: number): PastFormula {
    const key = `${formula.id} ${offset}`;
    if (known.has(key)) return known.get(key) as PastFormula;
    table.budget.spend();
    const { op, bounded } = formula;
    const start = bounded?.step ? 0 : offset;
    const isDelay = op === 'X' && (bounded?.op ?? op) === 'X';
    const args = formula.args.map((arg) =>
      visit(arg, isDelay ? offset + (bounded?.to ?? 1) : isJunction(formula) ? offset : 0),
    );
    const to = bounded ? lengthOf(start, start + bounded.to) : 0;
    const result = bounded
      ? table.bounded({ ...bounded, from: bounded.op === 'X' ? to : 0, to }, args)
      : table.remake(formula, args);
    known.set(key, result);
    return result;
  }
  return visit(root, 0);
}

/** Each letter so many times. */
function repeated({ letters, loop }: Lasso, counts: readonly number[]): Lasso {
  const sum = (some: readonly number[]): number => some.reduce((total, count) => total + count, 0);
  const longer = new Array<Lasso['letters'][number]>(sum(counts));
  let end = 0;
  letters.forEach((letter, step) => longer.fill(letter, end, (end += counts[step])));
  return { letters: longer, loop: sum(counts.slice(0, loop)) };
}

/** Whether a guess succeeds, for a formula in `timedForm`. Each is evaluated on the formula itself, so a yes is sure. */
export function hasStretchedModel(root: PastFormula): boolean {
  const found = new Set([0]);
  rebounded(root, (start, end) => (found.add(start).add(end), end - start));
  if (found.size > MOST_ENDS) return false;
  const ends = [...found].sort((left, right) => left - right);
  const short = [0];
  for (let index = 1; index < ends.length; index++)
    short.push(short[index - 1] + Math.min(GAP, ends[index] - ends[index - 1]));
  const shortened = rebounded(root, (start, end) => short[ends.indexOf(end)] - short[ends.indexOf(start)]);
  const model = root.table.budget.attempt(STEPS.shortenedBounds, () => findModel(withoutPast(unrolled(shortened))));
  if (!model) return false;

  /** The real time that a short one stands for. */
  function stretch(time: number): number {
    const before = short.findLastIndex((end) => end <= time);
    const nearest = before + Number(before + 1 < short.length && time - short[before] > GAP / 2);
    return ends[nearest] + time - short[nearest];
  }
  const atoms = new Set(atomsOf(root));
  const letterAt = (step: number): string[] =>
    model.letters[stepAt({ length: model.letters.length, loop: model.loop }, step)].filter((atom) => atoms.has(atom));
  const changesAt = (step: number): boolean => String(letterAt(step).sort()) !== String(letterAt(step - 1).sort());

  // The loop starts after the last end, and where the letter changes if it ever does.
  const period = model.letters.length - model.loop;
  let loop = Math.max(model.loop, short[short.length - 1]) + 1;
  for (const last = loop + period; loop < last && !changesAt(loop);) loop++;
  const word = { letters: Array.from({ length: loop + period }, (_, step) => letterAt(step)), loop };

  const fromTheStart = word.letters.map((_, step) => stretch(step + 1) - stretch(step));
  let held = 0;
  const fromEachChange = word.letters.map((_, step) => {
    held = step > 0 && !changesAt(step) ? held + 1 : 0;
    return stretch(held + 1) - stretch(held);
  });
  return [fromTheStart, fromEachChange].some((counts) => satisfies(repeated(word, counts), root));
}
