import { allOf, always, anyOf, build, eventually, next } from '../formula/build';
import { isA, type Formula } from '../formula/formula';
import { excludes, implies } from './implication';
import { isLimit, isNoHigher, promiseOf, twin } from './traits';

type Simplify = (formula: Formula) => Formula;

/**
 * Longer chains are not compared pair by pair: 10,000 comparisons take some milliseconds, and are repeated after a
 * change.
 */
const MOST_OPERANDS_COMPARED = 100;

/** Simplifies a conjunction whose operands are simplified. */
export function simplifyConjunction(conjunction: Formula, simplify: Simplify): Formula {
  const { table, args } = conjunction;
  const pruned = args.length <= MOST_OPERANDS_COMPARED ? allOf(table, prune(args)) : conjunction;
  if (pruned !== conjunction) return simplify(pruned);
  const promised = allOf(table, keepPromises(args));
  if (promised !== conjunction) return simplify(promised);
  // What is merged is not simplified again: the rule for G would only split it.
  return allOf(table, mergeAlike(args, simplify));
}

/** Drops what another operand implies, and the disjuncts that another operand rules out. */
function prune(conjuncts: readonly Formula[]): Formula[] {
  const { table } = conjuncts[0];
  const kept = [...conjuncts];
  for (let index = kept.length - 1; index >= 0; index--) {
    for (let other = 0; other < kept.length && kept[index] !== table.true; other++) {
      const [premise, conjunct] = [kept[other], kept[index]];
      if (other === index || premise === table.true) continue;
      if (implies(premise, conjunct)) kept[index] = table.true;
      else if (other < index && excludes(premise, conjunct)) return [table.false];
      else if (conjunct.op === 'or') {
        const possible = conjunct.args.filter((disjunct) => !excludes(premise, disjunct));
        if (possible.length < conjunct.args.length) kept[index] = anyOf(table, possible);
      }
    }
  }
  return kept;
}

/** `(x W y) ∧ F y` is `x U y`, and `(x R y) ∧ F x` is `x M y`. */
function keepPromises(conjuncts: readonly Formula[]): readonly Formula[] {
  if (!conjuncts.some(({ op }) => op === 'F')) return conjuncts;
  const kept = new Set(conjuncts);
  for (const weak of conjuncts) {
    const { op, table } = weak;
    if (!(isA(op, 'greatest') && isA(op, 'binary'))) continue;
    const strong = twin(weak);
    const promise = eventually(promiseOf(strong));
    if (!kept.has(promise) || !isNoHigher(strong, allOf(table, [weak, promise]))) continue;
    kept.delete(weak);
    kept.delete(promise);
    kept.add(strong);
  }
  return [...kept];
}

/** A conjunct as `wrap(body)`, where conjuncts with one key have one `wrap`, and it distributes over ∧. */
interface Wrapped {
  readonly key: string;
  readonly body: Formula;
  readonly wrap: (body: Formula) => Formula;
}

function unwrap(conjunct: Formula): Wrapped | undefined {
  const { op, args, table } = conjunct;
  const [left, right] = args;
  if (op === 'F' && left.op === 'G') return { key: op, body: left.args[0], wrap: (body) => eventually(always(body)) };
  if (op === 'G' && !isLimit(conjunct)) return { key: op, body: left, wrap: always };
  if (op === 'X' && !conjunct.bounded) return { key: op, body: left, wrap: next };
  if (isA(op, 'until')) {
    return { key: op + right.id, body: left, wrap: (body) => build(table, op, [body, right]) };
  }
  if (isA(op, 'release')) {
    return { key: op + left.id, body: right, wrap: (body) => build(table, op, [left, body]) };
  }
  return undefined;
}

/**
 * `G a ∧ G b` becomes `G(a ∧ b)`, and so on. Only conjuncts of one class merge, and none above Δ₂: the parts of a
 * conjunction are normalised and translated one by one, each as cheaply as its class allows.
 */
function mergeAlike(conjuncts: readonly Formula[], simplify: Simplify): Formula[] {
  const { table } = conjuncts[0];
  const groups = new Map<string | Formula, Formula[]>();
  for (const conjunct of conjuncts) {
    const wrapped = conjunct.delta <= 2 ? unwrap(conjunct) : undefined;
    const key = wrapped ? `${wrapped.key} ${conjunct.sigma} ${conjunct.pi}` : conjunct;
    const group = groups.get(key);
    if (group) group.push(conjunct);
    else groups.set(key, [conjunct]);
  }
  return [...groups.values()].map((group) => {
    if (group.length === 1) return group[0];
    const parts = group.map((conjunct) => unwrap(conjunct)!);
    const bodies = parts.map(({ body }) => body);
    return parts[0].wrap(simplify(allOf(table, bodies)));
  });
}
