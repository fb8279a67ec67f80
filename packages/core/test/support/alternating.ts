// Weak alternating automata as plain data, and their meaning on lassos. It shares no code with the product.
import fc from 'fast-check';
import { reads } from './oracle';

/**
 * `automaton` has `starts`, and for each state whether it is `accepting` and its `choices` on a letter, each a list of
 * states that must all accept. This is the Büchi game on pairs of a state and a position, solved by its two fixed points.
 */
function acceptsAlternating({ starts, accepting, choices }, { letters, loop }) {
  const options = accepting.map((_, state) => letters.map((letter) => choices(state, letter)));
  const after = (position) => (position + 1 < letters.length ? position + 1 : loop);
  const table = (value) => accepting.map((_, state) => letters.map((_, position) => value(state, position)));
  function fixedPoint(start, step) {
    for (let current = table(() => start); ;) {
      const next = step(current);
      if (String(next) === String(current)) return current;
      current = next;
    }
  }
  const winning = fixedPoint(true, (outer) =>
    fixedPoint(false, (inner) =>
      table((state, position) => {
        const goal = accepting[state] ? outer : inner;
        return options[state][position].some((targets) => targets.every((to) => goal[to][after(position)]));
      }),
    ),
  );
  return starts.some((start) => start.every((state) => winning[state][0]));
}

/** For what `toExplicit` returns: Büchi marks on states. */
export function acceptsExplicit(automaton, lasso) {
  const { starts, edges } = automaton;
  const accepting = edges.map((own) => own.some(({ marks }) => marks.length > 0));
  const choices = (state, letter) =>
    edges[state].filter(({ label }) => reads(automaton, label, letter)).map(({ to }) => to);
  return acceptsAlternating({ starts, accepting, choices }, lasso);
}

export const TWO_ATOMS = ['a', 'b'];

const LABELS = {
  t: () => true,
  '0': (a) => a,
  '!0': (a) => !a,
  '1': (_, b) => b,
  '!1': (_, b) => !b,
  '0&1': (a, b) => a && b,
  '0|!1': (a, b) => a || !b,
};

const upTo = (max) => fc.noBias(fc.nat(max));
const some = (item, minLength, maxLength) => fc.noBias(fc.array(item, { minLength, maxLength }));

/**
 * A random weak automaton over `a` and `b`, as `{ hoa, accepts(lasso) }`. Each state has a rank below `height`, no edge
 * raises the rank, and the ranks alternate between accepting and rejecting. The last state is the sink for `true`.
 */
export function weakAutomaton({ height, veryWeak, states = 5 }) {
  // Short steps make long paths, and so heights that are worth testing.
  const targets = some(fc.noBias(fc.constantFrom(-1, 0, 0, 1, 1, 1, 2, states)), 1, 2);
  const edge = fc.record({ label: fc.noBias(fc.constantFrom(...Object.keys(LABELS))), to: targets });
  const state = fc.record({ rank: upTo(height - 1), edges: some(edge, 2, 3) });
  const drawn = {
    own: some(state, states, states),
    starts: some(some(upTo(1), 1, 2), 1, 2),
    flip: upTo(1),
    style: upTo(2),
  };
  return fc.record(drawn).map(({ own, starts, flip, style }) => {
    const ranks = own.map(({ rank }) => rank).sort((left, right) => right - left);
    const accepting = [...ranks.map((rank) => rank % 2 === flip), true];
    const lowest = (from) => (veryWeak ? from : ranks.indexOf(ranks[from]));
    const edges = own.map((each, from) =>
      each.edges.map(({ label, to }) => ({
        label,
        to: to.map((step) => Math.min(states, Math.max(from + step, lowest(from)))),
      })),
    );
    edges.push([{ label: 't', to: [states] }]);
    const choices = (from, letter) =>
      edges[from].filter(({ label }) => LABELS[label](letter.includes('a'), letter.includes('b'))).map(({ to }) => to);
    const hoa = printHoa(starts, edges, accepting, style);
    return {
      hoa,
      accepts: (lasso) => acceptsAlternating({ starts, accepting, choices }, lasso),
      [fc.toStringMethod]: () => hoa,
    };
  });
}

/** Style 0 has Büchi marks on states, 1 co-Büchi marks on states, and 2 co-Büchi marks on edges. */
function printHoa(starts, edges, accepting, style) {
  const body = edges.flatMap((own, state) => {
    const marks = accepting[state] === (style === 0) ? '{0}' : '';
    const [onState, onEdge] = style === 2 ? ['', marks] : [marks, ''];
    return [`State: ${state} ${onState}`, ...own.map(({ label, to }) => `[${label}] ${to.join('&')} ${onEdge}`)];
  });
  const header = [...starts.map((start) => `Start: ${start.join('&')}`), `Acceptance: 1 ${style ? 'Fin' : 'Inf'}(0)`];
  return ['HOA: v1', 'AP: 2 "a" "b"', ...header, '--BODY--', ...body, '--END--'].join('\n');
}
