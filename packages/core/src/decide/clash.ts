// The numbers behind a conflict.
import { STEPS } from '../allowances';
import type { Written } from '../formula/formula';
import { constantOf } from '../values/evaluate';
import { printNumber } from '../values/numbers';
import { printExpression } from '../values/print';
import { unlessUndecided } from '../values/smt';
import { numeral } from '../values/smt-terms';
import type { Steps, TimedLiteral } from '../values/steps';
import type { Theory } from '../values/theory';
import { minimalCore } from './prover';
import { toPlain } from './satisfiable';
import { Semantics } from './semantics';

/** Comparisons that no values satisfy, at steps that count from the first one that they read. */
export interface Clash {
  /** In the order of their steps. */
  readonly literals: readonly { readonly text: string; readonly step: number }[];
  /** What the others leave of the term that the last one compares with a number. */
  readonly left?: { readonly term: string; readonly least?: string; readonly most?: string };
}

const hasConstant = ({ constraint: { comparison } }: TimedLiteral): boolean =>
  comparison.kind === 'relation' && constantOf(comparison.right) !== undefined;

const isOfOneName = (literal: TimedLiteral): boolean =>
  hasConstant(literal) && literal.constraint.comparison.left.kind === 'name';

const OPPOSITE = { '=': '!=', '!=': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

/** As it is written, if it is. */
function textOf({ constraint: { atom, comparison, variables }, truth }: TimedLiteral): string {
  if (atom === variables[0]) return truth ? atom : `!${atom}`;
  if (truth) return atom.startsWith('\n') ? printExpression(comparison) : atom;
  return comparison.kind === 'relation'
    ? printExpression({ ...comparison, op: OPPOSITE[comparison.op] })
    : `!(${atom})`;
}

function describe(found: readonly TimedLiteral[], steps: Steps): Clash {
  const rank = (literal: TimedLiteral): number => Number(hasConstant(literal)) + Number(isOfOneName(literal));
  const last = found.toSorted((one, other) => one.step - other.step || rank(one) - rank(other)).at(-1)!;
  const others = found.filter((literal) => literal !== last);
  others.sort((one, other) => one.step - other.step || rank(other) - rank(one));
  const literals = [...others, last].map((literal) => ({ text: textOf(literal), step: literal.step }));
  if (!hasConstant(last)) return { literals };
  const term = last.constraint.comparison.left;
  const facts = [...steps.factsFor(last.step + 1), ...others.map((literal) => steps.says(literal))];
  const { value } = steps.meaningOf(term, last.step);
  const [least, most] = (['minimize', 'maximize'] as const).map((way) => steps.smt.optimum(way, value, facts));
  // Bounds explain nothing if they leave room for the comparison, as those of an even number do.
  const within = [least && `(>= ${value} ${numeral(least)})`, most && `(<= ${value} ${numeral(most)})`].flatMap(
    (bound) => bound ?? [],
  );
  if (steps.smt.solve([...within, steps.says(last)]).values) return { literals };
  return {
    literals,
    left: { term: printExpression(term), least: least && printNumber(least), most: most && printNumber(most) },
  };
}

/** For formulas that cannot hold together: the longest lemma that a proof needs, if it needs one and that is soon found. */
export function clashOf(formulas: readonly Written[], theory: Theory): Clash | undefined {
  const { table } = formulas[0];
  const semantics = new Semantics(table, theory, 'explanation');
  const { refinement } = semantics;
  if (!refinement) return undefined;
  const plain = formulas.map(toPlain);
  const given = [...plain, ...semantics.backgroundOf(plain)];
  const explain = (): Clash | undefined => {
    const { core = [] } = semantics.decide(given);
    const lemmas = refinement.lemmas.all;
    const needed = minimalCore(
      table,
      given,
      core.filter((formula) => lemmas.has(formula)),
    );
    const [longest] = needed.map((lemma) => lemmas.get(lemma)!).sort((one, other) => other.length - one.length);
    return longest?.length > 1 ? describe(longest, refinement.steps) : undefined;
  };
  return table.budget.attempt(STEPS.clash, () => unlessUndecided(explain));
}
