import { allOf, anyOf, rebuild } from '../formula/build';
import { isA, isJunction, type Formula, type Written, type WrittenOperator } from '../formula/formula';
import { negate, toNnf } from '../formula/nnf';
import { operandsOf, subformulas } from '../formula/traverse';
import { canonical, orderAsIn } from './operand-order';

/**
 * A larger subformula, over a screenful, is put together again from its parts. That keeps a deep formula's cost linear.
 */
const LARGEST_QUOTE = 500;

const opposite = (formula: Formula): Formula => canonical(negate(formula));

/**
 * `G !a` or `F G !a`, also for a trigger `a`, or `!a` beside nothing but temporal formulas: as a premise, each loses its
 * negation.
 */
function readsAsPremise(disjunct: Formula, disjuncts: readonly Formula[], premises: ReadonlySet<Formula>): boolean {
  if (disjunct.op === 'notAtom') return disjuncts.every((other) => other === disjunct || other.delta > 0);
  const { op, args } = disjunct.op === 'F' ? disjunct.args[0] : disjunct;
  const isTrigger = (body: Formula): boolean => body.op === 'or' && body.args.every((arg) => premises.has(arg));
  return op === 'G' && (args[0].op === 'notAtom' || isTrigger(args[0]));
}

const without = (chain: Formula, operand: Formula): Formula =>
  rebuild(
    chain,
    chain.args.filter((arg) => arg !== operand),
  );

/** What the user wrote, by its canonical form. */
interface Wording {
  readonly quotes: Map<Formula, Written>;
  /** The disjuncts that stood for the left side of a `->`. */
  readonly premises: Set<Formula>;
  /** By their first operand, the chains that were not written as chains, such as `!(a & b)`. */
  readonly disguisedChains: Map<Formula, Formula>;
}

function wordingOf(original: Written): Wording {
  const wording: Wording = { quotes: new Map(), premises: new Set(), disguisedChains: new Map() };
  function quote(written: Written): void {
    const content = canonical(toNnf(written));
    if (wording.quotes.has(content) || content.size < toNnf(written).size) return;
    wording.quotes.set(content, written);
    if (isJunction(content) && !isJunction(written)) wording.disguisedChains.set(content.args[0], content);
  }
  for (const written of subformulas(original)) {
    const { op, args, table } = written;
    if (op === 'implies' && args[0].size <= LARGEST_QUOTE) {
      for (const disjunct of operandsOf(opposite(toNnf(args[0])), 'or')) wording.premises.add(disjunct);
    }
    if (written.size > LARGEST_QUOTE) continue;
    quote(written);
    if (isA(op, 'parity')) quote(table.make('not', [written]));
  }
  return wording;
}

/**
 * Returns a function that writes a result as the author of `original` would: with their subformulas as they wrote
 * them, their operand order and their `->`. The negation normal form keeps its size and its class. With `addsArrows`,
 * `F G !a | G F b` becomes `G F a -> G F b`, although they wrote no such premise.
 */
export function inStyleOf(original: Written, addsArrows = false): (result: Formula) => Written {
  const { table } = original;
  const { quotes, premises, disguisedChains } = wordingOf(original);
  const inOrder = orderAsIn(toNnf(original));

  function write(formula: Formula): Written {
    let written = quotes.get(formula);
    if (!written) {
      table.budget.spend();
      const { op, args } = formula;
      if (isA(op, 'junction')) written = asEquivalence(formula) ?? asChain(op, inOrder(args));
      else written = table.remake<WrittenOperator>(formula, args.map(write));
      quotes.set(formula, written);
    }
    return written;
  }

  /** `(x & y) | (!x & !y)` is `x <-> y`, and `(x | y) & (!x | !y)` its negation. */
  function asEquivalence({ op, args }: Formula): Written | undefined {
    if (args.length !== 2 || !args.every(isJunction)) return undefined;
    const side = inOrder(args[0].args).find((operand) => args[1].args.includes(opposite(operand)));
    if (!side) return undefined;
    const rest = without(args[0], side);
    if (without(args[1], opposite(side)) !== opposite(rest)) return undefined;
    const other = op === 'or' ? rest : opposite(rest);
    const sides = side.op === 'notAtom' ? [opposite(side), opposite(other)] : [side, other];
    return table.make('iff', sides.map(write));
  }

  function asChain(op: 'and' | 'or', ordered: readonly Formula[]): Written {
    const operands = regroup(op, ordered);
    if (operands.length === 1) return write(operands[0]);
    const isPremise = (operand: Formula): boolean =>
      operandsOf(operand, 'or').every(
        (part) => premises.has(part) || (addsArrows && readsAsPremise(part, operands, premises)),
      );
    const left = op === 'or' ? operands.filter(isPremise).slice(0, operands.length - 1) : [];
    if (left.length === 0) return table.make(op, operands.map(write));
    const right = operands.filter((operand) => !left.includes(operand));
    return table.make('implies', [write(allOf(table, left.map(opposite))), write(anyOf(table, right))]);
  }

  /** Makes one operand again of each disguised chain that is still whole. */
  function regroup(op: 'and' | 'or', operands: readonly Formula[]): Formula[] {
    const groups = new Map(operands.map((operand) => [operand, operand]));
    for (const operand of operands) {
      const chain = disguisedChains.get(operand);
      if (chain?.op !== op || !chain.args.every((arg) => groups.get(arg) === arg)) continue;
      for (const arg of chain.args) groups.set(arg, chain);
    }
    return [...new Set(groups.values())];
  }

  return (result) => write(canonical(result));
}
