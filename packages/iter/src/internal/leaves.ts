/**
 * Replaces each node that has children by those children, in order and to any depth, without
 * recursion. Given a set to fill as `seen`, it skips a node that it has met before.
 */
export function leavesOf<Node>(
  nodes: readonly Node[],
  childrenOf: (node: Node) => readonly Node[] | undefined,
  seen?: Set<Node>,
): Node[] {
  const leaves: Node[] = [];
  const pending = [...nodes].reverse();
  while (pending.length > 0) {
    const node = pending.pop() as Node;
    if (seen?.has(node)) continue;
    seen?.add(node);
    const children = childrenOf(node);
    if (!children) leaves.push(node);
    else for (let i = children.length - 1; i >= 0; i--) pending.push(children[i] as Node);
  }
  return leaves;
}
