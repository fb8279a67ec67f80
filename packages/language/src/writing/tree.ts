export type Memo<Node, Value> = Pick<Map<Node, Value>, 'has' | 'get'> & { set(node: Node, value: Value): unknown };

/** Computes a value for each distinct node from those of its children, without the call stack. */
export function foldTree<Node, Value>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[],
  combine: (node: Node, children: Value[]) => Value,
  values: Memo<Node, Value> = new Map(),
): Value {
  const open: { node: Node; children?: readonly Node[] }[] = [{ node: root }];
  const valueOf = (node: Node): Value => values.get(node) as Value;
  for (let visit = open.pop(); visit; visit = open.pop()) {
    const { node } = visit;
    if (visit.children) {
      values.set(node, combine(node, visit.children.map(valueOf)));
    } else if (!values.has(node)) {
      const children = childrenOf(node);
      open.push({ node, children });
      for (const child of children.toReversed()) open.push({ node: child });
    }
  }
  return valueOf(root);
}
