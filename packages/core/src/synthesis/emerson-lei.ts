import { always, and, eventually, or, rebuild } from '../formula/build';
import { isA, isJunction, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { subformulas } from '../formula/traverse';
import type { Signal } from './circuit';

/** The signal whose recurrence `G F s` asks for, or `F G s` forbids. */
export const colourOf = ({ op, args }: Formula): Signal => (op === 'G' ? args[0].args[0] : negate(args[0].args[0]));

export const isColoured = ({ op, args }: Formula): boolean => isA(op, 'modal') && args[0].delta > 0;

const countColours = (acceptance: Formula): number =>
  new Set(subformulas(acceptance).filter(isColoured).map(colourOf)).size;

/**
 * The same acceptance without bare signals: an Emerson-Lei condition. A game costs more with each colour, so a bare
 * signal s goes into its neighbours, as in s ∧ G F t ≡ G F(s ∧ t), unless that splits colours that were shared.
 */
export function emersonLei(acceptance: Formula): Formula {
  const absorbed = absorb(acceptance);
  const apart = colourEach(acceptance);
  return countColours(absorbed) <= countColours(apart) ? absorbed : apart;
}

function absorb(root: Formula): Formula {
  const { table } = root;
  const known = new Map<string, Formula>();
  /** (acceptance ∧ needed) ∨ enough. */
  function visit(acceptance: Formula, needed: Signal, enough: Signal): Formula {
    const { op, args } = acceptance;
    const extend = (signal: Signal): Signal => or(and(signal, needed), enough);
    if (acceptance.delta === 0) return always(eventually(extend(acceptance)));
    if (op === 'G') return always(eventually(extend(args[0].args[0])));
    if (op === 'F') return eventually(always(extend(args[0].args[0])));
    const key = `${acceptance.id} ${needed.id} ${enough.id}`;
    if (!known.has(key)) {
      table.budget.spend();
      const bare = rebuild(
        acceptance,
        args.filter((arg) => arg.delta === 0),
      );
      const inner = (arg: Formula): Formula =>
        op === 'and' ? visit(arg, and(needed, bare), enough) : visit(arg, needed, extend(bare));
      known.set(key, rebuild(acceptance, args.filter((arg) => arg.delta > 0).map(inner)));
    }
    return known.get(key) as Formula;
  }
  return visit(root, table.true, table.false);
}

function colourEach(acceptance: Formula): Formula {
  if (acceptance.delta === 0) return always(eventually(acceptance));
  if (!isJunction(acceptance)) return acceptance;
  const memo = acceptance.table.memo<Formula>(colourEach);
  if (!memo.has(acceptance)) {
    const bare = rebuild(
      acceptance,
      acceptance.args.filter((arg) => arg.delta === 0),
    );
    const others = acceptance.args.filter((arg) => arg.delta > 0);
    memo.set(acceptance, rebuild(acceptance, [bare, ...others].map(colourEach)));
  }
  return memo.get(acceptance) as Formula;
}
