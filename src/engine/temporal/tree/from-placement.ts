import type { PlacedTask } from '../tasks';
import { ALONG_X, ALONG_Y, LATER, NONE, TTree } from './t-tree';

/**
 * The T-tree of a compacted placement, built depth first from the task at the origin. Every task must start at 0
 * or when another ends. The tree keeps every start time; see the docs for when it keeps x and y too.
 */
export function treeFromPlacement(tasks: PlacedTask[]): TTree {
  const instant = 1e-9 * Math.min(...tasks.map(({ duration }) => duration));
  const together = (a: number, b: number) => Math.abs(a - b) <= instant;
  const waiting = new Set(
    [...tasks.keys()].sort(
      (a, b) => tasks[a].t - tasks[b].t || tasks[a].x - tasks[b].x || tasks[a].y - tasks[b].y,
    ),
  );
  const sharesX = (a: PlacedTask, b: PlacedTask) => a.x < b.x + b.w && b.x < a.x + a.w;
  const isChild = [
    (a: PlacedTask, b: PlacedTask) => together(b.t, a.t + a.duration) && sharesX(a, b),
    (a: PlacedTask, b: PlacedTask) => together(b.t, a.t) && b.y >= a.y + a.h && sharesX(a, b),
    (a: PlacedTask, b: PlacedTask) => together(b.t, a.t) && b.y === a.y && b.x > a.x,
  ];
  const [root] = waiting;
  const tree = TTree.rootedAt(root, tasks.length);

  function grow(from: number): void {
    waiting.delete(from);
    for (const slots = [3 * from + ALONG_X, 3 * from + ALONG_Y, 3 * from + LATER]; slots.length > 0;) {
      const slot = slots.pop() ?? 0;
      for (const task of waiting) {
        if (!isChild[slot % 3](tasks[Math.floor(slot / 3)], tasks[task])) continue;
        tree.link(task, slot);
        waiting.delete(task);
        slots.push(3 * task + ALONG_X, 3 * task + ALONG_Y, 3 * task + LATER);
        break;
      }
    }
  }

  grow(root);
  // A task that waits for a predecessor may touch nothing. Any free slot with its start time will do.
  for (const task of waiting) {
    const fits = (slot: number) => {
      const parent = Math.floor(slot / 3);
      const start = tasks[parent].t + (slot % 3 === LATER ? tasks[parent].duration : 0);
      return !waiting.has(parent) && tree.child[slot] === NONE && together(start, tasks[task].t);
    };
    const slots = [...tree.child.keys()].slice(0, -1).filter(fits);
    if (slots.length === 0) throw new Error('A task starts neither at 0 nor when another ends.');
    tree.link(task, slots.findLast((slot) => slot % 3 === ALONG_X) ?? slots[0]);
    grow(task);
  }
  return tree;
}
