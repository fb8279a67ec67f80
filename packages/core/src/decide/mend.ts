import { STEPS } from '../allowances';
import type { Written } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import { overRealAtoms } from '../past/atoms';
import { pastDefinitions } from '../past/definitions';
import { evaluatorOf } from '../words/evaluate';
import { withLongerLoop, type Lasso } from '../words/lasso';
import { modelLike } from './bounded';
import { toPlain } from './satisfiable';

/** Two make seven letters of one, room for the delays of most rules. If those do not do, there is likely no model. */
const MOST_UNROLLINGS = 2;

function atomsIn(formula: Written): readonly string[] {
  const known = formula.table.memo<string[]>(atomsIn);
  if (!known.has(formula)) known.set(formula, atomsOf(formula));
  return known.get(formula) as string[];
}

/** The atoms on which two lassos of one shape differ somewhere. */
function differences(first: Lasso, second: Lasso): Set<string> {
  const onlyIn = (one: Lasso, other: Lasso): string[] =>
    one.letters.flatMap((letter, position) => letter.filter((atom) => !other.letters[position].includes(atom)));
  return new Set([...onlyIn(first, second), ...onlyIn(second, first)]);
}

/**
 * Tries to make a model of `formulas` from a lasso that violates only the `broken` ones. It solves for those alone,
 * with few changes to the lasso. Any formula that the changes break joins them, so most formulas cost nothing.
 */
export function mend(
  lasso: Lasso,
  formulas: readonly Written[],
  broken: readonly Written[],
  effort = 1,
): Lasso | undefined {
  const { table } = broken[0];
  const involved = new Set(broken);
  return table.budget.attempt(STEPS.mendModel * effort, () => {
    let unrollings = 0;
    for (let template = lasso; ;) {
      const plain = [...involved].map(toPlain);
      const found = modelLike(table, [...plain, ...pastDefinitions(plain)], template);
      if (!found) {
        if (unrollings === MOST_UNROLLINGS) return undefined;
        unrollings++;
        template = withLongerLoop(template);
        continue;
      }
      const model = overRealAtoms(table, found);
      const changed = differences(template, model);
      const satisfies = evaluatorOf(model);
      const atRisk = formulas.filter((each) => !involved.has(each) && atomsIn(each).some((atom) => changed.has(atom)));
      const newlyBroken = atRisk.filter((formula) => !satisfies(formula));
      if (newlyBroken.length === 0) return model;
      for (const formula of newlyBroken) involved.add(formula);
    }
  });
}
