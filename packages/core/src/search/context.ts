import { build, rebuild } from '../formula/build';
import type { Formula, Operator } from '../formula/formula';

export type InnerOperator = Exclude<Operator, 'atom' | 'notAtom' | 'true' | 'false'>;

/** A formula with a hole, from the hole outwards. The bare hole is `undefined`. */
export type Context = Frame | undefined;

/** The operator right above a hole. */
export interface Frame {
  readonly op: InnerOperator;
  /** Its other operand, if it has one. In a chain, that is all the others. */
  readonly other: Formula | undefined;
  readonly holeIsLeft: boolean;
  readonly outer: Context;
}

/** A place in a formula, and what stands there. */
export interface Site {
  readonly context: Context;
  readonly content: Formula;
}

export const within = (outer: Context, op: InnerOperator, other?: Formula, holeIsLeft = true): Frame => ({
  op,
  other,
  holeIsLeft,
  outer,
});

export function plug(context: Context, filler: Formula): Formula {
  let formula = filler;
  for (let frame = context; frame; frame = frame.outer) {
    const { op, other, holeIsLeft } = frame;
    formula.table.budget.spend(4);
    formula = build(formula.table, op, !other ? [formula] : holeIsLeft ? [formula, other] : [other, formula]);
  }
  return formula;
}

/** In a longer chain, pairs of operands are not sites: from 21 on, they would crowd out all the other sites. */
const LONGEST_CHAIN_WITH_PAIRS = 6;

/**
 * Every subformula where it occurs, and each pair of operands of a chain, outermost first. A site that is not wanted
 * hides those inside it, and so does a bounded operator.
 */
export function sitesOf(root: Formula, isWanted: (site: Site) => boolean = () => true): Site[] {
  const sites: Site[] = [];
  function visit(site: Site): void {
    if (!isWanted(site)) return;
    const { args, table } = site.content;
    table.budget.spend(args.length ** 2);
    sites.push(site);
    if (site.content.bounded) return;
    if (args.length > 2 && args.length <= LONGEST_CHAIN_WITH_PAIRS) {
      const pairs = args.flatMap((second, index) => args.slice(0, index).map((first) => [first, second]));
      sites.push(...pairs.map((pair) => siteInChain(site, pair)).filter(isWanted));
    }
    for (const index of args.keys()) visit(siteOfOperand(site, index));
  }
  visit({ context: undefined, content: root });
  return sites;
}

function siteOfOperand(site: Site, index: number): Site {
  const { op, args } = site.content;
  if (args.length > 2) return siteInChain(site, [args[index]]);
  return { context: within(site.context, op as InnerOperator, args[1 - index], index === 0), content: args[index] };
}

function siteInChain({ context, content: chain }: Site, taken: readonly Formula[]): Site {
  const others = chain.args.filter((operand) => !taken.includes(operand));
  return {
    context: within(context, chain.op as InnerOperator, rebuild(chain, others)),
    content: rebuild(chain, taken),
  };
}
