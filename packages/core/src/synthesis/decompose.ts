// Smaller games inside "premises → demands", after Finkbeiner, Geier and Passing (2021).
import { allOf, always, anyOf, next } from '../formula/build';
import { isA, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { independentGroups } from '../graphs/components';
import { signalsIn } from './derived';

/** With `G` and `X` distributed over them. */
function conjunctsOf(formula: Formula): Formula[] {
  const reached = new Set([formula]);
  const conjuncts: Formula[] = [];
  for (const conjunct of reached) {
    const { op, args, table } = conjunct;
    table.budget.spend();
    const distributes = isA(op, 'distributive') && op !== 'and' && args[0].op === 'and';
    if (op === 'and') for (const arg of args) reached.add(arg);
    else if (distributes) for (const arg of args[0].args) reached.add(op === 'G' ? always(arg) : next(arg));
    else conjuncts.push(conjunct);
  }
  return conjuncts;
}

/** A conjunction of demands and of implications, which may nest. */
interface Block {
  readonly demands: readonly Formula[];
  readonly implications: readonly { readonly premises: readonly Formula[]; readonly conclusion: Block }[];
}

/** Of a disjunction, the operand with the most conjuncts counts as the conclusion. Any choice would be sound. */
function blockOf(formula: Formula, isSteered: (formula: Formula) => boolean): Block {
  const demands: Formula[] = [];
  const implications: Block['implications'][number][] = [];
  for (const conjunct of conjunctsOf(formula)) {
    const premises = conjunct.op === 'or' ? conjunctsOf(negate(conjunct)) : [];
    const widths = premises.map((premise) => (isSteered(premise) ? conjunctsOf(negate(premise)).length : 0));
    const widest = widths.reduce((best, width, at) => (width > widths[best] ? at : best), 0);
    if (!(widths[widest] > 1)) demands.push(conjunct);
    else
      implications.push({
        premises: premises.toSpliced(widest, 1),
        conclusion: blockOf(negate(premises[widest]), isSteered),
      });
  }
  return { demands, implications };
}

/** Some of the demands. */
export interface Subgame {
  /** Under the premises that mention their outputs or none. The parts have no output in common, and imply the whole. */
  readonly alone: Formula;
  /** Under all the premises. The whole implies it. */
  readonly inContext: Formula;
  readonly outputs: ReadonlySet<string>;
}

export class Decomposition {
  private readonly root: Block;
  private readonly demands: Formula[] = [];
  private readonly premises: Formula[] = [];
  private readonly known = new Map<Formula, readonly string[]>();

  /** The formula may have past atoms. */
  constructor(
    private readonly formula: Formula,
    private readonly outputs: ReadonlySet<string>,
  ) {
    this.root = blockOf(formula, (part) => this.outputsIn(part).length > 0);
    const blocks = [this.root];
    for (const { demands, implications } of blocks) {
      for (const demand of demands) this.demands.push(demand);
      for (const { premises, conclusion } of implications) {
        for (const premise of premises) this.premises.push(premise);
        blocks.push(conclusion);
      }
    }
  }

  /** Smallest first. */
  parts(): Subgame[] {
    const groups = independentGroups([...new Set([...this.demands, ...this.premises])], (each) => this.outputsIn(each));
    const demands = new Set(this.demands);
    const parts = groups
      .filter((group) => group.some((each) => demands.has(each)))
      .map((group) => {
        const members = new Set(group);
        const isRelevant = (premise: Formula): boolean => members.has(premise) || this.outputsIn(premise).length === 0;
        const outputs = new Set(group.flatMap((each) => this.outputsIn(each)));
        return { alone: this.with(members, isRelevant), inContext: this.with(members), outputs };
      });
    return parts.sort((left, right) => left.alone.size - right.alone.size);
  }

  /**
   * Consequences of the whole in which a conflict is likely, smallest first: the demands on one output, and then those
   * on the outputs that these mention.
   */
  *neighbourhoods(): Generator<Formula> {
    const around = (outputs: readonly string[]): Formula[] => {
      this.formula.table.budget.spend(this.demands.length);
      return this.demands.filter((demand) => this.outputsIn(demand).some((output) => outputs.includes(output)));
    };
    const near = [...this.outputs].map((output) => around([output]));
    const far = near.map((demands) => around(demands.flatMap((demand) => this.outputsIn(demand))));
    const seen = new Set([this.with(new Set(this.demands))]);
    for (const demands of [...near, ...far].sort((left, right) => left.length - right.length)) {
      const formula = this.with(new Set(demands));
      if (!seen.has(formula)) yield formula;
      seen.add(formula);
    }
  }

  private with(demands: ReadonlySet<Formula>, keeps: (premise: Formula) => boolean = () => true): Formula {
    const { table } = this.formula;
    table.budget.spend(this.demands.length + this.premises.length);
    const join = (block: Block): Formula =>
      allOf(table, [
        ...block.demands.filter((demand) => demands.has(demand)),
        ...block.implications.map(({ premises, conclusion }) =>
          anyOf(table, [...premises.filter(keeps).map((each) => negate(each)), join(conclusion)]),
        ),
      ]);
    return join(this.root);
  }

  private outputsIn(formula: Formula): readonly string[] {
    if (!this.known.has(formula))
      this.known.set(
        formula,
        signalsIn(formula).filter((atom) => this.outputs.has(atom)),
      );
    return this.known.get(formula) as readonly string[];
  }
}
