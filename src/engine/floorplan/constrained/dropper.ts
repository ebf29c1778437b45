import { clamp, indices } from '../../numeric';
import type { Layout } from '../layout';
import { lengthsOf, meet, otherAxis, startsOf, type Axis } from './axes';
import type { ConstrainedInstance } from './constrained-instance';
import type { Ties } from './ties';

/**
 * Drops blocks whose places across the chip are set, from the lowest up. Those that may not rise far are held at their
 * places first, and the others are lifted over them. A pair drops as one.
 */
export class Dropper {
  private readonly starts: Float64Array;
  private readonly lengths: Float64Array;
  private readonly levels: Float64Array;
  private readonly heights: Float64Array;
  private readonly sideways: Ties;
  private readonly upwards: Ties;
  /** One block of each pair, and every other block. */
  private readonly leaders: number[];
  /** Per block: 0 if it may rise at will, and the more, the fewer places it has. */
  private readonly urgency: number[];
  /** The movable blocks that go with the top edge, where that follows the plan. */
  private readonly lid: number[];
  private readonly held: number[] = [];
  private readonly stacked: number[] = [];
  private far = 0;

  constructor(
    private readonly instance: ConstrainedInstance,
    layout: Layout,
    across: Axis,
    private readonly ceiling: number,
  ) {
    const { count, groups, groupOf, partner, isFixed, movable } = instance;
    const along = otherAxis(across);
    [this.starts, this.lengths] = [startsOf(layout, across), lengthsOf(layout, across)];
    [this.levels, this.heights] = [startsOf(layout, along), lengthsOf(layout, along)];
    const [sideways, upwards] = ([this.sideways, this.upwards] = [
      instance.ties[across],
      instance.ties[along],
    ]);
    const followers = new Set(groups.flatMap(({ members }) => members.map(([a, b]) => (a === b ? -1 : b))));
    this.leaders = indices(count).filter((block) => !followers.has(block));
    const mayRise = (block: number) => !upwards.hasEdge(block) && upwards.high[block] === Infinity;
    this.urgency = indices(count).map((block) => {
      if (isFixed[block]) return 3;
      if (mayRise(block) && mayRise(partner[block])) return 0;
      return sideways.hasEdge(block) || groupOf[block] ? 2 : 1;
    });
    const isLid = (block: number) => upwards.atEnd[block] + upwards.atEnd[partner[block]] > 0;
    this.lid = upwards.end === undefined ? [...movable].filter(isLid) : [];
  }

  /** `far` is where the chip ends across. */
  dropAll(far: number): void {
    const { held, stacked, leaders, urgency, starts, lengths, levels } = this;
    const { partner, isFixed, fixed, epsilon } = this.instance;
    this.far = far;
    leaders.sort((a, b) => urgency[b] - urgency[a] || levels[a] - levels[b] || a - b);
    held.length = stacked.length = 0;
    for (const block of fixed) held.push(block);
    for (const a of leaders) {
      const b = partner[a];
      if (isFixed[b]) continue;
      const isApart = isFixed[a] || (a !== b && meet(starts, lengths, a, b, epsilon));
      if (!isFixed[a]) this.drop(a, isApart ? a : b, levels[a], urgency[a] > 0);
      if (isApart) this.drop(b, b, levels[a], urgency[a] > 0);
    }
    if (this.lid.length > 0) this.closeLid();
  }

  private drop(a: number, b: number, wanted: number, isHeld: boolean): void {
    const { upwards, heights, ceiling } = this;
    const least = Math.max(upwards.least(a, heights[a], ceiling), upwards.least(b, heights[b], ceiling));
    const most = Math.min(upwards.most(a, heights[a], ceiling), upwards.most(b, heights[b], ceiling));
    this.lower(a, b, isHeld ? clamp(wanted, least, Math.max(least, most)) : least);
    if (isHeld && this.levels[a] > most + this.instance.epsilon) this.findRoom(a, b, least, most);
    const done = isHeld ? this.held : this.stacked;
    done.push(a);
    if (a !== b) done.push(b);
  }

  /** Puts both blocks on what is stacked beneath them, no lower than `from`, and lifts them clear of the held ones. */
  private lower(a: number, b: number, from: number): void {
    const { held, stacked, levels, heights } = this;
    const { epsilon } = this.instance;
    const height = Math.max(heights[a], heights[b]);
    let level = from;
    for (let at = stacked.length - 1; at >= 0; at--) {
      const top = levels[stacked[at]] + heights[stacked[at]];
      if (top > level && this.isInLine(a, b, stacked[at])) level = top;
    }
    for (let at = 0; at < held.length; at++) {
      const other = held[at];
      const top = levels[other] + heights[other];
      if (top <= level + epsilon || level + height <= levels[other] + epsilon || !this.isInLine(a, b, other))
        continue;
      level = top;
      at = -1;
    }
    levels[a] = levels[b] = level;
  }

  private isInLine(a: number, b: number, other: number): boolean {
    const { starts, lengths, instance } = this;
    return (
      meet(starts, lengths, a, other, instance.epsilon) ||
      (a !== b && meet(starts, lengths, b, other, instance.epsilon))
    );
  }

  /** For a held block that others have lifted too far: tries it lower down, and then beside each of them. */
  private findRoom(a: number, b: number, least: number, most: number): void {
    const { starts, lengths, sideways, far } = this;
    const { groupOf, epsilon } = this.instance;
    const [was, first, last] = [
      starts[a],
      sideways.least(a, lengths[a], far),
      sideways.most(a, lengths[a], far),
    ];
    const beside = groupOf[a] ? [] : [first, ...this.held.map((other) => starts[other] + lengths[other])];
    const places = beside.filter((start) => start >= first && start <= last + epsilon);
    for (const start of [was, ...places.sort((p, q) => Math.abs(p - was) - Math.abs(q - was)), was]) {
      starts[a] = start;
      this.lower(a, b, least);
      if (this.levels[a] <= most + epsilon) return;
    }
  }

  /** The lid was held at the ceiling. It comes down in one piece as far as it can. */
  private closeLid(): void {
    const { lid, levels, heights, upwards } = this;
    let room = Infinity;
    for (const block of lid) room = Math.min(room, levels[block] - upwards.low[block]);
    for (let other = 0; other < levels.length; other++) {
      if (lid.includes(other)) continue;
      const top = levels[other] + heights[other];
      room = Math.min(room, this.ceiling - top);
      for (const block of lid)
        if (this.isInLine(block, block, other)) room = Math.min(room, levels[block] - top);
    }
    if (room > 0) for (const block of lid) levels[block] -= room;
  }
}
