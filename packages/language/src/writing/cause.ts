// Why a formula is above Δ₂: which parts are responsible, and which operators alternate in them.
import { isMu, isNu, type Written } from '#core/formula/formula';

type Level = 'sigma' | 'pi';

const OPPOSITE = { sigma: 'pi', pi: 'sigma' } as const;

/** A chain longer than this is cut short: three links are enough to leave Δ₂. */
const LINKS_SHOWN = 5;

export const isAboveDelta2 = ({ delta }: Written): boolean => delta > 2;

export const isTemporal = (formula: Written): boolean => formula.op === 'X' || isMu(formula) || isNu(formula);

/**
 * The outermost temporal subformulas above Δ₂, left to right. Δ₂ is closed under the Boolean operators, so
 * normalising these, and nothing smaller, puts the whole formula in Δ₂.
 */
export function partsAboveDelta2(root: Written): Written[] {
  const parts: Written[] = [];
  const seen = new Set<Written>();
  const pending = [root];
  for (let formula = pending.pop(); formula; formula = pending.pop()) {
    if (!isAboveDelta2(formula) || seen.has(formula)) continue;
    seen.add(formula);
    if (isTemporal(formula)) parts.push(formula);
    else for (const arg of formula.args.toReversed()) pending.push(arg);
  }
  return parts;
}

/** An operand, the level of it that counts, and whether a negation lies in between. */
interface Step {
  readonly formula: Written;
  readonly level: Level;
  readonly flips: boolean;
}

/** The operand that gives a formula its level, unless none has an operator that alternates. */
function deepestOperand({ op, args }: Written, level: Level): Step | undefined {
  let best: Step | undefined;
  for (const [index, formula] of args.entries()) {
    const negative = op === 'not' || (op === 'implies' && index === 0);
    for (const flips of op === 'iff' || op === 'xor' ? [false, true] : [negative]) {
      const step = { formula, level: flips ? OPPOSITE[level] : level, flips };
      if (formula[step.level] > (best ? best.formula[best.level] : 1)) best = step;
    }
  }
  return best;
}

/** The alternating operators that give `part` its Σ or its Π level, outermost first. */
function alternation(part: Written, start: Level): string {
  const links: string[] = [];
  let negated = false;
  let step: Step | undefined = { formula: part, level: start, flips: false };
  while (step && links.length <= LINKS_SHOWN) {
    const { formula, flips } = step;
    let level: Level = step.level;
    negated = negated !== flips;
    if (level === 'pi' ? isMu(formula) : isNu(formula)) {
      links.push(negated ? `negated ${formula.op}` : formula.op);
      level = OPPOSITE[level];
    }
    step = deepestOperand(formula, level);
  }
  if (links.length > LINKS_SHOWN) links[LINKS_SHOWN] = '…';
  return links.join(' › ');
}

/** The chain of operators that lifts a formula above Δ₂, such as `F › G › F`. Undefined within Δ₂. */
export function describeCause(formula: Written): string | undefined {
  const part = partsAboveDelta2(formula).at(0);
  if (!part) return undefined;
  if (Math.max(part.sigma, part.pi) > 3) return alternation(part, part.pi >= part.sigma ? 'pi' : 'sigma');
  // Only X gets above Δ₂ without three alternating operators: Δ₂ is not closed under it.
  return `X over both ${alternation(part, 'sigma')} and ${alternation(part, 'pi')}`;
}
