/** Orders and cycles of directed graphs on the nodes 0 to count - 1. */
export interface Arc {
  from: number;
  to: number;
}

/** Per node, the far ends of its arcs. */
export function neighbours(count: number, arcs: Arc[], direction: 'out' | 'in'): number[][] {
  const lists = Array.from({ length: count }, (): number[] => []);
  for (const { from, to } of arcs) {
    if (direction === 'out') lists[from].push(to);
    else lists[to].push(from);
  }
  return lists;
}

/** Every node after its predecessors (Kahn). Nodes on or behind a cycle are left out. */
export function topologicalOrder(count: number, arcs: Arc[]): number[] {
  const successors = neighbours(count, arcs, 'out');
  const waitingFor = new Int32Array(count);
  for (const { to } of arcs) waitingFor[to]++;
  const order = [...waitingFor.keys()].filter((node) => waitingFor[node] === 0);
  for (const node of order)
    for (const next of successors[node]) if (--waitingFor[next] === 0) order.push(next);
  return order;
}

/** The nodes of some cycle in their order; none if there is no cycle. */
export function findCycle(count: number, arcs: Arc[]): number[] {
  const ordered = new Set(topologicalOrder(count, arcs));
  const stuck = arcs.filter(({ from }) => !ordered.has(from));
  const predecessors = neighbours(count, stuck, 'in');
  // Every stuck node has a stuck predecessor, so a walk backwards must come round.
  const walked = new Map<number, number>();
  let node = stuck.at(0)?.from;
  for (; node !== undefined && !walked.has(node); node = predecessors[node][0]) walked.set(node, walked.size);
  return node === undefined ? [] : [...walked.keys()].slice(walked.get(node)).reverse();
}
