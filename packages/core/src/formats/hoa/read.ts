import type { Condition, ExplicitAutomaton } from '../../alternating/explicit';
import type { Budget } from '../../budget';
import { Bdd, FALSE } from '../../diagrams/bdd';
import { checkRange, Cursor, MalformedHoa, type NumberToken } from './cursor';
import { readHeader, type Header } from './header';
import { readState, type StateDefinition } from './state';

export interface HoaAutomaton extends ExplicitAutomaton<Condition> {
  readonly name: string | undefined;
}

const ascending = (numbers: readonly number[]): number[] => [...new Set(numbers)].sort((left, right) => left - right);

/** The states in the order of their numbers, which must be 0, 1, 2 … with none left out. */
function readBody(cursor: Cursor, header: Header): StateDefinition[] {
  const definitions = new Map<number, StateDefinition>();
  while (cursor.skip('State:')) {
    const state = readState(cursor, header);
    const { number } = state;
    if (header.states) checkRange(number, header.states.value, 'state', 'States:');
    if (definitions.has(number.value)) throw new MalformedHoa(`state ${number.value} is defined twice`, number);
    definitions.set(number.value, state);
  }
  cursor.expect('--END--', "'State:' or '--END--'");

  if (header.states && header.states.value !== definitions.size) {
    throw new MalformedHoa(
      `'States:' says ${header.states.value}, but the body defines ${definitions.size}`,
      header.states,
    );
  }
  const states = [...definitions.values()].sort((left, right) => left.number.value - right.number.value);
  const gap = states.findIndex(({ number }, index) => number.value !== index);
  if (gap >= 0)
    throw new MalformedHoa(`states are numbered from 0, but state ${gap} is not defined`, states[gap].number);
  return states;
}

/**
 * Reads the first automaton of a HOA v1 text, or throws `MalformedHoa`. Memory follows the length of the text, never
 * the numbers in it.
 */
export function readHoa(text: string, budget: Budget): HoaAutomaton {
  const cursor = new Cursor(text);
  const bdd = new Bdd(budget);
  const header = readHeader(cursor, bdd);
  const states = readBody(cursor, header);

  function defined(targets: readonly NumberToken[]): number[] {
    const unknown = targets.find(({ value }) => value >= states.length);
    if (unknown) throw new MalformedHoa(`state ${unknown.value} is not defined`, unknown);
    return ascending(targets.map(({ value }) => value));
  }
  return {
    bdd,
    name: header.name,
    atoms: header.atoms,
    starts: header.starts.map(defined),
    edges: states.map(({ edges }) =>
      edges
        .map(({ label, to, marks }) => ({ label, to: defined(to), marks: ascending(marks) }))
        .filter(({ label }) => label !== FALSE),
    ),
    acceptance: header.condition,
    stateBased: !states.some(({ hasEdgeMarks }) => hasEdgeMarks),
  };
}
