// A plain solver for games on explicit graphs, letter by letter. It shares nothing with the stage `synthesis`.
import { toDrw } from '#core/translation/drw';
import { reads } from './oracle';

export const subsetsOf = (atoms) => atoms.reduce((sets, atom) => [...sets, ...sets.map((set) => [...set, atom])], [[]]);

/** The one edge that a letter takes, or none. */
export function edgeOf(automaton, state, letter) {
  const enabled = automaton.edges[state].filter(({ label }) => reads(automaton, label, letter));
  if (enabled.length > 1) throw new Error(`state ${state} is not deterministic`);
  return enabled[0];
}

/** Vertices have an `owner`, true for the controller, `marks` and `successors`. Gives those that the controller wins. */
export function mcNaughton(vertices, accepts) {
  if (vertices.length === 0) return [];
  function without(some, others) {
    const gone = new Set(others);
    return some.filter((vertex) => !gone.has(vertex));
  }
  function attractor(player, targets) {
    const found = new Set(targets);
    const inside = new Set(vertices);
    for (let size = -1; size < found.size;) {
      size = found.size;
      for (const vertex of vertices) {
        const next = vertex.successors.filter((each) => inside.has(each));
        if (next[vertex.owner === player ? 'some' : 'every']((each) => found.has(each))) found.add(vertex);
      }
    }
    return [...found];
  }
  const marks = [...new Set(vertices.flatMap((vertex) => vertex.marks))];
  const player = accepts(marks);
  for (const mark of marks) {
    const rest = without(
      vertices,
      attractor(
        player,
        vertices.filter((vertex) => vertex.marks.includes(mark)),
      ),
    );
    const controllers = mcNaughton(rest, accepts);
    const opponents = player ? without(rest, controllers) : controllers;
    if (opponents.length === 0) continue;
    const lost = attractor(!player, opponents);
    const others = mcNaughton(without(vertices, lost), accepts);
    return player ? others : [...others, ...lost];
  }
  return player ? vertices : [];
}

/**
 * Whether the controller wins the game on the formula's DRW. With a `machine`, its player has no choice but to follow
 * it, and it must have exactly one answer to whatever that player has seen.
 */
export function controllerWins(formula, { inputs, outputs, moore }, machine) {
  const drw = toDrw(formula, { complete: true });
  const [first, second] = (moore ? [outputs, inputs] : [inputs, outputs]).map(subsetsOf);
  const vertices = new Map();

  function vertexAt(state, memory) {
    const key = `${state} ${memory}`;
    if (vertices.has(key)) return vertices.get(key);
    const add = (name, owner, marks) => vertices.set(name, { owner, marks, successors: [] }).get(name);
    const vertex = add(key, moore, []);
    const counts = [];
    for (const opening of first) {
      const letters = second
        .map((answer) => [...opening, ...answer])
        .filter((letter) => !machine || edgeOf(machine, memory, letter));
      counts.push(letters.length);
      if (letters.length === 0) continue;
      const half = add(`${key} ${opening}/`, !moore, []);
      vertex.successors.push(half);
      for (const letter of letters) {
        const { to, marks } = edgeOf(drw, state, letter);
        const step = add(`${key} ${letter}.`, true, marks);
        half.successors.push(step);
        step.successors.push(vertexAt(to, machine ? edgeOf(machine, memory, letter).to : 0));
      }
    }
    if (machine) {
      const goesFirst = machine.controllable.length > 0 ? outputs.includes(machine.controllable[0]) === moore : false;
      const isFunction = goesFirst
        ? String(counts.filter(Boolean)) === String(second.length)
        : counts.every((count) => count === 1);
      if (!isFunction) throw new Error(`state ${memory} does not have exactly one answer`);
    }
    return vertex;
  }

  const start = vertexAt(0, 0);
  const accepts = (marks) => marks.some((mark) => mark % 2 === 1 && !marks.includes(mark - 1));
  return mcNaughton([...vertices.values()], accepts).includes(start);
}
