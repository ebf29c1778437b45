import type { Size } from '../geometry';
import { neighbours, topologicalOrder } from '../graph/order';
import { totalVolume, type TaskGraph } from './tasks';

/** Per task, the longest chain of durations from its start to the end of the graph. */
export function tailLengths({ tasks, precedence }: TaskGraph): number[] {
  const successors = neighbours(tasks.length, precedence, 'out');
  const tail = tasks.map(({ duration }) => duration);
  for (const task of topologicalOrder(tasks.length, precedence).reverse()) {
    tail[task] += successors[task].reduce((longest, next) => Math.max(longest, tail[next]), 0);
  }
  return tail;
}

/** The longest chain of precedences: no device finishes sooner than it does. */
export function criticalPath(graph: TaskGraph): { tasks: number[]; length: number } {
  const tail = tailLengths(graph);
  const successors = neighbours(tail.length, graph.precedence, 'out');
  const longest = (tasks: number[]) => tasks.reduce((best, task) => (tail[task] > tail[best] ? task : best));
  const tasks = [longest([...tail.keys()])];
  for (const task of tasks) if (successors[task].length > 0) tasks.push(longest(successors[task]));
  return { tasks, length: tail[tasks[0]] };
}

/** The time that the tasks would take if they filled the device without a gap. */
export function volumeBound({ tasks }: TaskGraph, { width, height }: Size): number {
  const time = totalVolume(tasks) / (width * height);
  return tasks.every(({ duration }) => Number.isInteger(duration)) ? Math.ceil(time - 1e-9) : time;
}

/**
 * The time that large tasks need because they must take turns. Each of those whose shorter side is at least s holds
 * a square of that side, and only ⌊W/s⌋·⌊H/s⌋ such squares fit at once. Add the least that must come before and after
 * them, and take the worst s. The graph is prepared once, for any number of devices.
 */
export function crowdingBound(graph: TaskGraph): (device: Size) => number {
  const tail = tailLengths(graph);
  const head = tailLengths({
    ...graph,
    precedence: graph.precedence.map(({ from, to }) => ({ from: to, to: from })),
  });
  const largestFirst = graph.tasks
    .map(({ w, h, duration }, task) => ({
      side: Math.min(w, h),
      duration,
      before: head[task] - duration,
      after: tail[task] - duration,
    }))
    .sort((a, b) => b.side - a.side);
  return ({ width, height }) => {
    let [bound, total, shortest, before, after] = [0, 0, Infinity, Infinity, Infinity];
    largestFirst.forEach((task, rank) => {
      total += task.duration;
      shortest = Math.min(shortest, task.duration);
      before = Math.min(before, task.before);
      after = Math.min(after, task.after);
      const atOnce = Math.floor(width / task.side + 1e-9) * Math.floor(height / task.side + 1e-9);
      const busy = Math.max(total / atOnce, Math.ceil((rank + 1) / atOnce) * shortest);
      bound = Math.max(bound, before + busy + after);
    });
    return bound;
  };
}
