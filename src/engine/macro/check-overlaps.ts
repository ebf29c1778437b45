/**
 * A sweep from left to right. A heap of n cells has n²/2 overlaps, so those of plain boxes are counted without being
 * visited: of the boxes that the sweep line crosses, a new one meets all but those wholly below or above it.
 */
import { intersection, type Rect } from '../geometry';
import { indices } from '../numeric';
import { isBlock, type Component } from './design';
import type { ViolationList } from './violations';

export interface Solid {
  component: Component;
  box: Rect;
  /** What it covers, if not all its box. */
  parts?: Rect[];
  /** Its box with its halo. */
  padded?: Rect;
  /** An overlap up to this deep is rounding. */
  slack: number;
}

export function meets(a: Rect, b: Rect, slack: number): boolean {
  return (
    a.x < b.x + b.w - slack && b.x < a.x + a.w - slack && a.y < b.y + b.h - slack && b.y < a.y + a.h - slack
  );
}

/** With `halosApart`, halos must keep clear of one another too. */
export function checkOverlaps(
  all: Solid[],
  halosApart: boolean,
  found: ViolationList,
  tolerated?: ViolationList,
): void {
  const solids = all.filter(({ box, slack }) => box.w > slack && box.h > slack);
  const edges = (axis: 'x' | 'y', size: 'w' | 'h') => [
    Float64Array.from(solids, ({ box, padded = box, slack }) => padded[axis] + slack / 2),
    Float64Array.from(solids, ({ box, padded = box, slack }) => padded[axis] + padded[size] - slack / 2),
  ];
  const [[left, right], [bottom, top]] = [edges('x', 'w'), edges('y', 'h')];
  const [starts, ends] = [left, right].map((xs) => indices(solids.length).sort((a, b) => xs[a] - xs[b]));
  const [bottoms, tops] = [new Tally(bottom), new Tally(top)];
  const [plain, others] = [new Set<number>(), new Set<number>()];
  const judge = (index: number, among: Set<number>) => {
    for (const other of among)
      if (bottom[other] < top[index] && bottom[index] < top[other])
        judgePair(
          solids[Math.min(index, other)],
          solids[Math.max(index, other)],
          halosApart,
          found,
          tolerated,
        );
  };
  let ended = 0;
  for (const index of starts) {
    for (; right[ends[ended]] <= left[index]; ended++) {
      const gone = ends[ended];
      if (others.delete(gone) || !plain.delete(gone)) continue;
      bottoms.add(bottom[gone], -1);
      tops.add(top[gone], -1);
    }
    judge(index, others);
    const { parts, padded, component } = solids[index];
    if (parts || padded || component.role === 'io') {
      judge(index, plain);
      others.add(index);
      continue;
    }
    const count = bottoms.below(top[index], false) - tops.below(bottom[index], true);
    if (count > 0 && found.hasRoom('overlap')) judge(index, plain);
    else found.count += count;
    plain.add(index);
    bottoms.add(bottom[index], 1);
    tops.add(top[index], 1);
  }
}

function judgePair(
  a: Solid,
  b: Solid,
  halosApart: boolean,
  found: ViolationList,
  tolerated?: ViolationList,
): void {
  const pair = [a.component, b.component];
  const bothFixed = pair.every(({ fixed }) => fixed);
  const io = pair.filter(({ role }) => role === 'io');
  if (bothFixed && (io.length === 2 || io.at(0)?.kind === 'cell')) return;
  const slack = (a.slack + b.slack) / 2;
  const clash = (kind: 'overlap' | 'halo', these: Rect[], those: Rect[], list = found, named = pair) =>
    these.some((one) => {
      const other = those.find((each) => meets(one, each, slack));
      if (other) list.add(kind, [named[0].name, named[1].name], intersection(one, other));
      return other !== undefined;
    });
  const body = ({ parts, box }: Solid) => parts ?? [box];
  if (clash('overlap', body(a), body(b)) || (bothFixed && halosApart)) return;
  // A halo round a shape that is no rectangle is not known well enough to blame anyone.
  const halo = ({ padded, parts }: Solid) => (padded && !parts ? [padded] : []);
  if (halosApart && clash('halo', halo(a), halo(b))) return;
  const intrudes = (owner: Solid, other: Solid, force: Force, list: ViolationList) =>
    (halosApart ? 'binds' : forceOf(owner.component, other.component)) === force &&
    clash(
      'halo',
      halo(owner),
      body(other),
      list,
      force === 'binds' ? pair : [owner.component, other.component],
    );
  if (intrudes(a, b, 'binds', found) || intrudes(b, a, 'binds', found) || !tolerated) return;
  if (!intrudes(a, b, 'advises', tolerated)) intrudes(b, a, 'advises', tolerated);
}

type Force = 'binds' | 'advises' | undefined;

/** What one component's halo means to another, in a placement from a file. */
function forceOf(owner: Component, other: Component): Force {
  if (other.role === 'filler' || (other.fixed && other.kind === 'cell')) return undefined;
  if (!owner.fixed) return 'binds';
  if (other.fixed && !isBlock(other)) return undefined;
  // A search gives fixed macros no halo, and puts cells against them.
  if (owner.halo?.fromOption) return isBlock(other) ? 'binds' : 'advises';
  // Finished designs have macros within one another's halos.
  return other.fixed ? 'advises' : 'binds';
}

/** A changing multiset of values that are known beforehand, as a Fenwick tree. */
class Tally {
  private readonly sorted: Float64Array;
  private readonly sums: Int32Array;

  constructor(values: Float64Array) {
    this.sorted = values.toSorted();
    this.sums = new Int32Array(values.length + 1);
  }

  add(value: number, times: number): void {
    for (let at = this.rank(value, true); at < this.sums.length; at += at & -at) this.sums[at] += times;
  }

  below(value: number, orEqual: boolean): number {
    let count = 0;
    for (let at = this.rank(value, orEqual); at > 0; at -= at & -at) count += this.sums[at];
    return count;
  }

  private rank(value: number, orEqual: boolean): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.sorted[middle] < value || (orEqual && this.sorted[middle] === value)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
