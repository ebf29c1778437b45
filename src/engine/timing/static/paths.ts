/** Paths in order. Each is the worst completion of a suffix, and every turn not taken on the way is a new suffix. */
import FlatQueue from 'flatqueue';
import type { Edge } from '../cells';
import type { Hop, TimedPath } from '../netlist';
import type { Timing } from './timing';

interface Suffix {
  node: number;
  tag: number;
  /** The latest arrival at the end by way of this suffix. */
  arrival: number;
  /** From the node to the end. */
  rest: number;
  end: number;
  required: number;
  /** Where it goes on, and the pin by which it enters that net's gate. */
  next?: Suffix;
  pin: number;
}

/** By slack, only the ends at which a time is required have paths. */
export function* worstPaths(timing: Timing, order: 'arrival' | 'slack' = 'arrival'): Generator<TimedPath> {
  const { ends, starts, driver } = timing.netlist;
  const startOf = new Map(starts.map(({ net }, start) => [net, start]));
  const queue = new FlatQueue<Suffix>();
  const add = (suffix: Suffix) => {
    const priority = (order === 'slack' ? suffix.required : 0) - suffix.arrival;
    if (priority < Infinity) queue.push(suffix, priority);
  };
  ends.forEach(({ net }, end) => {
    for (const edge of [0, 1] as const)
      for (const [tag, arrival] of timing.arrivalsAtEnd(end, edge))
        add({
          node: 2 * net + edge,
          tag,
          arrival,
          rest: 0,
          end,
          required: timing.requiredAt(end, edge),
          pin: -1,
        });
  });
  for (let suffix = queue.pop(); suffix; suffix = queue.pop()) {
    while (driver[suffix.node >> 1] >= 0) {
      const [worst, ...others]: Suffix[] = longerSuffixes(timing, suffix).sort(
        (a, b) => b.arrival - a.arrival,
      );
      others.forEach(add);
      suffix = worst;
    }
    const { node, end, arrival, required } = suffix;
    yield {
      start: startOf.get(node >> 1) ?? -1,
      end,
      hops: hopsOf(timing, suffix),
      arrival,
      slack: required - arrival,
    };
  }
}

export function firstPaths(timing: Timing, order: 'arrival' | 'slack', count: number): TimedPath[] {
  const paths: TimedPath[] = [];
  for (const path of worstPaths(timing, order)) if (paths.push(path) >= count) break;
  return paths;
}

function longerSuffixes(timing: Timing, next: Suffix): Suffix[] {
  const { driver, firstInput, inputs } = timing.netlist;
  const net = next.node >> 1;
  const first = firstInput[driver[net]];
  const found: Suffix[] = [];
  for (let literal = 0; literal < 2 * (firstInput[driver[net] + 1] - first); literal++) {
    const rest = next.rest + timing.delay[4 * first + 2 * literal + (next.node & 1)];
    if (rest === -Infinity) continue;
    const node = 2 * inputs[first + (literal >> 1)] + (literal & 1);
    for (const [tag, time] of timing.arrivalsAt(node))
      if (timing.tags.through(tag, net) === next.tag)
        found.push({ ...next, node, tag, arrival: time + rest, rest, next, pin: literal >> 1 });
  }
  return found;
}

function hopsOf({ slew }: Timing, whole: Suffix): Hop[] {
  const hops: Hop[] = [];
  for (let at: Suffix | undefined = whole, pin = -1; at; pin = at.pin, at = at.next) {
    const { node, rest } = at;
    hops.push({
      net: node >> 1,
      pin,
      edge: (node & 1) as Edge,
      arrival: whole.arrival - rest,
      slew: slew[node],
    });
  }
  return hops;
}
