import type { Condition } from '../../alternating/explicit';
import { conjunction, disjunction, type Bdd, type BddNode } from '../../diagrams/bdd';
import { checkRange, MalformedHoa, shownToken, type Cursor, type NumberToken } from './cursor';

/** Expressions are read by recursion, and this many levels fit well within the call stack. */
const MAX_NESTING = 1000;

/** What differs between the two kinds of Boolean expression: labels and acceptance conditions. */
interface Algebra<T> {
  readonly chain: (op: 'and' | 'or', args: T[]) => T;
  readonly not?: (arg: T) => T;
  readonly leaf: () => T;
}

function readExpression<T>(cursor: Cursor, { chain, not, leaf }: Algebra<T>): T {
  function operand(depth: number): T {
    if (depth > MAX_NESTING) throw new MalformedHoa(`this is nested more than ${MAX_NESTING} levels deep`, cursor.next);
    if (not && cursor.skip('!')) return not(operand(depth + 1));
    if (cursor.skip('t')) return chain('and', []);
    if (cursor.skip('f')) return chain('or', []);
    if (!cursor.skip('(')) return leaf();
    const inner = alternatives(depth + 1);
    cursor.expect(')');
    return inner;
  }
  const chainOf = (op: 'and' | 'or', args: T[]): T => (args.length === 1 ? args[0] : chain(op, args));
  const factors = (depth: number): T =>
    chainOf(
      'and',
      cursor.list('&', () => operand(depth)),
    );
  const alternatives = (depth: number): T =>
    chainOf(
      'or',
      cursor.list('|', () => factors(depth)),
    );
  return alternatives(0);
}

export interface LabelScope {
  readonly bdd: Bdd;
  readonly aliases: ReadonlyMap<string, BddNode>;
  readonly checkAtom: (atom: NumberToken) => unknown;
}

export function readLabel(cursor: Cursor, { bdd, aliases, checkAtom }: LabelScope): BddNode {
  function leaf(): BddNode {
    if (cursor.is('alias')) {
      const name = cursor.take();
      const label = aliases.get(name.text);
      if (label === undefined) throw new MalformedHoa(`the alias ${shownToken(name.text)} has not been defined`, name);
      return label;
    }
    const atom = cursor.number("an atom's number, an alias, 't' or 'f'");
    checkAtom(atom);
    return bdd.variable(atom.value);
  }
  return readExpression(cursor, {
    chain: (op, args) => (op === 'and' ? conjunction : disjunction)(bdd, args),
    not: (arg) => bdd.not(arg),
    leaf,
  });
}

export const readSet = (cursor: Cursor, sets: number): number =>
  checkRange(cursor.number("an acceptance set's number"), sets, 'acceptance set', 'Acceptance:');

export function readCondition(cursor: Cursor, sets: number): Condition {
  function leaf(): Condition {
    const op = cursor.skip('Fin') ? 'Fin' : cursor.skip('Inf') ? 'Inf' : cursor.expected("'Fin', 'Inf', 't' or 'f'");
    cursor.expect('(');
    const complemented = cursor.skip('!');
    const set = readSet(cursor, sets);
    cursor.expect(')');
    return { op, set, complemented };
  }
  return readExpression<Condition>(cursor, { chain: (op, args) => ({ op, args }), leaf });
}

/** The states of a start or of an edge's target, as in `0&2`. */
export const readStates = (cursor: Cursor): NumberToken[] => cursor.list('&', () => cursor.number("a state's number"));
