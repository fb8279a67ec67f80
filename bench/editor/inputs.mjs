// The texts that are measured. They are generated from a fixed seed, so every run sees the same ones.

function randomBelow(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

const SHAPES = [
  (a, b) => `G(${a} -> F ${b})`,
  (a, b) => `G(${a} -> X ${b})`,
  (a, b, c) => `G(${a} & ${b} -> X !${c})`,
  (a, b, c) => `G(${a} -> (${b} U ${c}))`,
  (a, b) => `G F ${a} -> G F ${b}`,
  (a, b) => `!${a} W ${b}`,
  (a, b, c) => `G(${a} -> (!${b} W ${c}))`,
  (a, b, c) => `G(${a} -> F(${b} & X ${c}))`,
  (a, b, c) => `F(${a} & G(${b} | F ${c}))`,
];

/** One named property a line, in the shapes of common requirements. */
export function specification(properties, atoms, seed = 1) {
  const below = randomBelow(seed);
  const lines = Array.from({ length: properties }, (_, index) => {
    const chosen = new Set();
    while (chosen.size < 3) chosen.add(`s${below(atoms)}`);
    return `p${index} = ${SHAPES[below(SHAPES.length)](...chosen)}`;
  });
  return `${lines.join('\n')}\n`;
}

/** 100 properties over 50 atoms, of which the first is redundant and the third unsatisfiable. */
export const specificationWithMistakes = (seed) => `F g\nG F g\nG(h -> X !h) & G h\n${specification(97, 48, seed)}`;

/** Its automaton has to remember 40 letters, so no budget suffices. */
export const HOPELESS = 'G(a -> X[40] b)';
