import { build } from '../formula/build';
import { isJunction, type Formula, type Operator } from '../formula/formula';

export type Connective = Exclude<Operator, 'atom' | 'notAtom' | 'true' | 'false'>;

/** A formula with a hole, from the hole outwards. The bare hole is `undefined`. */
export type Context = Frame | undefined;

/** The operator right above a hole. */
export interface Frame {
  readonly op: Connective;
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

export const within = (outer: Context, op: Connective, other?: Formula, holeIsLeft = true): Frame => ({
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

/** In a longer chain, pairs of operands are not sites. */
const LONGEST_CHAIN_WITH_PAIRS = 6;

/** Every subformula where it occurs, and each pair of operands of a chain, outermost first. */
export function sitesOf(root: Formula, isWanted: (site: Site) => boolean = () => true): Site[] {
  const sites: Site[] = [];
  const visit = (context: Context, content: Formula): void => {
    const site = { context, content };
    if (!isWanted(site)) return;
    sites.push(site);
    const { args, table } = content;
    const op = content.op as Connective;
    table.budget.spend(args.length ** 2);
    if (!isJunction(content)) {
      args.forEach((arg, index) => visit(within(context, op, args[1 - index], index === 0), arg));
      return;
    }
    const without = (...taken: Formula[]): Frame =>
      within(
        context,
        op,
        build(
          table,
          op,
          args.filter((arg) => !taken.includes(arg)),
        ),
      );
    if (args.length > 2 && args.length <= LONGEST_CHAIN_WITH_PAIRS) {
      args.forEach((second, index) => {
        for (const first of args.slice(0, index)) {
          sites.push({ context: without(first, second), content: build(table, op, [first, second]) });
        }
      });
    }
    for (const arg of args) visit(without(arg), arg);
  };
  visit(undefined, root);
  return sites;
}
