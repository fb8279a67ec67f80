/**
 * The strongly connected components among the vertices 0 … count − 1 that `roots` reach (by default all), each before
 * those that reach it. This is Tarjan's algorithm without the call stack.
 */
export function components(
  count: number,
  successorsOf: (vertex: number) => ArrayLike<number>,
  roots?: Iterable<number>,
): number[][] {
  const FINISHED = count + 1;
  const found: number[][] = [];
  /** 0 before a vertex is visited, then the lowest position in `open` that it is known to reach. */
  const lowest = new Int32Array(count);
  const open: number[] = [];
  const path: { vertex: number; position: number; successors: ArrayLike<number>; next: number }[] = [];

  const enter = (vertex: number): void => {
    open.push(vertex);
    lowest[vertex] = open.length;
    path.push({ vertex, position: open.length, successors: successorsOf(vertex), next: 0 });
  };

  for (const root of roots ?? lowest.keys()) {
    if (lowest[root] === 0) enter(root);
    while (path.length > 0) {
      const frame = path[path.length - 1];
      const { vertex, successors } = frame;
      if (frame.next < successors.length) {
        const successor = successors[frame.next];
        if (lowest[successor] === 0) {
          enter(successor);
        } else {
          lowest[vertex] = Math.min(lowest[vertex], lowest[successor]);
          frame.next++;
        }
        continue;
      }
      path.pop();
      if (lowest[vertex] < frame.position) continue;
      const component = open.splice(frame.position - 1);
      for (const member of component) lowest[member] = FINISHED;
      found.push(component);
    }
  }
  return found;
}

/** Splits items into groups that share no atom, and so cannot constrain each other. Everything keeps its order. */
export function independentGroups<Item>(items: readonly Item[], atomsOf: (item: Item) => readonly string[]): Item[][] {
  const neighbours = items.map((): number[] => []);
  const firstUser = new Map<string, number>();
  items.forEach((item, index) => {
    for (const atom of atomsOf(item)) {
      const first = firstUser.get(atom) ?? index;
      firstUser.set(atom, first);
      neighbours[first].push(index);
      neighbours[index].push(first);
    }
  });
  const groups = components(items.length, (index) => neighbours[index]);
  return groups.map((group) => group.sort((left, right) => left - right).map((index) => items[index]));
}
