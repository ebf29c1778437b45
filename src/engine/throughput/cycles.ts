/** The cycles of a channel graph: which channels lie on one, all of them if they are few, and the shortest. */
import { neighbours, type Arc } from '../graph/order';
import { indices } from '../numeric';
import { cycleKey, type Cycle } from './system';

export const POOL_SIZE = 128;

export interface CyclePool {
  cycles: Cycle[];
  /** The graph has no others. */
  complete: boolean;
}

/** Per node, which of the `chosen` arcs leave it. */
export function arcsLeaving(count: number, arcs: Arc[], chosen: Iterable<number>): number[][] {
  const leaving = indices(count).map((): number[] => []);
  for (const arc of chosen) leaving[arcs[arc].from].push(arc);
  return leaving;
}

/** The arcs within strongly connected components (Kosaraju), which are those on a cycle. */
export function cyclicArcs(count: number, arcs: Arc[]): number[] {
  const unexplored = neighbours(count, arcs, 'out');
  const seen = new Set<number>();
  const finished: number[] = [];
  for (const root of indices(count)) {
    const path = seen.has(root) ? [] : [root];
    seen.add(root);
    while (path.length > 0) {
      const next = unexplored[path[path.length - 1]].pop();
      if (next === undefined) finished.push(...path.splice(-1));
      if (next === undefined || seen.has(next)) continue;
      seen.add(next);
      path.push(next);
    }
  }
  const predecessors = neighbours(count, arcs, 'in');
  const component = new Int32Array(count).fill(-1);
  for (const root of finished.reverse()) {
    const reached = [root];
    for (const node of reached) {
      if (component[node] >= 0) continue;
      component[node] = root;
      reached.push(...predecessors[node]);
    }
  }
  return indices(arcs.length).filter((arc) => component[arcs[arc].from] === component[arcs[arc].to]);
}

/**
 * Up to `limit` paths from `start` to `goal` that repeat no node. As in Johnson's listing of cycles, a node
 * that led nowhere stays blocked until one that was in its way is freed, so each path takes linear time.
 */
export function simplePaths(
  arcs: Arc[],
  leaving: number[][],
  start: number,
  goal: number,
  limit: number,
): number[][] {
  const paths: number[][] = [];
  const path: number[] = [];
  const blocked = new Uint8Array(leaving.length);
  const waitingOn: (number[] | undefined)[] = [];
  function explore(node: number): void {
    const before = paths.length;
    blocked[node] = 1;
    for (const arc of leaving[node]) {
      if (paths.length >= limit) return;
      path.push(arc);
      if (arcs[arc].to === goal) paths.push([...path]);
      else if (!blocked[arcs[arc].to]) explore(arcs[arc].to);
      path.pop();
    }
    if (paths.length === before) {
      for (const arc of leaving[node]) (waitingOn[arcs[arc].to] ??= []).push(node);
      return;
    }
    const freed = [node];
    for (const each of freed) {
      blocked[each] = 0;
      for (const waiting of waitingOn[each]?.splice(0) ?? []) freed.push(waiting);
    }
  }
  explore(start);
  return paths;
}

export function listCycles(count: number, arcs: Arc[], limit: number): Cycle[] {
  const leaving = arcsLeaving(count, arcs, cyclicArcs(count, arcs));
  const cycles: Cycle[] = [];
  for (let node = 0; node < count && cycles.length < limit; node++) {
    for (const cycle of simplePaths(arcs, leaving, node, node, limit - cycles.length)) cycles.push(cycle);
    leaving[node] = [];
  }
  return cycles;
}

/** For each arc on a cycle, one with the fewest blocks through it. It starts with that arc. */
export function shortestCycles(count: number, arcs: Arc[]): Cycle[] {
  const cyclic = cyclicArcs(count, arcs);
  const leaving = arcsLeaving(count, arcs, cyclic);
  const entering = indices(count).map((): number[] => []);
  for (const arc of cyclic) entering[arcs[arc].to].push(arc);
  const reachedBy = new Int32Array(count);
  return entering.flatMap((closing, root) => {
    reachedBy.fill(-1);
    const queue = [root];
    for (const node of queue) {
      for (const arc of leaving[node]) {
        const { to } = arcs[arc];
        if (to === root || reachedBy[to] >= 0) continue;
        reachedBy[to] = arc;
        queue.push(to);
      }
    }
    return closing.map((arc) => {
      const backwards: number[] = [];
      for (let node = arcs[arc].from; node !== root; node = arcs[reachedBy[node]].from)
        backwards.push(reachedBy[node]);
      return [arc, ...backwards.reverse()];
    });
  });
}

/** Every cycle, if they fit in the pool. Otherwise the shortest, which one pipeline element slows most. */
export function firstPool(count: number, arcs: Arc[]): CyclePool {
  const listed = listCycles(count, arcs, POOL_SIZE + 1);
  if (listed.length <= POOL_SIZE) return { cycles: listed, complete: true };
  const distinct = new Map(shortestCycles(count, arcs).map((cycle) => [cycleKey(cycle), cycle]));
  const cycles = [...distinct.values()].sort((a, b) => a.length - b.length);
  return { cycles: cycles.slice(0, POOL_SIZE), complete: false };
}
