import type { Size } from '../../geometry';
import { clamp, sum } from '../../numeric';
import type { Layout } from '../layout';
import { AXES, lengthsOf, otherAxis, sideOf, startsOf, type Axis } from './axes';
import type { ConstrainedInstance } from './constrained-instance';
import { Dropper } from './dropper';

/**
 * Turns any packing into one without overlap that keeps edges, regions and symmetry, or comes near. Each block takes
 * the nearest allowed place across the chip, and then drops. For level lines of symmetry, "down" is to the left.
 */
export class Settler {
  /** Per axis, how far the chip may reach. */
  private readonly farthest: number[];
  private readonly droppers: Dropper[];

  constructor(
    private readonly instance: ConstrainedInstance,
    private readonly layout: Layout,
  ) {
    const { ties, shapes, fixedExtent } = instance;
    const inOneRow = Math.ceil(sum(shapes.maxWidth) + sum(shapes.maxHeight.filter(Number.isFinite)));
    this.farthest = AXES.map((axis) => {
      const { end, enders, high, bound } = ties[axis];
      if (end !== undefined) return bound;
      return Math.min(bound, sideOf(fixedExtent, axis) + inOneRow, ...enders.map((block) => high[block]));
    });
    this.droppers = AXES.map(
      (across) => new Dropper(instance, layout, across, this.farthest[otherAxis(across)]),
    );
  }

  settle(packed: Size): void {
    const { ties, fixedExtent } = this.instance;
    const across = this.chooseAcross();
    const wanted = Math.max(sideOf(packed, across), sideOf(fixedExtent, across), this.widestPair(across));
    const far = Math.min(this.farthest[across], ties[across].end ?? wanted);
    this.spread(across, far);
    this.droppers[across].dropAll(far);
  }

  /** The direction that the ties leave room for, and else the one in which the packing is nearer to symmetric. */
  private chooseAcross(): Axis {
    const { layout, farthest } = this;
    let [upright, level] = [0, 0];
    for (const group of this.instance.groups) {
      upright += group.misfit(layout, 0, farthest);
      level += group.misfit(layout, 1, farthest);
    }
    return level < upright ? 1 : 0;
  }

  private widestPair(across: Axis): number {
    const { partner, ties } = this.instance;
    const lengths = lengthsOf(this.layout, across);
    let longest = 0;
    for (let block = 0; block < partner.length; block++) {
      if (partner[block] !== block) longest = Math.max(longest, lengths[block]);
    }
    return ties[across].start + 2 * longest;
  }

  /** Sets every block's place across the chip. */
  private spread(across: Axis, far: number): void {
    const { layout, instance } = this;
    const { groupOf, isFixed } = instance;
    const ties = instance.ties[across];
    const starts = startsOf(layout, across);
    const lengths = lengthsOf(layout, across);
    for (const group of instance.groups) {
      const line = group.lineFor(layout, group.frameAcross(layout, across), far);
      for (const [a, b] of group.members) {
        const wanted = line + (starts[a] - starts[b] - lengths[a]) / 2;
        if (!isFixed[a]) starts[a] = group.startFor(layout, a, b, across, line, far, wanted);
        if (!isFixed[b] && a !== b) starts[b] = 2 * line - starts[a] - lengths[a];
      }
    }
    for (let block = 0; block < layout.count; block++) {
      if (isFixed[block]) continue;
      const least = groupOf[block] ? ties.start : ties.least(block, lengths[block], far);
      const most = groupOf[block] ? Infinity : ties.most(block, lengths[block], far);
      starts[block] = clamp(starts[block], least, Math.max(least, most));
    }
  }
}
